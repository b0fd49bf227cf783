package lexlab.automata;

import lexlab.text.CharSet;

/**
 * An arrow of a diagram.
 *
 * @param from the number of the state that it leaves
 * @param symbols what it reads: any one of these; none for an ε-transition
 * @param to the number of the state that it enters
 */
public record Transition(int from, CharSet symbols, int to) {
  /** Whether it reads nothing. */
  public boolean isEpsilon() {
    return symbols.isEmpty();
  }
}
