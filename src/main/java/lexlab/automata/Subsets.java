package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.function.Consumer;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction: an NFA in, a DFA of its reachable, non-empty subsets out. States are
 * lettered in the order in which algorithm 1.3.1 of the manual finds them.
 */
@Internal
public final class Subsets {
  /** The origin of a DFA of subsets. Its steps are one {@link Start}, then {@link Move}s. */
  public record Determinized(Nfa nfa) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(nfa, nfa.alphabet(), observer);
    }
  }

  /** State 0 is the ε-closure of the NFA's start states. */
  public record Start(StateSet starts, StateSet closure) implements Step {}

  /**
   * One cell of the table.
   *
   * @param from the DFA state
   * @param symbols the column
   * @param move where the symbols lead from the state's subset; may be empty
   * @param closure the ε-closure of that
   * @param to the DFA state of that closure, or NONE if it is empty
   * @param isNew whether the state was found here
   */
  public record Move(
      int from, CharSet symbols, StateSet move, StateSet closure, int to, boolean isNew)
      implements Step {}

  /** Rows are computed this many at a time, so that their look-ups overlap. */
  private static final int BATCH = 16;

  private Subsets() {}

  /** A DFA for the language: itself if it is one, else the subsets of its NFA. */
  public static Dfa determinize(Language language) {
    if (language instanceof Dfa dfa) {
      return dfa;
    }
    Nfa nfa = language.toNfa();
    return construct(nfa, nfa.alphabet(), null);
  }

  /** The DFA over classes that are the NFA's own or finer. */
  public static Dfa determinize(Nfa nfa, Alphabet alphabet) {
    return construct(nfa, alphabet, null);
  }

  private static Dfa construct(Nfa nfa, Alphabet alphabet, @Nullable Consumer<Step> observer) {
    Powerset subsets = new Powerset(nfa, alphabet);
    subsets.subsetOf(nfa.starts());
    IntArrayPool kernels = subsets.kernels();
    Closure closure = new Closure(nfa);
    if (observer != null) {
      observer.accept(new Start(StateSet.of(nfa.starts()), StateSet.of(closure.of(nfa.starts()))));
    }
    Dfa.Builder dfa = new Dfa.Builder(alphabet);
    int width = alphabet.size();
    int[] rows = new int[BATCH * (width + 1)];
    int found = 1;
    while (dfa.stateCount() < subsets.size()) {
      int count = Math.min(BATCH, subsets.size() - dfa.stateCount());
      subsets.expand(dfa.stateCount(), dfa.stateCount() + count, rows);
      for (int row = 0; row < count * (width + 1); row += width + 1) {
        int state = dfa.addState(rows[row + width]);
        for (int symbolClass = 0; symbolClass < width; symbolClass++) {
          int to = rows[row + symbolClass];
          if (to != NONE) {
            dfa.set(state, symbolClass, to);
          }
          if (observer != null) {
            CharSet symbols = alphabet.get(symbolClass);
            int[] move = nfa.move(closure.of(kernels.get(state)), symbols.first());
            StateSet closed = StateSet.of(to == NONE ? move : closure.of(kernels.get(to)));
            observer.accept(new Move(state, symbols, StateSet.of(move), closed, to, to == found));
            found += to == found ? 1 : 0;
          }
        }
      }
    }
    Dfa.Members members =
        new Dfa.Members(
            nfa,
            state -> {
              synchronized (closure) {
                return closure.of(kernels.get(state));
              }
            });
    return dfa.members(members).origin(new Determinized(nfa)).build();
  }
}
