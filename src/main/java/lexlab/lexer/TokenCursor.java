package lexlab.lexer;

/**
 * Walks the tokens of a text without making an object or a string for any of them.
 *
 * <pre>{@code
 * TokenCursor cursor = lexer.scan(text);
 * while (cursor.next()) {
 *   use(cursor.rule(), cursor.charStart(), cursor.charEnd());
 * }
 * }</pre>
 *
 * <p>The other methods tell of the token that {@link #next()} last moved to. Positions, lines and
 * columns are those of {@link Token}, and are counted only if asked for. A cursor serves one
 * thread.
 */
public final class TokenCursor {
  private final Lexer lexer;
  private final Input input;
  private final Batch batch;
  private final int[] starts;
  private final int[] ends;
  private final int[] rules;
  private int current = -1;
  private int count;
  private int before;

  /** The offset up to which the next three have been counted. */
  private int counted;

  private int position;
  private int line = 1;
  private int lineStart;

  TokenCursor(Lexer lexer, Input input, int maxLength) {
    this.lexer = lexer;
    this.input = input;
    batch = new Batch(lexer, input, maxLength);
    starts = batch.starts;
    ends = batch.ends;
    rules = batch.rules;
  }

  /** Moves to the next token, and tells whether there is one. */
  public boolean next() {
    return ++current < count || refill();
  }

  private boolean refill() {
    before += count;
    count = 0;
    current = -1;
    int found = 0;
    while (found == 0) {
      if (input instanceof PagedInput paged) {
        countTo(batch.position());
        paged.forgetBefore(batch.position());
      }
      found = batch.fill();
    }
    if (found > 0) {
      count = found;
      current = 0;
    }
    return found > 0;
  }

  private int current() {
    if (current < 0) {
      throw new IllegalStateException("there is no token until next() has returned true");
    }
    return current;
  }

  /** The index of the token's rule in {@link Lexer#rules()}, or {@link Lexer#NO_RULE}. */
  public int rule() {
    return rules[current()];
  }

  /** The name of the token's rule, or {@link Token#UNKNOWN}. */
  public String type() {
    return lexer.type(rule());
  }

  /** Where the token starts, as {@link String#substring} counts. */
  public int charStart() {
    return starts[current()];
  }

  /** Where the token ends, as {@link String#substring} counts. */
  public int charEnd() {
    return ends[current()];
  }

  /** The lexeme, as a new string. */
  public String text() {
    return input.substring(charStart(), charEnd());
  }

  /** The position of the first code point. */
  public int start() {
    countTo(charStart());
    return position;
  }

  /** The position after the last code point. */
  public int end() {
    int end = start();
    for (int at = charStart(), stop = charEnd(); at < stop; end++) {
      at += Character.charCount(input.codePointAt(at));
    }
    return end;
  }

  /** The line of the first code point. */
  public int line() {
    countTo(charStart());
    return line;
  }

  /** The column of the first code point. */
  public int column() {
    return start() - lineStart + 1;
  }

  /** The token as a value to keep. */
  public Token token() {
    return new Token(index(), type(), text(), start(), line(), column());
  }

  int index() {
    return before + current();
  }

  private void countTo(int offset) {
    while (counted < offset) {
      int c = input.codePointAt(counted);
      counted += Character.charCount(c);
      position++;
      if (c == '\n') {
        line++;
        lineStart = position;
      }
    }
  }
}
