package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.Work;

/** Questions about one language. */
@Internal
public final class Queries {
  private Queries() {}

  /** Whether it has no word. Linear in the NFA. */
  public static boolean isEmpty(Language language) {
    Nfa nfa = language.toNfa();
    boolean[] reachable = Operations.reachable(nfa);
    return Operations.finals(nfa).noneMatch(state -> reachable[state]);
  }

  /** Whether it has finitely many words: no useful cycle reads a symbol. Linear in the NFA. */
  public static boolean isFinite(Language language) {
    Nfa nfa = language.toNfa();
    boolean[] useful = Operations.useful(nfa);
    int[] component = components(nfa);
    for (int state = 0; state < useful.length; state++) {
      for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
        boolean onCycle = component[state] == component[nfa.edgeTargets[edge]];
        if (useful[state] && onCycle && nfa.edgeLabels[edge] != Nfa.EPSILON) {
          return false;
        }
      }
    }
    return true;
  }

  /** For each state, a number that just its strongly connected component has (Kosaraju). */
  public static int[] components(Nfa nfa) {
    IntList finished = new IntList();
    int[] nextEdge = nfa.firstEdge.clone();
    boolean[] seen = new boolean[nfa.stateCount()];
    IntList path = new IntList();
    for (int root = 0; root < seen.length; root++) {
      if (!seen[root]) {
        seen[root] = true;
        path.add(root);
      }
      while (!path.isEmpty()) {
        int state = path.last();
        if (nextEdge[state] == nfa.firstEdge[state + 1]) {
          finished.add(path.pop());
        } else {
          int target = nfa.edgeTargets[nextEdge[state]++];
          if (!seen[target]) {
            seen[target] = true;
            path.add(target);
          }
        }
      }
    }
    Nfa reversed = Operations.reverse(nfa);
    int[] component = Memory.ints(seen.length);
    while (!finished.isEmpty()) {
      int root = finished.pop();
      path.add(root);
      while (!path.isEmpty()) {
        int state = path.pop();
        if (component[state] == 0) {
          component[state] = root + 1;
          for (int edge = reversed.firstEdge[state]; edge < reversed.firstEdge[state + 1]; edge++) {
            path.add(reversed.edgeTargets[edge]);
          }
        }
      }
    }
    return component;
  }

  /** The number of words of a length, by counting paths in the DFA. */
  public static BigInteger count(Language language, int length) {
    if (length < 0) {
      throw new LexlabException("a word's length cannot be " + length);
    }
    // The sums grow with the length, so the time grows with its square.
    Limit.REPETITION.check(length, "counting words of this length");
    Dfa dfa = Minimization.minimize(language);
    BigInteger[] sizes =
        dfa.alphabet().classes().stream()
            .map(symbols -> BigInteger.valueOf(symbols.size()))
            .toArray(BigInteger[]::new);
    Map<Integer, BigInteger> paths = Map.of(dfa.start(), BigInteger.ONE);
    long turns = 0;
    for (int read = 0; read < length && !paths.isEmpty(); read++) {
      Map<Integer, BigInteger> longer = new HashMap<>();
      for (Map.Entry<Integer, BigInteger> entry : paths.entrySet()) {
        Work.tick("sums taken", turns++);
        for (int symbolClass = 0; symbolClass < sizes.length; symbolClass++) {
          int target = dfa.next(entry.getKey(), symbolClass);
          if (target != NONE) {
            longer.merge(target, entry.getValue().multiply(sizes[symbolClass]), BigInteger::add);
          }
        }
      }
      paths = longer;
    }
    return paths.entrySet().stream()
        .filter(entry -> dfa.isFinal(entry.getKey()))
        .map(Map.Entry::getValue)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The shortest, then least, word that is accepted from just one of two states. */
  public static Optional<String> distinguish(Automaton automaton, int first, int second) {
    return Comparison.equivalent(from(automaton, first), from(automaton, second)).counterexample();
  }

  private static Language from(Automaton automaton, int state) {
    if (automaton instanceof Dfa dfa) {
      return dfa.withStart(state);
    }
    Nfa.Builder copy = new Nfa.Builder();
    copy.addCopy(automaton.toNfa());
    Operations.finals(automaton).forEach(copy::setFinal);
    return copy.addStart(state).build();
  }
}
