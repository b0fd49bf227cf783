package lexlab.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A text that is being read, with its name. Offsets count {@code char}s from 0. Lines and columns
 * count from 1, columns in code points; a line ends at LF, CRLF or a lone CR.
 */
@Internal
public final class Source {
  private final String name;
  private final String text;
  private final int firstLine;
  private final int firstColumn;
  private volatile int @Nullable [] lineStarts;

  /** A text with a name for messages, usually its file's; empty for one typed in place. */
  public Source(String name, String text) {
    this(name, text, 1, 1);
  }

  private Source(String name, String text, int firstLine, int firstColumn) {
    this.name = name;
    this.text = text;
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
  }

  /** A piece of a larger text, whose diagnostics give their places in that text. */
  public static Source excerpt(String name, String text, int firstLine, int firstColumn) {
    return new Source(name, text, firstLine, firstColumn);
  }

  /** The line of an offset in the larger text, of which this may be an excerpt. */
  int reportedLine(int offset) {
    return line(offset) + firstLine - 1;
  }

  /** The column of an offset in the larger text, of which this may be an excerpt. */
  int reportedColumn(int offset) {
    return column(offset) + (line(offset) == 1 ? firstColumn - 1 : 0);
  }

  /** A text typed in place. */
  public static Source of(String text) {
    return new Source("", text);
  }

  /** The name, or the empty string. */
  public String name() {
    return name;
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  /** The number of lines, counting the empty one after a closing line end. */
  public int lineCount() {
    return lineStarts().length;
  }

  /** The line of an offset. */
  public int line(int offset) {
    int at = Arrays.binarySearch(lineStarts(), offset);
    return at >= 0 ? at + 1 : -at - 1;
  }

  /** The column of an offset. */
  public int column(int offset) {
    return text.codePointCount(lineStart(line(offset)), offset) + 1;
  }

  /** The offset at which a line starts. */
  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** The offset at which a line's line end starts, or the text ends. */
  public int lineEnd(int line) {
    if (line == lineCount()) {
      return text.length();
    }
    int next = lineStart(line + 1);
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  /** An error about the text from {@code start} up to {@code end}. */
  public Diagnostic error(int start, int end, String message) {
    return Diagnostic.error(message).at(this, start, end);
  }

  /** A warning about the text from {@code start} up to {@code end}. */
  public Diagnostic warning(int start, int end, String message) {
    return Diagnostic.warning(message).at(this, start, end);
  }

  private int[] lineStarts() {
    int[] known = lineStarts;
    if (known == null) {
      IntList starts = new IntList();
      starts.add(0);
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          starts.add(i + 1);
        }
      }
      known = starts.toArray();
      lineStarts = known;
    }
    return known;
  }
}
