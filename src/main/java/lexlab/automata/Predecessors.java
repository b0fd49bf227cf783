package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * A DFA's transitions, by target. Those into state s are numbered from {@code first[s]} up to
 * {@code first[s + 1]}.
 */
final class Predecessors {
  final int[] first;
  final int[] sources;
  final int[] classes;

  /** All transitions. */
  Predecessors(Dfa dfa) {
    this(dfa, 0, dfa.width);
  }

  /** The transitions on the classes from {@code fromClass} up to {@code toClass}. */
  Predecessors(Dfa dfa, int fromClass, int toClass) {
    int states = dfa.stateCount();
    first = Memory.ints(states + 1L);
    for (int state = 0; state < states; state++) {
      for (int symbolClass = fromClass; symbolClass < toClass; symbolClass++) {
        int target = dfa.next(state, symbolClass);
        if (target != NONE) {
          first[target]++;
        }
      }
    }
    for (int state = 1; state <= states; state++) {
      first[state] += first[state - 1];
    }
    sources = Memory.ints(first[states]);
    classes = Memory.ints(first[states]);
    for (int state = states - 1; state >= 0; state--) {
      Work.check();
      for (int symbolClass = fromClass; symbolClass < toClass; symbolClass++) {
        int target = dfa.next(state, symbolClass);
        if (target != NONE) {
          int at = --first[target];
          sources[at] = state;
          classes[at] = symbolClass;
        }
      }
    }
  }
}
