package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.text.IntList;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * A lexer's DFA as a table that never stops: where the DFA has no transition, the walk goes on as
 * if a new lexeme began with that character, into a <em>fresh</em> copy of the state that the
 * character leads to. Fresh states come last, so one comparison tells where lexemes start.
 *
 * <p>A state is the offset of its row. The row's first cell is the outcome of a lexeme that ends
 * there: twice its rule, plus one unless it is skipped; or {@link #UNDECIDED}, if the scanner must
 * back up, count nested comments or put a surrogate pair together.
 */
final class WalkTable {
  static final int START = 0;
  static final int UNDECIDED = Integer.MIN_VALUE;

  private static final int SURROGATE_COLUMN = 1;
  private static final int FIRST_CLASS_COLUMN = 3;
  private static final int NO_CLASS_COLUMN = FIRST_CLASS_COLUMN + NONE;

  final int[] cells;

  /** The column of each UTF-16 unit. */
  final char[] columns = new char[Character.MAX_VALUE + 1];

  final int firstFresh;

  private final Lexer lexer;
  private final Dfa dfa;
  private final int width;

  /** The state of a lexeme that the table cannot follow. */
  private final int lost;

  WalkTable(Lexer lexer) {
    this.lexer = lexer;
    dfa = lexer.dfa();
    width = FIRST_CLASS_COLUMN + dfa.alphabet().size();
    IntList firstStates = new IntList();
    firstStates.add(NONE);
    for (int column = FIRST_CLASS_COLUMN; column < width; column++) {
      firstStates.add(target(dfa.start(), column));
    }
    firstStates.sortDistinct();
    int[] copied = firstStates.toArray();
    cells = Memory.ints((dfa.stateCount() + 1L + copied.length) * width);
    lost = dfa.stateCount() * width;
    firstFresh = lost + width;
    cells[START] = UNDECIDED;
    cells[START + SURROGATE_COLUMN] = lost;
    for (int column = NO_CLASS_COLUMN; column < width; column++) {
      int copy = Arrays.binarySearch(copied, target(dfa.start(), column));
      cells[START + column] = firstFresh + copy * width;
    }
    fillRow(lost, NONE, UNDECIDED);
    for (int state = 1; state < dfa.stateCount(); state++) {
      Work.check();
      fillRow(state * width, state, outcome(state));
    }
    for (int copy = 0; copy < copied.length; copy++) {
      fillRow(firstFresh + copy * width, copied[copy], outcome(copied[copy]));
    }
    fillColumns(dfa.alphabet());
  }

  private int target(int state, int column) {
    return state == NONE || column == NO_CLASS_COLUMN
        ? NONE
        : dfa.next(state, column - FIRST_CLASS_COLUMN);
  }

  private boolean opensNesting(int state) {
    return state != NONE && lexer.opensNesting(dfa.tag(state));
  }

  private int outcome(int state) {
    if (state != NONE && (!dfa.isFinal(state) || opensNesting(state))) {
      return UNDECIDED;
    }
    int rule = state == NONE ? Lexer.NO_RULE : dfa.tag(state);
    return 2 * rule + (lexer.skips(rule) ? 0 : 1);
  }

  private void fillRow(int row, int state, int outcome) {
    System.arraycopy(cells, START, cells, row, width);
    cells[row] = outcome;
    if (!opensNesting(state)) {
      for (int column = FIRST_CLASS_COLUMN; column < width; column++) {
        int target = target(state, column);
        if (target != NONE) {
          cells[row + column] = target * width;
        }
      }
    }
  }

  /** A class whose column does not fit in a {@code char} is left undecided, as surrogates are. */
  private void fillColumns(Alphabet alphabet) {
    int[] direct = alphabet.directTable();
    for (int c = 0; c < columns.length; c++) {
      int column = FIRST_CLASS_COLUMN + (c < direct.length ? direct[c] : alphabet.classOf(c));
      boolean fits = column <= Character.MAX_VALUE && !Character.isSurrogate((char) c);
      columns[c] = (char) (fits ? column : SURROGATE_COLUMN);
    }
  }

  int next(int state, char c) {
    return cells[state + columns[c]];
  }

  /** The class of a code point in the DFA's alphabet, or NONE. */
  int classOf(int codePoint) {
    int column = codePoint < columns.length ? columns[codePoint] : SURROGATE_COLUMN;
    return column == SURROGATE_COLUMN
        ? dfa.alphabet().classOf(codePoint)
        : column - FIRST_CLASS_COLUMN;
  }
}
