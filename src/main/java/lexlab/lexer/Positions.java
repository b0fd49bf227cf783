package lexlab.lexer;

import java.util.Arrays;
import lexlab.text.IntList;

/** Turns any UTF-16 offset of a text into a position in code points, a line and a column. */
final class Positions {
  private final int[] lineStarts;

  /** The offsets after the surrogate pairs. */
  private final int[] pairEnds;

  Positions(String text) {
    IntList lines = new IntList();
    IntList pairs = new IntList();
    lines.add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        lines.add(i + 1);
      } else if (Character.isLowSurrogate(c)
          && i > 0
          && Character.isHighSurrogate(text.charAt(i - 1))) {
        pairs.add(i + 1);
      }
    }
    lineStarts = lines.toArray();
    pairEnds = pairs.toArray();
  }

  int position(int offset) {
    return offset - countUpTo(pairEnds, offset);
  }

  int line(int offset) {
    return countUpTo(lineStarts, offset);
  }

  int column(int offset) {
    return position(offset) - position(lineStarts[line(offset) - 1]) + 1;
  }

  private static int countUpTo(int[] ascending, int value) {
    int at = Arrays.binarySearch(ascending, value);
    return at >= 0 ? at + 1 : -at - 1;
  }
}
