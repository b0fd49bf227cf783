package lexlab.view;

/** A point or a vector, in pixels, with y growing downward. */
record Point(double x, double y) {
  /** Returns the unit vector at an angle, counted in degrees from the right toward the top. */
  static Point direction(double degrees) {
    // StrictMath, because stored pictures are compared between machines.
    double radians = Math.toRadians(degrees);
    return new Point(StrictMath.cos(radians), -StrictMath.sin(radians));
  }

  Point plus(Point vector, double times) {
    return new Point(x + vector.x * times, y + vector.y * times);
  }

  Point minus(Point other) {
    return plus(other, -1);
  }

  /** Returns the point at a fraction of the way to another. */
  Point toward(Point other, double fraction) {
    return plus(other.minus(this), fraction);
  }

  double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns the unit vector that points at another point. */
  Point heading(Point other) {
    double length = distance(other);
    return length == 0 ? new Point(1, 0) : new Point(0, 0).plus(other.minus(this), 1 / length);
  }

  /** Returns this vector turned to its left: upward, if it points to the right. */
  Point left() {
    return new Point(y, -x);
  }
}
