package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Moore's minimization, algorithm 1.3.6 of the manual: in each round, two states stay together if
 * every symbol takes them to one group of the round before.
 */
final class Moore {
  private Moore() {}

  /** Refines the groups in place until equivalent states alone share one. */
  static void refine(Useful useful, int[] group, @Nullable Consumer<Step> observer) {
    int[] before = Memory.ints(group.length);
    int[] leader = Memory.ints(group.length);
    Arrays.fill(leader, NONE);
    int count = 1 + Arrays.stream(useful.states).map(state -> group[state]).max().orElseThrow();
    int[] signature = new int[useful.dfa.width + 1];
    for (int round = 0; ; round++) {
      Work.progress("rounds of splitting", round);
      if (observer != null) {
        observer.accept(
            new MinimizationStep.Partition(round, Minimization.groups(useful.states, group)));
      }
      System.arraycopy(group, 0, before, 0, group.length);
      // Whoever goes with the group's first state keeps its number; the others get new ones.
      IntArrayPool parts = new IntArrayPool();
      for (int state : useful.states) {
        if (leader[before[state]] == NONE) {
          leader[before[state]] = state;
        }
        if (!goTogether(useful, before, state, leader[before[state]])) {
          for (int symbolClass = 0; symbolClass < useful.dfa.width; symbolClass++) {
            signature[symbolClass] = targetGroup(useful, before, state, symbolClass);
          }
          signature[useful.dfa.width] = before[state];
          group[state] = count + parts.intern(signature);
        }
      }
      if (parts.size() == 0) {
        return;
      }
      count += parts.size();
      if (observer != null) {
        reportSplits(useful, before, group, observer);
      }
    }
  }

  private static boolean goTogether(Useful useful, int[] group, int p, int q) {
    for (int c = 0; p != q && c < useful.dfa.width; c++) {
      if (targetGroup(useful, group, p, c) != targetGroup(useful, group, q, c)) {
        return false;
      }
    }
    return true;
  }

  private static int targetGroup(Useful useful, int[] group, int state, int symbolClass) {
    int target = useful.next(state, symbolClass);
    return target == NONE ? NONE : group[target];
  }

  private static void reportSplits(
      Useful useful, int[] before, int[] after, Consumer<Step> observer) {
    for (StateSet group : Minimization.groups(useful.states, before)) {
      int[] states = group.toArray();
      List<CharSet> symbols = new ArrayList<>();
      for (int c = 0; c < useful.dfa.width; c++) {
        int symbolClass = c;
        int first = targetGroup(useful, before, states[0], symbolClass);
        if (Arrays.stream(states)
            .anyMatch(state -> targetGroup(useful, before, state, symbolClass) != first)) {
          symbols.add(useful.dfa.alphabet().get(symbolClass));
        }
      }
      if (!symbols.isEmpty()) {
        observer.accept(
            new MinimizationStep.Split(group, symbols, Minimization.groups(states, after)));
      }
    }
  }
}
