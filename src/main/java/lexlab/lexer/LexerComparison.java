package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.List;
import java.util.Optional;
import lexlab.text.Diagnostic;
import lexlab.text.IntArrayPool;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.PlainText;
import lexlab.text.Work;

/**
 * Whether two lexers give the same tokens for every text; if not, a shortest text that shows it.
 * Types and positions count. How the skipped stretches are cut up, and what they are called, does
 * not.
 */
public final class LexerComparison {
  private final Lexer first;
  private final Lexer second;
  private final Optional<String> counterexample;

  /** Compares two lexers. */
  @Internal
  public LexerComparison(Lexer first, Lexer second) {
    this.first = first;
    this.second = second;
    Optional<String> found = new Search(first, second).run();
    counterexample = found.map(text -> first.isRegular() && second.isRegular() ? text : real(text));
  }

  /** The search takes the word that opens a nested comment for a token, so its answer is tried. */
  private String real(String text) {
    Nesting nesting = first.nesting().or(second::nesting).orElseThrow();
    String close = nesting.close();
    for (String rest : List.of("", close, " " + close, nesting.open() + close, " " + close + "x")) {
      if (!first.tokenize(text + rest).equals(second.tokenize(text + rest))) {
        return text + rest;
      }
    }
    throw new LexlabException(
        Diagnostic.error("these lexers cannot be compared: they differ in their nested comments")
            .withHint("nesting is not regular; compare them without %nested"));
  }

  /** Whether the lexers are the same. */
  public boolean holds() {
    return counterexample.isEmpty();
  }

  /** A text that they split differently. */
  public Optional<String> counterexample() {
    return counterexample;
  }

  /** The first lexer. */
  @Internal
  public Lexer first() {
    return first;
  }

  /** The second lexer. */
  @Internal
  public Lexer second() {
    return second;
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }

  /** Walks the {@link Splits} of both lexers in step, breadth first. */
  private static final class Search {
    /** The lexemes at hand began at the same place, and all tokens so far agree. */
    private static final int ALIGNED = 0;

    /** They began at different places, which is no difference if both are skipped. */
    private static final int SHIFTED = 1;

    private static final int DIFFERENT = 2;

    private final Lexer first;
    private final Lexer second;
    private final Splits left;
    private final Splits right;
    private final IntArrayPool nodes = new IntArrayPool();
    private final Trail trail = new Trail();

    Search(Lexer first, Lexer second) {
      this.first = first;
      this.second = second;
      left = new Splits(first.dfa());
      right = new Splits(second.dfa());
    }

    Optional<String> run() {
      int[] symbols =
          Trail.samples(first.dfa().alphabet().refine(second.dfa().alphabet().classes()));
      nodes.intern(new int[] {Splits.START, Splits.START, ALIGNED});
      for (int node = 0; node < nodes.size(); node++) {
        Work.tick("configurations compared", node);
        Limit.STATES.check(nodes.size(), "the comparison");
        int[] at = nodes.get(node);
        if (at[2] == DIFFERENT && left.isBetween(at[0]) && right.isBetween(at[1])) {
          return Optional.of(trail.text(node));
        }
        for (int symbol : symbols) {
          for (int ends = 0; ends < 4; ends++) {
            follow(node, at, symbol, (ends & 1) != 0, (ends & 2) != 0);
          }
        }
      }
      return Optional.empty();
    }

    private void follow(int node, int[] at, int symbol, boolean leftEnds, boolean rightEnds) {
      int nextLeft = left.step(at[0], symbol, leftEnds);
      int nextRight = nextLeft == NONE ? NONE : right.step(at[1], symbol, rightEnds);
      if (nextRight == NONE) {
        return;
      }
      String leftToken = leftEnds ? token(first, left.rule(at[0], symbol)) : "";
      String rightToken = rightEnds ? token(second, right.rule(at[1], symbol)) : "";
      int status = at[2];
      if (!leftToken.equals(rightToken) || (status == SHIFTED && !leftToken.isEmpty())) {
        status = DIFFERENT;
      } else if (status != DIFFERENT && (leftEnds || rightEnds)) {
        status = leftEnds == rightEnds ? ALIGNED : SHIFTED;
      }
      trail.reach(nodes.intern(new int[] {nextLeft, nextRight, status}), node, symbol);
    }

    /** What a lexeme shows of itself; the empty string for nothing. */
    private static String token(Lexer lexer, int rule) {
      if (lexer.opensNesting(rule)) {
        return " " + lexer.nesting().orElseThrow().close();
      }
      return lexer.skips(rule) ? "" : lexer.type(rule);
    }
  }
}
