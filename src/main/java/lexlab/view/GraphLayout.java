package lexlab.view;

import java.util.BitSet;
import java.util.List;

/**
 * Turns a graph into a picture, by trying a few layouts and keeping the tidiest.
 *
 * <p>A textbook sets the states along the main line of an automaton and bows the other arrows
 * around them. So the first tries place the nodes by a skeleton of the edges alone. A dense graph
 * leaves no room for such bows; then ELK lays out every edge, which always gives a result. If that
 * is still a tangle, the {@link Untangler} has a try.
 */
final class GraphLayout {
  private static final double GAP = 32;
  private static final double WIDE_GAP = 64;
  private static final double ROOMY = 1.4;

  /** Past this many edges, only the tries that are likely to win are made. */
  private static final int FEW_EDGES = 40;

  private static final int MOST_UNTANGLED = 160;

  private GraphLayout() {}

  static Picture of(Graph graph) {
    Ranking deep = Ranking.depthFirst(graph);
    Ranking broad = Ranking.breadthFirst(graph);
    EdgeRouter best = route(graph, deep, deep.skeleton(), GAP);
    // ε-transitions come of nested constructions, whose nesting only the first try shows.
    if (!best.isTangled() && graph.edges().stream().anyMatch(edge -> edge.label().equals("ε"))) {
      return best.picture();
    }
    if (!deep.skeleton().equals(broad.skeleton())) {
      best = better(best, route(graph, broad, broad.skeleton(), GAP));
    }
    boolean few = graph.edges().size() <= FEW_EDGES;
    for (Ranking ranking : List.of(broad, deep)) {
      if (few && !best.isTidy()) {
        best = better(best, route(graph, ranking, ranking.skeleton(), WIDE_GAP));
      }
    }
    for (Ranking ranking : few ? List.of(broad, deep) : List.of(broad)) {
      if (!best.isTidy()) {
        best = better(best, route(graph, ranking, ranking.links(), GAP));
      }
    }
    if (best.isTangled() && graph.edges().size() <= MOST_UNTANGLED) {
      Placement untangled = Untangler.place(graph);
      best = clearer(best, new EdgeRouter(graph, untangled));
      if (few && best.isTangled()) {
        best = clearer(best, new EdgeRouter(graph, untangled.spread(ROOMY)));
      }
    }
    return best.picture();
  }

  /** In a tangle, room counts for less than clarity: a picture may grow if its lines come apart. */
  private static EdgeRouter clearer(EdgeRouter first, EdgeRouter second) {
    return second.confusion() < first.confusion() ? second : first;
  }

  private static EdgeRouter route(Graph graph, Ranking ranking, BitSet edges, double gap) {
    return new EdgeRouter(graph, ElkLayout.place(graph, ranking, edges, gap));
  }

  private static EdgeRouter better(EdgeRouter first, EdgeRouter second) {
    return second.cost() < first.cost() ? second : first;
  }
}
