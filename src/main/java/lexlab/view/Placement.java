package lexlab.view;

import java.util.List;
import java.util.Map;

/**
 * Where the nodes of a graph are, and for the edges that had room made for them, by number, the
 * corners of a way from the centre of one node to the centre of the other.
 */
record Placement(List<Oval> nodes, Map<Integer, List<Point>> ways) {
  /** Returns the nodes further apart by a factor, and no ways. */
  Placement spread(double factor) {
    Point origin = new Point(0, 0);
    return new Placement(
        nodes.stream().map(node -> node.at(origin.plus(node.centre(), factor))).toList(), Map.of());
  }
}
