package lexlab.text;

import org.jspecify.annotations.Nullable;

/**
 * A message about the user's input: what is wrong, where, and how to mend it. It prints as
 *
 * <pre>
 * c.rules:3:9: error: this ( is never closed
 *   NUM  0|(1
 *          ^
 *   hint: write \( for the character itself
 * </pre>
 */
public final class Diagnostic {
  /** Of a long line, this many characters show before the place, and about as many after. */
  private static final int CONTEXT = 36;

  private record Place(Source source, int start, int end) {}

  private final boolean error;
  private final String message;
  private final String hint;
  private final @Nullable Place place;

  private Diagnostic(boolean error, String message, String hint, @Nullable Place place) {
    this.error = error;
    this.message = message;
    this.hint = hint;
    this.place = place;
  }

  /** An error. Messages start in lower case and have no full stop. */
  @Internal
  public static Diagnostic error(String message) {
    return new Diagnostic(true, message, "", null);
  }

  /** A warning. */
  @Internal
  public static Diagnostic warning(String message) {
    return new Diagnostic(false, message, "", null);
  }

  /** This, about the text from {@code start} up to {@code end}. */
  @Internal
  public Diagnostic at(Source source, int start, int end) {
    int length = source.text().length();
    int from = Math.max(0, Math.min(start, length));
    Place where = new Place(source, from, Math.max(from, Math.min(end, length)));
    return new Diagnostic(error, message, hint, where);
  }

  /** This, with a way to mend it. */
  @Internal
  public Diagnostic withHint(String hint) {
    return new Diagnostic(error, message, hint, place);
  }

  /** Whether this is an error and not a warning. */
  public boolean isError() {
    return error;
  }

  /** What is wrong. */
  public String message() {
    return message;
  }

  /** How to mend it, or the empty string. */
  public String hint() {
    return hint;
  }

  /** The line, from 1; 0 if there is no place. */
  public int line() {
    return place == null ? 0 : place.source.reportedLine(place.start);
  }

  /** The column in code points, from 1; 0 if there is no place. */
  public int column() {
    return place == null ? 0 : place.source.reportedColumn(place.start);
  }

  @Override
  public String toString() {
    String head = (error ? "error: " : "warning: ") + message;
    String tail = hint.isEmpty() ? "" : "\n  hint: " + hint;
    if (place == null) {
      return head + tail;
    }
    Source source = place.source;
    String where =
        !source.name().isEmpty()
            ? source.name() + ":" + line() + ":" + column()
            : (source.lineCount() > 1 || line() > 1 ? "line " + line() + ", " : "")
                + "column "
                + column();
    return where + ": " + head + "\n" + excerpt(place) + tail;
  }

  private static String excerpt(Place place) {
    String text = place.source.text();
    int line = place.source.line(place.start);
    int lineStart = place.source.lineStart(line);
    int lineEnd = place.source.lineEnd(line);
    int start = Math.min(place.start, lineEnd);
    int from =
        lineEnd - lineStart <= 2 * CONTEXT ? lineStart : Math.max(lineStart, start - CONTEXT);
    int to = Math.min(lineEnd, from + 2 * CONTEXT);
    from -= from > lineStart && Character.isLowSurrogate(text.charAt(from)) ? 1 : 0;
    to += to < lineEnd && Character.isLowSurrogate(text.charAt(to)) ? 1 : 0;
    int end = Math.min(place.end, to);
    String before = (from > lineStart ? "…" : "") + shown(text.substring(from, start));
    String marked = shown(text.substring(start, end));
    String after = shown(text.substring(end, to)) + (to < lineEnd ? "…" : "");
    String caret = "^" + "~".repeat(Math.max(0, Columns.width(marked) - 1));
    return "  " + before + marked + after + "\n  " + " ".repeat(Columns.width(before)) + caret;
  }

  private static String shown(String text) {
    return Escapes.visible(text.replace('\t', ' '));
  }
}
