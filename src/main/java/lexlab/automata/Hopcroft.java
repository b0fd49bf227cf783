package lexlab.automata;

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
 * <p>Every group serves once as the splitter, the newest first, whose states are still in the
 * cache. A split gives the new number to the smaller part, so a state is in a splitter O(log n)
 * times. All first groups serve, where a complete DFA could leave one out: that is what tells a
 * missing transition from a present one.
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

  /** The groups that have not served yet. */
  private final IntList waiting = new IntList();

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
    IntList[] sourcesOn = new IntList[useful.dfa.width];
    Arrays.setAll(sourcesOn, unused -> new IntList());
    IntList classes = new IntList();
    for (int g = groupCount - 1; g >= 0; g--) {
      waiting.add(g);
    }
    for (int served = 0; !waiting.isEmpty() && groupCount < states.length; served++) {
      Work.tick("groups of states refined", served);
      int splitter = waiting.pop();
      for (int at = start[splitter]; at < end[splitter]; at++) {
        for (int in = into.first[states[at]]; in < into.first[states[at] + 1]; in++) {
          if (useful.contains(into.sources[in])) {
            IntList sources = sourcesOn[into.classes[in]];
            if (sources.isEmpty()) {
              classes.add(into.classes[in]);
            }
            sources.add(into.sources[in]);
          }
        }
      }
      StateSet members = observer == null ? null : between(start[splitter], end[splitter]);
      classes.sortDistinct();
      for (int i = 0; i < classes.size(); i++) {
        IntList sources = sourcesOn[classes.get(i)];
        for (int j = 0; j < sources.size(); j++) {
          mark(sources.get(j));
        }
        sources.clear();
        splitMarked(members, classes.get(i));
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
      waiting.add(part);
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
