package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.function.Consumer;
import lexlab.text.IntList;
import org.jspecify.annotations.Nullable;

/** Brzozowski's minimization: reversing and determinizing twice gives the minimal DFA. */
final class Brzozowski {
  private Brzozowski() {}

  /** Gives each useful state the number of its state in the minimal DFA. */
  static void refine(Useful useful, int[] group, @Nullable Consumer<Step> observer) {
    Dfa dfa = useful.dfa;
    Dfa minimal = dfa;
    for (int turn = 0; turn < 2; turn++) {
      Nfa reversed = Operations.reverse(minimal);
      minimal = Subsets.determinize(reversed, dfa.alphabet());
      if (observer != null) {
        observer.accept(new MinimizationStep.Reversed(reversed, minimal));
      }
    }
    // Walking both in step tells which states were merged.
    Arrays.fill(group, NONE);
    group[dfa.start()] = minimal.start();
    IntList pending = new IntList();
    pending.add(dfa.start());
    while (!pending.isEmpty()) {
      int state = pending.pop();
      for (int symbolClass = 0; symbolClass < dfa.width; symbolClass++) {
        int target = useful.next(state, symbolClass);
        if (target != NONE && group[target] == NONE) {
          group[target] = minimal.next(group[state], symbolClass);
          pending.add(target);
        }
      }
    }
  }
}
