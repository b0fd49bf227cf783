package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * What the four minimizers share: useless states are dropped, the algorithm groups the rest, and
 * each group becomes one state, named after its first member as in algorithm 1.3.6 of the manual.
 *
 * <p>Dropping dead states first is what makes partial DFAs come out right: after it, a missing
 * transition differs from every present one. The result has no dead state, except that the empty
 * language keeps its start state.
 */
@Internal
public final class Minimization {
  /** The origin of a minimal DFA. Its steps are {@link MinimizationStep}s. */
  public record Minimized(Dfa source, Minimizer algorithm) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      run(source, algorithm, source.tags, observer);
    }
  }

  private Minimization() {}

  /** The minimal DFA, by Hopcroft's algorithm. */
  public static Dfa minimize(Language language) {
    return minimize(language, Minimizer.HOPCROFT);
  }

  /** The minimal DFA. Brzozowski's algorithm alone does not keep tags apart. */
  public static Dfa minimize(Language language, Minimizer algorithm) {
    Dfa dfa = Subsets.determinize(language);
    return run(dfa, algorithm, dfa.tags, null);
  }

  /** The least DFA that also keeps states of different colours apart; a colour is any number. */
  public static Dfa minimize(Dfa dfa, int[] colours) {
    IntArrayPool kinds = new IntArrayPool();
    int[] kind = Memory.ints(colours.length);
    Arrays.setAll(kind, state -> kinds.internPair(dfa.tag(state), colours[state]));
    return run(dfa, Minimizer.HOPCROFT, kind, null);
  }

  private static Dfa run(
      Dfa dfa, Minimizer algorithm, int[] kinds, @Nullable Consumer<Step> observer) {
    Useful useful = new Useful(dfa);
    if (observer != null) {
      observer.accept(new MinimizationStep.Trimmed(useful.unreachable(), useful.dead()));
    }
    int[] group = firstGroups(useful, kinds);
    if (useful.states.length > 0) {
      switch (algorithm) {
        case HOPCROFT -> new Hopcroft(useful, group, observer).refine();
        case MOORE -> Moore.refine(useful, group, observer);
        case TABLE_FILLING -> new TableFilling(useful, observer).refine(group);
        case BRZOZOWSKI -> Brzozowski.refine(useful, group, observer);
      }
    }
    int[] kept = useful.states.length > 0 ? useful.states : dfa.starts();
    if (observer != null) {
      observer.accept(new MinimizationStep.Merged(groups(kept, group)));
    }
    return merge(useful, kept, group, new Minimized(dfa, algorithm));
  }

  /** Numbers the kinds of the useful states from 0, the kinds of final states first. */
  private static int[] firstGroups(Useful useful, int[] kinds) {
    int[] group = Memory.ints(kinds.length);
    IntArrayPool numbers = new IntArrayPool();
    for (boolean isFinal : new boolean[] {true, false}) {
      for (int state : useful.states) {
        if (useful.dfa.isFinal(state) == isFinal) {
          group[state] = numbers.internPair(kinds[state], 0);
        }
      }
    }
    return group;
  }

  /** Some states, ascending, gathered by their group numbers. */
  static List<StateSet> groups(int[] states, int[] group) {
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int state : states) {
      members.computeIfAbsent(group[state], unused -> new IntList()).add(state);
    }
    List<StateSet> groups = new ArrayList<>();
    members.values().forEach(list -> groups.add(StateSet.of(list.toArray())));
    return groups;
  }

  private static Dfa merge(Useful useful, int[] kept, int[] group, Origin origin) {
    Dfa dfa = useful.dfa;
    int[] stateOfGroup = Memory.ints(dfa.stateCount());
    Arrays.fill(stateOfGroup, NONE);
    int[] lastMember = Memory.ints(dfa.stateCount());
    int[] nextMember = Memory.ints(dfa.stateCount());
    IntList firstMembers = new IntList();
    for (int state : kept) {
      if (stateOfGroup[group[state]] == NONE) {
        stateOfGroup[group[state]] = firstMembers.size();
        firstMembers.add(state);
      } else {
        nextMember[lastMember[group[state]]] = state;
      }
      lastMember[group[state]] = state;
      nextMember[state] = NONE;
    }
    int[] first = firstMembers.toArray();
    int[] table = Memory.ints((long) first.length * dfa.width);
    int[] tags = Memory.ints(first.length);
    for (int state = 0; state < first.length; state++) {
      Work.check();
      tags[state] = dfa.tag(first[state]);
      for (int symbolClass = 0; symbolClass < dfa.width; symbolClass++) {
        int target = useful.next(first[state], symbolClass);
        table[state * dfa.width + symbolClass] =
            target == NONE ? NONE : stateOfGroup[group[target]];
      }
    }
    IntFunction<int[]> members =
        state -> {
          IntList list = new IntList();
          for (int member = first[state]; member != NONE; member = nextMember[member]) {
            list.add(member);
          }
          return list.toArray();
        };
    return new Dfa(
        dfa.alphabet(),
        stateOfGroup[group[dfa.start()]],
        table,
        tags,
        state -> dfa.name(first[state]),
        new Dfa.Members(dfa, members),
        origin);
  }
}
