package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A diagram with everything in its place: what SVG and TikZ are written from. */
record Picture(String title, List<Node> nodes, List<Edge> edges) {
  private static final double MARGIN = 8;

  /** A node with 0, 1 or 2 rings, or on a tinted disc, and the arrow that marks it as a start. */
  record Node(
      Oval oval,
      int rings,
      boolean tinted,
      Label label,
      List<Label> notes,
      @Nullable Curve entry) {}

  /** An edge, under the number that it has in its diagram. */
  record Edge(int number, Curve curve, boolean arrow, Label label) {}

  static Picture of(Diagram diagram) {
    return diagram instanceof Graph graph ? GraphLayout.of(graph) : TreeLayout.of((Tree) diagram);
  }

  /** Returns the labels outside the nodes. */
  List<Label> outerLabels() {
    List<Label> labels = new ArrayList<>();
    nodes.forEach(node -> labels.addAll(node.notes));
    edges.forEach(edge -> labels.add(edge.label));
    labels.removeIf(label -> label.lines().isEmpty());
    return labels;
  }

  /** Returns the rectangle that holds everything, with a margin. */
  Box bounds() {
    Box bounds = nodes.isEmpty() ? new Box(0, 0, 0, 0) : nodes.get(0).oval.box();
    List<Curve> curves = new ArrayList<>();
    for (Node node : nodes) {
      bounds = bounds.union(node.oval.box());
      if (node.entry != null) {
        curves.add(node.entry);
      }
    }
    edges.forEach(edge -> curves.add(edge.curve));
    for (Curve curve : curves) {
      for (Point point : curve.samples()) {
        bounds = bounds.union(Box.around(point, 0, 0));
      }
    }
    for (Label label : outerLabels()) {
      bounds = bounds.union(label.box());
    }
    return bounds.grown(MARGIN);
  }
}
