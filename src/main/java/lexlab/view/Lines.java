package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Columns;
import lexlab.text.Escapes;

/** Breaks styled text into lines of a terminal, and paints them. */
final class Lines {
  /** The signs between the members of a chain of configurations or of sentential forms. */
  private static final String LINKS = "⊢⇒";

  private Lines() {}

  /** Returns the cells that a text takes on one line. */
  static int width(Text text) {
    return Columns.width(Escapes.visible(text.plain()));
  }

  /**
   * Returns lines of at most {@code width} cells, with control characters spelled out. A line ends
   * before a link of a chain or at a blank if it can, else after a comma or a bar, else wherever it
   * is full.
   */
  static List<Text> wrap(Text text, int width) {
    List<Text.Span> spans = new ArrayList<>();
    for (Text.Span span : text.spans()) {
      spans.add(new Text.Span(Escapes.visible(span.text()), span.style()));
    }
    String all = new Text(spans).plain();
    List<Text> lines = new ArrayList<>();
    int from = 0;
    do {
      int to = lineEnd(all, from, width);
      lines.add(slice(spans, from, to));
      from = to < all.length() && all.charAt(to) == ' ' ? to + 1 : to;
    } while (from < all.length());
    return lines;
  }

  private static int lineEnd(String text, int from, int width) {
    int blank = -1;
    int link = -1;
    int comma = -1;
    int used = 0;
    for (int at = from; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c == ' ' && at > from) {
        blank = at;
        link = at + 1 < text.length() && LINKS.indexOf(text.charAt(at + 1)) >= 0 ? at : link;
      }
      used += Columns.width(c);
      if (used > width && at > from) {
        if (link > from + width / 2) {
          return link;
        } else if (blank > 0 && wordFits(text, blank + 1, width)) {
          return blank;
        }
        return comma > from + width / 2 ? comma : at;
      }
      at += Character.charCount(c);
      if (c == ',' || c == '|') {
        comma = at;
      }
    }
    return text.length();
  }

  private static boolean wordFits(String text, int from, int width) {
    String ahead = text.substring(from, Math.min(text.length(), from + width + 1));
    return ahead.length() <= width || ahead.indexOf(' ') >= 0;
  }

  private static Text slice(List<Text.Span> spans, int from, int to) {
    List<Text.Span> kept = new ArrayList<>();
    int start = 0;
    for (Text.Span span : spans) {
      int end = start + span.text().length();
      if (end > from && start < to) {
        String part =
            span.text().substring(Math.max(from, start) - start, Math.min(to, end) - start);
        kept.add(new Text.Span(part, span.style()));
      }
      start = end;
    }
    return new Text(kept);
  }

  /** Returns the characters of a line, with ANSI colours if wanted. */
  static String paint(Text line, boolean colour) {
    StringBuilder out = new StringBuilder();
    for (Text.Span span : line.spans()) {
      out.append(paint(span.text(), span.style(), colour));
    }
    return out.toString();
  }

  static String paint(String text, Style style, boolean colour) {
    if (!colour || style == Style.PLAIN || text.isEmpty()) {
      return text;
    }
    return "\u001b[" + attributes(style) + "m" + text + "\u001b[0m";
  }

  private static String attributes(Style style) {
    return switch (style) {
      case PLAIN -> "0";
      case STRONG -> "1";
      case MUTED -> "2";
      case MARK -> "7";
      case BAD -> "1;31";
      case GOOD -> "1;32";
      case WARNING -> "1;33";
      case TYPE_0 -> "94";
      case TYPE_1 -> "33";
      case TYPE_2 -> "32";
      case TYPE_3 -> "35";
      case CODE, TYPE_4 -> "36";
      case TYPE_5 -> "1;95";
      case TYPE_6 -> "1;92";
      case TYPE_7 -> "1;96";
    };
  }
}
