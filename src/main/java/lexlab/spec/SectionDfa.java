package lexlab.spec;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.automata.Subsets;
import lexlab.lexer.Reach;
import lexlab.regex.Thompson;
import lexlab.spec.Expression.Use;
import lexlab.text.CharSet;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * One section's expression as a DFA that starts with no blank and knows its actions.
 *
 * <p>In Thompson's NFA each leaf's edge has a target of its own, so a subset tells which leaves
 * have just read a character. An action thus belongs to a state, and runs on the way in.
 */
final class SectionDfa {
  /** Two actions for the last character of {@code prefix}, in the lexeme {@code example}. */
  record Conflict(Use winner, Use loser, String prefix, String example) {}

  /** Its start state is 0 and is never entered again. */
  final Dfa dfa;

  private final Dfa.Members members;
  private final Map<Integer, Use> useByTarget = new HashMap<>();
  private final int[] actions;

  SectionDfa(Expression expression) {
    Nfa.Builder builder = new Nfa.Builder();
    Thompson.Fragment whole =
        Thompson.addTo(
            builder,
            expression.tree(),
            fragment -> {
              Use use = expression.uses().get(fragment.node());
              if (use != null) {
                useByTarget.put(fragment.end(), use);
              }
            });
    Nfa nfa = builder.addStart(whole.start()).setFinal(whole.end()).build();
    Alphabet alphabet = nfa.alphabet().refine(List.of(CharClasses.BLANKS));
    Dfa subsets = Subsets.determinize(nfa, alphabet);
    members = Objects.requireNonNull(subsets.members());
    actions = Memory.ints(subsets.stateCount());
    Arrays.fill(actions, NONE);
    Dfa.Builder copy = new Dfa.Builder(alphabet);
    for (int state = 0; state < actions.length; state++) {
      copy.addState(subsets.tag(state));
      for (int c = 0; c < alphabet.size(); c++) {
        if (state > 0 || !CharClasses.BLANKS.contains(alphabet.get(c).first())) {
          copy.set(state, c, subsets.next(state, c));
        }
      }
      List<Use> uses = uses(state);
      if (!uses.isEmpty()) {
        actions[state] = uses.get(0).action();
      }
    }
    dfa = copy.build();
  }

  /** The action that runs on the way into a state, or NONE. */
  int action(int state) {
    return actions[state];
  }

  /** The code points that a lexeme may start with. */
  CharSet starts() {
    CharSet.Builder starts = new CharSet.Builder();
    dfa.transitionsFrom(dfa.start()).forEach(transition -> starts.add(transition.symbols()));
    return starts.build();
  }

  /** In the order of the text. */
  private List<Use> uses(int state) {
    List<Use> uses = new ArrayList<>();
    for (int member : useByTarget.isEmpty() ? new int[0] : members.of().apply(state)) {
      Use use = useByTarget.get(member);
      if (use != null) {
        uses.add(use);
      }
    }
    uses.sort(Comparator.comparingInt(Use::start));
    return uses;
  }

  /** Each place where an action loses to another, with the shortest way there. */
  List<Conflict> conflicts() {
    List<Conflict> conflicts = new ArrayList<>();
    Set<Use> losers = new HashSet<>();
    Reach reach = new Reach(dfa);
    for (int turn = 0; turn < reach.size(); turn++) {
      Work.check();
      List<Use> uses = uses(reach.state(turn));
      for (Use use : uses) {
        if (use.action() != uses.get(0).action() && losers.add(use)) {
          Reach onward = Reach.toFinal(dfa, reach.state(turn));
          String prefix = reach.word(turn);
          conflicts.add(
              new Conflict(uses.get(0), use, prefix, prefix + onward.word(onward.size() - 1)));
        }
      }
    }
    return conflicts;
  }
}
