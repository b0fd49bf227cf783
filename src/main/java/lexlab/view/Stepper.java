package lexlab.view;

import java.util.List;
import lexlab.text.Internal;

/**
 * Steps to walk back and forth, each lighting a part of the diagrams, of which there may be none. A
 * terminal, and a page without scripts, show a list numbered from {@code first}.
 */
@Internal
public record Stepper(List<Diagram> diagrams, List<Frame> frames, int first) implements Block {

  public Stepper(List<Diagram> diagrams, List<Frame> frames) {
    this(diagrams, frames, 1);
  }

  /** The numbers of the nodes and edges that are lit in one diagram. */
  public record Lit(List<Integer> nodes, List<Integer> edges) {}

  /** One step: what it says, and what it lights in the first diagram, the second, and so on. */
  public record Frame(Block body, List<Lit> lit) {
    public static Frame of(Block body, Lit... lit) {
      return new Frame(body, List.of(lit));
    }
  }
}
