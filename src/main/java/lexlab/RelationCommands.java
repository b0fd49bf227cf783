package lexlab;

import static lexlab.transducer.Relations.ofTexts;

import java.util.stream.Stream;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.text.Source;
import lexlab.transducer.Agreement;
import lexlab.transducer.Forms;
import lexlab.transducer.Functionality;
import lexlab.transducer.PseudoMinimization;
import lexlab.transducer.RealTime;
import lexlab.transducer.Relations;
import lexlab.transducer.Transducer;
import lexlab.transducer.TransducerRun;

/** Transducers and the algebra of relations. */
abstract class RelationCommands extends GrammarCommands {
  /**
   * Reads a transducer from a list of transitions.
   *
   * <p>A label is {@code input:output}, with ε for nothing; one without a colon copies what it
   * reads. In an output, {@code &} is the symbol that was read.
   *
   * <pre>{@code
   * transducer("""
   *     start 0
   *     final 0
   *     0 a:d 1
   *     1 b:ε 0
   *     0 [x-z] 0
   *     """).apply("abxab")
   * }</pre>
   */
  public static Transducer transducer(String text) {
    return Transducer.parse(Source.of(text));
  }

  /**
   * The transducer of one pair of words, which are taken as they are and not as patterns.
   *
   * <pre>{@code
   * star(union(pair("ab", "d"), pair("bc", "d"))).apply("bcab")
   * }</pre>
   */
  public static Transducer pair(String input, String output) {
    return Relations.pair(input, output);
  }

  /**
   * The transducer that copies each word of a language.
   *
   * <pre>{@code
   * identity("[a-z]+")
   * }</pre>
   */
  public static Transducer identity(Language x) {
    return Relations.identity(ofTexts(x));
  }

  /** The same, of a pattern. */
  public static Transducer identity(String x) {
    return identity(regex(x));
  }

  /**
   * The product of two languages: each word of the first becomes each word of the second.
   *
   * <pre>{@code
   * cross("a+", "x|y").apply("aaa")
   * }</pre>
   */
  public static Transducer cross(Language x, Language y) {
    return Relations.cross(ofTexts(x), ofTexts(y));
  }

  /** The same, of two patterns. */
  public static Transducer cross(String x, String y) {
    return cross(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Transducer cross(String x, Language y) {
    return cross(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Transducer cross(Language x, String y) {
    return cross(x, regex(y));
  }

  /**
   * The pairs of any of some transducers.
   *
   * <pre>{@code
   * union(pair("a", "x"), pair("a", "y")).apply("a")
   * }</pre>
   */
  public static Transducer union(Transducer first, Transducer second, Transducer... more) {
    return Relations.union(all(first, second, more));
  }

  /**
   * A pair of each transducer in turn, joined on both tapes.
   *
   * <pre>{@code
   * concat(pair("", "("), identity("a+"), pair("", ")")).apply("aa")
   * }</pre>
   */
  public static Transducer concat(Transducer first, Transducer second, Transducer... more) {
    return Relations.concat(all(first, second, more));
  }

  /**
   * The transducer that feeds the output of each to the next.
   *
   * <pre>{@code
   * compose(star(pair("a", "bb")), star(pair("b", "c"))).apply("aa")
   * }</pre>
   */
  public static Transducer compose(Transducer first, Transducer second, Transducer... more) {
    return Relations.compose(all(first, second, more));
  }

  /**
   * Any number of pairs of a transducer, joined on both tapes.
   *
   * <pre>{@code
   * star(pair("ab", "d")).apply("abab")
   * }</pre>
   */
  public static Transducer star(Transducer t) {
    return Relations.star(t);
  }

  /**
   * The transducer with input and output swapped.
   *
   * <pre>{@code
   * invert(replace("ab|bc", "d")).apply("d")
   * }</pre>
   */
  public static Transducer invert(Transducer t) {
    return Relations.invert(t);
  }

  /**
   * The inputs of a transducer: its underlying automaton.
   *
   * <pre>{@code
   * words(domain(star(replace("ab|bc", "d"))), 5)
   * }</pre>
   */
  public static Nfa domain(Transducer t) {
    return Relations.domain(t);
  }

  /**
   * The outputs of a transducer.
   *
   * <pre>{@code
   * words(range(star(replace("ab|bc", "d"))), 5)
   * }</pre>
   */
  public static Nfa range(Transducer t) {
    return Relations.range(t);
  }

  /**
   * A transducer without the states that lie on no path from a start state to a final one.
   *
   * <pre>{@code
   * trim(transducer("final 1\n0 a:x 1\n0 b:y 2"))
   * }</pre>
   */
  public static Transducer trim(Transducer t) {
    return Forms.trim(t);
  }

  /**
   * A transducer without the transitions that neither read nor write.
   *
   * <pre>{@code
   * removeEpsilon(star(pair("ab", "d")))
   * }</pre>
   */
  public static Transducer removeEpsilon(Transducer t) {
    return Forms.removeEpsilon(t);
  }

  /**
   * The least transducer that is deterministic when each label counts as one symbol.
   *
   * <pre>{@code
   * minimize(star(union(pair("ab", "d"), pair("bc", "d"))))
   * }</pre>
   */
  public static Transducer minimize(Transducer t) {
    return PseudoMinimization.of(t);
  }

  /**
   * The real-time form of a transducer, in which each transition reads one symbol.
   *
   * <p>Only an output for the empty text stays on a transition that reads nothing. A transducer
   * that gives some input infinitely many outputs has no such form.
   *
   * <pre>{@code
   * realTime(replace("ab|bc", "d"))
   * }</pre>
   */
  public static Transducer realTime(Transducer t) {
    return RealTime.of(t);
  }

  /**
   * Whether a transducer gives each input at most one output.
   *
   * <p>{@code functionality(t)} also finds an input that has two.
   *
   * <pre>{@code
   * isFunctional(obligatory(replace("ab|bc", "d")))
   * }</pre>
   */
  public static boolean isFunctional(Transducer t) {
    return functionality(t).holds();
  }

  /**
   * Tests whether a transducer is a function, and if not, finds a shortest input with two outputs.
   *
   * <pre>{@code
   * functionality(obligatory(replace("ab|bc", "d")))
   * }</pre>
   */
  public static Functionality functionality(Transducer t) {
    return Functionality.of(t);
  }

  /**
   * Whether two functional transducers are the same function, with a shortest input if not.
   *
   * <pre>{@code
   * equivalent(leftmostLongest(replace("a+", "d")), leftmostLongest(replace("a", "d")))
   * }</pre>
   */
  public static Agreement equivalent(Transducer first, Transducer second) {
    return Agreement.of(first, second);
  }

  /**
   * Runs a transducer on a text, and shows a path for each output or where all paths stop.
   *
   * <pre>{@code
   * simulate(star(replace("ab|bc", "d")), "bcab")
   * }</pre>
   */
  public static TransducerRun simulate(Transducer t, String text) {
    return new TransducerRun(t, text);
  }

  private static Transducer[] all(Transducer first, Transducer second, Transducer[] more) {
    return Stream.concat(Stream.of(first, second), Stream.of(more)).toArray(Transducer[]::new);
  }
}
