package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.function.IntPredicate;
import lexlab.automata.Dfa;
import lexlab.text.IntArrayPool;
import lexlab.text.Internal;
import lexlab.text.Work;

/**
 * The states that a DFA reaches from one of them, nearest first, each with a shortest word that
 * reads well as an example.
 */
@Internal
public final class Reach {
  private final IntArrayPool states = new IntArrayPool();
  private final Trail trail = new Trail();

  /** All states, from the start. */
  public Reach(Dfa dfa) {
    this(dfa, dfa.start(), state -> false);
  }

  private Reach(Dfa dfa, int from, IntPredicate isGoal) {
    int[] symbols = Trail.samples(dfa.alphabet());
    states.internPair(from, 0);
    boolean found = isGoal.test(from);
    for (int node = 0; node < size() && !found; node++) {
      Work.tick("states searched", node);
      for (int i = 0; i < symbols.length && !found; i++) {
        int target = dfa.step(state(node), symbols[i]);
        if (target != NONE) {
          trail.reach(states.internPair(target, 0), node, symbols[i]);
          found = isGoal.test(target);
        }
      }
    }
  }

  /** The search from a useful state that ends with the nearest final one. */
  public static Reach toFinal(Dfa dfa, int from) {
    return new Reach(dfa, from, dfa::isFinal);
  }

  /** The number of states reached. */
  public int size() {
    return states.size();
  }

  /** The state that was reached at some turn. */
  public int state(int turn) {
    return states.get(turn, 0);
  }

  /** The word of the state that was reached at some turn. */
  public String word(int turn) {
    return trail.text(turn);
  }
}
