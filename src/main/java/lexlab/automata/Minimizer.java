package lexlab.automata;

/** An algorithm for {@code minimize}. All give the same automaton, by different steps. */
public enum Minimizer {
  /** Splits groups by the predecessors of the smaller half of an earlier split. O(m log n). */
  HOPCROFT,
  /** Splits all groups in rounds, until a round changes nothing. O(m n). */
  MOORE,
  /** Reverses and determinizes, twice. Exponential at worst. */
  BRZOZOWSKI,
  /** Marks the pairs of states that some word tells apart. O(m n), in a table of n² cells. */
  TABLE_FILLING
}
