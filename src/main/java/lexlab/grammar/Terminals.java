package lexlab.grammar;

import java.util.Map;
import lexlab.regex.Node;
import lexlab.regex.PatternParser;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Source;

/** A class or an escape of the pattern notation, inside a grammar or a table, in; its set out. */
@Internal
public final class Terminals {
  private Terminals() {}

  /** Where the class or escape that starts at an offset ends; that offset if it is cut short. */
  public static int end(String text, int start, int limit) {
    if (text.charAt(start) == '\\') {
      return escapeEnd(text, start, limit);
    }
    int first = start + (text.startsWith("[^", start) ? 2 : 1);
    boolean posix = false;
    for (int at = first; at < limit; at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == ']' && posix) {
        posix = false;
      } else if (c == ']' && at > first) {
        return at + 1;
      } else if (text.startsWith("[:", at)) {
        posix = true;
      }
    }
    return start;
  }

  private static int escapeEnd(String text, int start, int limit) {
    if (start + 1 >= limit) {
      return start;
    }
    char letter = text.charAt(start + 1);
    if ("pPxu".indexOf(letter) < 0) {
      return text.offsetByCodePoints(start + 1, 1);
    }
    if (text.startsWith("{", start + 2)) {
      int close = text.indexOf('}', start);
      return close < 0 ? limit : Math.min(limit, close + 1);
    }
    return Math.min(limit, start + (letter == 'u' ? 6 : letter == 'x' ? 4 : 3));
  }

  /** The symbols of a class or an escape. */
  public static CharSet read(Source source, int start, int end) {
    Node tree = PatternParser.parse(source, start, end, Map.of()).tree();
    if (tree.kind() != Node.Kind.CHARS) {
      throw new LexlabException(
          source.error(start, end, "this is not a symbol or a class of some"));
    }
    return tree.chars();
  }
}
