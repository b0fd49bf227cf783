package lexlab.view;

import java.util.List;

/** Writes a picture as a tikzpicture that needs the tikz package and none of its libraries. */
final class Tikz {
  private final StringBuilder out = new StringBuilder();
  private final Point origin;

  private Tikz(Picture picture) {
    origin = new Point(picture.bounds().left(), picture.bounds().top());
  }

  /** A pixel is 0.75 pt, at which the labels are as large as text of 10 pt. */
  static String of(Picture picture) {
    Tikz tikz = new Tikz(picture);
    tikz.out.append("% Needs \\usepackage{tikz}.\n");
    tikz.out.append("\\begin{tikzpicture}[x=0.75pt, y=-0.75pt, >=stealth, semithick]\n");
    picture.nodes().forEach(tikz::node);
    for (Picture.Edge edge : picture.edges()) {
      tikz.curve(edge.curve(), edge.arrow());
      tikz.label(edge.label());
    }
    return tikz.out + "\\end{tikzpicture}\n";
  }

  private void node(Picture.Node node) {
    if (node.tinted()) {
      ellipse("\\fill[black!12]", node.oval());
    }
    for (int ring = 0; ring < node.rings(); ring++) {
      ellipse("\\draw", node.oval().grown(-ring * Oval.RING));
    }
    label(node.label());
    node.notes().forEach(this::label);
    if (node.entry() != null) {
      curve(node.entry(), true);
    }
  }

  private void ellipse(String command, Oval oval) {
    out.append("  ").append(command).append(' ').append(point(oval.centre()));
    out.append(" ellipse (").append(Svg.number(oval.rx()));
    out.append(" and ").append(Svg.number(oval.ry())).append(");\n");
  }

  private void curve(Curve curve, boolean arrow) {
    List<Point> points = curve.points();
    out.append(arrow ? "  \\draw[->] " : "  \\draw ").append(point(points.get(0)));
    for (int piece = 0; piece < curve.pieces(); piece++) {
      if (curve.isStraight(piece)) {
        out.append(" -- ");
      } else {
        out.append(" .. controls ").append(point(points.get(3 * piece + 1)));
        out.append(" and ").append(point(points.get(3 * piece + 2))).append(" .. ");
      }
      out.append(point(points.get(3 * piece + 3)));
    }
    out.append(";\n");
  }

  private void label(Label label) {
    for (int i = 0; i < label.lines().size(); i++) {
      out.append(label.small() ? "  \\node[font=\\footnotesize] at " : "  \\node at ");
      out.append(point(label.middle(i)));
      out.append(" {").append(Latex.escape(label.lines().get(i))).append("};\n");
    }
  }

  private String point(Point point) {
    return "("
        + Svg.number(point.x() - origin.x())
        + ","
        + Svg.number(point.y() - origin.y())
        + ")";
  }
}
