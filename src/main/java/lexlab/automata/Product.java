package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.function.Consumer;
import lexlab.text.IntArrayPool;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/** The product construction: two DFAs in, a DFA of the reachable pairs of their states out. */
@Internal
public final class Product {
  /** Which words the product accepts. */
  public enum Kind {
    /** Those of both. */
    INTERSECTION,
    /** Those of the first that the second does not. */
    DIFFERENCE
  }

  /** The origin of a product. Its steps are one {@link Pair} a state. */
  public record Paired(Kind kind, Dfa first, Dfa second) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(this, observer);
    }
  }

  /** A state of the product stands for these two; the second is NONE once its run has died. */
  public record Pair(int state, int first, int second) implements Step {}

  private Product() {}

  /** The words of both languages. */
  public static Dfa intersect(Language first, Language second) {
    return of(Kind.INTERSECTION, first, second);
  }

  /** The words of the first language that are not in the second. */
  public static Dfa minus(Language first, Language second) {
    return of(Kind.DIFFERENCE, first, second);
  }

  private static Dfa of(Kind kind, Language first, Language second) {
    return construct(
        new Paired(kind, Subsets.determinize(first), Subsets.determinize(second)), null);
  }

  private static Dfa construct(Paired origin, @Nullable Consumer<Step> observer) {
    Dfa first = origin.first;
    Dfa second = origin.second;
    boolean needsSecond = origin.kind == Kind.INTERSECTION;
    Alphabet alphabet = first.alphabet().refine(second.alphabet().classes());
    Dfa.Builder product = new Dfa.Builder(alphabet).origin(origin);
    IntArrayPool pairs = new IntArrayPool();
    pairs.internPair(first.start(), second.start());
    for (int state = 0; state < pairs.size(); state++) {
      int p = pairs.get(state, 0);
      int q = pairs.get(state, 1);
      boolean inSecond = q != NONE && second.isFinal(q);
      product.addState(inSecond == needsSecond ? first.tag(p) : NONE);
      if (observer != null) {
        observer.accept(new Pair(state, p, q));
      }
      for (int symbolClass = 0; symbolClass < alphabet.size(); symbolClass++) {
        int symbol = alphabet.get(symbolClass).first();
        int nextP = first.step(p, symbol);
        int nextQ = q == NONE ? NONE : second.step(q, symbol);
        if (nextP != NONE && (nextQ != NONE || !needsSecond)) {
          product.set(state, symbolClass, pairs.internPair(nextP, nextQ));
        }
      }
    }
    return product.build();
  }
}
