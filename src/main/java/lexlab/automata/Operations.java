package lexlab.automata;

import java.util.stream.IntStream;
import lexlab.text.IntList;
import lexlab.text.Internal;

/** The operations that join or turn NFAs, each linear in its operands. */
@Internal
public final class Operations {
  private Operations() {}

  /** A new start state with an ε-transition into each operand. */
  public static Nfa union(Language first, Language second) {
    Nfa.Builder result = new Nfa.Builder();
    int start = result.addState();
    for (Nfa nfa : new Nfa[] {first.toNfa(), second.toNfa()}) {
      int offset = result.addCopy(nfa);
      IntStream.of(nfa.starts()).forEach(state -> result.addEpsilon(start, offset + state));
      finals(nfa).forEach(state -> result.setTag(offset + state, nfa.tag(state)));
    }
    return result.addStart(start).build();
  }

  /** ε-transitions from the final states of the first operand to the start of the second. */
  public static Nfa concat(Language first, Language second) {
    Nfa left = first.toNfa();
    Nfa right = second.toNfa();
    Nfa.Builder result = new Nfa.Builder();
    result.addCopy(left);
    int offset = result.addCopy(right);
    int[] starts = right.starts();
    int joint = starts.length == 1 ? offset + starts[0] : result.addState();
    if (starts.length > 1) {
      IntStream.of(starts).forEach(state -> result.addEpsilon(joint, offset + state));
    }
    IntStream.of(left.starts()).forEach(result::addStart);
    finals(left).forEach(state -> result.addEpsilon(state, joint));
    finals(right).forEach(state -> result.setTag(offset + state, right.tag(state)));
    return result.build();
  }

  /** A new state, both start and final, that leads into the operand and back from its end. */
  public static Nfa star(Language language) {
    Nfa nfa = language.toNfa();
    Nfa.Builder result = new Nfa.Builder();
    int start = result.addState();
    int offset = result.addCopy(nfa);
    IntStream.of(nfa.starts()).forEach(state -> result.addEpsilon(start, offset + state));
    finals(nfa).forEach(state -> result.addEpsilon(offset + state, start));
    return result.addStart(start).setFinal(start).build();
  }

  /** The same states with every arrow turned, and start and final states swapped. */
  public static Nfa reverse(Language language) {
    Nfa nfa = language.toNfa();
    Nfa.Builder result = new Nfa.Builder().names(nfa.naming());
    result.addStates(nfa.stateCount());
    nfa.labels.forEach(result::declare);
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
        result.addLike(nfa.edgeTargets[edge], nfa, edge, state);
      }
    }
    finals(nfa).forEach(result::addStart);
    IntStream.of(nfa.starts()).forEach(result::setFinal);
    return result.build();
  }

  /** For each state, whether some path leads to it from a start state. */
  public static boolean[] reachable(Nfa nfa) {
    boolean[] seen = new boolean[nfa.stateCount()];
    IntList pending = new IntList();
    pending.addAll(nfa.starts());
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!seen[state]) {
        seen[state] = true;
        for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
          pending.add(nfa.edgeTargets[edge]);
        }
      }
    }
    return seen;
  }

  /** For each state, whether it lies on a path from a start state to a final state. */
  public static boolean[] useful(Nfa nfa) {
    boolean[] useful = reachable(nfa);
    boolean[] productive = reachable(reverse(nfa));
    for (int state = 0; state < useful.length; state++) {
      useful[state] &= productive[state];
    }
    return useful;
  }

  static IntStream finals(Automaton automaton) {
    return IntStream.range(0, automaton.stateCount()).filter(automaton::isFinal);
  }
}
