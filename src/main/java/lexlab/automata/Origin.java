package lexlab.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lexlab.text.Internal;

/**
 * How a result was built: the algorithm and its input. A result keeps only this; its steps come
 * from running the same algorithm again, this time with an observer.
 */
@Internal
public interface Origin {
  /** Unwinds a construction that has given enough steps. */
  final class Enough extends RuntimeException {
    private Enough() {
      super(null, null, false, false);
    }
  }

  /** Runs the construction again and reports each step. */
  void replay(Consumer<Step> observer);

  /** The first steps. The construction is abandoned once it has given that many. */
  default List<Step> steps(int most) {
    List<Step> steps = new ArrayList<>();
    try {
      replay(
          step -> {
            if (steps.size() == most) {
              throw new Enough();
            }
            steps.add(step);
          });
      return steps;
    } catch (Enough enough) {
      return steps;
    }
  }
}
