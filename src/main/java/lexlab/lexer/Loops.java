package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import lexlab.automata.Dfa;
import lexlab.text.IntList;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * Numbers a few states of a DFA so that each cycle without a final state has one of them: the
 * targets of the back edges of a depth-first search. Look-ahead can grow long only on such cycles.
 */
final class Loops {
  private final int[] numbers;
  private int count;

  Loops(Dfa dfa) {
    int width = dfa.alphabet().size();
    numbers = Memory.ints(dfa.stateCount());
    Arrays.fill(numbers, NONE);
    // 0 before a state is reached, then 1 + the classes tried; past width + 1 once it is left.
    int[] progress = Memory.ints(dfa.stateCount());
    IntList path = new IntList();
    for (int root = 0; root < numbers.length; root++) {
      if (progress[root] == 0 && !dfa.isFinal(root)) {
        progress[root] = 1;
        path.add(root);
      }
      while (!path.isEmpty()) {
        int tried = progress[path.last()]++ - 1;
        if (tried == width) {
          Work.check();
          path.pop();
          continue;
        }
        int target = dfa.next(path.last(), tried);
        if (target == NONE || dfa.isFinal(target)) {
          continue;
        }
        if (progress[target] == 0) {
          progress[target] = 1;
          path.add(target);
        } else if (progress[target] <= width + 1 && numbers[target] == NONE) {
          numbers[target] = count++;
        }
      }
    }
  }

  /** How many states have a number. */
  int count() {
    return count;
  }

  /** The number of a state, or NONE. */
  int number(int state) {
    return numbers[state];
  }
}
