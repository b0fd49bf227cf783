package lexlab.spec;

import java.util.Optional;
import lexlab.text.Internal;

/**
 * What a scanner does with one kind of lexeme.
 *
 * @param kind where the rule comes from
 * @param label its name for people: a keyword in quotes, a section, or a table's rule
 * @param code the index in {@link ScannerModel#codes()} that the token has before any action runs
 * @param init runs before the lexeme's first character
 * @param finish runs after its last
 * @param wholeLexeme whether this is an identifier that is the lexeme itself, not the buffer
 */
@Internal
public record ScannerRule(
    Kind kind,
    String label,
    int code,
    Optional<Fragment> init,
    Optional<Fragment> finish,
    boolean wholeLexeme) {

  /** The kinds of rules. */
  public enum Kind {
    COMMENT,
    /** Matches the opening word alone; see {@link NestedComment}. */
    NESTED_COMMENT,
    KEYWORD,
    DELIMITER,
    NUMBER,
    STRING,
    IDENTIFIER,
    /** Blanks, or a table's skip rule. */
    SKIP,
    /** A comment that the end of the text cuts off: an error, and a token of the code UNKNOWN. */
    UNCLOSED_COMMENT,
    /** A table's rule. */
    TOKEN
  }

  static ScannerRule plain(Kind kind, String label, int code) {
    return new ScannerRule(kind, label, code, Optional.empty(), Optional.empty(), false);
  }

  /** Whether the lexeme gives no token. */
  public boolean skipped() {
    return kind == Kind.COMMENT || kind == Kind.NESTED_COMMENT || kind == Kind.SKIP;
  }
}
