package lexlab.view;

import lexlab.text.Escapes;
import lexlab.text.Internal;

/** Numbers and words as every view writes them. */
@Internal
public final class Phrases {
  private Phrases() {}

  /** Returns a count with commas between the thousands, in any locale. */
  public static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns "1 state" or "1,024 states". */
  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Returns a number in lowered digits, as in r₁₀. */
  static String subscript(int number) {
    StringBuilder digits = new StringBuilder();
    Integer.toString(number).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
    return digits.toString();
  }

  /** Returns at most {@code length} code points of a text, the last being "…" if it was cut. */
  public static String clip(String text, int length) {
    if (text.length() <= length || text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** Returns a word in quotes, or ε for the empty word. */
  public static Text word(String word) {
    return Text.code(Escapes.word(clip(word, 200)));
  }

  /** Spells out what would be invisible or would steer a terminal, but keeps lines and tabs. */
  static String visibleLines(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.replace("\r\n", "\n").codePoints().toArray()) {
      out.append(c == '\n' || c == '\t' ? Character.toString(c) : Escapes.visible(c));
    }
    return out.toString();
  }

  /** As {@link #clip}, but keeps the end of the text. */
  static String tail(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : "…" + text.substring(text.offsetByCodePoints(text.length(), 1 - length));
  }
}
