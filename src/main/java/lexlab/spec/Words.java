package lexlab.spec;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.lexer.Mistakes;
import lexlab.spec.Word.Kind;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * Cuts a description into {@link Word}s. Literals and expressions may span lines, so an unclosed
 * one is taken to end at the next line that starts with a directive, and reading goes on there.
 */
final class Words {
  private static final Pattern DIRECTIVE_AHEAD = Pattern.compile("\\h*+(%[a-z_]++)");

  private final Source source;
  private final String text;
  private final Mistakes mistakes;
  private int at;

  Words(Source source, Mistakes mistakes) {
    this.source = source;
    this.text = source.text();
    this.mistakes = mistakes;
  }

  /** Whether a character separates words, and is left out of an expression. */
  static boolean isBlank(int c) {
    return c <= ' ' || Pasted.isBlank(c);
  }

  /** The offset after the letters, digits and underscores that start at an offset. */
  static int nameEnd(String text, int from) {
    int end = from;
    while (end < text.length()
        && (text.charAt(end) == '_' || Character.isLetterOrDigit(text.codePointAt(end)))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** The first character after any blanks from an offset on, made plain; 0 at the end. */
  int peek(int from) {
    int next = skipBlanks(from);
    return next < text.length() ? Pasted.plain(text.charAt(next)) : 0;
  }

  int skipBlanks(int from) {
    int next = from;
    while (next < text.length() && isBlank(text.charAt(next))) {
      next++;
    }
    return next;
  }

  /** The offset of the first directive from an offset on that starts a word, or of the end. */
  int nextDirective(int from) {
    for (int i = text.indexOf('%', from); i >= 0; i = text.indexOf('%', i + 1)) {
      if ((i == 0 || isBlank(text.charAt(i - 1)))
          && Directive.resembles(text.substring(i, nameEnd(text, i + 1)))) {
        return i;
      }
    }
    return text.length();
  }

  void moveTo(int offset) {
    at = offset;
  }

  Word next() {
    Work.check();
    int start = skipBlanks(at);
    if (start == text.length()) {
      return word(Kind.END, start, start);
    }
    int nameEnd = nameEnd(text, start);
    if (nameEnd > start) {
      return word(Kind.NAME, start, nameEnd);
    }
    return switch (Pasted.plain(text.charAt(start))) {
      case '%' -> word(Kind.DIRECTIVE, start, nameEnd(text, start + 1));
      case ':' -> word(Kind.COLON, start, start + 1);
      case ',' -> word(Kind.COMMA, start, start + 1);
      case '"' -> literal(start);
      case '{' -> expression(start);
      default -> word(Kind.OTHER, start, text.offsetByCodePoints(start, 1));
    };
  }

  private Word word(Kind kind, int start, int end) {
    at = end;
    return new Word(kind, text.substring(start, end), start, end);
  }

  /** Typographic quotes count as quotes only in a literal that one of them opens. */
  private Word literal(int start) {
    boolean pasted = text.charAt(start) != '"';
    StringBuilder value = new StringBuilder();
    int i = start + 1;
    for (; i < text.length() && !startsDirectiveLine(i); i++) {
      char c = pasted ? (char) Pasted.plain(text.charAt(i)) : text.charAt(i);
      if (c == '"') {
        int following = i + 1 < text.length() ? text.charAt(i + 1) : 0;
        if ((pasted ? Pasted.plain(following) : following) != '"') {
          at = i + 1;
          return new Word(Kind.LITERAL, value.toString(), start, at);
        }
        i++;
      }
      if (!text.startsWith("\r\n", i)) {
        value.append(c);
      }
    }
    reportUnclosedLiteral(start);
    return word(Kind.BROKEN, start, i);
  }

  void reportUnclosedLiteral(int start) {
    mistakes.add(
        source
            .error(start, start + 1, "this literal is never closed")
            .withHint("end it with \"; a quote inside it is written twice, \"\""));
  }

  private Word expression(int start) {
    int i = start + 1;
    for (; i < text.length() && !startsDirectiveLine(i); i++) {
      if (text.charAt(i) == '}') {
        return word(Kind.EXPRESSION, start, i + 1);
      }
      if (text.charAt(i) == '\\' && i + 1 < text.length()) {
        i++;
      }
    }
    mistakes.add(
        source
            .error(start, start + 1, "this { is never closed")
            .withHint("end the expression with }"));
    return word(Kind.BROKEN, start, i);
  }

  private boolean startsDirectiveLine(int offset) {
    if (text.charAt(offset - 1) != '\n') {
      return false;
    }
    Matcher ahead = DIRECTIVE_AHEAD.matcher(text).region(offset, text.length());
    return ahead.lookingAt() && Directive.resembles(ahead.group(1));
  }
}
