package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.function.Consumer;
import lexlab.text.IntList;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Hopcroft's minimization, in O(m log n) for m transitions that are present, on the refinable
 * partition of Valmari and Lehtinen.
 *
 * <p>Every group serves once as the splitter, in the order of their numbers. A split gives the new
 * number to the smaller part, so a state is in a splitter O(log n) times. All first groups serve,
 * where a complete DFA could leave one out: that is what tells a missing transition from a present
 * one.
 */
final class Hopcroft {
  private final Useful useful;
  private final @Nullable Consumer<Step> observer;

  /** From a state to its group. */
  private final int[] group;

  /** The states, group by group; in each group the marked ones come first. */
  private final int[] states;

  private final int[] position;
  private final int[] start;
  private final int[] end;
  private final int[] marked;
  private int groupCount;
  private int round;

  /** The groups that have a marked state. */
  private final IntList touched = new IntList();

  Hopcroft(Useful useful, int[] group, @Nullable Consumer<Step> observer) {
    this.useful = useful;
    this.group = group;
    this.observer = observer;
    int count = useful.states.length;
    states = Memory.ints(count);
    position = Memory.ints(group.length);
    start = Memory.ints(count);
    end = Memory.ints(count);
    marked = Memory.ints(count);
    for (int state : useful.states) {
      end[group[state]]++;
      groupCount = Math.max(groupCount, group[state] + 1);
    }
    int filled = 0;
    for (int g = 0; g < groupCount; g++) {
      start[g] = filled;
      filled += end[g];
      end[g] = start[g];
    }
    for (int state : useful.states) {
      position[state] = end[group[state]]++;
      states[position[state]] = state;
    }
  }

  /** Refines the groups in place until equivalent states alone share one. */
  void refine() {
    reportPartition();
    Predecessors into = useful.predecessors;
    // The transitions into the splitter, as one linked list a class.
    int[] firstOnClass = new int[useful.dfa.width];
    Arrays.fill(firstOnClass, NONE);
    int[] nextOnClass = Memory.ints(into.sources.length);
    IntList classes = new IntList();
    for (int splitter = 0; splitter < groupCount && groupCount < states.length; splitter++) {
      Work.tick("groups of states refined", splitter);
      for (int at = start[splitter]; at < end[splitter]; at++) {
        for (int in = into.first[states[at]]; in < into.first[states[at] + 1]; in++) {
          if (useful.contains(into.sources[in])) {
            int symbolClass = into.classes[in];
            if (firstOnClass[symbolClass] == NONE) {
              classes.add(symbolClass);
            }
            nextOnClass[in] = firstOnClass[symbolClass];
            firstOnClass[symbolClass] = in;
          }
        }
      }
      StateSet members = observer == null ? null : between(start[splitter], end[splitter]);
      classes.sortDistinct();
      for (int i = 0; i < classes.size(); i++) {
        int symbolClass = classes.get(i);
        for (int in = firstOnClass[symbolClass]; in != NONE; in = nextOnClass[in]) {
          mark(into.sources[in]);
        }
        firstOnClass[symbolClass] = NONE;
        splitMarked(members, symbolClass);
      }
      classes.clear();
    }
  }

  private void mark(int state) {
    int g = group[state];
    if (end[g] - start[g] == 1) {
      return;
    }
    if (marked[g] == 0) {
      touched.add(g);
    }
    int to = start[g] + marked[g]++;
    int from = position[state];
    states[from] = states[to];
    position[states[from]] = from;
    states[to] = state;
    position[state] = to;
  }

  private void splitMarked(@Nullable StateSet splitter, int symbolClass) {
    int before = groupCount;
    while (!touched.isEmpty()) {
      int g = touched.pop();
      int middle = start[g] + marked[g];
      marked[g] = 0;
      if (middle == end[g]) {
        continue;
      }
      if (observer != null && splitter != null) {
        observer.accept(
            new MinimizationStep.SplitBy(
                splitter,
                useful.dfa.alphabet().get(symbolClass),
                between(start[g], middle),
                between(middle, end[g])));
      }
      int part = groupCount++;
      if (middle - start[g] <= end[g] - middle) {
        start[part] = start[g];
        end[part] = middle;
        start[g] = middle;
      } else {
        start[part] = middle;
        end[part] = end[g];
        end[g] = middle;
      }
      for (int at = start[part]; at < end[part]; at++) {
        group[states[at]] = part;
      }
    }
    if (groupCount > before) {
      reportPartition();
    }
  }

  private StateSet between(int from, int to) {
    return StateSet.of(Arrays.copyOfRange(states, from, to));
  }

  private void reportPartition() {
    if (observer != null) {
      observer.accept(
          new MinimizationStep.Partition(round++, Minimization.groups(useful.states, group)));
    }
  }
}
