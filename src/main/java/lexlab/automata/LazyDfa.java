package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import lexlab.text.Memory;

/**
 * An NFA's DFA, of which a row is computed when it is first needed.
 *
 * <p>A state is the offset of its row in one table, so that a step needs no multiplication. A row
 * holds a target for each class and then the tag. NONE is the dead state, and may be passed in.
 */
final class LazyDfa {
  /** Fills the rows that are not computed yet. */
  private static final int UNKNOWN = -2;

  private final Powerset subsets;
  private final int[] starts;
  private final int[] row;
  private final int stride;
  private int[] table = {};

  LazyDfa(Nfa nfa, Alphabet alphabet) {
    subsets = new Powerset(nfa, alphabet);
    starts = nfa.starts();
    stride = alphabet.size() + 1;
    row = new int[stride];
    enter(starts);
  }

  /** The start state. */
  int start() {
    return 0;
  }

  int next(int state, int symbolClass) {
    return cell(state, symbolClass);
  }

  boolean isFinal(int state) {
    return cell(state, stride - 1) != NONE;
  }

  /** The rows so far. A cell that is not negative is a right answer of {@link #next}. */
  int[] table() {
    return table;
  }

  /** The {@code int}s in use. */
  long footprint() {
    return subsets.kernels().footprint() + (long) subsets.size() * stride;
  }

  /** Forgets every state but the start and this one, and returns this one anew. */
  int keepOnly(int state) {
    int[] kernel = subsets.kernels().get(state / stride);
    subsets.clear();
    Arrays.fill(table, UNKNOWN);
    enter(starts);
    return enter(kernel);
  }

  private int enter(int[] states) {
    int subset = subsets.subsetOf(states);
    makeRoom();
    return subset * stride;
  }

  private int cell(int state, int column) {
    if (state == NONE) {
      return NONE;
    }
    if (table[state + column] == UNKNOWN) {
      subsets.expand(state / stride, state / stride + 1, row);
      makeRoom();
      for (int i = 0; i < stride; i++) {
        table[state + i] = row[i] == NONE || i == stride - 1 ? row[i] : row[i] * stride;
      }
    }
    return table[state + column];
  }

  private void makeRoom() {
    long needed = (long) subsets.size() * stride;
    if (needed > table.length) {
      int[] larger = Memory.ints(2 * needed);
      System.arraycopy(table, 0, larger, 0, table.length);
      Arrays.fill(larger, table.length, larger.length, UNKNOWN);
      table = larger;
    }
  }
}
