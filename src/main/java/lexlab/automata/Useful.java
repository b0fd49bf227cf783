package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.stream.IntStream;
import lexlab.text.IntList;
import lexlab.text.Work;

/** The states of a DFA that lie on a path from the start to a final state. */
final class Useful {
  final Dfa dfa;
  final Predecessors predecessors;

  /** The useful states, ascending. */
  final int[] states;

  private final boolean[] reachable;
  private final boolean[] useful;

  Useful(Dfa dfa) {
    this.dfa = dfa;
    predecessors = new Predecessors(dfa);
    reachable = new boolean[dfa.stateCount()];
    useful = new boolean[dfa.stateCount()];
    IntList queue = new IntList();
    visit(dfa.start(), reachable, queue);
    for (int i = 0; i < queue.size(); i++) {
      Work.check();
      int state = queue.get(i);
      for (int symbolClass = 0; symbolClass < dfa.width; symbolClass++) {
        if (dfa.next(state, symbolClass) != NONE) {
          visit(dfa.next(state, symbolClass), reachable, queue);
        }
      }
    }
    queue.clear();
    for (int state = 0; state < useful.length; state++) {
      if (reachable[state] && dfa.isFinal(state)) {
        visit(state, useful, queue);
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      Work.check();
      int state = queue.get(i);
      for (int in = predecessors.first[state]; in < predecessors.first[state + 1]; in++) {
        if (reachable[predecessors.sources[in]]) {
          visit(predecessors.sources[in], useful, queue);
        }
      }
    }
    queue.clear();
    for (int state = 0; state < useful.length; state++) {
      if (useful[state]) {
        queue.add(state);
      }
    }
    states = queue.toArray();
  }

  private static void visit(int state, boolean[] seen, IntList queue) {
    if (!seen[state]) {
      seen[state] = true;
      queue.add(state);
    }
  }

  boolean contains(int state) {
    return states.length == useful.length || useful[state];
  }

  /** The target of a transition, or NONE if there is none or it is of no use. */
  int next(int state, int symbolClass) {
    int target = dfa.next(state, symbolClass);
    return target != NONE && contains(target) ? target : NONE;
  }

  StateSet unreachable() {
    return StateSet.of(IntStream.range(0, useful.length).filter(s -> !reachable[s]).toArray());
  }

  /** The reachable states from which no word is accepted. */
  StateSet dead() {
    return StateSet.of(
        IntStream.range(0, useful.length).filter(s -> reachable[s] && !useful[s]).toArray());
  }
}
