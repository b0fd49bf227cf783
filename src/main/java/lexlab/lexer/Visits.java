package lexlab.lexer;

import java.util.Arrays;
import lexlab.text.Memory;

/**
 * The pairs of a state and an offset that earlier look-ahead has been through: a bit each, in one
 * row a state, counted from the last offset that no look-ahead crossed.
 */
final class Visits {
  private static final int[] NONE = {};

  private final int[][] rows;
  private int origin;
  private int farthest = -1;

  Visits(int rowCount) {
    rows = new int[rowCount][];
    Arrays.fill(rows, NONE);
  }

  /** Tells that the next lexeme starts at an offset. Nothing up to there is asked for again. */
  void startAt(int offset) {
    if (offset >= farthest) {
      if (farthest >= 0) {
        Arrays.fill(rows, NONE);
        farthest = -1;
      }
      origin = offset;
    }
  }

  /** Notes a visit, and tells whether it is the first. */
  boolean add(int row, int offset) {
    int bit = offset - origin;
    int word = bit >>> 5;
    int[] bits = rows[row];
    if (word >= bits.length) {
      rows[row] = Memory.ints(word + word / 2 + 4L);
      System.arraycopy(bits, 0, rows[row], 0, bits.length);
      bits = rows[row];
    }
    int before = bits[word];
    bits[word] = before | 1 << bit;
    farthest = Math.max(farthest, offset);
    return bits[word] != before;
  }
}
