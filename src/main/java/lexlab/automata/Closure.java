package lexlab.automata;

import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Memory;

/** Whole ε-closures, as the textbook writes them. One instance serves one thread. */
@Internal
public final class Closure {
  private final Nfa nfa;
  private final int[] seenIn;
  private int turn;

  /** Prepares for closures in an NFA, in O(states). */
  public Closure(Nfa nfa) {
    this.nfa = nfa;
    seenIn = Memory.ints(nfa.stateCount());
  }

  /** The states that ε-transitions alone lead to from these, themselves included, ascending. */
  public int[] of(int... states) {
    turn++;
    IntList closure = new IntList();
    for (int state : states) {
      visit(state, closure);
    }
    for (int i = 0; i < closure.size(); i++) {
      int state = closure.get(i);
      for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
        if (nfa.edgeLabels[edge] == Nfa.EPSILON) {
          visit(nfa.edgeTargets[edge], closure);
        }
      }
    }
    closure.sortDistinct();
    return closure.toArray();
  }

  private void visit(int state, IntList closure) {
    if (seenIn[state] != turn) {
      seenIn[state] = turn;
      closure.add(state);
    }
  }
}
