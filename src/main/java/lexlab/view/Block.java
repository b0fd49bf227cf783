package lexlab.view;

import java.util.List;
import lexlab.text.Internal;

/**
 * What to show, free of any medium. Presenters build blocks and renderers read them.
 *
 * <p>A long table, list, stepper or coloured text is cut into pages when it is shown, so a
 * presenter hands over all of it, as a {@link LazyList} if it may be large.
 */
@Internal
public sealed interface Block
    permits Block.Sequence,
        Block.Heading,
        Block.Paragraph,
        Block.Items,
        Block.Code,
        Block.Coloured,
        Block.Fold,
        Block.Cut,
        Block.ByMedium,
        Table,
        Diagram,
        Stepper {

  /** Shows nothing. */
  Block NONE = new Sequence(List.of());

  static Block of(Block... blocks) {
    return new Sequence(List.of(blocks));
  }

  static Block of(List<? extends Block> blocks) {
    return new Sequence(List.copyOf(blocks));
  }

  /** Returns a paragraph of the parts, joined as by {@link Text#of}. */
  static Block paragraph(Object... parts) {
    return new Paragraph(Text.of(parts));
  }

  /** Returns a block that a terminal leaves out, such as the picture beside a table. */
  static Block richOnly(Block block) {
    return new ByMedium(block, NONE);
  }

  /** Blocks one below another. */
  record Sequence(List<Block> blocks) implements Block {}

  /** The title of what follows. */
  record Heading(String text) implements Block {}

  /** Running text, wrapped to the width at hand. */
  record Paragraph(Text text) implements Block {}

  /** Short entries, each on a line of its own, without bullets. */
  record Items(List<Text> items) implements Block {}

  /** Lines in a fixed-width font, never wrapped: a file, a grammar, a line with a caret. */
  record Code(String text) implements Block {}

  /** A text coloured by token type, with its line breaks kept. */
  record Coloured(List<Piece> pieces) implements Block {
    /** One token: its text, its colour (see {@link Style#ofType}) and a tooltip, or "". */
    public record Piece(String text, Style style, String title) {}
  }

  /** Detail that opens on a click. A terminal shows the summary, and the body only if open. */
  record Fold(Text summary, Block body, boolean open) implements Block {}

  /** Says what was left out, as in "90 more words", and how to get it, as a phrase. */
  record Cut(String what, String how) implements Block {
    String sentence() {
      return what + (how.isEmpty() ? "" : "; " + how) + ".";
    }
  }

  /** One block for a notebook or a page, and another for a terminal. */
  record ByMedium(Block rich, Block plain) implements Block {}
}
