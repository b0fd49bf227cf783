package lexlab.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Draws the arrows and labels of a graph whose nodes are placed. Each edge, shortest first, takes
 * the cheapest of a straight line, some bows and the way that the layout left for it. Costs are in
 * pixels: a curve's length, and more for each stretch that runs on or beside something else.
 */
final class EdgeRouter {
  private static final double ENTRY = 26;
  private static final double LOOP = 26;
  private static final double NEIGHBOURS = 170;
  private static final double CLASH = 30;
  private static final double THROUGH_NODE = 100_000;
  private static final double[] BENDS = {18, 28, 40, 56, 76, 100, 128, 160, 200, 250, 320};
  private static final double[] LOOP_ANGLES = {90, 270, 0, 45, 135, 315, 225, 180};

  private record Route(Curve curve, double cost, int clashes) {}

  private final Graph graph;
  private final Placement placement;
  private final Canvas canvas;
  private final List<Picture.Node> nodes = new ArrayList<>();
  private final List<Picture.Edge> edges = new ArrayList<>();
  private double cost;
  private double clutter;

  EdgeRouter(Graph graph, Placement placement) {
    this.graph = graph;
    this.placement = placement;
    canvas = new Canvas(placement.nodes());
    for (int n = 0; n < graph.nodes().size(); n++) {
      nodes.add(node(n));
    }
    List<Integer> order = new ArrayList<>(new LazyList<>(graph.edges().size(), e -> e));
    order.sort(Comparator.comparingInt(this::turn).thenComparingDouble(this::span));
    for (int e : order) {
      Work.check();
      edges.add(span(e) == 0 ? loop(e) : link(e));
    }
    edges.replaceAll(edge -> span(edge.number()) == 0 ? edge : labelled(edge));
    edges.sort(Comparator.comparingInt(Picture.Edge::number));
  }

  /** Returns the size that a node needs, about its centre, with its loop and its note. */
  static Box room(Graph graph, int node, Oval oval) {
    Box note = Label.of(graph.nodes().get(node).note(), true).box();
    double width = Math.max(2 * oval.rx(), note.width());
    double reach = note.height();
    int loop = graph.edge(node, node);
    if (loop >= 0) {
      Box label = Label.stacked(graph.edges().get(loop).labels()).box();
      width = Math.max(width, label.width() - 20);
      reach = Math.max(reach, LOOP + label.height() - 14);
    }
    return Box.around(oval.centre(), width, 2 * (oval.ry() + reach));
  }

  Picture picture() {
    return new Picture(graph.title(), nodes, edges);
  }

  double cost() {
    return cost + clutter + 2 * canvas.labelCost();
  }

  /** As {@link #cost}, but with little weight on the length of the arrows. */
  double confusion() {
    return cost / 4 + clutter + 2 * canvas.labelCost();
  }

  /** Tells whether there is so little crossing and crowding that no other layout need be tried. */
  boolean isTidy() {
    return clutter + canvas.labelCost() <= 10.0 * edges.size();
  }

  boolean isTangled() {
    return clutter > 40.0 * edges.size();
  }

  /** Edges between neighbours come first, then the loops, then the rest. */
  private int turn(int e) {
    return span(e) == 0 ? 1 : span(e) < NEIGHBOURS ? 0 : 2;
  }

  private double span(int e) {
    Graph.Edge edge = graph.edges().get(e);
    return oval(edge.from()).centre().distance(oval(edge.to()).centre());
  }

  private Oval oval(int node) {
    return placement.nodes().get(node);
  }

  private Picture.Node node(int n) {
    Graph.Node node = graph.nodes().get(n);
    Oval oval = oval(n);
    Label note = Label.of(node.note(), true);
    note = note.at(oval.centre().plus(new Point(0, 1), oval.ry() + note.lineHeight() / 2 + 3));
    canvas.draw(note);
    Curve entry = null;
    if (node.start()) {
      // From the left, unless another node is there and an arrow would seem to come from it.
      Point side = Point.direction(180);
      Curve approach = Curve.line(oval.rim(side).plus(side, 3 * ENTRY), oval.rim(side));
      side = canvas.hitsNode(approach.samples(), n, n) ? Point.direction(135) : side;
      entry = Curve.line(oval.rim(side).plus(side, ENTRY), oval.rim(side));
      canvas.draw(entry);
    }
    Label label = Label.of(node.label(), false).at(oval.centre());
    return new Picture.Node(oval, node.accepting() ? 2 : 1, false, label, List.of(note), entry);
  }

  private Picture.Edge loop(int e) {
    int n = graph.edges().get(e).from();
    Label label = Label.stacked(graph.edges().get(e).labels());
    Route best = null;
    Point outward = Point.direction(LOOP_ANGLES[0]);
    for (int i = 0; i < LOOP_ANGLES.length; i++) {
      Point direction = Point.direction(LOOP_ANGLES[i]);
      Curve curve = loopCurve(oval(n), direction);
      Box box = label.box();
      double half = Math.abs(direction.x()) * box.width() + Math.abs(direction.y()) * box.height();
      box = label.at(curve.at(0.5).plus(direction, half / 2 + 4)).box();
      double crowding = CLASH * canvas.ink(box) + (canvas.isFree(box) ? 0 : 10 * CLASH);
      Route route = cheaper(best, curve, 15 * i + crowding + inTheWay(n, direction), n, n);
      outward = route.curve.equals(curve) ? direction : outward;
      best = route;
    }
    Curve curve = take(Objects.requireNonNull(best));
    return new Picture.Edge(e, curve, true, canvas.place(label, curve, outward));
  }

