package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import lexlab.automata.Dfa;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;

/**
 * The longest match as an automaton over whole texts, which never looks ahead: it guesses where
 * each lexeme ends, and dies if the guess proves wrong. Each text has one run that ends between
 * lexemes, and that run is how the lexer splits it.
 *
 * <p>A configuration is the DFA's state in the lexeme at hand, and the <em>doomed</em> states:
 * where the DFA would be had it read on from the ends of earlier lexemes. None of those may reach a
 * final state, for then that lexeme was not the longest. Configurations are numbered as found.
 */
final class Splits {
  /** The configuration before a text. */
  static final int START = 0;

  private final Dfa dfa;
  private final IntArrayPool configurations = new IntArrayPool();
  private final IntList next = new IntList();

  Splits(Dfa dfa) {
    this.dfa = dfa;
    configurations.intern(new int[] {dfa.start()});
  }

  int size() {
    return configurations.size();
  }

  /** Whether a lexeme has just ended. */
  boolean isBetween(int configuration) {
    return current(configuration) == dfa.start();
  }

  /** The state of the lexeme at hand. */
  int current(int configuration) {
    return configurations.get(configuration, doomedCount(configuration));
  }

  int doomedCount(int configuration) {
    return configurations.length(configuration) - 1;
  }

  int doomed(int configuration, int index) {
    return configurations.get(configuration, index);
  }

  /** The rule of a lexeme that ends with this code point, or {@link Lexer#NO_RULE}. */
  int rule(int configuration, int symbol) {
    int state = dfa.step(current(configuration), symbol);
    return state == NONE ? Lexer.NO_RULE : dfa.tag(state);
  }

  /** Reads a code point, with which the lexeme ends or does not; NONE if that cannot be. */
  int step(int configuration, int symbol, boolean ends) {
    int state = dfa.step(current(configuration), symbol);
    boolean matches = state != NONE && dfa.isFinal(state);
    if (ends ? !matches && !isBetween(configuration) : state == NONE) {
      return NONE;
    }
    next.clear();
    for (int i = 0; i < doomedCount(configuration); i++) {
      int doomed = dfa.step(doomed(configuration, i), symbol);
      if (doomed != NONE) {
        if (dfa.isFinal(doomed) || (doomed == state && !ends)) {
          return NONE;
        }
        next.add(doomed);
      }
    }
    if (ends && state != NONE) {
      next.add(state);
    }
    next.sortDistinct();
    next.add(ends ? dfa.start() : state);
    return configurations.intern(next);
  }
}
