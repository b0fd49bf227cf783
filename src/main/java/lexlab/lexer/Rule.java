package lexlab.lexer;

import java.util.Map;
import java.util.regex.Pattern;
import lexlab.automata.Language;
import lexlab.regex.PatternParser;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/** A token type and the lexemes that have it. */
public final class Rule {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*+");

  /** What becomes of a rule's lexemes. */
  @Internal
  public enum Role {
    TOKEN,
    SKIPPED,
    /** The blanks of a description, which are skipped though no one wrote a rule for them. */
    BLANKS,
    /** The rest of a text that ends inside a comment: an error. */
    UNCLOSED
  }

  /**
   * Where a rule was written.
   *
   * @param label what messages call the rule
   * @param pattern its pattern as it stands there
   * @param source the text
   * @param start where messages point
   * @param end where that ends
   * @param inDescription whether the text is a Myauka description, in which order is no choice
   */
  @Internal
  public record Written(
      String label, String pattern, Source source, int start, int end, boolean inDescription) {}

  private final String name;
  private final Language language;
  private final Role role;
  private final @Nullable Written written;

  /** A rule whose name and language have been checked. */
  @Internal
  public Rule(String name, Language language, Role role, @Nullable Written written) {
    this.name = name;
    this.language = language;
    this.role = role;
    this.written = written;
  }

  /** A rule from a pattern in the default notation. */
  @Internal
  public static Rule of(String name, String pattern, boolean skipped) {
    checkName(name);
    Source source = Source.of(pattern);
    Regex regex = PatternParser.parse(source, 0, pattern.length(), Map.of());
    LazyQuantifiers.refuse(regex, source, 0, pattern.length(), Map.of());
    return of(name, regex, skipped);
  }

  /** A rule from any language. */
  @Internal
  public static Rule of(String name, Language language, boolean skipped) {
    checkName(name);
    if (language instanceof Regex regex && regex.firstLazy().isPresent()) {
      // Its text is parsed again, so that the message can point into it.
      String pattern = regex.pattern();
      Regex again = PatternParser.parse(pattern);
      LazyQuantifiers.refuse(again, Source.of(pattern), 0, pattern.length(), Map.of());
      throw new LexlabException(LazyQuantifiers.unplaced());
    }
    return new Rule(name, language, skipped ? Role.SKIPPED : Role.TOKEN, null);
  }

  private static void checkName(String name) {
    Diagnostic fault = faultOfName(name);
    if (fault != null) {
      throw new LexlabException(fault);
    }
  }

  static @Nullable Diagnostic faultOfName(String name) {
    if (!NAME.matcher(name).matches()) {
      return Diagnostic.error(Escapes.word(name) + " is not a name for a rule")
          .withHint("the name comes before the pattern, and has letters, digits and _");
    }
    return switch (name) {
      case Token.UNKNOWN ->
          Diagnostic.error("UNKNOWN is the type of the characters that no rule takes")
              .withHint("leave the rule out, or call it OTHER");
      case "let", "skip" ->
          Diagnostic.error(name + " is a word of rule tables, and cannot name a rule")
              .withHint("write it in capitals");
      default -> null;
    };
  }

  /** The type of its tokens. Several rules may share one. */
  public String name() {
    return name;
  }

  /** Its lexemes, as a pattern. */
  public Regex pattern() {
    return language instanceof Regex regex ? regex : StateElimination.toRegex(language);
  }

  /** Whether its lexemes give no token. */
  public boolean skipped() {
    return role == Role.SKIPPED || role == Role.BLANKS;
  }

  /** Its lexemes, in the form in which they were given. */
  @Internal
  public Language language() {
    return language;
  }

  /** What messages call it. */
  @Internal
  public String label() {
    return written == null ? name : written.label;
  }

  /** Its pattern as the user wrote it, with definitions left as names. */
  @Internal
  public String text() {
    return written == null ? pattern().pattern() : written.pattern;
  }

  Role role() {
    return role;
  }

  /** Whether the user did not write it, so that nothing about it is worth a finding. */
  boolean isImplied() {
    return role == Role.BLANKS || role == Role.UNCLOSED;
  }

  boolean hasFixedOrder() {
    return written != null && written.inDescription;
  }

  /** A warning that points at this rule, if it has a place. */
  @Internal
  public Diagnostic warning(String message) {
    return written == null
        ? Diagnostic.warning(message)
        : written.source.warning(written.start, written.end, message);
  }

  /** The rule as a line of a rule table. */
  @Override
  public String toString() {
    String line = pattern().pattern();
    if (line.chars().anyMatch(c -> c != ' ' && Pasted.isBlank(c)) || !line.equals(line.strip())) {
      line = pattern().tree().toString().replaceAll("^ | $", "[ ]");
    }
    return (skipped() ? "skip " : "") + name + " " + line;
  }
}
