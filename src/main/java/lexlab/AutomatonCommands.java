package lexlab;

import java.util.List;
import lexlab.automata.Completion;
import lexlab.automata.Dfa;
import lexlab.automata.EpsilonRemoval;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Minimizer;
import lexlab.automata.Nfa;
import lexlab.automata.Run;
import lexlab.automata.Subsets;
import lexlab.regex.Definitions;
import lexlab.regex.Followpos;
import lexlab.regex.PatternParser;
import lexlab.regex.PostfixParser;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import lexlab.regex.TextbookParser;
import lexlab.text.CharSet;
import lexlab.text.Limit;
import lexlab.text.Pasted;
import lexlab.text.Source;

/** Patterns, and the constructions between them and automata. */
abstract class AutomatonCommands {
  /** Hopcroft's algorithm, for {@code minimize}. */
  public static final Minimizer HOPCROFT = Minimizer.HOPCROFT;

  /** Moore's rounds, for {@code minimize}. */
  public static final Minimizer MOORE = Minimizer.MOORE;

  /** Brzozowski's double reversal, for {@code minimize}. */
  public static final Minimizer BRZOZOWSKI = Minimizer.BRZOZOWSKI;

  /** The table of pairs, for {@code minimize}. */
  public static final Minimizer TABLE_FILLING = Minimizer.TABLE_FILLING;

  /**
   * Reads a pattern in the default notation, the one that every command takes as a string. It has
   * {@code | * + ? . ( ) [a-z] [^a] {n,m}}, escapes, {@code \d \w \s \p{L}}, {@code (?i)}, ε and ∅.
   *
   * <pre>{@code
   * regex("(a|b)*abb").accepts("babb")
   * }</pre>
   */
  public static Regex regex(String pattern) {
    return PatternParser.parse(pattern);
  }

  /**
   * Reads a pattern in which + is union. One or more is ⁺ or ^+, the empty word is λ or ε, and
   * blanks are ignored.
   *
   * <pre>{@code
   * textbook("(a + b)* abb")
   * }</pre>
   */
  public static Regex textbook(String pattern) {
    return TextbookParser.parse(pattern);
  }

  /**
   * Reads a pattern in postfix form, with + for union, a dot for concatenation and * for star.
   *
   * <pre>{@code
   * postfix("ab+*a.b.b.")
   * }</pre>
   */
  public static Regex postfix(String pattern) {
    return PostfixParser.parse(pattern);
  }

  /**
   * Reads regular definitions, one a line. A later line uses an earlier name in braces.
   *
   * <pre>{@code
   * definitions("digit = [0-9]\nnumber = {digit}+").get("number")
   * }</pre>
   */
  public static Definitions definitions(String text) {
    return Definitions.parse(Source.of(text));
  }

  /**
   * Builds an NFA. Of a pattern it is Thompson's, numbered from left to right; of a grammar, the
   * one with the final state #.
   *
   * <pre>{@code
   * nfa("(a|b)*abb")
   * }</pre>
   */
  public static Nfa nfa(Language x) {
    return x.toNfa();
  }

  /** The same, of a pattern. */
  public static Nfa nfa(String x) {
    return nfa(regex(x));
  }

  /**
   * Builds a DFA by the subset construction. Its states A, B, … remember their subsets. A DFA is
   * returned as it is.
   *
   * <pre>{@code
   * dfa(nfa("(a|b)*abb"))
   * }</pre>
   */
  public static Dfa dfa(Language x) {
    return Subsets.determinize(x);
  }

  /** The same, of a pattern. */
  public static Dfa dfa(String x) {
    return dfa(regex(x));
  }

  /**
   * Builds a DFA straight from a pattern, by nullable, firstpos, lastpos and followpos. Its states
   * remember their positions.
   *
   * <pre>{@code
   * directDfa("(a|b)*abb")
   * }</pre>
   */
  public static Dfa directDfa(Language x) {
    return Followpos.construct(x instanceof Regex regex ? regex : toRegex(x));
  }

