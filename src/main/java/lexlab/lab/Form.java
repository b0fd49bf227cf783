package lexlab.lab;

import java.util.Collection;
import java.util.Locale;
import lexlab.automata.Language;
import lexlab.format.AutomatonParser;
import lexlab.format.Formats;
import lexlab.grammar.Grammar;
import lexlab.lexer.Lexer;
import lexlab.spec.Spec;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.transducer.Transducer;

/** A notation in which a given, a solution or an answer is written. Reading one runs nothing. */
enum Form {
  PATTERN("(a|b)*abb"),
  TEXTBOOK("(a+b)*abb"),
  POSTFIX("ab+*a.b.b."),
  AUTOMATON("     a  b\n-> P  Q  P\n * Q  Q  -"),
  GRAMMAR("S -> aS | bA\nA -> b | ε"),
  TRANSDUCER("start 0\nfinal 0\n0 a:xy 0\n0 b:ε 0"),
  REWRITING("ab|bc -> d"),
  RULES("NUM      [0-9]+\nskip WS  [ ]+"),
  MYAUKA("%codes Plus\n%delimiters \"+\" : Plus"),
  WORD("abba"),
  FOLLOWPOS("1: {2,3}\n2: {}");

  /** Shows a student the notation. */
  final String example;

  Form(String example) {
    this.example = example;
  }

  /** Its name in an exercise file. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isPattern() {
    return this == PATTERN || this == TEXTBOOK || this == POSTFIX;
  }

  Object read(Source source) {
    return switch (this) {
      case PATTERN, TEXTBOOK, POSTFIX -> PatternText.read(source, this);
      case AUTOMATON -> AutomatonParser.parse(source);
      case GRAMMAR -> Grammar.parse(source);
      case TRANSDUCER -> Transducer.parse(source);
      case REWRITING -> Replacements.parse(source);
      case RULES, MYAUKA -> Spec.readLexer(source);
      case WORD -> word(source.text());
      case FOLLOWPOS -> FollowposTable.parse(source);
    };
  }

  /** A word stands bare or in quotes, and ε or λ is the empty one. */
  private static String word(String text) {
    String word = Pasted.plain(text).strip();
    if (word.length() >= 2 && word.startsWith("\"") && word.endsWith("\"")) {
      return word.substring(1, word.length() - 1);
    }
    return word.equals("ε") || word.equals("λ") ? "" : word;
  }

  /** What a value is, for a message. */
  static String describe(Object value) {
    if (value instanceof Lexer lexer) {
      return Spec.of(lexer).isPresent() ? "a Myauka description" : "a rule table";
    }
    if (value instanceof Collection) {
      return "a list";
    }
    boolean known = value instanceof Language || value instanceof Transducer;
    return known ? Formats.kind(value) : "of the type " + value.getClass().getSimpleName();
  }
}
