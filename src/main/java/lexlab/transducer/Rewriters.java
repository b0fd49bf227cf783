package lexlab.transducer;

import static lexlab.transducer.Operators.MARKED;
import static lexlab.transducer.Relations.concat;
import static lexlab.transducer.Relations.identity;
import static lexlab.transducer.Relations.star;

import java.util.List;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Operations;
import lexlab.automata.Product;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/**
 * A rule in, as a transducer; out, the transducer that applies it throughout a text. Obligatory
 * replacement is definition 3.13 of the thesis; leftmost-longest replacement is Karttunen's
 * composition of four relations, as sections 3.3 and 4.3 build it.
 */
@Internal
public final class Rewriters {
  private static final CharSet CARET = CharSet.of(Markers.CARET);
  private static final CharSet OPEN = CharSet.of(Markers.OPEN);
  private static final CharSet CLOSE = CharSet.of(Markers.CLOSE);

  private Rewriters() {}

  /** N(T) · (T · N(T))*: replaces occurrences until what is left between them holds none. */
  public static Transducer obligatory(Transducer rule) {
    return obligatory(rule, Operators.TEXT).madeBy(new Recipe.Obligatory(rule));
  }

  private static Transducer obligatory(Transducer rule, Operators over) {
    Transducer gap = gap(rule, over);
    return PseudoMinimization.of(concat(gap, star(concat(Forms.letters(rule), gap))));
  }

  /** N(T): the identity on the empty word and on the words that hold no occurrence. */
  public static Transducer gap(Transducer rule) {
    return gap(rule, Operators.TEXT);
  }

  private static Transducer gap(Transducer rule, Operators over) {
    Dfa free = over.not(over.contain(Relations.domain(rule)));
    return PseudoMinimization.of(Relations.optional(identity(free)));
  }

  /** The rewriter that brackets the occurrences which {@link #obligatory} replaces. */
  static Transducer obligatoryBrackets(Transducer rule) {
    return obligatory(concat(write(OPEN), identity(Relations.domain(rule)), write(CLOSE)));
  }

  /** Replaces the leftmost occurrence, the longest one there, and goes on after it. */
  public static Transducer leftmostLongest(Transducer rule) {
    List<Transducer> relations = relations(rule);
    Transducer whole = relations.get(0);
    for (Transducer next : relations.subList(1, relations.size())) {
      whole = PseudoMinimization.of(Composition.of(whole, next));
    }
    return whole.madeBy(new Recipe.LeftmostLongest(rule));
  }

  /** The four relations whose composition is {@link #leftmostLongest}. They hold markers. */
  public static List<Transducer> relations(Transducer rule) {
    Dfa domain = Minimization.minimize(Relations.domain(rule));
    return List.of(initial(domain), leftmost(domain), longest(domain), replacement(rule));
  }

  /** Puts a caret wherever an occurrence starts. */
  private static Transducer initial(Dfa domain) {
    if (domain.accepts("")) {
      // An empty occurrence starts everywhere. The formula would want a caret before each caret.
      Transducer symbol = Relations.of(Label.identity(CharSet.ALL));
      return PseudoMinimization.of(concat(write(CARET), star(concat(symbol, write(CARET)))));
    }
    Dfa marked = MARKED.leftIffRight(Operators.symbol(CARET), MARKED.xignore(domain, CARET));
    return PseudoMinimization.of(Composition.of(MARKED.intro(CARET), identity(marked)));
  }

  /** Brackets occurrences so that no caret is left outside, and erases the carets inside. */
  private static Transducer leftmost(Dfa domain) {
    Transducer text = identity(Operators.TEXT.everything());
    Transducer open = Relations.of(Label.of(List.of(CARET), List.of(OPEN)));
    Transducer bracket = concat(open, identity(MARKED.ignorex(domain, CARET)), write(CLOSE));
    return PseudoMinimization.of(
        Composition.of(
            concat(star(concat(text, bracket)), text), obligatory(erase(CARET), MARKED)));
  }

  /** Lets a text pass unless an occurrence that starts at a bracket runs past its end. */
  private static Transducer longest(Dfa domain) {
    Language runsPast =
        Product.intersect(
            MARKED.ignorex(domain, OPEN.union(CLOSE)), MARKED.contain(Operators.symbol(CLOSE)));
    Nfa tooShort = Operations.concat(Operators.symbol(OPEN), runsPast);
    return identity(MARKED.not(MARKED.contain(tooShort)));
  }

  /** Applies the rule between the brackets, and erases them. */
  private static Transducer replacement(Transducer rule) {
    return obligatory(concat(erase(OPEN), rule, erase(CLOSE)), MARKED);
  }

  private static Transducer write(CharSet marker) {
    return Relations.of(Label.writing(marker));
  }

  private static Transducer erase(CharSet marker) {
    return Relations.of(Label.reading(marker));
  }
}