  /** The same, of a pattern. */
  public static Dfa directDfa(String x) {
    return directDfa(regex(x));
  }

  /**
   * Builds the minimal DFA. The algorithm is Hopcroft's, unless MOORE, BRZOZOWSKI or TABLE_FILLING
   * is given. Each state is named after the first of the states merged into it. There is no dead
   * state: {@code complete} adds it.
   *
   * <pre>{@code
   * minimize(dfa(nfa("(a|b)*abb")));
   * minimize("(a|b)*abb", MOORE)
   * }</pre>
   */
  public static Dfa minimize(Language x) {
    return Minimization.minimize(x);
  }

  /** The same, of a pattern. */
  public static Dfa minimize(String x) {
    return minimize(regex(x));
  }

  /** The minimal DFA, by a chosen algorithm. */
  public static Dfa minimize(Language x, Minimizer algorithm) {
    return Minimization.minimize(x, algorithm);
  }

  /** The same, of a pattern. */
  public static Dfa minimize(String x, Minimizer algorithm) {
    return minimize(regex(x), algorithm);
  }

  /**
   * Gives a DFA a dead state for its missing transitions, if it has any.
   *
   * <pre>{@code
   * complete(minimize("ab"))
   * }</pre>
   */
  public static Dfa complete(Language x) {
    return Completion.complete(x, x.symbols());
  }

  /** The same, of a pattern. */
  public static Dfa complete(String x) {
    return complete(regex(x));
  }

  /** The complete DFA, over these symbols as well as its own. */
  public static Dfa complete(Language x, String symbols) {
    return Completion.complete(x, x.symbols().union(CharSet.of(symbols)));
  }

  /** The same, of a pattern. */
  public static Dfa complete(String x, String symbols) {
    return complete(regex(x), symbols);
  }

  /**
   * Removes the ε-transitions of an NFA. States that only they entered are dropped.
   *
   * <pre>{@code
   * removeEpsilon("a*b")
   * }</pre>
   */
  public static Nfa removeEpsilon(Language x) {
    return EpsilonRemoval.remove(x);
  }

  /** The same, of a pattern. */
  public static Nfa removeEpsilon(String x) {
    return removeEpsilon(regex(x));
  }

  /**
   * Finds a short pattern by state elimination. To check your own work, name the states in the
   * order in which you eliminated them.
   *
   * <pre>{@code
   * toRegex(minimize("(a|b)*abb"));
   * toRegex(minimize("(a|b)*abb"), "B", "D", "E", "A")
   * }</pre>
   */
  public static Regex toRegex(Language x) {
    return StateElimination.toRegex(x);
  }

  /** The same, of a pattern. */
  public static Regex toRegex(String x) {
    return toRegex(regex(x));
  }

  /** The pattern from eliminating these states first, in this order. */
  public static Regex toRegex(Language x, String... order) {
    return StateElimination.toRegex(x, List.of(order));
  }

  /**
   * Runs a word and shows each configuration, and where and why it fails. A pattern runs as its
   * NFA, so the DFA is never needed.
   *
   * <pre>{@code
   * simulate(minimize("(a|b)*abb"), "aabb")
   * }</pre>
   */
  public static Run simulate(Language x, String word) {
    Run run = new Run(x, word);
    if (run.outcome() == Run.Outcome.UNKNOWN_SYMBOL) {
      Pasted.warnOfLookAlikes(word, run.automaton().symbols());
    }
    return run;
  }

  /** The same, of a pattern. */
  public static Run simulate(String x, String word) {
    return simulate(regex(x), word);
  }

  /**
   * Reads or changes a limit: states, transitions, repetition, nesting, patternSize, results or
   * fileSize.
   *
   * <pre>{@code
   * limit("states", 5_000_000);
   * limit("states")
   * }</pre>
   */
  public static long limit(String name) {
    return Limit.named(name).get();
  }

  /** Changes a limit until the process ends. */
  public static void limit(String name, long value) {
    Limit.named(name).set(value);
  }
}
