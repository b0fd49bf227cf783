package lexlab.transducer;

import lexlab.text.Limit;
import lexlab.text.Work;

/** Bounds the constructions whose states are heavy: a cell of a table counts as a transition. */
final class Budget {
  private Budget() {}

  /** Call for each new state: refuses too many states, or too many cells in all their tables. */
  static void table(String what, int states, long cells) {
    Work.tick("states built", states);
    Limit.STATES.check(states, what);
    Limit.TRANSITIONS.check(cells, what);
  }
}
