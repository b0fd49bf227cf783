package lexlab.view;

import java.util.List;

/**
 * Writes pictures as one SVG document in ASCII, with no ids, styles or scripts, so that it can
 * stand alone or inside any page. It is dark on white; a page's style sheet may change both. Node n
 * is the group of class "n3" for n = 3, and edge 3 the group of class "e3".
 */
final class Svg {
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_WIDTH = 3.4;

  /** A wide picture shrinks to this fraction of its size to fit a page, and then it scrolls. */
  private static final double LEAST_SCALE = 0.75;

  private final StringBuilder out = new StringBuilder();
  private Point origin = new Point(0, 0);
  private final long width;
  private final long height;

  /** Sets the pictures one below another. */
  Svg(List<Picture> pictures) {
    double widest = 0;
    double top = 0;
    for (Picture picture : pictures) {
      Box bounds = picture.bounds();
      origin = new Point(bounds.left(), bounds.top() - top);
      out.append("<title>").append(Markup.escape(picture.title())).append("</title>\n");
      picture.edges().forEach(this::edge);
      for (int n = 0; n < picture.nodes().size(); n++) {
        node(n, picture.nodes().get(n));
      }
      widest = Math.max(widest, bounds.width());
      top += bounds.height();
    }
    width = Math.round(widest);
    height = Math.round(top);
  }

  /** Returns the attributes that give the picture its size in a page. */
  String size() {
    return "width=\""
        + width
        + "\" height=\""
        + height
        + "\" style=\"min-width:"
        + Math.round(width * LEAST_SCALE)
        + "px\"";
  }

  String document() {
    String document =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" "
            + size()
            + " viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\" color=\"#1b1b1b\""
            + " font-family=\"Helvetica,Arial,sans-serif\" font-size=\""
            + Label.FONT
            + "\" text-anchor=\"middle\" stroke-width=\"1.2\""
            + " fill=\"currentColor\" stroke=\"currentColor\">\n"
            + "<rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"#fff\" stroke=\"none\"/>\n"
            + out
            + "</svg>\n";
    StringBuilder ascii = new StringBuilder();
    document
        .codePoints()
        .forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : "&#" + c + ";"));
    return ascii.toString();
  }

  private void node(int number, Picture.Node node) {
    open("n" + number);
    if (node.entry() != null) {
      arrow(node.entry());
    }
    // A node without rings still gets an outline, which shows only when it is lit.
    for (int ring = 0; ring < Math.max(1, node.rings()); ring++) {
      Oval oval = node.oval().grown(-ring * Oval.RING);
      Point centre = oval.centre().minus(origin);
      out.append("<ellipse cx=\"").append(number(centre.x()));
      out.append("\" cy=\"").append(number(centre.y()));
      out.append("\" rx=\"").append(number(oval.rx()));
      out.append("\" ry=\"").append(number(oval.ry()));
      out.append(node.tinted() ? "\" fill=\"#888\" fill-opacity=\".25" : "\" fill=\"none");
      out.append(node.rings() > 0 ? "\"/>" : "\" stroke=\"none\"/>");
    }
    text(node.label());
    node.notes().forEach(this::text);
    out.append("</g>\n");
  }

  private void edge(Picture.Edge edge) {
    open("e" + edge.number());
    if (edge.arrow()) {
      arrow(edge.curve());
    } else {
      line(edge.curve());
    }
    text(edge.label());
    out.append("</g>\n");
  }

  private void open(String name) {
    out.append("<g class=\"").append(name).append("\">");
  }

  /** The line stops inside the head, so that the tip stays sharp. */
  private void arrow(Curve curve) {
    Point tip = curve.end();
    Curve shaft = curve.reversed().leaving(new Oval(tip, 7, 7)).reversed();
    Point back = tip.heading(shaft.end());
    Point base = tip.plus(back, HEAD_LENGTH);
    line(shaft);
    out.append("<path d=\"M").append(point(tip));
    out.append(' ').append(point(base.plus(back.left(), HEAD_WIDTH)));
    out.append(' ').append(point(base.plus(back.left(), -HEAD_WIDTH)));
    out.append("z\" stroke=\"none\"/>");
  }

  private void line(Curve curve) {
    List<Point> points = curve.points();
    out.append("<path d=\"M").append(point(points.get(0)));
    for (int piece = 0; piece < curve.pieces(); piece++) {
      if (curve.isStraight(piece)) {
        out.append('L');
      } else {
        out.append('C').append(point(points.get(3 * piece + 1))).append(' ');
        out.append(point(points.get(3 * piece + 2))).append(' ');
      }
      out.append(point(points.get(3 * piece + 3)));
    }
    out.append("\" fill=\"none\"/>");
  }

  private void text(Label label) {
    for (int i = 0; i < label.lines().size(); i++) {
      Point middle = label.middle(i).minus(origin);
      out.append("<text x=\"").append(number(middle.x()));
      out.append("\" y=\"").append(number(middle.y() + 0.32 * label.lineHeight()));
      out.append(label.small() ? "\" font-size=\"" + Label.SMALL_FONT : "");
      out.append("\" stroke=\"none\">").append(Markup.escape(label.lines().get(i)));
      out.append("</text>");
    }
  }

  private String point(Point point) {
    return number(point.x() - origin.x()) + "," + number(point.y() - origin.y());
  }

  /** Returns a number to one decimal place, in any locale. */
  static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    String sign = value < 0 && tenths > 0 ? "-" : "";
    return sign + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
