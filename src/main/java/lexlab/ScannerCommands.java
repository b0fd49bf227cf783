package lexlab;

import java.util.List;
import lexlab.automata.Language;
import lexlab.lexer.Explanation;
import lexlab.lexer.Findings;
import lexlab.lexer.Lexer;
import lexlab.lexer.LexerComparison;
import lexlab.lexer.Rule;
import lexlab.spec.Spec;
import lexlab.text.Source;

/** Lexers and scanner descriptions. */
abstract class ScannerCommands extends TransducerCommands {
  /**
   * Makes a lexer from a rule table, from rules or from a description. The longest match wins, then
   * the earlier rule. A table has a name and a pattern a line; "skip" before the name drops the
   * tokens, and "let digit = [0-9]" defines {digit}. The block %%lexer takes a table without Java's
   * escapes.
   *
   * <pre>{@code
   * var lx = lexer("""
   *     NUM      [0-9]+([.][0-9]+)?
   *     OP       [-+=]
   *     skip WS  [ ]+
   *     """);
   * lx.tokenize("3.14 + 1.86 = 5")
   * }</pre>
   */
  public static Lexer lexer(String table) {
    return Spec.readLexer(Source.of(table));
  }

  /** The same, from rules. */
  public static Lexer lexer(Rule... rules) {
    return Lexer.of(List.of(rules));
  }

  /** The same, from a list of rules. */
  public static Lexer lexer(List<Rule> rules) {
    return Lexer.of(rules);
  }

  /** Previews the tokens of a description without a compiler; no action runs. */
  public static Lexer lexer(Spec spec) {
    return spec.lexer();
  }

  /**
   * Makes a rule for a lexer from a token type and a pattern.
   *
   * <pre>{@code
   * lexer(rule("NUM", "[0-9]+"), rule("OP", "[-+]")).tokenize("12+3")
   * }</pre>
   */
  public static Rule rule(String name, String pattern) {
    return Rule.of(name, pattern, false);
  }

  /** The same, from any language. */
  public static Rule rule(String name, Language language) {
    return Rule.of(name, language, false);
  }

  /**
   * Makes a rule whose lexemes give no token, such as blanks and comments.
   *
   * <pre>{@code
   * lexer(rule("WORD", "[a-z]+"), skip("WS", " +")).tokenize("to be")
   * }</pre>
   */
  public static Rule skip(String name, String pattern) {
    return Rule.of(name, pattern, true);
  }

  /** The same, from any language. */
  public static Rule skip(String name, Language language) {
    return Rule.of(name, language, true);
  }

  /**
   * Reads a scanner description in the Myauka language, and reports all its mistakes at once. The
   * block %%spec takes one without Java's escapes.
   *
   * <pre>{@code
   * var s = spec("""
   *     %codes If, Less
   *     %keywords "if" : If
   *     %delimiters "<" : Less
   *     %idents {[:latin:]} {[:latin:]|[:digits:]}
   *     """);
   * lexer(s).tokenize("if x1 < y")
   * }</pre>
   */
  public static Spec spec(String description) {
    return Spec.parse(Source.of(description));
  }

  /**
   * Finds what is wrong or risky in a lexer or a description, each with a shortest example. Likely
   * mistakes, such as a rule that can never match, are warnings. Notes tell which characters start
   * no token, where the scanner backs up, and whether flex would take quadratic time.
   *
   * <pre>{@code
   * check(lexer(rule("ID", "[a-z]+"), rule("IF", "if")))
   * }</pre>
   */
  public static Findings check(Lexer lexer) {
    return Spec.check(lexer);
  }

  /** The same, of a description: also its unused codes and conflicting actions. */
  public static Findings check(Spec spec) {
    return check(spec.lexer());
  }

  /** The same, of the text of a rule table or a description. */
  public static Findings check(String text) {
    return check(lexer(text));
  }

  /**
   * Explains the token at a position of a text: which rules matched how far, and why one won.
   * Positions count code points from 0.
   *
   * <pre>{@code
   * why(lexer(rule("IF", "if"), rule("ID", "[a-z]+")), "iffy", 0)
   * }</pre>
   */
  public static Explanation why(Lexer lexer, String text, int position) {
    return new Explanation(lexer, text, position);
  }

  /** The same, at a line and a column, which count from 1. */
  public static Explanation why(Lexer lexer, String text, int line, int column) {
    return Explanation.at(lexer, text, line, column);
  }

  /** Of two lexers: whether they give the same tokens, or a shortest text on which they do not. */
  public static LexerComparison equivalent(Lexer x, Lexer y) {
    return new LexerComparison(x, y);
  }
}
