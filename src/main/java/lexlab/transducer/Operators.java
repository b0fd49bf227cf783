package lexlab.transducer;

import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Operations;
import lexlab.automata.Product;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/**
 * Kaplan and Kay's operators over an alphabet Σ, each by its formula in definitions 3.8 to 3.12 of
 * the thesis. Languages come out as minimal DFAs, which keeps the next operator's work small.
 */
@Internal
public final class Operators {
  /** The operators over all code points. */
  public static final Operators TEXT = new Operators(CharSet.ALL);

  /** The operators over all code points and the markers of replacement. */
  static final Operators MARKED = new Operators(CharSet.ALL.union(Markers.REWRITING));

  private final CharSet alphabet;

  private Operators(CharSet alphabet) {
    this.alphabet = alphabet;
  }

  /** The words of one symbol of a set. */
  static Nfa symbol(CharSet set) {
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.addStates(2);
    return nfa.addStart(0).addEdge(0, set, 1).setFinal(1).build();
  }

  /** Σ*. */
  Nfa everything() {
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.addState();
    return nfa.addStart(0).addEdge(0, alphabet, 0).setFinal(0).build();
  }

  /** Σ* \ L. */
  public Dfa not(Language language) {
    return minimal(Product.minus(everything(), language));
  }

  /** Σ* · L · Σ*. */
  public Dfa contain(Language language) {
    return minimal(Operations.concat(everything(), startsWith(language)));
  }

  /** L · Σ*, whose minimal DFA forgets all that follows the first word of L. */
  private Dfa startsWith(Language language) {
    return minimal(Operations.concat(language, everything()));
  }

  /** (Id(Σ \ S) ∪ {ε} × S)*: puts symbols of S anywhere into a word that has none. */
  public Transducer intro(CharSet symbols) {
    Transducer put = symbols.isEmpty() ? Relations.union() : Relations.of(Label.writing(symbols));
    return PseudoMinimization.of(Relations.star(Relations.union(other(symbols), put)));
  }

  /** As {@link #intro}, but not at the end. */
  public Transducer introx(CharSet symbols) {
    return PseudoMinimization.of(
        Relations.optional(Relations.concat(intro(symbols), other(symbols))));
  }

  /** As {@link #intro}, but not at the start. */
  public Transducer xintro(CharSet symbols) {
    return PseudoMinimization.of(
        Relations.optional(Relations.concat(other(symbols), intro(symbols))));
  }

  private Transducer other(CharSet symbols) {
    return Relations.identity(symbol(alphabet.minus(symbols)));
  }

  /** The words of L with symbols of S put anywhere. */
  public Dfa ignore(Language language, CharSet symbols) {
    return image(language, intro(symbols));
  }

  /** As {@link #ignore}, but not at the end. */
  public Dfa ignorex(Language language, CharSet symbols) {
    return image(language, introx(symbols));
  }

  /** As {@link #ignore}, but not at the start. */
  public Dfa xignore(Language language, CharSet symbols) {
    return image(language, xintro(symbols));
  }

  private static Dfa image(Language language, Transducer t) {
    return minimal(Relations.range(Composition.of(Relations.identity(language), t)));
  }

  /** The words in which each prefix in P is followed by a suffix in S. */
  public Dfa ifPthenS(Language prefixes, Language suffixes) {
    return not(Operations.concat(minimal(prefixes), not(suffixes)));
  }

  /** The words in which each suffix in S follows a prefix in P. */
  public Dfa ifSthenP(Language prefixes, Language suffixes) {
    return not(Operations.concat(not(prefixes), minimal(suffixes)));
  }

  /** Both {@link #ifPthenS} and {@link #ifSthenP}. */
  public Dfa prefixIffSuffix(Language prefixes, Language suffixes) {
    return minimal(Product.intersect(ifPthenS(prefixes, suffixes), ifSthenP(prefixes, suffixes)));
  }

  /** The words in which a word of L ends just where a word of R starts. */
  public Dfa leftIffRight(Language left, Language right) {
    return prefixIffSuffix(Operations.concat(everything(), left), startsWith(right));
  }

  private static Dfa minimal(Language language) {
    return Minimization.minimize(language);
  }
}
