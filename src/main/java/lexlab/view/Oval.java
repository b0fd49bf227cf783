package lexlab.view;

/** The outline of a node: a circle, or an ellipse when its label is long. */
record Oval(Point centre, double rx, double ry) {
  static final double RADIUS = 17;

  /** The distance between the two rings of a final state. */
  static final double RING = 3.5;

  /** Returns an outline at the origin that holds a label. */
  static Oval holding(String label, boolean doubled) {
    double rx = Math.max(RADIUS, Math.ceil(Label.width(label, false) * 0.55 + 5));
    double ry = rx <= RADIUS + 5 ? rx : RADIUS + 1;
    return new Oval(new Point(0, 0), rx, ry).grown(doubled ? RING : 0);
  }

  Oval at(Point place) {
    return new Oval(place, rx, ry);
  }

  Oval grown(double margin) {
    return new Oval(centre, rx + margin, ry + margin);
  }

  boolean contains(Point point) {
    double dx = (point.x() - centre.x()) / rx;
    double dy = (point.y() - centre.y()) / ry;
    return dx * dx + dy * dy < 1;
  }

  /** Returns where a ray from the centre along a unit vector leaves the outline. */
  Point rim(Point direction) {
    double dx = direction.x() / rx;
    double dy = direction.y() / ry;
    return centre.plus(direction, 1 / Math.sqrt(dx * dx + dy * dy));
  }

  Box box() {
    return Box.around(centre, 2 * rx, 2 * ry);
  }
}
