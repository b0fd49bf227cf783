package lexlab.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Remembers what has been drawn where, and so tells how much a new curve would clash with it and
 * where a label has room. Nodes and labels are kept exactly; lines on a coarse grid.
 */
final class Canvas {
  private static final double CELL = 3;
  private static final double BORDER = 600;

  /** How near a curve may pass a node that it does not touch. */
  private static final double CLEARANCE = 7;

  /** A line through a label counts as this many beside something. */
  private static final int STRUCK_OUT = 5;

  /** Where along its curve a label would rather be, best first. */
  private static final double[] PLACES = {
    0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86, 0.07, 0.93
  };

  private final List<Oval> nodes;
  private final List<Box> labels = new ArrayList<>();
  private final Box area;
  private final int columns;
  private final BitSet lines = new BitSet();
  private final BitSet nearLines = new BitSet();
  private final BitSet lettering = new BitSet();
  private double labelCost;

  Canvas(List<Oval> nodes) {
    this.nodes = nodes;
    Box all = new Box(0, 0, 0, 0);
    for (Oval node : nodes) {
      all = all.union(node.box());
    }
    area = all.grown(BORDER);
    columns = (int) (area.width() / CELL) + 1;
  }

  /** Returns how far from ideal the labels placed so far are, in pixels of needless line. */
  double labelCost() {
    return labelCost;
  }

  void draw(Curve curve) {
    for (Point point : curve.samples()) {
      fill(lines, Box.around(point, 1, 1));
      fill(nearLines, Box.around(point, 8, 8));
    }
  }

  /** Keeps later labels off a label, and makes later curves avoid it. */
  void draw(Label label) {
    if (!label.lines().isEmpty()) {
      labels.add(label.box());
      fill(nearLines, label.box().grown(3));
      fill(lettering, label.box());
    }
  }

  /** Returns how many of the samples lie on or beside a line or a label, by weight. */
  int clashes(List<Point> samples) {
    int count = 0;
    for (Point point : samples) {
      int cell = cell(point.x(), point.y());
      count += lettering.get(cell) ? STRUCK_OUT : nearLines.get(cell) ? 1 : 0;
    }
    return count;
  }

  /** Tells whether the samples come too near a node other than the two that they join. */
  boolean hitsNode(List<Point> samples, int from, int to) {
    Box reach = Box.around(samples.get(0), 0, 0);
    for (Point point : samples) {
      reach = reach.union(Box.around(point, 0, 0));
    }
    for (int n = 0; n < nodes.size(); n++) {
      Oval node = nodes.get(n).grown(CLEARANCE);
      if (n != from && n != to && reach.grown(1).overlaps(node.box())) {
        for (Point point : samples) {
          if (node.contains(point)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tells whether a box is clear of all nodes and labels. */
  boolean isFree(Box box) {
    Box padded = box.grown(1.5);
    for (Box label : labels) {
      if (label.overlaps(padded)) {
        return false;
      }
    }
    for (Oval node : nodes) {
      if (node.contains(padded.nearest(node.centre()))) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many cells of a box have a line through them. */
  int ink(Box box) {
    return ink(lines, box);
  }

  private int ink(BitSet cells, Box box) {
    int count = 0;
    for (double y = box.top(); y < box.bottom() + CELL; y += CELL) {
      double row = Math.min(y, box.bottom());
      for (int cell = cell(box.left(), row); cell <= cell(box.right(), row); cell++) {
        count += cells.get(cell) ? 1 : 0;
      }
    }
    return count;
  }

  /**
   * Puts a label beside its curve, never on a node or another label: near the middle, on the side
   * that {@code liked} points to, and away from other lines, as far as that can be had.
   */
  Label place(Label label, Curve curve, Point liked) {
    Spot spot = find(label, curve, liked);
    labelCost += spot.cost;
    draw(spot.label);
    return spot.label;
  }

  /** Makes later curves leave room where a label would go now. */
  void reserve(Label label, Curve curve, Point liked) {
    if (!label.lines().isEmpty()) {
      fill(nearLines, find(label, curve, liked).label.box().grown(2));
    }
  }

  private record Spot(Label label, double cost) {}

  private Spot find(Label label, Curve curve, Point liked) {
    if (label.lines().isEmpty()) {
      return new Spot(label.at(curve.end()), 0);
    }
    List<Point> samples = curve.samples();
    BitSet own = new BitSet();
    samples.forEach(point -> fill(own, Box.around(point, 1, 1)));
    Box size = label.box();
    Label best = null;
    double least = Double.MAX_VALUE;
    for (double gap = 4; best == null; gap += 8) {
      for (double place : PLACES) {
        int i = Math.min(samples.size() - 2, (int) (place * (samples.size() - 1)));
        Point on = samples.get(i).toward(samples.get(i + 1), place * (samples.size() - 1) - i);
        Point normal = samples.get(i).heading(samples.get(i + 1)).left();
        double half =
            (Math.abs(normal.x()) * size.width() + Math.abs(normal.y()) * size.height()) / 2;
        for (int side = 1; side >= -1; side -= 2) {
          Point centre = on.plus(normal, side * (half + gap - 1.5 * Math.abs(normal.y())));
          Box box = Box.around(centre, size.width(), size.height());
          boolean disliked = side * (normal.x() * liked.x() + normal.y() * liked.y()) < 0;
          double cost = 10 * (gap - 4) + 30 * Math.abs(place - 0.5) + (disliked ? 8 : 0);
          if (cost < least && isFree(box)) {
            // Another line close by would leave it unclear whose label this is.
            Box around = box.grown(7);
            cost += 25 * ink(box.grown(-1.5)) + Math.min(60, 4 * (ink(around) - ink(own, around)));
            Box between = Box.around(on.toward(box.nearest(on), 0.5), 4, 4);
            cost += 40 * (ink(between) - ink(own, between));
            if (cost < least) {
              least = cost;
              best = label.at(centre);
            }
          }
        }
      }
    }
    return new Spot(best, least);
  }

  private void fill(BitSet cells, Box box) {
    for (double y = box.top(); y < box.bottom() + CELL; y += CELL) {
      double row = Math.min(y, box.bottom());
      cells.set(cell(box.left(), row), cell(box.right(), row) + 1);
    }
  }

  /** What lies outside the area counts as lying on its border. */
  private int cell(double x, double y) {
    int column = (int) (Math.max(0, Math.min(area.width(), x - area.left())) / CELL);
    int row = (int) (Math.max(0, Math.min(area.height(), y - area.top())) / CELL);
    return row * columns + column;
  }
}
