package lexlab.view;

import java.util.List;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.text.Limit;

/**
 * The steps of a construction, as far as they fit. A step may name every state, so the larger the
 * input, the fewer steps are kept, and the first page of a huge construction comes at once.
 */
record Replay(List<Step> steps, boolean complete) {
  /** What a step counts for at least, against {@link Limit#RESULTS}. */
  private static final int LEAST_WEIGHT = 250;

  private static final int FEWEST_STEPS = 4;

  /** {@code weight} is about how many states or symbols one step may hold. */
  static Replay of(Origin origin, long weight) {
    long affordable = Limit.RESULTS.get() / Math.max(weight, LEAST_WEIGHT);
    int most = (int) Math.max(FEWEST_STEPS, Math.min(affordable, Integer.MAX_VALUE - 1));
    List<Step> steps = origin.steps(most + 1);
    return new Replay(steps.subList(0, Math.min(most, steps.size())), steps.size() <= most);
  }

  /** Returns the steps of one kind. */
  <T extends Step> List<T> only(Class<T> kind) {
    return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns a note if the construction goes on after the last step kept. */
  Block note() {
    long raised = Math.min(Limit.RESULTS.get(), Long.MAX_VALUE / 10) * 10;
    return complete
        ? Block.NONE
        : new Block.Cut(
            "The construction goes on after these steps",
            "limit(\"results\", " + raised + "L) keeps ten times as many");
  }
}
