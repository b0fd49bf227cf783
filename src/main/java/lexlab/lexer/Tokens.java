package lexlab.lexer;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import lexlab.text.Diagnostic;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a text: an immutable list that takes twelve bytes a token, and makes a {@link
 * Token} only when one is asked for.
 */
public final class Tokens extends AbstractList<Token> implements RandomAccess {
  private final Lexer lexer;
  private final String text;
  private final int size;
  private final int[] starts;
  private final int[] ends;
  private final int[] rules;
  private volatile @Nullable Positions positions;

  private Tokens(Builder builder) {
    lexer = builder.lexer;
    text = builder.text;
    size = builder.size;
    starts = builder.starts;
    ends = builder.ends;
    rules = builder.rules;
  }

  static Tokens scan(Lexer lexer, String text) {
    Builder tokens = new Builder(lexer, text);
    Batch batch = new Batch(lexer, new Input.Whole(text), text.length());
    for (int count = batch.fill(); count >= 0; count = batch.fill()) {
      tokens.addAll(batch, count);
    }
    return tokens.build();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Token get(int index) {
    Positions known = positions;
    if (known == null) {
      known = new Positions(text);
      positions = known;
    }
    int start = charStart(index);
    return new Token(
        index,
        lexer.type(rules[index]),
        text.substring(start, ends[index]),
        known.position(start),
        known.line(start),
        known.column(start));
  }

  /** An error for each token of the type {@link Token#UNKNOWN}. */
  public List<Diagnostic> diagnostics() {
    IntList faulty = new IntList();
    for (int i = 0; i < size; i++) {
      if (lexer.isFault(rules[i])) {
        faulty.add(i);
      }
    }
    Source source = Source.of(text);
    return new AbstractList<>() {
      @Override
      public Diagnostic get(int index) {
        int token = faulty.get(index);
        return lexer
            .fault(rules[token], text.codePointAt(starts[token]))
            .at(source, starts[token], ends[token]);
      }

      @Override
      public int size() {
        return faulty.size();
      }
    };
  }

  /** The lexer that found the tokens. */
  @Internal
  public Lexer lexer() {
    return lexer;
  }

  /** The whole text. */
  @Internal
  public String text() {
    return text;
  }

  /** The UTF-16 offset of a token. */
  @Internal
  public int charStart(int index) {
    return starts[Objects.checkIndex(index, size)];
  }

  /** The UTF-16 offset after a token. */
  @Internal
  public int charEnd(int index) {
    return ends[Objects.checkIndex(index, size)];
  }

  /** The index of a token's rule, or {@link Lexer#NO_RULE}. */
  @Internal
  public int rule(int index) {
    return rules[Objects.checkIndex(index, size)];
  }

  /** Collects the lexemes of a text, in order. */
  @Internal
  public static final class Builder {
    private final Lexer lexer;
    private final String text;
    private int[] starts = {};
    private int[] ends = {};
    private int[] rules = {};
    private int size;
    private int position;

    /** Starts at the start of a text. */
    public Builder(Lexer lexer, String text) {
      this.lexer = lexer;
      this.text = text;
    }

    /** Adds the lexeme that runs from the last one up to a UTF-16 offset, unless it is skipped. */
    public void add(int rule, int end) {
      int start = position;
      position = end;
      if (!lexer.skips(rule)) {
        makeRoom(1);
        starts[size] = start;
        ends[size] = end;
        rules[size++] = rule;
      }
    }

    private void addAll(Batch batch, int count) {
      position = batch.position();
      makeRoom(count);
      System.arraycopy(batch.starts, 0, starts, size, count);
      System.arraycopy(batch.ends, 0, ends, size, count);
      System.arraycopy(batch.rules, 0, rules, size, count);
      size += count;
    }

    /** Grows toward the size that the text so far predicts, which spares most of the copying. */
    private void makeRoom(int more) {
      long needed = (long) size + more;
      if (needed > starts.length) {
        long predicted = needed * text.length() / position;
        long wanted = Math.max(needed + needed / 4, Math.min(predicted * 9 / 8, 16 * needed));
        long capacity = Math.min(wanted, needed + text.length() - position);
        starts = grown(starts, capacity);
        ends = grown(ends, capacity);
        rules = grown(rules, capacity);
      }
    }

    private int[] grown(int[] values, long capacity) {
      int[] larger = Memory.ints(capacity);
      System.arraycopy(values, 0, larger, 0, size);
      return larger;
    }

    /** The tokens so far. */
    public Tokens build() {
      return new Tokens(this);
    }
  }
}
