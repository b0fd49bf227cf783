package lexlab.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lexlab.text.Work;

/**
 * Places a graph that layers do not suit, such as the DFA that remembers its last five symbols.
 * Nodes move about a staggered grid, by simulated annealing with a fixed seed, so that straight
 * edges are short, seldom cross and keep off other nodes, and the start is at the left.
 */
final class Untangler {
  private static final int MOVES_A_NODE = 1500;

  /** A bound on moves times the size of the graph, to which the time is proportional. */
  private static final int EFFORT = 5_000_000;

  private static final double HOT = 4;
  private static final double COLD = 0.15;

  // Costs, in units of an edge one cell long.
  private static final double CROSSING = 3;
  private static final double GRAZING = 6;
  private static final double LEFTWARD = 0.15;
  private static final double START_COLUMN = 3;

  /** The square of the distance, in cells, within which an edge grazes a node. */
  private static final double NEAR = 0.36 * 0.36;

  /** The height of a row, which makes the grid one of equilateral triangles. */
  private static final double ROW = 0.866;

  private final Graph graph;
  private final int columns;
  private final int rows;
  private final int[] cells;
  private final int[] tenants;
  private final double[] x;
  private final double[] y;

  /** Scratch: on which side of the edge at hand each node lies. */
  private final double[] sides;

  private final int[] from;
  private final int[] to;

  private Untangler(Graph graph) {
    this.graph = graph;
    int size = graph.nodes().size();
    rows = (int) Math.ceil(Math.sqrt(size * 2.0));
    columns = rows + 1;
    cells = new int[size];
    tenants = new int[rows * columns];
    Arrays.fill(tenants, -1);
    x = new double[size];
    y = new double[size];
    sides = new double[size];
    List<Graph.Edge> links =
        graph.edges().stream()
            .filter(e -> e.from() < e.to() || graph.edge(e.to(), e.from()) < 0)
            .toList();
    from = links.stream().mapToInt(Graph.Edge::from).toArray();
    to = links.stream().mapToInt(Graph.Edge::to).toArray();
    for (int n = 0; n < size; n++) {
      put(n, 2 * n % rows * columns + 2 * n / rows);
    }
  }

  static Placement place(Graph graph) {
    Untangler untangler = new Untangler(graph);
    untangler.anneal();
    List<Oval> ovals = new ArrayList<>();
    double node = 0;
    double label = 0;
    for (Graph.Node each : graph.nodes()) {
      Oval oval = Oval.holding(each.label(), each.accepting());
      node = Math.max(node, Math.max(2 * oval.rx(), Label.width(each.note(), true)));
      ovals.add(oval);
    }
    for (Graph.Edge edge : graph.edges()) {
      label = Math.max(label, Label.stacked(edge.labels()).box().width());
    }
    double pitch = node + Math.max(62, label + 30);
    for (int n = 0; n < ovals.size(); n++) {
      ovals.set(n, ovals.get(n).at(new Point(untangler.x[n] * pitch, untangler.y[n] * pitch)));
    }
    return new Placement(ovals, Map.of());
  }

  private void anneal() {
    Random random = new Random(1);
    int moves = Math.min(MOVES_A_NODE * cells.length, EFFORT / (from.length + cells.length));
    double cooling = StrictMath.pow(COLD / HOT, 1.0 / moves);
    double heat = HOT;
    for (int move = 0; move < moves; move++, heat *= cooling) {
      Work.check();
      int node = random.nextInt(cells.length);
      int home = cells[node];
      int row = home / columns + random.nextInt(5) - 2;
      int column = home % columns + random.nextInt(5) - 2;
      if (row < 0 || row >= rows || column < 0 || column >= columns) {
        continue;
      }
      int away = row * columns + column;
      int other = tenants[away];
      double allowed = cost(node) + cost(other) - heat * StrictMath.log(1 - random.nextDouble());
      swap(home, away);
      double cost = cost(node);
      if (cost > allowed || cost + cost(other) > allowed) {
        swap(home, away);
      }
    }
  }

  private void swap(int first, int second) {
    int tenant = tenants[first];
    put(tenants[second], first);
    put(tenant, second);
  }

  private void put(int node, int cell) {
    tenants[cell] = node;
    if (node >= 0) {
      int row = cell / columns;
      cells[node] = cell;
      x[node] = cell % columns + row % 2 * 0.5;
      y[node] = row * ROW;
    }
  }

  /** Returns the part of the whole cost that depends on where one node is. */
  private double cost(int node) {
    if (node < 0) {
      return 0;
    }
    double cost = graph.nodes().get(node).start() ? START_COLUMN * x[node] : 0;
    for (int e = 0; e < from.length; e++) {
      if (from[e] == node || to[e] == node) {
        cost += edgeCost(e);
      } else if (grazes(from[e], to[e], node)) {
        cost += GRAZING;
      }
    }
    return cost;
  }

  private double edgeCost(int edge) {
    int a = from[edge];
    int b = to[edge];
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    double length = dx * dx + dy * dy;
    double cost = Math.sqrt(length) + (dx < 0 ? LEFTWARD : 0);
    for (int node = 0; node < sides.length; node++) {
      double side = dx * (y[node] - y[a]) - dy * (x[node] - x[a]);
      sides[node] = side;
      if (side * side < NEAR * length && node != a && node != b && grazes(a, b, node)) {
        cost += GRAZING;
      }
    }
    for (int e = 0; e < from.length; e++) {
      if (sides[from[e]] * sides[to[e]] < -1e-9
          && side(from[e], to[e], a) * side(from[e], to[e], b) < -1e-9) {
        cost += CROSSING;
      }
    }
    return cost;
  }

  /** Returns twice the signed area of a triangle of nodes. */
  private double side(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  private boolean grazes(int a, int b, int node) {
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    double length = dx * dx + dy * dy;
    double along = (x[node] - x[a]) * dx + (y[node] - y[a]) * dy;
    double across = side(a, b, node);
    return along > 0 && along < length && across * across < NEAR * length;
  }
}
