package lexlab.grammar;

import java.util.List;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/**
 * One alternative of a nonterminal. Its grammar says on which side of the terminals the nonterminal
 * stands.
 *
 * @param left the number of the nonterminal that it rewrites
 * @param terminals a word, of which each symbol may be a class; empty in a unit or empty production
 * @param nonterminal the number of the nonterminal on the right side, or {@link #NONE}
 */
@Internal
public record Production(int left, List<CharSet> terminals, int nonterminal) {
  /** No nonterminal. */
  public static final int NONE = -1;

  public Production {
    terminals = List.copyOf(terminals);
  }

  /** Whether the right side holds a nonterminal. */
  public boolean hasNonterminal() {
    return nonterminal != NONE;
  }
}
