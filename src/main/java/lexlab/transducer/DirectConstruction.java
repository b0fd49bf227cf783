package lexlab.transducer;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.Memory;

/**
 * A lexer's DFA in, the parts of the bimachine of its relation out, with no transducer between.
 *
 * <p>A right state is the set of DFA states that are <em>alive</em>: from them, some more of the
 * text leads to a final state. A left state lists <em>attempts</em>: the DFA state of the lexeme
 * being read, then the one that the scanner would be in if that attempt failed, and so on. The true
 * one is the first that is alive; if none is, a lexeme ends here. So ψ marks a start where no
 * attempt takes the symbol, and an end where the attempt that took it is no longer alive.
 */
@Internal
public final class DirectConstruction extends Construction {
  private static final int[] UNRECOGNIZED = {Arcs.COPY};
  private static final int[] INSIDE = {Arcs.COPY};
  private static final int[] FIRST = {Markers.LEXEME, Arcs.COPY};

  private final Dfa scanner;
  private final Alphabet alphabet;
  private final int width;

  /** The scanner's table over {@link #alphabet}, which covers every code point. */
  private final int[] table;

  /** For each DFA state, the right states in which it is alive. */
  private final BitSet[] aliveIn;

  private final IntArrayPool attempts = new IntArrayPool();

  // For each rule, ψ at the last symbol of a lexeme, and at its only symbol.
  private final int[][] last;
  private final int[][] only;

  private final Dfa right;
  private final Dfa left;

  DirectConstruction(Dfa scanner, int ruleCount) {
    this.scanner = scanner;
    alphabet = scanner.alphabet().refine(List.of(CharSet.ALL));
    width = alphabet.size();
    Limit.TRANSITIONS.check((long) scanner.stateCount() * width, LEFT);
    table = Memory.ints((long) scanner.stateCount() * width);
    Arrays.setAll(table, cell -> scanner.step(cell / width, alphabet.get(cell % width).first()));
    aliveIn = new BitSet[scanner.stateCount()];
    Arrays.setAll(aliveIn, state -> new BitSet());
    last = new int[ruleCount][];
    only = new int[ruleCount][];
    Arrays.setAll(last, rule -> new int[] {Arcs.COPY, Markers.end(rule)});
    Arrays.setAll(only, rule -> new int[] {Markers.LEXEME, Arcs.COPY, Markers.end(rule)});
    right = buildRight();
    left = buildLeft();
  }

  /** Before a symbol, those states are alive that it takes to a final state or to a live one. */
  private Dfa buildRight() {
    int states = scanner.stateCount();
    int words = (states + Integer.SIZE - 1) / Integer.SIZE;
    int[][] intoFinal = new int[width][];
    int[][] next = new int[width][];
    Arrays.setAll(intoFinal, symbolClass -> Memory.ints(words));
    Arrays.setAll(next, symbolClass -> Memory.ints(words));
    int[] otherTargets = Memory.ints(table.length);
    for (int cell = 0; cell < table.length; cell++) {
      boolean toFinal = table[cell] != NONE && scanner.isFinal(table[cell]);
      if (toFinal) {
        setBit(intoFinal[cell % width], cell / width);
      }
      otherTargets[cell] = toFinal || table[cell] == NONE ? states : table[cell];
    }
    Grouping cellsInto = Grouping.of(otherTargets, states + 1);
    IntArrayPool sets = new IntArrayPool();
    sets.intern(new int[words]);
    Dfa.Builder dfa = new Dfa.Builder(alphabet).names(Integer::toString);
    for (int set = 0; set < sets.size(); set++) {
      Budget.table(RIGHT, sets.size(), sets.size() * (width + 2L * words));
      dfa.addState(0);
      for (int symbolClass = 0; symbolClass < width; symbolClass++) {
        System.arraycopy(intoFinal[symbolClass], 0, next[symbolClass], 0, words);
      }
      for (int word = 0; word < words; word++) {
        for (int bits = sets.get(set, word); bits != 0; bits &= bits - 1) {
          int state = word * Integer.SIZE + Integer.numberOfTrailingZeros(bits);
          aliveIn[state].set(set);
          for (int i = cellsInto.first(state); i < cellsInto.end(state); i++) {
            setBit(next[cellsInto.item(i) % width], cellsInto.item(i) / width);
          }
        }
      }
      for (int symbolClass = 0; symbolClass < width; symbolClass++) {
        dfa.set(set, symbolClass, sets.intern(next[symbolClass]));
      }
    }
    return dfa.build();
  }

