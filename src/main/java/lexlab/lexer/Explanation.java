package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lexlab.automata.Dfa;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Memory;
import lexlab.text.PlainText;
import lexlab.text.Work;

/** Why the lexeme at a position is what it is: how far each rule got, and why one of them won. */
public final class Explanation {
  /**
   * How one rule fared from the lexeme's start.
   *
   * @param rule the rule
   * @param matched the longest text that it matches; empty if there is none
   * @param read the text that it could read before it had no way on
   */
  public record Attempt(Rule rule, String matched, String read) {}

  private final Lexer lexer;
  private final String text;
  private final int start;
  private final int end;
  private final int winner;
  private final List<Attempt> attempts;

  /** Explains the lexeme that holds a position, which counts code points from 0. */
  @Internal
  public Explanation(Lexer lexer, String text, int position) {
    int length = text.codePointCount(0, text.length());
    if (position < 0 || position >= length) {
      throw new LexlabException(
          Diagnostic.error("the text has no position " + position)
              .withHint(length == 0 ? "it is empty" : "its positions are 0 to " + (length - 1)));
    }
    this.lexer = lexer;
    this.text = text;
    int offset = text.offsetByCodePoints(0, position);
    Muncher muncher = new Muncher(lexer, new Input.Whole(text));
    int from = 0;
    int to = muncher.munch(0);
    while (to <= offset) {
      from = to;
      to = muncher.munch(from);
    }
    start = from;
    end = to;
    winner = muncher.rule();
    attempts = tryAll();
  }

  /** Explains the lexeme at a line and a column, which count from 1. */
  @Internal
  public static Explanation at(Lexer lexer, String text, int line, int column) {
    List<String> lines = List.of(text.split("(?<=\n)"));
    String own = line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
    if (column < 1 || column > own.codePointCount(0, own.length())) {
      throw new LexlabException("the text has no line " + line + ", column " + column);
    }
    int before = lines.stream().limit(line - 1L).mapToInt(String::length).sum();
    return new Explanation(lexer, text, text.codePointCount(0, before) + column - 1);
  }

  private List<Attempt> tryAll() {
    RuleUnion union = new RuleUnion(lexer.rules());
    Dfa dfa = union.subsets;
    int[] lastIn = Memory.ints(dfa.stateCount());
    for (int at = start, state = dfa.start(); at < text.length() && state != NONE; ) {
      Work.check();
      state = dfa.step(state, text.codePointAt(at));
      at = text.offsetByCodePoints(at, 1);
      if (state != NONE) {
        lastIn[state] = at - start;
      }
    }
    int[] matched = new int[lexer.rules().size()];
    int[] read = new int[matched.length];
    for (int state = 0; state < lastIn.length; state++) {
      if (lastIn[state] > 0) {
        raise(matched, union.matching(state), lastIn[state]);
        raise(read, union.reading(state), lastIn[state]);
      }
    }
    if (winner != Lexer.NO_RULE) {
      // No automaton reaches the end of a nested comment.
      raise(matched, new int[] {winner}, end - start);
      raise(read, new int[] {winner}, end - start);
    }
    List<Attempt> all = new ArrayList<>();
    for (int index = 0; index < read.length; index++) {
      Rule rule = lexer.rules().get(index);
      if (read[index] > 0 && (index == winner || !lexer.isFault(index))) {
        all.add(new Attempt(rule, stretch(matched[index]), stretch(read[index])));
      }
    }
    all.sort(Comparator.comparingInt(attempt -> -attempt.matched().length()));
    return List.copyOf(all);
  }

  private static void raise(int[] lengths, int[] rules, int length) {
    for (int rule : rules) {
      lengths[rule] = Math.max(lengths[rule], length);
    }
  }

  private String stretch(int length) {
    return text.substring(start, start + length);
  }

  /** The lexeme. It may be one that is skipped. */
  public String text() {
    return stretch(end - start);
  }

  /** The position at which it starts, in code points from 0. */
  public int start() {
    return text.codePointCount(0, start);
  }

  /** The rule that won; none if the lexeme is a code point that starts no token. */
  public Optional<Rule> winner() {
    return winner == Lexer.NO_RULE ? Optional.empty() : Optional.of(lexer.rules().get(winner));
  }

  /** The rules that could read at least one character: longer matches first, then earlier rules. */
  public List<Attempt> attempts() {
    return attempts;
  }

  /** The decision in a sentence. */
  public String reason() {
    if (winner == Lexer.NO_RULE) {
      return attempts.isEmpty()
          ? "No rule starts with " + Escapes.word(text()) + "."
          : "No rule reaches the end of a match, so " + Escapes.word(text()) + " stands alone.";
    }
    String name = lexer.rules().get(winner).label();
    if (attempts.size() == 1 || attempts.get(1).matched().isEmpty()) {
      return name + " is the only rule that matches here.";
    }
    Attempt second = attempts.get(1);
    return second.matched().length() < end - start
        ? name + " wins with the longest match."
        : name + " and " + second.rule().label() + " match equally far; " + name + " comes first.";
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
