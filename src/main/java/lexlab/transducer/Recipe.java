package lexlab.transducer;

import java.util.List;
import lexlab.text.Internal;

/** How a transducer was built. Its steps come from running the construction again. */
@Internal
public sealed interface Recipe {
  /** Obligatory replacement by a rule. */
  record Obligatory(Transducer rule) implements Recipe {}

  /** Leftmost-longest replacement by a rule. */
  record LeftmostLongest(Transducer rule) implements Recipe {}

  /** One transducer after another. */
  record Composed(List<Transducer> parts) implements Recipe {}
}
