package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.text.CharSet;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * A lexer's DFA over UTF-16 units, as a table that never stops: where the DFA has no transition,
 * the walk goes on as if a new lexeme began with that character, into a copy of the state that the
 * character leads to.
 *
 * <p>A state is the offset of its row, whose first cell is the rule of a lexeme that ends there.
 * Rows are so placed that the two low bits of a state are its <em>mark</em>: 0 inside a lexeme, and
 * in a copy what became of the lexeme before.
 */
final class WalkTable {
  /** The mark after a lexeme that gives no token. */
  static final int SKIPPED = 1;

  /** The mark after a token. */
  static final int TOKEN = 2;

  /** The mark where the scanner must back up, count nested comments or join a surrogate pair. */
  static final int UNDECIDED = 3;

  static final int MARK_BITS = 3;

  /** The rows follow the column of each UTF-16 unit: one array leaves the walk more registers. */
  static final int START = Character.MAX_VALUE + 1;

  private static final int SURROGATE_COLUMN = 1;
  private static final int FIRST_CLASS_COLUMN = 3;
  private static final int NO_CLASS_COLUMN = FIRST_CLASS_COLUMN + NONE;

  /** Beside the DFA's states and NONE: a lexeme that the table cannot follow. */
  private static final int LOST = NONE - 1;

  private static final CharSet IN_SURROGATES =
      CharSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE)
          .union(CharSet.range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT));

  final int[] cells;

  private final Lexer lexer;
  private final Dfa dfa;
  private final int width;
  private final int stride;

  /** The columns of the code points that are written with surrogates. */
  private final int[] wideColumns;

  /** The states that have copies, ascending. */
  private final int[] copied;

  WalkTable(Lexer lexer) {
    this.lexer = lexer;
    dfa = lexer.dfa();
    Alphabet alphabet = dfa.alphabet();
    width = FIRST_CLASS_COLUMN + alphabet.size();
    stride = (width + 2 * MARK_BITS) & ~MARK_BITS;
    wideColumns =
        IntStream.range(NO_CLASS_COLUMN, width)
            .filter(column -> !symbols(column).intersect(IN_SURROGATES).isEmpty())
            .toArray();
    copied =
        IntStream.concat(
                IntStream.of(LOST), IntStream.range(SURROGATE_COLUMN, width).map(this::firstState))
            .distinct()
            .sorted()
            .toArray();
    cells = Memory.ints(START + (dfa.stateCount() + 1L + 3L * copied.length) * stride);
    int[] direct = alphabet.directTable();
    for (int c = 0; c < START; c++) {
      cells[c] = FIRST_CLASS_COLUMN + (c < direct.length ? direct[c] : alphabet.classOf(c));
    }
    Arrays.fill(cells, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, SURROGATE_COLUMN);
    fillRows();
  }

  private void fillRows() {
    int[][] restarts = new int[UNDECIDED + 1][width];
    for (int mark = SKIPPED; mark <= UNDECIDED; mark++) {
      for (int column = SURROGATE_COLUMN; column < width; column++) {
        restarts[mark][column] = copy(firstState(column), mark);
      }
    }
    System.arraycopy(restarts[SKIPPED], 0, cells, START, width);
    fillRow(row(LOST), LOST, restarts);
    for (int state = 1; state < dfa.stateCount(); state++) {
      fillRow(row(state), state, restarts);
    }
    for (int state : copied) {
      for (int mark = SKIPPED; mark <= UNDECIDED; mark++) {
        fillRow(copy(state, mark), state, restarts);
      }
    }
  }

  private void fillRow(int row, int state, int[][] restarts) {
    Work.check();
    int rule = state < 0 ? Lexer.NO_RULE : dfa.tag(state);
    boolean lost = state == LOST || lexer.opensNesting(rule);
    int mark = lexer.skips(rule) ? SKIPPED : TOKEN;
    boolean undecided = lost || (state != NONE && !dfa.isFinal(state));
    System.arraycopy(restarts[undecided ? UNDECIDED : mark], 0, cells, row, width);
    cells[row] = rule;
    for (int column = SURROGATE_COLUMN; column < width && !lost; column++) {
      int target = target(state, column);
      if (target != NONE) {
        cells[row + column] = row(target);
      }
    }
  }

  private int row(int state) {
    return START + (state == LOST ? dfa.stateCount() : state) * stride;
  }

  private int copy(int state, int mark) {
    int number = 3 * Arrays.binarySearch(copied, state) + mark;
    return row(LOST) + number * stride + mark;
  }

  private CharSet symbols(int column) {
    return column == NO_CLASS_COLUMN
        ? dfa.alphabet().symbols().complement()
        : dfa.alphabet().get(column - FIRST_CLASS_COLUMN);
  }

  private int firstState(int column) {
    return column == SURROGATE_COLUMN ? LOST : target(dfa.start(), column);
  }

  private int target(int state, int column) {
    if (state == NONE || column == NO_CLASS_COLUMN) {
      return NONE;
    }
    if (column != SURROGATE_COLUMN) {
      return dfa.next(state, column - FIRST_CLASS_COLUMN);
    }
    // Where one such code point does what two do, as in a string, a pair need not be joined.
    int target = target(state, wideColumns[0]);
    for (int wide : wideColumns) {
      if (target(state, wide) != target || target(target, wide) != target) {
        return LOST;
      }
    }
    return target;
  }

  int next(int state, char c) {
    return cells[state + cells[c]];
  }

  /** The class of a code point in the DFA's alphabet, or NONE. */
  int classOf(int codePoint) {
    int column = codePoint < START ? cells[codePoint] : SURROGATE_COLUMN;
    return column == SURROGATE_COLUMN
        ? dfa.alphabet().classOf(codePoint)
        : column - FIRST_CLASS_COLUMN;
  }
}