  private static void setBit(int[] bits, int index) {
    bits[index / Integer.SIZE] |= 1 << (index % Integer.SIZE);
  }

  private Dfa buildLeft() {
    int[] sameRow = firstWithSameRow();
    Cover cover = new Cover();
    IntList next = new IntList();
    next.add(scanner.start());
    attempts.intern(next);
    long cells = 0;
    Dfa.Builder dfa = new Dfa.Builder(alphabet).names(Integer::toString);
    for (int state = 0; state < attempts.size(); state++) {
      int[] open = attempts.get(state);
      cells += width + open.length;
      Budget.table(LEFT, attempts.size(), cells);
      dfa.addState(0);
      for (int symbolClass = 0; symbolClass < width; symbolClass++) {
        next.clear();
        cover.clear();
        for (int from : open) {
          int to = table[from * width + symbolClass];
          if (to != NONE && cover.add(to)) {
            next.add(sameRow[to]);
          }
          if (to != NONE && scanner.isFinal(to)) {
            // This attempt has a lexeme now, so the scanner never falls back to a later one.
            break;
          }
        }
        next.add(scanner.start());
        dfa.set(state, symbolClass, attempts.intern(next));
      }
    }
    return dfa.build();
  }

  /** Attempts matter only by where they go next, not by whether they are final now. */
  private int[] firstWithSameRow() {
    IntArrayPool rows = new IntArrayPool();
    IntList firsts = new IntList();
    int[] same = Memory.ints(scanner.stateCount());
    for (int state = 0; state < same.length; state++) {
      int row = rows.intern(Arrays.copyOfRange(table, state * width, (state + 1) * width));
      if (row == firsts.size()) {
        firsts.add(state);
      }
      same[state] = firsts.get(row);
    }
    return same;
  }

  /** The right states in which some listed attempt is alive. */
  private final class Cover {
    private final long[][] alive =
        Arrays.stream(aliveIn).map(BitSet::toLongArray).toArray(long[][]::new);
    private final long[] covered = new long[right.stateCount() / Long.SIZE + 1];

    void clear() {
      Arrays.fill(covered, 0);
    }

    /** Lists an attempt unless an earlier one is alive whenever it is, and says whether it did. */
    boolean add(int state) {
      long news = 0;
      for (int i = 0; i < alive[state].length; i++) {
        news |= alive[state][i] & ~covered[i];
        covered[i] |= alive[state][i];
      }
      return news != 0;
    }
  }

  /** The lexer's DFA. */
  public Dfa scanner() {
    return scanner;
  }

  /** The attempts of a left state, in order, without the last: a new lexeme from the start. */
  public int[] attempts(int leftState) {
    return Arrays.copyOf(attempts.get(leftState), attempts.length(leftState) - 1);
  }

  /** The DFA states that are alive in a right state. */
  public int[] alive(int rightState) {
    return IntStream.range(0, aliveIn.length).filter(s -> aliveIn[s].get(rightState)).toArray();
  }

  @Override
  Dfa left() {
    return left;
  }

  @Override
  Dfa right() {
    return right;
  }

  @Override
  int[] output(int leftState, int symbolClass, int rightState) {
    int fresh = attempts.length(leftState) - 1;
    for (int i = 0; i <= fresh; i++) {
      int to = table[attempts.get(leftState, i) * width + symbolClass];
      if (to == NONE) {
        continue;
      }
      if (aliveIn[to].get(rightState)) {
        return i == fresh ? FIRST : INSIDE;
      }
      if (scanner.isFinal(to)) {
        return i == fresh ? only[scanner.tag(to)] : last[scanner.tag(to)];
      }
    }
    return UNRECOGNIZED;
  }

  @Override
  int[] emptyTextOutput() {
    return new int[0];
  }
}
