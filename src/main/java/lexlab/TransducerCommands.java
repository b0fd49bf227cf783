package lexlab;

import lexlab.automata.Language;
import lexlab.lexer.Lexer;
import lexlab.transducer.Bimachine;
import lexlab.transducer.BimachineRun;
import lexlab.transducer.LexerBimachine;
import lexlab.transducer.LexerRelation;
import lexlab.transducer.Occurrences;
import lexlab.transducer.Relations;
import lexlab.transducer.Rewriters;
import lexlab.transducer.Stages;
import lexlab.transducer.Transducer;

/** Rewriting and bimachines. */
abstract class TransducerCommands extends OperatorCommands {
  /**
   * The rule that replaces each word of a language by one word, as a relation.
   *
   * <p>It takes a whole word; obligatory and leftmostLongest apply it throughout a text.
   *
   * <pre>{@code
   * replace("ab|bc", "d").apply("bc")
   * }</pre>
   */
  public static Transducer replace(Language x, String replacement) {
    return Relations.replace(Relations.ofTexts(x), replacement);
  }

  /** The same, of a pattern. */
  public static Transducer replace(String x, String replacement) {
    return replace(regex(x), replacement);
  }

  /**
   * The rewriter that applies a rule in every way that leaves no occurrence between the replaced
   * ones.
   *
   * <pre>{@code
   * obligatory(replace("ab|bc", "d")).apply("aabcb")
   * }</pre>
   */
  public static Transducer obligatory(Transducer rule) {
    return Rewriters.obligatory(rule);
  }

  /**
   * The rewriter that replaces the leftmost occurrence, the longest one there, and goes on after
   * it.
   *
   * <p>It is the composition of four relations; {@code steps(t, "text")} shows the text after each.
   *
   * <pre>{@code
   * leftmostLongest(replace("ab|bc", "d")).apply("aabcbab")
   * }</pre>
   */
  public static Transducer leftmostLongest(Transducer rule) {
    return Rewriters.leftmostLongest(rule);
  }

  /**
   * Follows a text through the stages of a rewriter or a composition, with the markers after each.
   *
   * <pre>{@code
   * steps(leftmostLongest(replace("ab|bc", "d")), "aabcbab")
   * }</pre>
   */
  public static Stages steps(Transducer t, String text) {
    return new Stages(t, text);
  }

  /**
   * All occurrences of the words of a language in a text, overlapping ones too.
   *
   * <pre>{@code
   * occurrences("ab|bc", "aabcbab")
   * }</pre>
   */
  public static Occurrences occurrences(Language x, String text) {
    return Occurrences.of(x, text);
  }

  /** The same, of a pattern. */
  public static Occurrences occurrences(String x, String text) {
    return occurrences(regex(x), text);
  }

  /** The same, of the inputs of a rule. */
  public static Occurrences occurrences(Transducer rule, String text) {
    return occurrences(domain(rule), text);
  }

  /**
   * The leftmost-longest ones of some occurrences.
   *
   * <pre>{@code
   * steps(lml(occurrences("ab|bc", "aabcbab")))
   * }</pre>
   */
  public static Occurrences lml(Occurrences occurrences) {
    return occurrences.leftmostLongest();
  }

  /**
   * The bimachine of a functional transducer: two deterministic automata and an output function.
   *
   * <p>A transducer that is not a function is refused, with an input that has two outputs.
   *
   * <pre>{@code
   * bimachine(star(replace("ab|bc", "d"))).apply("bcabbc")
   * }</pre>
   */
  public static Bimachine bimachine(Transducer t) {
    return Bimachine.of(t);
  }

  /**
   * The bimachine of a lexer, built directly from its DFA; it has the same tokenize.
   *
   * <pre>{@code
   * bimachine(lexer(rule("A", "a"), rule("B", "a+b"))).tokenize("aabaa")
   * }</pre>
   */
  public static LexerBimachine bimachine(Lexer lexer) {
    return LexerBimachine.direct(lexer);
  }

  /**
   * The bimachine of a lexer, built from its relation by the general construction.
   *
   * <p>It does what {@code bimachine(lexer)} does, but is larger, and suits small lexers only.
   *
   * <pre>{@code
   * generalBimachine(lexer(rule("A", "a"), rule("B", "a+b"))).tokenize("aabaa")
   * }</pre>
   */
  public static LexerBimachine generalBimachine(Lexer lexer) {
    return LexerBimachine.general(lexer);
  }

  /**
   * The rewriter that puts ^ before each lexeme of a text, and the name of its rule after it.
   *
   * <pre>{@code
   * lexerRelation(lexer(rule("A", "a"), rule("B", "a+b"))).apply("aabaa")
   * }</pre>
   */
  public static Transducer lexerRelation(Lexer lexer) {
    return LexerRelation.spelt(lexer);
  }

  /**
   * Runs a bimachine on a text, and shows the paths of both automata and ψ at each symbol.
   *
   * <pre>{@code
   * simulate(bimachine(star(replace("ab|bc", "d"))), "bcabbc")
   * }</pre>
   */
  public static BimachineRun simulate(Bimachine bimachine, String text) {
    return new BimachineRun(bimachine, text);
  }
}
