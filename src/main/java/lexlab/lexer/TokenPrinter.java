package lexlab.lexer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A stream of text in, one {@linkplain Token#toString printed token} a line out, without holding
 * either in memory. The output is several times the text, so it is written straight as UTF-8.
 */
@Internal
public final class TokenPrinter {
  /** Errors past this many are only counted. */
  public static final int ERRORS_REPORTED = 100;

  private static final int BUFFER = 1 << 16;

  /** More than a line's three numbers and their punctuation take. */
  private static final int SPARE = 64;

  /** A diagnostic gets this much of its line on either side, which is more than it shows. */
  private static final int CONTEXT = 100;

  private final Lexer lexer;
  private final String name;
  private final PagedInput input;
  private final TokenCursor cursor;
  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER + SPARE];
  private int used;

  /** The line's end of each rule that has had a token, by its index plus one. */
  private final byte[] @Nullable [] tails;

  /** Prepares to scan a text that diagnostics call by a name. */
  public TokenPrinter(Lexer lexer, String name, Reader text, OutputStream out) {
    this.lexer = lexer;
    this.name = name;
    this.out = out;
    tails = new byte[lexer.rules().size() + 1][];
    input = new PagedInput(text);
    cursor = new TokenCursor(lexer, input, Integer.MAX_VALUE);
  }

  /**
   * Prints all tokens, reports the first errors, and returns the number of all errors.
   *
   * @param types gives the type to print for a rule's index or {@link Lexer#NO_RULE}
   */
  public int run(IntFunction<String> types, Consumer<Diagnostic> errors) throws IOException {
    int count = 0;
    try {
      while (cursor.next()) {
        int rule = cursor.rule();
        byte[] tail = tails[rule + 1];
        if (tail == null) {
          tail = ("',<" + types.apply(rule) + ">]\n").getBytes(UTF_8);
          tails[rule + 1] = tail;
        }
        printHead();
        printLexeme();
        put(tail);
        if (lexer.isFault(rule) && count++ < ERRORS_REPORTED) {
          drain();
          errors.accept(diagnostic());
        }
      }
    } finally {
      drain();
      out.flush();
    }
    return count;
  }

  /** The indices of the rules whose tokens were printed. */
  public IntStream rulesSeen() {
    return IntStream.range(0, tails.length - 1).filter(rule -> tails[rule + 1] != null);
  }

  private void printHead() {
    buffer[used++] = '[';
    putNumber('@', cursor.index());
    putNumber(',', cursor.start());
    putNumber(':', cursor.end() - 1);
    buffer[used++] = '=';
    buffer[used++] = '\'';
  }

  private void putNumber(char before, int number) {
    buffer[used++] = (byte) before;
    for (long power = 10; power <= number; power *= 10) {
      used++;
    }
    int at = used++;
    int rest = number;
    do {
      buffer[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
  }

  private void printLexeme() throws IOException {
    for (int at = cursor.charStart(), end = cursor.charEnd(); at < end; at++) {
      if (used >= BUFFER) {
        drain();
      }
      int c = input.codePointAt(at);
      if (c >= ' ' && c <= '~') {
        buffer[used++] = (byte) c;
      } else if (c >= 0xA0 && c < 0x800) {
        buffer[used++] = (byte) (0xC0 | c >> 6);
        buffer[used++] = (byte) (0x80 | (c & 0x3F));
      } else {
        put(Token.printed(c).getBytes(UTF_8));
        at += Character.charCount(c) - 1;
      }
    }
  }

  /** Leaves {@link #SPARE} bytes free. */
  private void put(byte[] bytes) throws IOException {
    if (used + bytes.length > BUFFER) {
      drain();
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, used, bytes.length);
      used += bytes.length;
    }
  }

  private void drain() throws IOException {
    int length = used;
    used = 0;
    out.write(buffer, 0, length);
  }

  private Diagnostic diagnostic() {
    int start = cursor.charStart();
    int from = start;
    while (from > Math.max(0, start - CONTEXT) && !isLineEnd(input.charAt(from - 1))) {
      from--;
    }
    int to = start + 1;
    while (to - start < CONTEXT && !isLineEnd(input.charAt(to))) {
      to++;
    }
    String text = input.substring(from, to);
    int column = cursor.column() - text.codePointCount(0, start - from);
    return lexer
        .fault(cursor.rule(), input.codePointAt(start))
        .at(
            Source.excerpt(name, text, cursor.line(), column),
            start - from,
            cursor.charEnd() - from);
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r' || c == Input.END;
  }
}
