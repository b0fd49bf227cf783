package lexlab.lexer;

import lexlab.text.Work;

/**
 * Turns the next stretch of a text into tokens, in three loops whose branches do not depend on the
 * text, where a scanner that stops at each token's end loses most of its time to misprediction.
 *
 * <ol>
 *   <li>Walk the {@link WalkTable}, which restarts by itself, over four lanes at once, so that the
 *       loads overlap. All lanes but the first guess that a lexeme starts with them; each is then
 *       walked again from its true state until the two walks agree.
 *   <li>List the offsets at which the walk restarted.
 *   <li>Write the lexemes between them, less the skipped ones. One that the table cannot decide
 *       goes to the {@link Muncher}, which goes on until it ends a lexeme at a listed offset.
 * </ol>
 *
 * <p>Any two stretches in a row advance by the length of one, so the work stays linear.
 */
final class Batch {
  private static final int LANE = 4000;
  static final int SIZE = 4 * LANE;

  /** The tokens of the last stretch: their UTF-16 offsets and their rules. */
  final int[] starts;

  final int[] ends;
  final int[] rules;

  private final Lexer lexer;
  private final WalkTable table;
  private final Input input;
  private final Muncher muncher;
  private final char[] chars;
  private final int[] states;
  private final int[] restarts;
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
    restarts = new int[size];
    starts = new int[size];
    ends = new int[size];
    rules = new int[size];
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
      walkLanes(table.cells, table.columns, chars, states);
      for (int lane = LANE; lane < SIZE; lane += LANE) {
        repair(lane, lane + LANE);
      }
    } else {
      walk(length);
    }
    int listed = listRestarts(states, length, table.firstFresh, restarts);
    int base = position;
    count = 0;
    int next = write(base, 0, listed);
    // The lexeme that the stretch cuts off waits for the next one, unless that brings no progress.
    while (next < listed || (position == base && next == listed)) {
      next = munchUntilListed(base, length, next, listed);
      next = write(base, next, listed);
    }
    return count;
  }

  private static void walkLanes(int[] cells, char[] columns, char[] chars, int[] states) {
    int a = WalkTable.START;
    int b = WalkTable.START;
    int c = WalkTable.START;
    int d = WalkTable.START;
    for (int i = 0; i < LANE; i++) {
      a = cells[a + columns[chars[i]]];
      states[i] = a;
      b = cells[b + columns[chars[i + LANE]]];
      states[i + LANE] = b;
      c = cells[c + columns[chars[i + 2 * LANE]]];
      states[i + 2 * LANE] = c;
      d = cells[d + columns[chars[i + 3 * LANE]]];
      states[i + 3 * LANE] = d;
    }
  }

  private void repair(int from, int to) {
    int state = states[from - 1];
    for (int i = from; i < to; i++) {
      state = table.next(state, chars[i]);
      if (state == states[i]) {
        return;
      }
      states[i] = state;
    }
  }

  private void walk(int length) {
    int state = WalkTable.START;
    for (int i = 0; i < length; i++) {
      state = table.next(state, chars[i]);
      states[i] = state;
    }
  }

  private static int listRestarts(int[] states, int length, int firstFresh, int[] restarts) {
    int listed = 0;
    int lastStale = firstFresh - 1;
    for (int i = 1; i < length; i++) {
      restarts[listed] = i;
      listed += (lastStale - states[i]) >>> 31;
    }
    return listed;
  }

  /**
   * Writes lexemes up to the first undecided one, and returns the index of the restart after it.
   */
  private int write(int base, int from, int listed) {
    int[] cells = table.cells;
    int written = count;
    int start = position;
    int next = from;
    for (; next < listed; next++) {
      int restart = restarts[next];
      int outcome = cells[states[restart - 1]];
      if (outcome == WalkTable.UNDECIDED) {
        break;
      }
      starts[written] = start;
      start = base + restart;
      ends[written] = start;
      rules[written] = outcome >> 1;
      written += outcome & 1;
    }
    count = written;
    position = start;
    return next;
  }

  /** Returns the index of the first restart after the lexemes that it wrote. */
  private int munchUntilListed(int base, int length, int from, int listed) {
    int next = from;
    while (position < base + length) {
      int end = muncher.munch(position);
      if (!lexer.skips(muncher.rule())) {
        starts[count] = position;
        ends[count] = end;
        rules[count++] = muncher.rule();
      }
      position = end;
      while (next < listed && base + restarts[next] < end) {
        next++;
      }
      if (next < listed && base + restarts[next] == end) {
        return next + 1;
      }
    }
    return listed;
  }
}
