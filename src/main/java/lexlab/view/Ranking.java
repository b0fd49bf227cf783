package lexlab.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Decides which edges of a graph run from left to right, by ranking the nodes from the start
 * states. Depth first keeps Thompson's NFA in its usual shape; breadth first keeps a DFA compact.
 */
final class Ranking {
  private final Graph graph;
  private final List<List<Integer>> successors = new ArrayList<>();
  private final int[] rank;

  private Ranking(Graph graph) {
    this.graph = graph;
    graph.nodes().forEach(node -> successors.add(new ArrayList<>()));
    graph.edges().forEach(edge -> successors.get(edge.from()).add(edge.to()));
    rank = new int[graph.nodes().size()];
    Arrays.fill(rank, -1);
  }

  /** Ranks by the distance from a start. */
  static Ranking breadthFirst(Graph graph) {
    Ranking ranking = new Ranking(graph);
    int[] rank = ranking.rank;
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root : ranking.roots()) {
      if (!graph.nodes().get(root).start()) {
        ranking.spread(queue);
      }
      if (rank[root] < 0) {
        rank[root] = 0;
        queue.add(root);
      }
    }
    ranking.spread(queue);
    return ranking;
  }

  private void spread(Deque<Integer> queue) {
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int next : successors.get(node)) {
        if (rank[next] < 0) {
          rank[next] = rank[node] + 1;
          queue.add(next);
        }
      }
    }
  }

  /** Ranks in reverse postorder, so that only the edges that close a cycle run backward. */
  static Ranking depthFirst(Graph graph) {
    Ranking ranking = new Ranking(graph);
    int left = graph.nodes().size();
    int[] tried = new int[left];
    BitSet seen = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    for (int root : ranking.roots()) {
      if (!seen.get(root)) {
        seen.set(root);
        path.push(root);
      }
      while (!path.isEmpty()) {
        int node = path.element();
        List<Integer> next = ranking.successors.get(node);
        if (tried[node] == next.size()) {
          ranking.rank[path.pop()] = --left;
        } else if (!seen.get(next.get(tried[node]++))) {
          seen.set(next.get(tried[node] - 1));
          path.push(next.get(tried[node] - 1));
        }
      }
    }
    return ranking;
  }

  /** Returns all nodes, the start states first. */
  private List<Integer> roots() {
    List<Integer> roots = new ArrayList<>(new LazyList<>(rank.length, node -> node));
    roots.sort(Comparator.comparing(node -> !graph.nodes().get(node).start()));
    return roots;
  }

  /** Tells whether an edge is to run from left to right. Such edges form no cycle. */
  boolean isForward(Graph.Edge edge) {
    int ahead = rank[edge.to()] - rank[edge.from()];
    return ahead > 0 || (ahead == 0 && edge.to() > edge.from());
  }

  /** Returns the numbers of all edges but the loops. */
  BitSet links() {
    BitSet links = new BitSet();
    for (int e = 0; e < graph.edges().size(); e++) {
      links.set(e, graph.edges().get(e).from() != graph.edges().get(e).to());
    }
    return links;
  }

  /** Returns the edges that lead to a higher rank and are no short cut past other such edges. */
  BitSet skeleton() {
    List<Integer> order = roots();
    order.sort(Comparator.comparing(node -> -rank[node]));
    BitSet[] distant = new BitSet[rank.length];
    for (int node : order) {
      distant[node] = new BitSet();
      for (int next : successors.get(node)) {
        if (rank[next] > rank[node]) {
          distant[node].or(distant[next]);
          successors.get(next).stream()
              .filter(n -> rank[n] > rank[next])
              .forEach(distant[node]::set);
        }
      }
    }
    BitSet skeleton = new BitSet();
    for (int e = 0; e < graph.edges().size(); e++) {
      Graph.Edge edge = graph.edges().get(e);
      skeleton.set(e, rank[edge.to()] > rank[edge.from()] && !distant[edge.from()].get(edge.to()));
    }
    return skeleton;
  }
}
