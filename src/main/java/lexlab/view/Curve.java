package lexlab.view;

import java.util.ArrayList;
import java.util.List;

/** A smooth path of cubic Bézier pieces: a start, then two controls and an end for each piece. */
record Curve(List<Point> points) {
  /** The distance between {@link #samples}. */
  static final double STEP = 4;

  static Curve line(Point from, Point to) {
    return arc(from, to, 0, 1 / 3.0);
  }

  /** Returns a bow to the left (if {@code bend} is positive); a small shoulder makes it squarer. */
  static Curve arc(Point from, Point to, double bend, double shoulder) {
    Point side = from.heading(to).left();
    return new Curve(
        List.of(
            from,
            from.toward(to, shoulder).plus(side, bend),
            to.toward(from, shoulder).plus(side, bend),
            to));
  }

  /** Returns a polyline whose corners are rounded from as far as {@code reach} before them. */
  static Curve rounded(List<Point> corners, double reach) {
    List<Point> points = new ArrayList<>(List.of(corners.get(0)));
    int last = corners.size() - 1;
    for (int i = 1; i < last; i++) {
      Point corner = corners.get(i);
      Point in = approach(corner, corners.get(i - 1), reach, i == 1);
      Point out = approach(corner, corners.get(i + 1), reach, i == last - 1);
      lineTo(points, in);
      points.addAll(List.of(in.toward(corner, 2 / 3.0), out.toward(corner, 2 / 3.0), out));
    }
    lineTo(points, corners.get(last));
    return new Curve(points);
  }

  private static Point approach(Point corner, Point neighbour, double reach, boolean end) {
    return corner.toward(neighbour, Math.min(end ? 1 : 0.5, reach / corner.distance(neighbour)));
  }

  private static void lineTo(List<Point> points, Point to) {
    Point from = points.get(points.size() - 1);
    if (from.distance(to) > 0.01) {
      points.addAll(line(from, to).points.subList(1, 4));
    }
  }

  int pieces() {
    return points.size() / 3;
  }

  Point end() {
    return points.get(points.size() - 1);
  }

  /** Returns the point at a parameter from 0 to {@link #pieces}. */
  Point at(double parameter) {
    int first = 3 * Math.min((int) parameter, pieces() - 1);
    double t = parameter - first / 3.0;
    double u = 1 - t;
    return new Point(0, 0)
        .plus(points.get(first), u * u * u)
        .plus(points.get(first + 1), 3 * u * u * t)
        .plus(points.get(first + 2), 3 * u * t * t)
        .plus(points.get(first + 3), t * t * t);
  }

  /** Returns points along the curve, about {@link #STEP} apart, with both ends. */
  List<Point> samples() {
    List<Point> samples = new ArrayList<>();
    for (int piece = 0; piece < pieces(); piece++) {
      double length = 0;
      for (int i = 0; i < 4; i++) {
        length += at(piece + i / 4.0).distance(at(piece + (i + 1) / 4.0));
      }
      int count = (int) (length / STEP) + 1;
      for (int i = 0; i < count; i++) {
        samples.add(at(piece + (double) i / count));
      }
    }
    samples.add(end());
    return samples;
  }

  Curve reversed() {
    List<Point> reversed = new ArrayList<>();
    for (int i = points.size() - 1; i >= 0; i--) {
      reversed.add(points.get(i));
    }
    return new Curve(reversed);
  }

  /** Returns the part between the outlines in which the curve starts and ends. */
  Curve between(Oval start, Oval end) {
    return leaving(start).reversed().leaving(end).reversed();
  }

  /** Returns the rest of the curve from where it first leaves an outline. */
  Curve leaving(Oval oval) {
    double inside = 0;
    double outside = 0;
    while (outside < pieces() && oval.contains(at(outside))) {
      inside = outside;
      outside += 1 / 16.0;
    }
    for (int i = 0; i < 12; i++) {
      double middle = (inside + outside) / 2;
      if (oval.contains(at(middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return from(inside);
  }

  /** Splits a piece by de Casteljau's rule. */
  private Curve from(double parameter) {
    int first = 3 * Math.min((int) parameter, pieces() - 1);
    double t = parameter - first / 3.0;
    Point middle = points.get(first + 1).toward(points.get(first + 2), t);
    Point second = points.get(first + 2).toward(points.get(first + 3), t);
    List<Point> rest = new ArrayList<>(List.of(at(parameter), middle.toward(second, t), second));
    rest.addAll(points.subList(first + 3, points.size()));
    return new Curve(rest);
  }

  /** Tells whether a piece is a straight line, to within a fraction of a pixel. */
  boolean isStraight(int piece) {
    Point from = points.get(3 * piece);
    Point to = points.get(3 * piece + 3);
    Point first = points.get(3 * piece + 1);
    Point second = points.get(3 * piece + 2);
    return from.distance(first) + first.distance(second) + second.distance(to)
        < from.distance(to) + 0.005;
  }
}
