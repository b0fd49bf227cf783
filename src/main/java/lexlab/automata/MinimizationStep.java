package lexlab.automata;

import java.util.List;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/**
 * The steps of the minimizers, in the state numbers of the DFA that went in. Every minimization
 * starts with {@link Trimmed} and ends with {@link Merged}; groups are ordered by least state.
 */
@Internal
public sealed interface MinimizationStep extends Step {
  /** The states dropped first; either set may be empty. A transition into one counts as missing. */
  record Trimmed(StateSet unreachable, StateSet dead) implements MinimizationStep {}

  /** Hopcroft's and Moore's groups: at first (round 0), and after each round that split some. */
  record Partition(int round, List<StateSet> groups) implements MinimizationStep {}

  /** Hopcroft: of a group, only the states {@code inside} go into the splitter on the symbols. */
  record SplitBy(StateSet splitter, CharSet symbols, StateSet inside, StateSet outside)
      implements MinimizationStep {}

  /** Moore: the states of a group go to different groups on each of these classes of symbols. */
  record Split(StateSet group, List<CharSet> symbols, List<StateSet> parts)
      implements MinimizationStep {}

  /**
   * Table filling: a pair is marked. In round 0 just one of the two is final, and there are no
   * symbols. Later the symbols lead to a pair marked a round earlier, or to NONE from just one.
   */
  record Marked(int round, int first, int second, CharSet symbols, int firstTo, int secondTo)
      implements MinimizationStep {}

  /** Brzozowski: an automaton reversed, and the subsets of that. It happens twice. */
  record Reversed(Nfa reversed, Dfa determinized) implements MinimizationStep {}

  /** The groups that become the states of the result, in their order. */
  record Merged(List<StateSet> groups) implements MinimizationStep {}
}
