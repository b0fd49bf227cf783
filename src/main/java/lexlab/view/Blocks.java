package lexlab.view;

import java.util.ArrayList;
import java.util.List;

/** Looks inside blocks. */
final class Blocks {
  private Blocks() {}

  /**
   * Returns the blocks of one kind that a notebook would show, in order, but not those of steps.
   */
  static <T extends Block> List<T> find(Block block, Class<T> kind) {
    List<T> found = new ArrayList<>();
    collect(block, kind, found);
    return found;
  }

  private static <T extends Block> void collect(Block block, Class<T> kind, List<T> found) {
    if (kind.isInstance(block)) {
      found.add(kind.cast(block));
    } else if (block instanceof Block.Sequence sequence) {
      for (Block part : sequence.blocks()) {
        collect(part, kind, found);
      }
    } else if (block instanceof Block.Fold fold) {
      collect(fold.body(), kind, found);
    } else if (block instanceof Block.ByMedium either) {
      int before = found.size();
      collect(either.rich(), kind, found);
      if (found.size() == before) {
        collect(either.plain(), kind, found);
      }
    } else if (block instanceof Stepper stepper) {
      for (Diagram diagram : stepper.diagrams()) {
        collect(diagram, kind, found);
      }
    }
  }
}
