package lexlab.spec;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.BitSet;
import lexlab.automata.Dfa;
import lexlab.text.IntList;
import lexlab.text.Memory;
import lexlab.text.Work;

/** For each state of a lexer's DFA, the rules that can still win: one backward search a rule. */
final class Winners {
  /** Ascending. */
  private final IntList[] rules;

  Winners(Dfa dfa) {
    IntList[] sources = lists(dfa.stateCount());
    int ruleCount = 0;
    for (int state = 0; state < sources.length; state++) {
      Work.tick("states searched", state);
      ruleCount = Math.max(ruleCount, dfa.tag(state) + 1);
      for (int c = 0; c < dfa.alphabet().size(); c++) {
        int target = dfa.next(state, c);
        if (target != NONE) {
          addOnce(sources[target], state);
        }
      }
    }
    IntList[] finals = lists(ruleCount);
    for (int state = 0; state < sources.length; state++) {
      if (dfa.isFinal(state)) {
        finals[dfa.tag(state)].add(state);
      }
    }
    rules = lists(sources.length);
    for (int rule = 0; rule < ruleCount; rule++) {
      for (IntList open = finals[rule]; !open.isEmpty(); ) {
        Work.check();
        int state = open.pop();
        if (addOnce(rules[state], rule)) {
          open.addAll(sources[state].toArray());
        }
      }
    }
  }

  private static IntList[] lists(int count) {
    Memory.reserve(80L * count);
    IntList[] lists = new IntList[count];
    Arrays.setAll(lists, unused -> new IntList());
    return lists;
  }

  private static boolean addOnce(IntList ascending, int value) {
    boolean isNew = ascending.isEmpty() || ascending.last() != value;
    if (isNew) {
      ascending.add(value);
    }
    return isNew;
  }

  /** Searches from the end, where the sections with actions are. */
  boolean canWin(int state, int rule) {
    int at = rules[state].size() - 1;
    while (at >= 0 && rules[state].get(at) > rule) {
      at--;
    }
    return at >= 0 && rules[state].get(at) == rule;
  }

  BitSet of(int state) {
    BitSet set = new BitSet();
    for (int rule : rules[state].toArray()) {
      set.set(rule);
    }
    return set;
  }
}
