package lexlab.lexer;

import java.util.List;
import java.util.Optional;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/** Something that is wrong or worth knowing about a lexer, with a text that shows it. */
public final class Finding {
  /** What was found. */
  public enum Kind {
    /** A rule gives no token, whatever the text. The rules that hide it follow it in the list. */
    NEVER_MATCHES,
    /** A rule matches the empty word, which is never a lexeme. */
    EMPTY_WORD,
    /** Two rules match the same text. The winner is listed first. */
    OVERLAP,
    /** Alternatives of a description read the same character with different actions. */
    ACTION_CONFLICT,
    /** No lexeme of a description has one of its codes. */
    UNUSED_CODE,
    /** No expression of a description uses one of its actions. */
    UNUSED_ACTION,
    /** No action gives the lexemes of a section a code. */
    NO_CODE,
    /** Some characters start no token. */
    UNCOVERED,
    /** The scanner may read past a lexeme's end and have to return to it. */
    BACKS_UP,
    /** A scanner that backs up as flex does takes quadratic time on some texts. */
    QUADRATIC
  }

  private final Kind kind;
  private final boolean warning;
  private final Diagnostic diagnostic;
  private final List<String> rules;
  private final @Nullable String example;

  private Finding(
      Kind kind,
      boolean warning,
      Diagnostic diagnostic,
      List<String> rules,
      @Nullable String example) {
    this.kind = kind;
    this.warning = warning;
    this.diagnostic = diagnostic;
    this.rules = List.copyOf(rules);
    this.example = example;
  }

  /** A likely mistake. */
  @Internal
  public static Finding warning(
      Kind kind, Diagnostic diagnostic, List<String> rules, @Nullable String example) {
    return new Finding(kind, true, diagnostic, rules, example);
  }

  static Finding note(
      Kind kind, Diagnostic diagnostic, List<String> rules, @Nullable String example) {
    return new Finding(kind, false, diagnostic, rules, example);
  }

  /** What was found. */
  public Kind kind() {
    return kind;
  }

  /** Whether this is likely a mistake. If not, it is a note, of the kind that good lexers have. */
  public boolean isWarning() {
    return warning;
  }

  /** The finding in words. */
  public String message() {
    return diagnostic.message();
  }

  /** How to mend it, or the empty string. */
  public String hint() {
    return diagnostic.hint();
  }

  /** The line of the rule, from 1; 0 if there is none. */
  public int line() {
    return diagnostic.line();
  }

  /** The names of the rules concerned. */
  public List<String> rules() {
    return rules;
  }

  /** A shortest text that shows it. There is none for what is unused or matches nothing. */
  public Optional<String> example() {
    return Optional.ofNullable(example);
  }

  /** The finding with its place, as a compiler would print it. */
  @Override
  public String toString() {
    return warning
        ? diagnostic.toString()
        : diagnostic.toString().replaceFirst("warning: ", "note: ");
  }
}
