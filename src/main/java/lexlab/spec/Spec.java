package lexlab.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lexlab.lexer.Finding;
import lexlab.lexer.Findings;
import lexlab.lexer.Lexer;
import lexlab.lexer.Token;
import lexlab.text.Internal;
import lexlab.text.PlainText;
import lexlab.text.Source;

/** A scanner description in the Myauka language, read and found free of errors. */
public final class Spec {
  /** No line of a rule table starts so. */
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[\\h\\uFEFF]*+%\\p{L}");

  private final Lexemes lexemes;
  private final Lexer lexer;

  private Spec(Lexemes lexemes, Lexer lexer) {
    this.lexemes = lexemes;
    this.lexer = lexer;
  }

  /** Reads a description, or throws all its mistakes at once. */
  @Internal
  public static Spec parse(Source source) {
    Lexemes lexemes = new Lexemes(source);
    return new Spec(lexemes, Lexer.of(lexemes.rules, lexemes));
  }

  /** Whether a text is meant as a description and not as a rule table. */
  @Internal
  public static boolean isDescription(String text) {
    return DIRECTIVE.matcher(text).find();
  }

  /** The lexer of a description or a rule table, told apart by content. */
  @Internal
  public static Lexer readLexer(Source source) {
    return isDescription(source.text()) ? parse(source).lexer : Lexer.parse(source);
  }

  /** The description that a lexer comes from. */
  @Internal
  public static Optional<Spec> of(Lexer lexer) {
    return lexer.description().orElse(null) instanceof Lexemes lexemes
        ? Optional.of(new Spec(lexemes, lexer))
        : Optional.empty();
  }

  /** The findings about a lexer, and about its description if it has one. */
  @Internal
  public static Findings check(Lexer lexer) {
    List<Finding> findings = new ArrayList<>(lexer.check());
    of(lexer).ifPresent(spec -> findings.addAll(SpecChecks.of(spec.lexemes)));
    return new Findings(findings);
  }

  /** The description as it was written. */
  public String text() {
    return lexemes.source.text();
  }

  /** The codes in the order of the generated enumeration, from NONE and UNKNOWN on. */
  public List<String> codes() {
    return lexemes.codes.all();
  }

  /** The name of the scanner's class. */
  public String name() {
    return lexemes.description.value(Directive.SCANNER_NAME, Codes.SCANNER);
  }

  /** The lexer that finds the same lexemes as the generated scanner, and runs no actions. */
  @Internal
  public Lexer lexer() {
    return lexer;
  }

  /** For each rule whose code the lexer cannot know, a sentence that says so; else nothing. */
  @Internal
  public Optional<String> undecided(int rule) {
    List<String> codes = lexemes.possibleCodes.get(rule);
    if (codes == null) {
      return Optional.empty();
    }
    String label = lexer.rules().get(rule).label();
    if (codes.equals(List.of(Token.UNKNOWN))) {
      return Optional.of("no action gives " + label + " a code, so it is UNKNOWN in C++");
    }
    String among =
        codes.contains(CodeSetters.COMPUTED) ? "" : " (" + String.join(" or ", codes) + ")";
    return Optional.of("only an action can decide the code of " + label + among);
  }

  /** What a generator needs. */
  @Internal
  public ScannerModel model() {
    return ScannerModel.of(lexer);
  }

  /** A summary of the lexemes. */
  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
