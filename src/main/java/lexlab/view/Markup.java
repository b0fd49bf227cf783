package lexlab.view;

import lexlab.text.Escapes;

/** Keeps text as text inside HTML and SVG. */
final class Markup {
  private Markup() {}

  /** Escapes one line, for an element or for an attribute in double quotes. */
  static String escape(String text) {
    return entities(Escapes.visible(text));
  }

  /** Escapes a text whose line breaks and tabs are to stay. */
  static String escapeLines(String text) {
    return entities(Phrases.visibleLines(text));
  }

  private static String entities(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
