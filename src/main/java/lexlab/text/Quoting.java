package lexlab.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quotes around a state's name or a symbol that a table would otherwise take for its own signs. */
@Internal
public final class Quoting {
  /** A word without separators, or words in brackets, as in {@code {A,(B,C)}}. */
  private static final Pattern BARE =
      Pattern.compile("[^,;(){}\\[\\]]++|[({][^;\\[\\]\\\\]++|\\[[\\w,']++]");

  private static final Pattern MARK_LIKE =
      Pattern.compile("^(?:[⇒←↔>*']|=>|<-|//|[-=+:]*$)|\\*$|[|…→\"\\u2500-\\u257F]|->|[({,]'");

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:x\\{(0*(?:10|\\p{XDigit})?\\p{XDigit}{1,4})}|([nrt\\\\'\"]))");

  private static final String OPENERS = "{([";
  private static final String CLOSERS = "})]";

  private Quoting() {}

  /** A state's name as a table holds it: {@code q0}, {@code (A,B)}, but {@code 'two words'}. */
  public static String name(String name) {
    boolean bare =
        BARE.matcher(name).matches()
            && !MARK_LIKE.matcher(name).find()
            && (OPENERS.indexOf(name.charAt(0)) < 0
                || groupEnd(name, 0, name.length()) == name.length())
            && name.chars().noneMatch(c -> Pasted.isBlank(c) || Pasted.plain(c) != c)
            && Escapes.visible(name).equals(name);
    return bare ? name : quote(name);
  }

  /** A text in single quotes, with backslash escapes. */
  public static String quote(String text) {
    return "'" + Escapes.visible(text.replace("\\", "\\\\").replace("'", "\\'")) + "'";
  }

  /** Whether the whole text is one quotation, in plain or typographic quotes. */
  public static boolean isQuoted(String text) {
    return !text.isEmpty() && quotationEnd(text, 0, text.length()) == text.length();
  }

  /** What a quotation stands for. */
  public static String unquote(String quoted) {
    return ESCAPE
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? Character.toString(Integer.parseInt(escape.group(1), 16))
                        : escape.group().translateEscapes()));
  }

  /** Where the quotation that opens at an offset ends, or -1 if none opens or it stays open. */
  public static int quotationEnd(String text, int start, int limit) {
    char open = text.charAt(start);
    int quote = Pasted.plain(open);
    if (quote != '\'' && quote != '"') {
      return -1;
    }
    for (int at = start + 1; at < limit; at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == quote || (open != quote && Pasted.plain(c) == quote)) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Where the brackets that open at an offset close, or -1 if none open or they stay open. */
  public static int groupEnd(String text, int start, int limit) {
    boolean isClass = text.charAt(start) == '[';
    int depth = 0;
    for (int at = start; at < limit; at++) {
      char c = text.charAt(at);
      if (isClass && c == '\\') {
        at++;
      } else if (isClass ? c == '[' : OPENERS.indexOf(c) >= 0) {
        depth++;
      } else if (depth == 0) {
        return -1;
      } else if (isClass ? c == ']' : CLOSERS.indexOf(c) >= 0) {
        if (--depth == 0) {
          return at + 1;
        }
      } else if (!isClass && "{,; ".indexOf(text.charAt(at - 1)) >= 0) {
        at = Math.max(at, quotationEnd(text, at, limit) - 1);
      }
    }
    return -1;
  }

  /** The pieces between separators that stand outside quotes and brackets; none is empty. */
  public static List<String> split(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    boolean balanced = true;
    int from = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || separators.indexOf(text.charAt(at)) >= 0) {
        if (at > from) {
          pieces.add(text.substring(from, at).strip());
        }
        from = at + 1;
      } else if (at == from && text.charAt(at) == ' ') {
        from++;
      } else if (balanced && OPENERS.indexOf(text.charAt(at)) >= 0) {
        int end = groupEnd(text, at, text.length());
        balanced = end > 0; // Searching again from each later bracket would be quadratic.
        at = Math.max(at, end - 1);
      } else if (at == from) {
        at = Math.max(at, quotationEnd(text, at, text.length()) - 1);
      }
    }
    return pieces;
  }
}
