package lexlab.shell;

import java.util.Set;
import lexlab.text.Pasted;

/**
 * Java text in, tokens out: just enough of Java's lexical grammar to find where statements end, to
 * highlight and to complete. It never fails. Operators come one character at a time, but for {@code
 * ->}, {@code ++} and {@code --}. What a paste brings is understood: no-break spaces are blanks,
 * and typographic quotes delimit a string.
 *
 * @param closed false for a literal or comment that lacks its closing mark
 */
record JavaToken(Kind kind, String text, int start, int end, boolean closed) {
  enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    COMMENT,
    SYMBOL,
    END
  }

  static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

  private static final Set<String> KEYWORDS =
      words(
          "abstract assert break case catch class const continue default do else enum extends"
              + " false final finally for goto if implements import instanceof interface native new"
              + " null package private protected public return static strictfp super switch"
              + " synchronized this throw throws transient true try volatile while");

  private static final String OPENING_QUOTES = "“”„«";
  private static final String CLOSING_QUOTES = "“”»\"";
  private static final String TEXT_BLOCK = "\"\"\"";

  static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Whether more lines could close this token. */
  boolean awaitsMore() {
    return !closed && (kind == Kind.COMMENT || text.startsWith(TEXT_BLOCK));
  }

  /** The first token at or after an offset that is not a whole comment. */
  static JavaToken significant(String code, int from) {
    JavaToken token = at(code, from);
    while (token.kind == Kind.COMMENT && token.closed) {
      token = at(code, token.end);
    }
    return token;
  }

  /** The first token at or after an offset. */
  static JavaToken at(String code, int from) {
    int start = from;
    while (start < code.length() && isBlank(code.charAt(start))) {
      start++;
    }
    if (start >= code.length()) {
      return of(Kind.END, code, code.length(), code.length(), true);
    }
    int first = code.codePointAt(start);
    if (Character.isJavaIdentifierStart(first) || Character.isDigit(first)) {
      return word(code, start, Character.isDigit(first));
    }
    if (code.startsWith("//", start)) {
      return of(Kind.COMMENT, code, start, lineEnd(code, start), true);
    }
    if (code.startsWith("/*", start)) {
      int close = code.indexOf("*/", start + 2);
      return of(Kind.COMMENT, code, start, close < 0 ? code.length() : close + 2, close >= 0);
    }
    if (first == '"' || first == '\'' || OPENING_QUOTES.indexOf(first) >= 0) {
      return literal(code, start);
    }
    boolean pair =
        code.startsWith("->", start)
            || code.startsWith("++", start)
            || code.startsWith("--", start);
    return of(Kind.SYMBOL, code, start, start + (pair ? 2 : Character.charCount(first)), true);
  }

  /** The same code, as long as before, with plain blanks between tokens and plain quotes. */
  static String straightened(String code) {
    char[] plain = code.toCharArray();
    for (int from = 0; from < plain.length; ) {
      JavaToken token = at(code, from);
      for (int i = from; i < token.start; i++) {
        plain[i] = plain[i] == '\n' || plain[i] == '\r' ? plain[i] : ' ';
      }
      if (token.kind == Kind.STRING
          && token.closed
          && OPENING_QUOTES.indexOf(plain[token.start]) >= 0) {
        plain[token.start] = '"';
        plain[token.end - 1] = '"';
      }
      from = token.end;
    }
    return new String(plain);
  }

  /** The offset of the first line end at or after an offset, or of the text's end. */
  static int lineEnd(String code, int from) {
    int end = from;
    while (end < code.length() && code.charAt(end) != '\n' && code.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Pasted.isBlank(c) || Pasted.isInvisible(c);
  }

  private static JavaToken word(String code, int start, boolean number) {
    int end = start;
    while (end < code.length()) {
      int next = code.codePointAt(end);
      if (!Character.isJavaIdentifierPart(next) && !(number && next == '.')) {
        break;
      }
      end += Character.charCount(next);
    }
    String word = code.substring(start, end);
    boolean keyword = KEYWORDS.contains(word) || PRIMITIVES.contains(word);
    return new JavaToken(
        number ? Kind.NUMBER : keyword ? Kind.KEYWORD : Kind.NAME, word, start, end, true);
  }

  private static JavaToken literal(String code, int start) {
    boolean block = code.startsWith(TEXT_BLOCK, start);
    char opening = code.charAt(start);
    String closers = opening == '"' || opening == '\'' ? String.valueOf(opening) : CLOSING_QUOTES;
    int mark = block ? TEXT_BLOCK.length() : 1;
    int i = start + mark;
    for (; i < code.length() && (block || code.charAt(i) != '\n'); i++) {
      if (code.charAt(i) == '\\' && (block || !code.startsWith("\n", i + 1))) {
        i++;
      } else if (block ? code.startsWith(TEXT_BLOCK, i) : closers.indexOf(code.charAt(i)) >= 0) {
        return of(Kind.STRING, code, start, i + mark, true);
      }
    }
    return of(Kind.STRING, code, start, Math.min(i, code.length()), false);
  }

  private static JavaToken of(Kind kind, String code, int start, int end, boolean closed) {
    return new JavaToken(kind, code.substring(start, end), start, end, closed);
  }
}
