package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Columns;
import lexlab.text.Escapes;

/**
 * Lines of text in a picture, centred on a point. Their size is reckoned from classes of letters in
 * a Helvetica-like font, a little generously, so that it is the same on every machine.
 */
record Label(List<String> lines, Point centre, boolean small) {
  static final int FONT = 14;
  static final int SMALL_FONT = 11;
  private static final int LONGEST_LINE = 32;
  private static final int LONGEST_JOINED = 18;
  private static final int MOST_LINES = 6;

  /** Returns one line at the origin, or no line for the empty text. */
  static Label of(String text, boolean small) {
    return new Label(text.isEmpty() ? List.of() : List.of(clip(text)), new Point(0, 0), small);
  }

  /** Returns the labels of an edge, side by side while they are short and stacked after that. */
  static Label stacked(List<String> labels) {
    List<String> lines = new ArrayList<>();
    for (String label : labels) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + label.length() + 2 <= LONGEST_JOINED) {
        lines.set(last, lines.get(last) + ", " + clip(label));
      } else if (lines.size() == MOST_LINES) {
        lines.set(last, "…");
        break;
      } else if (!label.isEmpty()) {
        lines.add(clip(label));
      }
    }
    return new Label(lines, new Point(0, 0), false);
  }

  private static String clip(String text) {
    return Phrases.clip(Escapes.visible(Phrases.clip(text, LONGEST_LINE + 1)), LONGEST_LINE);
  }

  static double width(String text, boolean small) {
    double ems = 0;
    for (int c : clip(text).codePoints().toArray()) {
      ems += ems(c);
    }
    return ems * (small ? SMALL_FONT : FONT);
  }

  private static double ems(int c) {
    if (Columns.width(c) != 1) {
      return 0.6 * Columns.width(c);
    } else if (" !'(),-./:;I[\\]`fijlrt{|}".indexOf(c) >= 0) {
      return 0.34;
    } else if ("%@MWmwЖМФШЩЫЮжмфшщыю".indexOf(c) >= 0 || c >= 0x2000) {
      return 1;
    }
    return Character.isUpperCase(c) ? 0.76 : 0.6;
  }

  Label at(Point place) {
    return new Label(lines, place, small);
  }

  double lineHeight() {
    return (small ? SMALL_FONT : FONT) + 1;
  }

  /** Returns the middle of a line. */
  Point middle(int line) {
    return new Point(centre.x(), centre.y() + (line - (lines.size() - 1) / 2.0) * lineHeight());
  }

  Box box() {
    double width = 0;
    for (String line : lines) {
      width = Math.max(width, width(line, small));
    }
    return Box.around(centre, width, lines.size() * lineHeight());
  }
}
