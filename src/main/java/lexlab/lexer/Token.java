package lexlab.lexer;

import java.util.Objects;
import lexlab.text.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * A lexeme with its type and its place. Positions count code points from 0; lines and columns count
 * from 1, and a line ends at a line feed.
 */
public final class Token {
  /** The type of a code point that starts no token. */
  public static final String UNKNOWN = "UNKNOWN";

  private final int index;
  private final String type;
  private final String text;
  private final int start;
  private final int line;
  private final int column;

  Token(int index, String type, String text, int start, int line, int column) {
    this.index = index;
    this.type = type;
    this.text = text;
    this.start = start;
    this.line = line;
    this.column = column;
  }

  /** The number of tokens before this one. Skipped lexemes do not count. */
  public int index() {
    return index;
  }

  /** The name of the rule that matched, or {@link #UNKNOWN}. */
  public String type() {
    return type;
  }

  /** The lexeme. */
  public String text() {
    return text;
  }

  /** The position of the first code point. */
  public int start() {
    return start;
  }

  /** The position after the last code point. */
  public int end() {
    return start + text.codePointCount(0, text.length());
  }

  /** The line of the first code point. */
  public int line() {
    return line;
  }

  /** The column of the first code point. */
  public int column() {
    return column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Token token
        && index == token.index
        && start == token.start
        && line == token.line
        && column == token.column
        && type.equals(token.type)
        && text.equals(token.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(index, type, text, start);
  }

  /** The thesis's form, {@code [@0,0:3='3.14',<NUM>]}, in which the end is inclusive. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder("[@" + index + "," + start + ":" + (end() - 1) + "='");
    text.codePoints().forEach(c -> out.append(printed(c)));
    return out.append("',<").append(type).append(">]").toString();
  }

  static String printed(int codePoint) {
    return Character.isISOControl(codePoint)
        ? Escapes.visible(codePoint)
        : Character.toString(codePoint);
  }
}
