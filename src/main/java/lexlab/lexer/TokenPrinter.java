package lexlab.lexer;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.Source;

/** A stream of text in, one printed token a line out, without holding either in memory. */
@Internal
public final class TokenPrinter {
  /** Errors past this many are only counted. */
  public static final int ERRORS_REPORTED = 100;

  private static final int BUFFER = 1 << 15;

  /** A diagnostic gets this much of its line on either side, which is more than it shows. */
  private static final int CONTEXT = 100;

  private final Lexer lexer;
  private final String name;
  private final PagedInput input;
  private final TokenCursor cursor;
  private final Writer out;
  private final StringBuilder lines = new StringBuilder();

  /** By a rule's index, plus one for {@link Lexer#NO_RULE}. */
  private final boolean[] seen;

  /** Prepares to scan a text that diagnostics call by a name. */
  public TokenPrinter(Lexer lexer, String name, Reader text, Writer out) {
    this.lexer = lexer;
    this.name = name;
    this.out = out;
    seen = new boolean[lexer.rules().size() + 1];
    input = new PagedInput(text);
    cursor = new TokenCursor(lexer, input, Integer.MAX_VALUE);
  }

  /** Prints all tokens, reports the first errors, and returns the number of all errors. */
  public int run(Consumer<Diagnostic> errors) throws IOException {
    int count = 0;
    try {
      while (cursor.next()) {
        print();
        seen[cursor.rule() + 1] = true;
        if (lexer.isFault(cursor.rule()) && count++ < ERRORS_REPORTED) {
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
    return IntStream.range(0, seen.length - 1).filter(rule -> seen[rule + 1]);
  }

  private void print() throws IOException {
    Token.printHead(lines, cursor.index(), cursor.start(), cursor.end());
    for (int at = cursor.charStart(), end = cursor.charEnd(); at < end; at++) {
      Token.printChar(lines, (char) input.charAt(at));
      if (lines.length() >= BUFFER) {
        drain();
      }
    }
    Token.printTail(lines, cursor.type());
    lines.append('\n');
  }

  private void drain() throws IOException {
    String text = lines.toString();
    lines.setLength(0);
    out.write(text);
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
