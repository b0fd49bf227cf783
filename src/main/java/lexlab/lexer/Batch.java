package lexlab.lexer;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import lexlab.text.Work;

/**
 * Turns the next stretch of a text into tokens, in three loops whose branches hardly depend on the
 * text, where a scanner that stops at each token's end loses most of its time to misprediction.
 *
 * <ol>
 *   <li>Walk the {@link WalkTable}, which restarts by itself, over four lanes at once, so that the
 *       loads overlap. All lanes but the first start in a guessed state; each is then walked again
 *       from its true state until the two walks agree. A guess that was costly is replaced.
 *   <li>Gather the marks that the walk left into bit sets, eight by one multiplication.
 *   <li>Write a token for each bit that ends one. A lexeme that the table cannot decide goes to the
 *       {@link Muncher}, which goes on until it ends a lexeme at a mark.
 * </ol>
 *
 * <p>Any two stretches in a row advance by the length of one, so the work stays linear.
 */
final class Batch {
  private static final int LANE = 4000;
  static final int SIZE = 4 * LANE;
  private static final int COSTLY_REPAIR = LANE / 8;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The tokens of the last stretch: their UTF-16 offsets and their rules. */
  final int[] starts;

  final int[] ends;
  final int[] rules;

  private final Lexer lexer;
  private final WalkTable table;
  private final Input input;
  private final Muncher muncher;
  private final char[] chars;

  /** The state after each character, and its low byte, which has the mark. */
  private final int[] states;

  private final byte[] marks;

  /** The low and the high bit of each mark. */
  private final long[] lows;

  private final long[] highs;
  private int guess = WalkTable.START;
  private int position;
  private int count;

  /** Scans a text that has at most {@code maxLength} characters. */
  Batch(Lexer lexer, Input input, int maxLength) {
    this.lexer = lexer;
    this.table = lexer.walkTable();
    this.input = input;
    this.muncher = new Muncher(lexer, input);
    int size = Math.min(SIZE, maxLength);
    chars = new char[size];
    states = new int[size];
    lows = new long[words(size)];
    highs = new long[words(size)];
    marks = new byte[words(size) * Long.SIZE];
    starts = new int[size];
    ends = new int[size];
    rules = new int[size];
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** The offset at which the next stretch starts. */
  int position() {
    return position;
  }

  /** Scans a stretch. Returns the number of its tokens, which may be 0, or -1 at the text's end. */
  int fill() {
    int length = input.copy(position, chars);
    if (length == 0) {
      return -1;
    }
    Work.progress("characters scanned", position);
    if (length == SIZE) {
      walkLanes(table.cells, chars, states, marks, guess);
      for (int lane = LANE; lane < SIZE; lane += LANE) {
        repair(lane, lane + LANE);
      }
    } else {
      walk(length);
    }
    gather(words(length));
    int base = position;
    count = 0;
    // The lexeme that the stretch cuts off waits for the next one, unless that brings no progress.
    while (position - base < length && (writeUntilUndecided(base, length) || position == base)) {
      munchUntilMark(base, length);
    }
    return count;
  }

  private static void walkLanes(int[] cells, char[] chars, int[] states, byte[] marks, int guess) {
    int a = WalkTable.START;
    int b = guess;
    int c = guess;
    int d = guess;
    for (int i = 0; i < LANE; i++) {
      a = cells[a + cells[chars[i]]];
      states[i] = a;
      marks[i] = (byte) a;
      b = cells[b + cells[chars[i + LANE]]];
      states[i + LANE] = b;
      marks[i + LANE] = (byte) b;
      c = cells[c + cells[chars[i + 2 * LANE]]];
      states[i + 2 * LANE] = c;
      marks[i + 2 * LANE] = (byte) c;
      d = cells[d + cells[chars[i + 3 * LANE]]];
      states[i + 3 * LANE] = d;
      marks[i + 3 * LANE] = (byte) d;
    }
  }

  private void repair(int from, int to) {
    int state = states[from - 1];
    int i = from;
    for (; i < to; i++) {
      state = table.next(state, chars[i]);
      if (state == states[i]) {
        break;
      }
      states[i] = state;
      marks[i] = (byte) state;
    }
    if (i - from > COSTLY_REPAIR) {
      guess = states[from - 1];
    }
  }

  private void walk(int length) {
    int state = WalkTable.START;
    for (int i = 0; i < length; i++) {
      state = table.next(state, chars[i]);
      states[i] = state;
      marks[i] = (byte) state;
    }
    Arrays.fill(marks, length, words(length) * Long.SIZE, (byte) 0);
  }

  private void gather(int words) {
    for (int word = 0; word < words; word++) {
      long low = 0;
      long high = 0;
      for (int bit = 0; bit < Long.SIZE; bit += Long.BYTES) {
        long eight = (long) EIGHT_BYTES.get(marks, word * Long.SIZE + bit);
        low |= lowBits(eight) << bit;
        high |= lowBits(eight >>> 1) << bit;
      }
      lows[word] = low;
      highs[word] = high;
    }
  }

  /** The lowest bit of each byte, side by side. */
  private static long lowBits(long bytes) {
    return ((bytes & 0x0101010101010101L) * 0x0102040810204080L) >>> 56;
  }

  /** Writes the tokens from a mark on, and tells whether an undecided lexeme stopped it. */
  private boolean writeUntilUndecided(int base, int length) {
    int[] cells = table.cells;
    int written = count;
    int start = position - base;
    long wanted = -2L << start;
    long undecided = 0;
    for (int word = start / Long.SIZE; word < words(length) && undecided == 0; word++) {
      undecided = lows[word] & highs[word] & wanted;
      long marked = (lows[word] | highs[word]) & wanted & below(undecided);
      int first = word * Long.SIZE;
      for (long tokens = marked & highs[word]; tokens != 0; tokens &= tokens - 1) {
        int end = first + Long.numberOfTrailingZeros(tokens);
        starts[written] = base + last(marked & below(tokens), first, start);
        ends[written] = base + end;
        rules[written++] = cells[states[end - 1]];
      }
      start = last(marked, first, start);
      wanted = -1;
    }
    count = written;
    position = base + start;
    return undecided != 0;
  }

  /** The bits below the lowest one that is set; all if none is. */
  private static long below(long bits) {
    return (bits - 1) & ~bits;
  }

  /** The offset of the highest bit of a word that starts at {@code first}, without a branch. */
  private static int last(long bits, int first, int ifNone) {
    int zeros = Long.numberOfLeadingZeros(bits);
    return first + Long.SIZE - 1 - zeros - ((first - 1 - ifNone) & -(zeros >>> 6));
  }

  private void munchUntilMark(int base, int length) {
    do {
      int end = muncher.munch(position);
      if (!lexer.skips(muncher.rule())) {
        starts[count] = position;
        ends[count] = end;
        rules[count++] = muncher.rule();
      }
      position = end;
    } while (position - base < length && (marks[position - base] & WalkTable.MARK_BITS) == 0);
  }
}