  /** Returns the cost of a loop to the long arrows that will come from its side, drawn after it. */
  private double inTheWay(int node, Point direction) {
    double cost = 0;
    for (int e = 0; e < graph.edges().size(); e++) {
      Graph.Edge edge = graph.edges().get(e);
      if (turn(e) == 2 && (edge.from() == node || edge.to() == node)) {
        Point way = oval(node).centre().heading(oval(edge.from() + edge.to() - node).centre());
        cost += way.x() * direction.x() + way.y() * direction.y() > 0.65 ? 2 * CLASH : 0;
      }
    }
    return cost;
  }

  private static Curve loopCurve(Oval oval, Point direction) {
    Point across = direction.left();
    Point rim = oval.rim(direction);
    Point from = oval.rim(oval.centre().heading(rim.plus(across, 8)));
    Point to = oval.rim(oval.centre().heading(rim.plus(across, -8)));
    Point apex = rim.plus(direction, LOOP * 4 / 3);
    return new Curve(List.of(from, apex.plus(across, 24), apex.plus(across, -24), to));
  }

  private Picture.Edge link(int e) {
    Graph.Edge edge = graph.edges().get(e);
    Point from = oval(edge.from()).centre();
    Point to = oval(edge.to()).centre();
    double span = span(e);
    // Two arrows between the same nodes look best as a lens, each bowed to its own left.
    boolean paired = graph.edge(edge.to(), edge.from()) >= 0;
    // A long arrow back along the main line is easier to follow around the nodes than among them.
    boolean retraces = from.x() - to.x() > NEIGHBOURS && Math.abs(from.y() - to.y()) < 1;
    Curve line = clipped(Curve.line(from, to), edge);
    Route best = cheaper(null, line, paired ? 40 : retraces ? 160 : 0, edge);
    for (double bend : BENDS) {
      for (int side = 1;
          side >= -1 && bend < span + 40 && span + bend / 4 - 40 < best.cost;
          side -= 2) {
        double dislike = 8 + bend / 4 + (side < 0 ? 6 : 0) + (paired && bend < 20 ? 2 : 0);
        dislike += retraces && bend < 50 ? 160 : 0;
        best = cheaper(best, clipped(Curve.arc(from, to, side * bend, 0.28), edge), dislike, edge);
        if (bend > 50) {
          Curve square = Curve.arc(from, to, side * bend, 0.06);
          best = cheaper(best, clipped(square, edge), dislike + 12, edge);
        }
      }
    }
    List<Point> way = placement.ways().get(e);
    if (way != null && way.size() > 2) {
      for (double reach : new double[] {200, 40, 12}) {
        best = cheaper(best, clipped(Curve.rounded(way, reach), edge), 40 + 1000 / reach, edge);
      }
    }
    Label label = Label.stacked(edge.labels());
    Curve curve = take(best);
    canvas.reserve(label, curve, outside(curve));
    // Half of a lens that had to swerve is a sign of too little room.
    Point bow = curve.at(curve.pieces() / 2.0).minus(from.toward(to, 0.5));
    Point left = from.heading(to).left();
    double leftward = bow.x() * left.x() + bow.y() * left.y();
    clutter += !paired ? 0 : leftward < -1 ? 5 * CLASH : leftward > 24 ? 2 * CLASH : 0;
    return new Picture.Edge(e, curve, true, label);
  }

  private Curve clipped(Curve curve, Graph.Edge edge) {
    return curve.between(oval(edge.from()), oval(edge.to()));
  }

  private Route cheaper(@Nullable Route best, Curve curve, double dislike, Graph.Edge edge) {
    return cheaper(best, curve, dislike, edge.from(), edge.to());
  }

  private Route cheaper(@Nullable Route best, Curve curve, double dislike, int from, int to) {
    List<Point> samples = curve.samples();
    int clashes = canvas.clashes(samples);
    double price = dislike + CLASH * clashes;
    for (int i = 1; i < samples.size(); i++) {
      price += samples.get(i - 1).distance(samples.get(i));
    }
    if (best == null || price < best.cost) {
      price += canvas.hitsNode(samples, from, to) ? THROUGH_NODE : 0;
    }
    return best == null || price < best.cost ? new Route(curve, price, clashes) : best;
  }

  private Curve take(Route route) {
    cost += route.cost;
    clutter += route.cost >= THROUGH_NODE ? THROUGH_NODE : CLASH * route.clashes;
    canvas.draw(route.curve);
    return route.curve;
  }

  private Picture.Edge labelled(Picture.Edge edge) {
    Label label = canvas.place(edge.label(), edge.curve(), outside(edge.curve()));
    return new Picture.Edge(edge.number(), edge.curve(), true, label);
  }

  /** Returns the side for a label: the outside of a bow, and above a line. */
  private static Point outside(Curve curve) {
    if (curve.pieces() == 1 && curve.isStraight(0)) {
      return new Point(0.01, -1);
    }
    return curve.at(0).toward(curve.end(), 0.5).heading(curve.at(curve.pieces() / 2.0));
  }
}
