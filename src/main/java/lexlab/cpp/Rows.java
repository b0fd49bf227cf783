package lexlab.cpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexlab.automata.Alphabet;
import lexlab.spec.ScannerDfa;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Memory;

/**
 * A scanner's automaton as plain rows that can be added to. Its classes cover every code point.
 * State 0 is the start, which nothing enters, so 0 as a target means that the lexeme ends. Rules
 * are numbered from 1, and 0 is the rule of a state that is not final.
 */
final class Rows {
  private final Alphabet alphabet;
  private final int[] sourceClasses;
  private final List<int[]> targets = new ArrayList<>();
  private final IntList rules = new IntList();
  private final IntList labels = new IntList();

  /** Copies an automaton onto classes that also tell the {@code symbols} apart. */
  Rows(ScannerDfa dfa, String symbols) {
    List<CharSet> sets = new ArrayList<>(List.of(CharSet.ALL));
    symbols.codePoints().forEach(symbol -> sets.add(CharSet.of(symbol)));
    alphabet = dfa.alphabet().refine(sets);
    sourceClasses = new int[alphabet.size()];
    Arrays.setAll(sourceClasses, c -> dfa.alphabet().classOf(alphabet.get(c).first()));
    Memory.reserve(32L * dfa.stateCount() * alphabet.size());
    for (int state = 0; state < dfa.stateCount(); state++) {
      int[] row = row(add(dfa.rule(state) + 1));
      for (int c = 0; c < row.length; c++) {
        row[c] = sourceClasses[c] < 0 ? 0 : Math.max(0, dfa.next(state, sourceClasses[c]));
      }
    }
  }

  /** No states yet, on the classes of other rows. */
  Rows(Rows like) {
    alphabet = like.alphabet;
    sourceClasses = like.sourceClasses;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** The class of the original automaton that holds this one, or a negative number. */
  int sourceClass(int symbolClass) {
    return sourceClasses[symbolClass];
  }

  int size() {
    return targets.size();
  }

  /** A state's targets by class; writing to the array changes the automaton. */
  int[] row(int state) {
    return targets.get(state);
  }

  int next(int state, int symbol) {
    return row(state)[alphabet.classOf(symbol)];
  }

  int rule(int state) {
    return rules.get(state);
  }

  /** What else the state's maker wants to know of it. */
  int label(int state) {
    return labels.get(state);
  }

  /** Adds a state with no way out, and the label 0. */
  int add(int rule) {
    return add(rule, 0);
  }

  int add(int rule, int label) {
    labels.add(label);
    targets.add(new int[alphabet.size()]);
    rules.add(rule);
    return targets.size() - 1;
  }
}
