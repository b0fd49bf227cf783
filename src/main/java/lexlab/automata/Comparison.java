package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import lexlab.text.EndMarkers;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.PlainText;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Whether two languages are equal, or one lies in the other; if not, a word that shows it.
 *
 * <p>The search walks pairs of DFA states breadth first and builds only the states that it meets,
 * so a short counterexample is found at once even where the DFAs are too large to build.
 */
public final class Comparison {
  private final boolean subset;
  private final @Nullable String counterexample;
  private final boolean inFirst;

  private Comparison(boolean subset, @Nullable String counterexample, boolean inFirst) {
    this.subset = subset;
    this.counterexample = counterexample;
    this.inFirst = inFirst;
  }

  /** Whether both have the same words. */
  @Internal
  public static Comparison equivalent(Language first, Language second) {
    return search(first.toNfa(), second.toNfa(), false);
  }

  /** Whether each word of the first is in the second. */
  @Internal
  public static Comparison subset(Language first, Language second) {
    return search(first.toNfa(), second.toNfa(), true);
  }

  private static Comparison search(Nfa one, Nfa other, boolean subset) {
    Alphabet alphabet = one.alphabet().refine(other.labels);
    LazyDfa first = new LazyDfa(one, alphabet);
    LazyDfa second = new LazyDfa(other, alphabet);
    IntArrayPool pairs = new IntArrayPool();
    pairs.internPair(first.start(), second.start());
    // For each pair but the first: the pair that it was reached from, and by which class.
    IntList parents = new IntList();
    IntList classes = new IntList();
    long most = Limit.STATES.get();
    for (int pair = 0; pair < pairs.size(); pair++) {
      Work.tick("pairs of states compared", pair);
      int p = pairs.get(pair, 0);
      int q = pairs.get(pair, 1);
      if (first.isFinal(p) != second.isFinal(q) && (first.isFinal(p) || !subset)) {
        Deque<String> word = new ArrayDeque<>();
        for (int at = pair; at > 0; at = parents.get(at - 1)) {
          word.push(EndMarkers.spell(alphabet.get(classes.get(at - 1)).first()));
        }
        return new Comparison(subset, String.join("", word), first.isFinal(p));
      }
      if (pairs.size() > most) {
        throw new LimitException(Limit.STATES.exceeded("the comparison"));
      }
      for (int symbolClass = 0; symbolClass < alphabet.size(); symbolClass++) {
        int nextP = first.next(p, symbolClass);
        int nextQ = second.next(q, symbolClass);
        boolean matters = nextP != NONE || (nextQ != NONE && !subset);
        if (matters && pairs.internPair(nextP, nextQ) > parents.size()) {
          parents.add(pair);
          classes.add(symbolClass);
        }
      }
    }
    return new Comparison(subset, null, false);
  }

  /** Whether the claim is true. */
  public boolean holds() {
    return counterexample == null;
  }

  /** The shortest word that refutes the claim; of those, the least by code points. */
  public Optional<String> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  /** Whether the counterexample is in the first language; else it is in the second, or is none. */
  public boolean inFirst() {
    return inFirst;
  }

  /** Whether the claim was inclusion and not equality. */
  @Internal
  public boolean isSubset() {
    return subset;
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
