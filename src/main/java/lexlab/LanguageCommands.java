package lexlab;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import lexlab.automata.Automaton;
import lexlab.automata.Comparison;
import lexlab.automata.Completion;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.automata.Operations;
import lexlab.automata.Product;
import lexlab.automata.Pumping;
import lexlab.automata.Queries;
import lexlab.automata.Words;
import lexlab.text.CharSet;
import lexlab.text.Pasted;

/** The operations and queries on languages. */
abstract class LanguageCommands extends AutomatonCommands {
  /**
   * The words of either language.
   *
   * <pre>{@code
   * minimize(union("ab*", "ba*"))
   * }</pre>
   */
  public static Nfa union(Language x, Language y) {
    return Operations.union(x, y);
  }

  /** The same, of two patterns. */
  public static Nfa union(String x, String y) {
    return union(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Nfa union(String x, Language y) {
    return union(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Nfa union(Language x, String y) {
    return union(x, regex(y));
  }

  /**
   * The words of one language followed by those of another.
   *
   * <pre>{@code
   * minimize(concat("a*", "b+"))
   * }</pre>
   */
  public static Nfa concat(Language x, Language y) {
    return Operations.concat(x, y);
  }

  /** The same, of two patterns. */
  public static Nfa concat(String x, String y) {
    return concat(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Nfa concat(String x, Language y) {
    return concat(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Nfa concat(Language x, String y) {
    return concat(x, regex(y));
  }

  /**
   * Any number of words of a language, in a row.
   *
   * <pre>{@code
   * minimize(star("ab"))
   * }</pre>
   */
  public static Nfa star(Language x) {
    return Operations.star(x);
  }

  /** The same, of a pattern. */
  public static Nfa star(String x) {
    return star(regex(x));
  }

  /**
   * The words of a language, read backwards.
   *
   * <pre>{@code
   * minimize(reverse("(a|b)*abb"))
   * }</pre>
   */
  public static Nfa reverse(Language x) {
    return Operations.reverse(x);
  }

  /** The same, of a pattern. */
  public static Nfa reverse(String x) {
    return reverse(regex(x));
  }

  /**
   * The words of both languages, by the product construction.
   *
   * <pre>{@code
   * intersect("(a|b)*a", "a(a|b)*")
   * }</pre>
   */
  public static Dfa intersect(Language x, Language y) {
    return Product.intersect(x, y);
  }

  /** The same, of two patterns. */
  public static Dfa intersect(String x, String y) {
    return intersect(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Dfa intersect(String x, Language y) {
    return intersect(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Dfa intersect(Language x, String y) {
    return intersect(x, regex(y));
  }

  /**
   * The words of the first language that are not in the second.
   *
   * <pre>{@code
   * words(minus("[a-z]+", "a|if"), 3)
   * }</pre>
   */
  public static Dfa minus(Language x, Language y) {
    return Product.minus(x, y);
  }

  /** The same, of two patterns. */
  public static Dfa minus(String x, String y) {
    return minus(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Dfa minus(String x, Language y) {
    return minus(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Dfa minus(Language x, String y) {
    return minus(x, regex(y));
  }

  /**
   * The words that are not in a language. They are over the symbols that it can mention, or over
   * the symbols given.
   *
   * <pre>{@code
   * complement("a*b");
   * complement("a*b", "abc")
   * }</pre>
   */
  public static Dfa complement(Language x) {
    return Completion.complement(x, x.symbols());
  }

  /** The same, of a pattern. */
  public static Dfa complement(String x) {
    return complement(regex(x));
  }

  /** The complement over exactly these symbols. */
  public static Dfa complement(Language x, String symbols) {
    return Completion.complement(x, CharSet.of(symbols));
  }

  /** The same, of a pattern. */
  public static Dfa complement(String x, String symbols) {
    return complement(regex(x), symbols);
  }

  /**
   * Tells whether two languages are equal. If not, it gives the shortest, then least, word that is
   * in just one.
   *
   * <pre>{@code
   * equivalent("(a|b)*", "a*b*")
   * }</pre>
   */
  public static Comparison equivalent(Language x, Language y) {
    return warned(Comparison.equivalent(x, y), x, y);
  }

  /** The same, of two patterns. */
  public static Comparison equivalent(String x, String y) {
    return equivalent(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Comparison equivalent(String x, Language y) {
    return equivalent(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Comparison equivalent(Language x, String y) {
    return equivalent(x, regex(y));
  }

  /**
   * Tells whether every word of the first language is in the second. If not, it gives the shortest
   * that is not.
   *
   * <pre>{@code
   * subset("a*b*", "(a|b)*")
   * }</pre>
   */
  public static Comparison subset(Language x, Language y) {
    return warned(Comparison.subset(x, y), x, y);
  }

  /** The same, of two patterns. */
  public static Comparison subset(String x, String y) {
    return subset(regex(x), regex(y));
  }

  /** The same, with a pattern first. */
  public static Comparison subset(String x, Language y) {
    return subset(regex(x), y);
  }

  /** The same, with a pattern second. */
  public static Comparison subset(Language x, String y) {
    return subset(x, regex(y));
  }

  /**
   * Lists the first words of a language, shortest first, then by code points.
   *
   * <pre>{@code
   * words("(a|b)*abb", 10)
   * }</pre>
   */
  public static List<String> words(Language x, int most) {
    return Words.first(x, most);
  }

  /** The same, of a pattern. */
  public static List<String> words(String x, int most) {
    return words(regex(x), most);
  }

  /**
   * Counts the words of one length.
   *
   * <pre>{@code
   * count("(a|b)*abb", 100)
   * }</pre>
   */
  public static BigInteger count(Language x, int length) {
    return Queries.count(x, length);
  }

  /** The same, of a pattern. */
  public static BigInteger count(String x, int length) {
    return count(regex(x), length);
  }

  /**
   * Tells whether a language has no word.
   *
   * <pre>{@code
   * isEmpty(intersect("a+", "b+"))
   * }</pre>
   */
  public static boolean isEmpty(Language x) {
    return Queries.isEmpty(x);
  }

  /** The same, of a pattern. */
  public static boolean isEmpty(String x) {
    return isEmpty(regex(x));
  }

  /**
   * Tells whether a language has finitely many words.
   *
   * <pre>{@code
   * isFinite("(a|b){1,5}")
   * }</pre>
   */
  public static boolean isFinite(Language x) {
    return Queries.isFinite(x);
  }

  /** The same, of a pattern. */
  public static boolean isFinite(String x) {
    return isFinite(regex(x));
  }

  /**
   * Finds the shortest word that is accepted from just one of two states. There is none if they are
   * equivalent.
   *
   * <pre>{@code
   * distinguish(dfa("(a|b)*abb"), "A", "B")
   * }</pre>
   */
  public static Optional<String> distinguish(Language x, String first, String second) {
    Automaton automaton = Automaton.of(x);
    return Queries.distinguish(automaton, automaton.state(first), automaton.state(second));
  }

  /**
   * Splits a word into the pumping lemma's x, y and z, at the first loop of its run.
   *
   * <pre>{@code
   * pump("(a|b)*abb", "ababb")
   * }</pre>
   */
  public static Pumping pump(Language x, String word) {
    return Pumping.of(x, word);
  }

  /** The same, of a pattern. */
  public static Pumping pump(String x, String word) {
    return pump(regex(x), word);
  }

  /** A counterexample that only looks like a word of the other language would be baffling. */
  private static Comparison warned(Comparison result, Language x, Language y) {
    result
        .counterexample()
        .ifPresent(word -> Pasted.warnOfLookAlikes(word, (result.inFirst() ? y : x).symbols()));
    return result;
  }
}
