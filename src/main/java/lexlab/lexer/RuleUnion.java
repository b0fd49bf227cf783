package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Subsets;
import lexlab.text.IntList;
import lexlab.text.Memory;

/**
 * The automata of all rules, joined under one start state and made deterministic. Before it is
 * minimized, each state still knows every rule that it stands for, and not only the winner.
 */
final class RuleUnion {
  /** Its start state is 0 and is never entered again. A tag is the first rule that matches. */
  final Dfa subsets;

  private final Nfa nfa;

  /** The first NFA state of each rule. */
  private final int[] offsets;

  RuleUnion(List<Rule> rules) {
    Nfa.Builder union = new Nfa.Builder();
    int start = union.addState();
    offsets = new int[rules.size()];
    for (int rule = 0; rule < offsets.length; rule++) {
      Nfa own = rules.get(rule).language().toNfa();
      offsets[rule] = union.addCopy(own);
      for (int state : own.starts()) {
        union.addEpsilon(start, offsets[rule] + state);
      }
      for (int state = 0; state < own.stateCount(); state++) {
        if (own.isFinal(state)) {
          union.setTag(offsets[rule] + state, rule);
        }
      }
    }
    nfa = union.addStart(start).build();
    subsets = Subsets.determinize(nfa);
  }

  /** The least DFA with the same winners whose start is not final and is never entered again. */
  Dfa minimal() {
    Dfa dfa = subsets.isFinal(0) ? withoutEmptyWord() : subsets;
    int[] colours = Memory.ints(dfa.stateCount());
    colours[0] = 1;
    return Minimization.minimize(dfa, colours);
  }

  private Dfa withoutEmptyWord() {
    Dfa.Builder copy = new Dfa.Builder(subsets.alphabet());
    for (int state = 0; state < subsets.stateCount(); state++) {
      copy.addState(state == 0 ? NONE : subsets.tag(state));
      for (int symbolClass = 0; symbolClass < subsets.alphabet().size(); symbolClass++) {
        copy.set(state, symbolClass, subsets.next(state, symbolClass));
      }
    }
    return copy.build();
  }

  /** The rules that match the words of a state, ascending. */
  int[] matching(int state) {
    return subsets.isFinal(state) ? rulesOf(state, true) : new int[0];
  }

  /** The rules that can read the words of a state, ascending. */
  int[] reading(int state) {
    return rulesOf(state, false);
  }

  private int[] rulesOf(int state, boolean onlyFinal) {
    IntList rules = new IntList();
    for (int member : Objects.requireNonNull(subsets.members()).of().apply(state)) {
      if (onlyFinal ? nfa.isFinal(member) : member > 0) {
        int at = Arrays.binarySearch(offsets, member);
        rules.add(at >= 0 ? at : -at - 2);
      }
    }
    rules.sortDistinct();
    return rules.toArray();
  }
}
