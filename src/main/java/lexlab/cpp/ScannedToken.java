package lexlab.cpp;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import lexlab.text.Escapes;

/** A token as the compiled C++ scanner returned it, with the values that its actions built. */
public final class ScannedToken {
  private final String type;
  private final String text;
  private final int start;
  private final int end;
  private final int line;
  private final int column;
  private final Map<String, String> values;
  private final Optional<String> inTrie;

  ScannedToken(
      String type,
      String text,
      int start,
      int end,
      int line,
      int column,
      Map<String, String> values,
      Optional<String> inTrie) {
    this.type = type;
    this.text = text;
    this.start = start;
    this.end = end;
    this.line = line;
    this.column = column;
    this.values = values.isEmpty() ? Map.of() : Collections.unmodifiableMap(values);
    this.inTrie = inTrie;
  }

  /** The name of the token's code. */
  public String type() {
    return type;
  }

  /** The lexeme. */
  public String text() {
    return text;
  }

  /** The number of code points before the lexeme. */
  public int start() {
    return start;
  }

  /** The number of code points up to the lexeme's end. */
  public int end() {
    return end;
  }

  /** The line, from 1. */
  public int line() {
    return line;
  }

  /** The column in code points, from 1. */
  public int column() {
    return column;
  }

  /** The fields that were set, by name, each as C++ printed it; the trie indices are among them. */
  public Map<String, String> values() {
    return values;
  }

  /** The string that the token's {@code ident_index} or {@code string_index} stands for. */
  public Optional<String> inTrie() {
    return inTrie;
  }

  /** The token on one line, as in {@code 1:6 Number "0x1F" value=31}. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder(line + ":" + column + " " + type + " ");
    out.append(Escapes.word(text));
    values.forEach((field, value) -> out.append(' ').append(field).append('=').append(value));
    return out.toString();
  }
}
