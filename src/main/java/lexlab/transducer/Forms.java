package lexlab.transducer;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexlab.automata.Nfa;
import lexlab.automata.Operations;
import lexlab.automata.Queries;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.Work;

/** Other forms of a transducer, for the same relation. */
@Internal
public final class Forms {
  private Forms() {}

  /** Without the states that lie on no successful path. The others keep their names. Linear. */
  public static Transducer trim(Transducer t) {
    return trim(t, true);
  }

  /** Trimmed, with the states numbered afresh. */
  static Transducer compact(Transducer t) {
    return trim(t, false);
  }

  private static Transducer trim(Transducer t, boolean keepNames) {
    boolean[] useful = Operations.useful(skeleton(t, label -> true));
    Transducer.Builder out = new Transducer.Builder();
    int[] number = Memory.ints(t.stateCount());
    for (int state = 0; state < useful.length; state++) {
      number[state] = useful[state] ? out.addState(keepNames ? t.name(state) : null) : -1;
    }
    for (int state = 0; state < useful.length; state++) {
      if (!useful[state]) {
        continue;
      }
      if (t.isFinal(state)) {
        out.addFinal(number[state]);
      }
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        if (useful[t.target(edge)]) {
          out.addTransition(number[state], t.label(edge), number[t.target(edge)]);
        }
      }
    }
    for (int start : t.starts()) {
      if (useful[start]) {
        out.addStart(number[start]);
      }
    }
    return out.build();
  }

  /** The states and some of the transitions without their labels, for questions about the graph. */
  private static Nfa skeleton(Transducer t, Predicate<Label> kept) {
    Nfa.Builder graph = new Nfa.Builder();
    graph.addStates(t.stateCount());
    IntStream.of(t.starts()).forEach(graph::addStart);
    for (int state = 0; state < t.stateCount(); state++) {
      if (t.isFinal(state)) {
        graph.setFinal(state);
      }
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        if (kept.test(t.label(edge))) {
          graph.addEpsilon(state, t.target(edge));
        }
      }
    }
    return graph.build();
  }

  /**
   * The states on a loop that writes without reading. An input has infinitely many outputs just
   * when one of its successful paths meets such a state.
   */
  static BitSet writingLoops(Transducer t) {
    int[] component = Queries.components(skeleton(t, label -> !label.reads()));
    int[] sources = t.sources();
    BitSet writing = new BitSet();
    for (int edge = 0; edge < sources.length; edge++) {
      int within = component[sources[edge]];
      if (!t.label(edge).reads() && t.label(edge).writes() && within == component[t.target(edge)]) {
        writing.set(within);
      }
    }
    BitSet states = new BitSet();
    for (int state = 0; state < component.length; state++) {
      if (writing.get(component[state])) {
        states.set(state);
      }
    }
    return states;
  }

  /** Trimmed, with at most one symbol on each tape of a transition. Linear. */
  static Transducer letters(Transducer t) {
    return compact(relabel(t, Label::letters));
  }

  /** With each transition replaced by a chain. */
  static Transducer relabel(Transducer t, Function<Label, List<Label>> chain) {
    boolean newStates = !all(t, label -> chain.apply(label).size() == 1);
    Transducer.Builder out = new Transducer.Builder();
    for (int state = 0; state < t.stateCount(); state++) {
      out.addState(newStates ? null : t.name(state));
      if (t.isFinal(state)) {
        out.addFinal(state);
      }
    }
    for (int start : t.starts()) {
      out.addStart(start);
    }
    for (int state = 0; state < t.stateCount(); state++) {
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        out.addChain(state, chain.apply(t.label(edge)), t.target(edge));
      }
    }
    return out.build();
  }

  static boolean all(Transducer t, Predicate<Label> test) {
    for (int edge = 0; edge < t.transitionCount(); edge++) {
      if (!test.test(t.label(edge))) {
        return false;
      }
    }
    return true;
  }

  /** Trimmed, and without transitions that neither read nor write. O(states × transitions). */
  public static Transducer removeEpsilon(Transducer t) {
    Transducer.Builder out = new Transducer.Builder();
    IntArrayPool found = new IntArrayPool();
    for (int start : t.starts()) {
      found.intern(new int[] {start});
      out.addStart(out.addState());
    }
    int[] visitedBy = Memory.ints(t.stateCount());
    IntList stack = new IntList();
    for (int from = 0; from < found.size(); from++) {
      Work.check();
      Parallel edges = new Parallel();
      stack.add(found.get(from, 0));
      while (!stack.isEmpty()) {
        int state = stack.pop();
        if (visitedBy[state] == from + 1) {
          continue;
        }
        visitedBy[state] = from + 1;
        if (t.isFinal(state)) {
          out.addFinal(from);
        }
        for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
          if (t.label(edge).isEpsilon()) {
            stack.add(t.target(edge));
          } else {
            edges.add(t.label(edge), found.intern(new int[] {t.target(edge)}));
          }
        }
      }
      edges.addTo(out, from);
    }
    return compact(out.build());
  }

  /** The transitions out of one state; those that differ only in the set read become one. */
  static final class Parallel {
    private record Key(Label shape, int to) {}

    private final Map<Key, Label> labels = new LinkedHashMap<>();

    void add(Label label, int to) {
      labels.merge(
          new Key(label.shape(), to),
          label,
          (a, b) -> a.equals(b) ? a : a.withInput(a.input().get(0).union(b.input().get(0))));
    }

    void addTo(Transducer.Builder out, int from) {
      labels.forEach(
          (key, label) -> {
            out.reach(key.to());
            out.addTransition(from, label, key.to());
          });
    }
  }
}
