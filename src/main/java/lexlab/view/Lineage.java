package lexlab.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lexlab.automata.Automaton;
import lexlab.automata.Completion;
import lexlab.automata.EpsilonRemoval;
import lexlab.automata.Minimization;
import lexlab.automata.Origin;
import lexlab.automata.Subsets;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import org.jspecify.annotations.Nullable;

/** Follows a result back through the constructions that led to it. */
final class Lineage {
  private Lineage() {}

  /** Returns the automata on the way to a result that were themselves built, the earliest first. */
  static List<Automaton> before(Object result) {
    Origin origin =
        result instanceof Automaton automaton
            ? automaton.origin()
            : result instanceof Regex regex ? regex.origin() : null;
    List<Automaton> earlier = new ArrayList<>();
    for (Automaton a = input(origin); a != null && a.origin() != null; a = input(a.origin())) {
      earlier.add(a);
    }
    Collections.reverse(earlier);
    return earlier;
  }

  private static @Nullable Automaton input(@Nullable Origin origin) {
    if (origin instanceof Subsets.Determinized determinized) {
      return determinized.nfa();
    } else if (origin instanceof Minimization.Minimized minimized) {
      return minimized.source();
    } else if (origin instanceof EpsilonRemoval.Removed removed) {
      return removed.source();
    } else if (origin instanceof Completion.Completed completed) {
      return completed.source();
    } else if (origin instanceof Completion.Complemented complemented) {
      return input(complemented.complete().origin());
    }
    return origin instanceof StateElimination.Derived derived ? derived.automaton() : null;
  }
}
