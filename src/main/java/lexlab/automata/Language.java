package lexlab.automata;

import lexlab.text.CharSet;

/** A regular language, given as a pattern, an automaton or a grammar. All are immutable. */
public interface Language {
  /** An NFA for the language, by the textbook's construction for this form. */
  Nfa toNfa();

  /** Whether the whole word is in the language. Linear in the word; never builds the whole DFA. */
  default boolean accepts(String word) {
    return toNfa().accepts(word);
  }

  /** The number of states: its own if this is an automaton, else those of its NFA. */
  default int stateCount() {
    return toNfa().stateCount();
  }

  /** The symbols that this description can mention: the alphabet of {@code complement}. */
  default CharSet symbols() {
    return toNfa().alphabet().symbols();
  }
}
