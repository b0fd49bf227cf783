package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.BitSet;
import java.util.function.Consumer;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * The table-filling minimization. Round k marks the pairs of states that a word of length k tells
 * apart, or from just one of which it can be read; it finds them backwards from the pairs of the
 * round before, so no pair is looked at twice. Pairs left unmarked are equivalent.
 */
final class TableFilling {
  private final Useful useful;
  private final @Nullable Consumer<Step> observer;
  private final int[] row;
  private final BitSet marked = new BitSet();

  /** The marked pairs, two cells each, in the order of marking. */
  private final IntList pairs = new IntList();

  TableFilling(Useful useful, @Nullable Consumer<Step> observer) {
    this.useful = useful;
    this.observer = observer;
    long count = useful.states.length;
    Limit.RESULTS.check(count * (count - 1) / 2, "the table of all pairs of states");
    Memory.reserve(count * count * Integer.BYTES);
    row = Memory.ints(useful.dfa.stateCount());
    for (int i = 0; i < count; i++) {
      row[useful.states[i]] = i;
    }
  }

  /** Refines the groups in place until equivalent states alone share one. */
  void refine(int[] group) {
    int[] states = useful.states;
    for (int j = 1; j < states.length; j++) {
      for (int i = 0; i < j; i++) {
        if (group[states[i]] != group[states[j]]) {
          mark(0, states[i], states[j], NONE);
        }
      }
    }
    Predecessors[] into = new Predecessors[useful.dfa.width];
    for (int symbolClass = 0; symbolClass < into.length; symbolClass++) {
      into[symbolClass] = new Predecessors(useful.dfa, symbolClass, symbolClass + 1);
    }
    int done = 0;
    for (int round = 1; round == 1 || done < pairs.size(); round++) {
      for (int end = pairs.size(); done < end; done += 2) {
        markPredecessors(round, into, pairs.get(done), pairs.get(done + 1));
      }
      if (round == 1) {
        markMissingTransitions();
      }
    }
    for (int j = 0; j < states.length; j++) {
      // The first row that is not marked against this one, which may be itself.
      group[states[j]] = Math.min(marked.nextClearBit(cell(0, j)) - cell(0, j), j);
    }
  }

  private void markPredecessors(int round, Predecessors[] into, int p, int q) {
    Work.check();
    for (int symbolClass = 0; symbolClass < into.length; symbolClass++) {
      Predecessors on = into[symbolClass];
      for (int i = on.first[p]; i < on.first[p + 1]; i++) {
        for (int j = on.first[q]; j < on.first[q + 1]; j++) {
          if (useful.contains(on.sources[i]) && useful.contains(on.sources[j])) {
            mark(round, on.sources[i], on.sources[j], symbolClass);
          }
        }
      }
    }
  }

  private void markMissingTransitions() {
    int[] states = useful.states;
    for (int j = 1; j < states.length; j++) {
      Work.check();
      for (int i = 0; i < j; i++) {
        for (int c = 0; c < useful.dfa.width && !marked.get(cell(i, j)); c++) {
          if ((useful.next(states[i], c) == NONE) != (useful.next(states[j], c) == NONE)) {
            mark(1, states[i], states[j], c);
          }
        }
      }
    }
  }

  private void mark(int round, int one, int other, int symbolClass) {
    int p = Math.min(one, other);
    int q = Math.max(one, other);
    if (marked.get(cell(row[p], row[q]))) {
      return;
    }
    Work.tick("pairs of states marked", pairs.size() / 2);
    marked.set(cell(row[p], row[q]));
    pairs.add(p);
    pairs.add(q);
    if (observer != null) {
      observer.accept(
          round == 0
              ? new MinimizationStep.Marked(0, p, q, CharSet.EMPTY, p, q)
              : new MinimizationStep.Marked(
                  round,
                  p,
                  q,
                  useful.dfa.alphabet().get(symbolClass),
                  useful.next(p, symbolClass),
                  useful.next(q, symbolClass)));
    }
  }

  /** The place of a pair of rows, i below j, in the triangular table. */
  private static int cell(int i, int j) {
    return Math.toIntExact((long) j * (j - 1) / 2 + i);
  }
}
