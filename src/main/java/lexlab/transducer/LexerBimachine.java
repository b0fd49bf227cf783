package lexlab.transducer;

import lexlab.lexer.Lexer;
import lexlab.lexer.Rule;
import lexlab.lexer.Tokens;
import lexlab.text.IntList;
import lexlab.text.Internal;

/**
 * The bimachine of a lexer's relation. Its ψ puts a marker before each lexeme and the rule's marker
 * after it; {@link #apply} spells those as {@code ^} and the rule's name, and {@link #tokenize}
 * reads the tokens off the markers themselves.
 */
public final class LexerBimachine extends Bimachine {
  /** Hears of each lexeme in turn, skipped ones too. */
  @Internal
  public interface Sink {
    /** A lexeme of a rule, or one code point of {@link Lexer#NO_RULE}, ends at a UTF-16 offset. */
    void lexeme(int rule, int end);
  }

  private final Lexer lexer;

  private LexerBimachine(Lexer lexer, Construction parts) {
    super(parts, lexer.rules().stream().map(Rule::name).toList());
    this.lexer = lexer;
  }

  /** Builds it straight from the lexer's DFA. */
  @Internal
  public static LexerBimachine direct(Lexer lexer) {
    return new LexerBimachine(
        lexer, new DirectConstruction(LexerRelation.dfa(lexer), lexer.rules().size()));
  }

  /** Builds it from the lexer's relation, as the thesis does. */
  @Internal
  public static LexerBimachine general(Lexer lexer) {
    return new LexerBimachine(
        lexer, new GeneralConstruction(new Arcs(LexerRelation.marked(lexer))));
  }

  /** The tokens of a text, the same as the lexer's own. */
  public Tokens tokenize(String text) {
    Tokens.Builder tokens = new Tokens.Builder(lexer, text);
    scan(text, tokens::add);
    return tokens.build();
  }

  /** The longest stretches of a text that belong to no lexeme, in order. */
  public Occurrences unrecognized(String text) {
    IntList bounds = new IntList();
    scan(
        text,
        (rule, end) -> {
          if (rule == Lexer.NO_RULE) {
            int start = end - Character.charCount(text.codePointBefore(end));
            if (!bounds.isEmpty() && bounds.last() == start) {
              bounds.pop();
            } else {
              bounds.add(start);
            }
            bounds.add(end);
          }
        });
    return new Occurrences(text, bounds);
  }

  /** Reports the lexemes of a text and stores none. Needs a few bytes for each 8,192 characters. */
  @Internal
  public void scan(String text, Sink sink) {
    Sweep.run(construction(), text, new Reader(sink));
  }

  /** Reads ψ's words. A marker may come with the symbol before it or with the one after it. */
  private static final class Reader implements Sweep.Listener {
    private final Sink sink;
    private int copied;
    private boolean inLexeme;

    Reader(Sink sink) {
      this.sink = sink;
    }

    @Override
    public void output(int symbol, int end, int[] word) {
      for (int written : word) {
        if (written < Markers.LEXEME) {
          copied = end;
          if (!inLexeme) {
            sink.lexeme(Lexer.NO_RULE, end);
          }
        } else {
          inLexeme = written == Markers.LEXEME;
          if (!inLexeme) {
            sink.lexeme(Markers.rule(written), copied);
          }
        }
      }
    }
  }
}
