package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Transition;
import lexlab.text.Internal;
import lexlab.text.Work;

/** Automata as graphs, whose node n is state n, and the parts of them that a step lights. */
@Internal
public final class AutomatonGraphs {
  /** The most states whose picture comes unasked; {@code draw} goes further. */
  static final int SHOWN_STATES = 64;

  private static final int SHOWN_EDGES = 160;

  private AutomatonGraphs() {}

  /** Returns the graph of an automaton of any size. */
  public static Graph of(Automaton automaton) {
    return of(automaton, state -> "");
  }

  /** Returns the graph with a note, or "", under each state. */
  public static Graph of(Automaton automaton, IntFunction<String> notes) {
    Graph.Builder graph = new Graph.Builder(AutomatonViews.summary(automaton));
    for (int state = 0; state < automaton.stateCount(); state++) {
      Work.tick("states drawn", state);
      String name = automaton.name(state);
      graph.node(name, notes.apply(state), automaton.isStart(state), automaton.isFinal(state));
      for (Transition move : automaton.transitionsFrom(state)) {
        graph.edge(state, move.to(), Symbols.label(move.symbols()));
      }
    }
    return graph.build();
  }

  /** Returns the graphs of the automata if all are small enough to be shown unasked, else none. */
  public static List<Diagram> ifSmall(Automaton... automata) {
    List<Diagram> graphs = new ArrayList<>();
    for (Automaton automaton : automata) {
      Graph graph = automaton.stateCount() <= SHOWN_STATES ? of(automaton) : null;
      if (graph == null || graph.edges().size() > SHOWN_EDGES) {
        return List.of();
      }
      graphs.add(graph);
    }
    return graphs;
  }

  /** Lights states alone. {@link Automaton#NONE} among them is passed over. */
  static Stepper.Lit lit(int... states) {
    return new Stepper.Lit(IntStream.of(states).filter(s -> s >= 0).boxed().toList(), List.of());
  }

  /**
   * Lights the states that a step reaches, and the arrows that led there: those that read the
   * symbol (or none, for -1) from the states before, and the ε-transitions after them.
   */
  static Stepper.Lit step(Graph graph, Automaton automaton, int[] before, int symbol, int[] after) {
    List<Integer> edges = new ArrayList<>();
    for (int state : before) {
      automaton.transitionsFrom(state).stream()
          .filter(move -> move.symbols().contains(symbol))
          .forEach(move -> edges.add(graph.edge(state, move.to())));
    }
    for (int state : after) {
      automaton.transitionsFrom(state).stream()
          .filter(Transition::isEpsilon)
          .forEach(move -> edges.add(graph.edge(state, move.to())));
    }
    return new Stepper.Lit(lit(after).nodes(), edges);
  }

  /** As {@link #step}, in one of the graphs from {@link #ifSmall}, of which there may be none. */
  static Stepper.Lit step(
      List<Diagram> graphs, int which, Automaton automaton, int[] before, int symbol, int[] after) {
    return graphs.isEmpty()
        ? lit()
        : step((Graph) graphs.get(which), automaton, before, symbol, after);
  }
}
