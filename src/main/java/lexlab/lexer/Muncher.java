package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import lexlab.automata.Dfa;
import lexlab.text.Work;

/**
 * Finds the longest lexeme at an offset, one lexeme at a time, in linear time for the whole text.
 *
 * <p>This is the method of Reps, "'Maximal-munch' tokenization in linear time" (1998): look-ahead
 * stops where an earlier one failed in the same state at the same offset. Only the states of {@link
 * Loops} are remembered, and they are marked on the way in, since a mark that success proves wrong
 * lies inside the lexeme, where no later search comes.
 */
final class Muncher {
  private static final int STEPS_A_CHECK = 1 << 16;

  private final Lexer lexer;
  private final Dfa dfa;
  private final WalkTable table;
  private final Loops loops;
  private final Input input;
  private final Visits visits;
  private int steps;
  private int rule;

  Muncher(Lexer lexer, Input input) {
    this.lexer = lexer;
    this.input = input;
    dfa = lexer.dfa();
    table = lexer.walkTable();
    loops = lexer.loops();
    visits = new Visits(loops.count());
  }

  /** The end of the lexeme at an offset, which is in the text and not before the last one's end. */
  int munch(int start) {
    visits.startAt(start);
    rule = Lexer.NO_RULE;
    int end = start + Character.charCount(input.codePointAt(start));
    boolean opened = false;
    int state = dfa.start();
    int at = start;
    for (int c = input.codePointAt(at); c != Input.END; c = input.codePointAt(at)) {
      if (++steps % STEPS_A_CHECK == 0) {
        Work.check();
      }
      int symbolClass = table.classOf(c);
      state = symbolClass == NONE ? NONE : dfa.next(state, symbolClass);
      if (state == NONE) {
        break;
      }
      at += Character.charCount(c);
      if (dfa.isFinal(state)) {
        rule = dfa.tag(state);
        end = at;
        opened |= lexer.opensNesting(rule);
      } else if (loops.number(state) != NONE && !visits.add(loops.number(state), at)) {
        break;
      }
    }
    return opened ? withNesting(start, end) : end;
  }

  private int withNesting(int start, int rivalEnd) {
    Nesting nesting = lexer.nesting().orElseThrow();
    int end = nesting.end(input, start);
    if (end < 0) {
      rule = nesting.unclosedRule();
      return ~end;
    }
    rule = end >= rivalEnd ? nesting.rule() : rule;
    return Math.max(end, rivalEnd);
  }

  /** The rule of the last lexeme, or {@link Lexer#NO_RULE}. */
  int rule() {
    return rule;
  }
}
