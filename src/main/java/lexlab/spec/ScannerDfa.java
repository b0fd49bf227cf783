package lexlab.spec;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Memory;
import org.jspecify.annotations.Nullable;

/**
 * A scanner's automaton over code points, with actions on its transitions. It is partial and has no
 * dead state; its start state, 0, is not final and is never entered again.
 *
 * <p>Sections may overlap, so a transition carries an action for each rule that can still win. Only
 * those of the rule that does win may show.
 */
@Internal
public final class ScannerDfa {
  private final Dfa dfa;

  /** The rules that may have actions, ascending. */
  private final int[] acting;

  /** For each state, its row in {@link #rows}: an action for each class and acting rule. */
  private final int[] rowOfState;

  private final IntArrayPool rows;
  private volatile @Nullable Winners winners;

  private ScannerDfa(Dfa dfa, int[] acting, int[] rowOfState, IntArrayPool rows) {
    this.dfa = dfa;
    this.acting = acting;
    this.rowOfState = rowOfState;
    this.rows = rows;
  }

  /** A lexer's DFA, without actions. */
  static ScannerDfa plain(Dfa dfa) {
    return new ScannerDfa(dfa, new int[0], new int[0], new IntArrayPool());
  }

  /**
   * Runs the sections' automata beside this one, each for as long as its rule can win, and
   * minimizes the product with states kept apart whose transitions act differently.
   */
  ScannerDfa withActions(Map<Integer, SectionDfa> sections) {
    int[] rules = sections.keySet().stream().mapToInt(rule -> rule).toArray();
    SectionDfa[] automata = sections.values().toArray(SectionDfa[]::new);
    int width = alphabet().size();
    IntArrayPool tuples = new IntArrayPool();
    IntArrayPool actionRows = new IntArrayPool();
    IntList colours = new IntList();
    Dfa.Builder product = new Dfa.Builder(alphabet());
    int[] next = new int[rules.length + 1];
    tuples.intern(next);
    int[] row = new int[width * rules.length];
    for (int state = 0; state < tuples.size(); state++) {
      int[] tuple = tuples.get(state);
      product.addState(rule(tuple[0]));
      Arrays.fill(row, NONE);
      for (int c = 0; c < width; c++) {
        next[0] = next(tuple[0], c);
        if (next[0] == NONE) {
          continue;
        }
        for (int i = 0; i < rules.length; i++) {
          boolean goesOn = tuple[i + 1] != NONE && allWinners().canWin(next[0], rules[i]);
          next[i + 1] =
              goesOn ? automata[i].dfa.step(tuple[i + 1], alphabet().get(c).first()) : NONE;
          row[c * rules.length + i] = next[i + 1] == NONE ? NONE : automata[i].action(next[i + 1]);
        }
        product.set(state, c, tuples.intern(next));
      }
      colours.add(actionRows.intern(row));
    }
    if (actionRows.size() == 1 && Arrays.stream(row).allMatch(action -> action == NONE)) {
      return this;
    }
    int[] apart = colours.toArray();
    apart[0] = NONE;
    Dfa minimal = Minimization.minimize(product.build(), apart);
    Dfa.Members members = Objects.requireNonNull(minimal.members());
    int[] rowOf = Memory.ints(minimal.stateCount());
    Arrays.setAll(rowOf, state -> colours.get(members.of().apply(state)[0]));
    return new ScannerDfa(minimal, rules, rowOf, actionRows);
  }

  /** The classes of code points. */
  public Alphabet alphabet() {
    return dfa.alphabet();
  }

  /** The number of states. */
  public int stateCount() {
    return dfa.stateCount();
  }

  /** The target of a transition, or -1. */
  public int next(int state, int symbolClass) {
    return dfa.next(state, symbolClass);
  }

  /** The rule that wins if the lexeme ends in a state, or -1. */
  public int rule(int state) {
    return dfa.tag(state);
  }

  /** The action that a transition runs if a rule wins in the end, or -1. */
  public int action(int state, int symbolClass, int rule) {
    int at = Arrays.binarySearch(acting, rule);
    return at < 0 ? NONE : rows.get(rowOfState[state], symbolClass * acting.length + at);
  }

  /** Whether a transition has an action for any rule. */
  public boolean hasActions(int state, int symbolClass) {
    return Arrays.stream(acting).anyMatch(rule -> action(state, symbolClass, rule) != NONE);
  }

  /** The rules that win in a state, or in one that it leads to. */
  public BitSet winners(int state) {
    return allWinners().of(state);
  }

  private Winners allWinners() {
    Winners known = winners;
    if (known == null) {
      known = new Winners(dfa);
      winners = known;
    }
    return known;
  }
}
