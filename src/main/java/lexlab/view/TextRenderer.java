package lexlab.view;

import java.util.ArrayList;
import java.util.List;

/** Turns a page of blocks into the lines of a terminal, with ANSI colours or without. */
final class TextRenderer {
  private static final int NARROWEST = 20;

  private final boolean colour;

  private TextRenderer(boolean colour) {
    this.colour = colour;
  }

  /** Returns the text, with no line break at its end. The blocks come from a {@link Pager}. */
  static String render(Block page, int width, boolean colour) {
    return String.join("\n", new TextRenderer(colour).lines(page, Math.max(width, NARROWEST)));
  }

  private List<String> lines(Block block, int width) {
    if (block instanceof Block.Sequence sequence) {
      return sequence(sequence, width, true);
    } else if (block instanceof Block.Heading heading) {
      return wrap(Text.strong(heading.text()), width);
    } else if (block instanceof Block.Paragraph paragraph) {
      return wrap(paragraph.text(), width);
    } else if (block instanceof Block.Items items) {
      List<String> lines = new ArrayList<>();
      for (Text item : items.items()) {
        boolean fits = Lines.width(item) <= width;
        hang("", "  ", wrap(item, fits ? width : width - 2), lines);
      }
      return lines;
    } else if (block instanceof Block.Code code) {
      return Phrases.visibleLines(code.text()).lines().toList();
    } else if (block instanceof Block.Coloured text) {
      return coloured(text);
    } else if (block instanceof Block.Fold fold) {
      List<String> lines = wrap(fold.summary(), width);
      lines.addAll(lines(fold.body(), width));
      return lines;
    } else if (block instanceof Block.Cut cut) {
      return wrap(Text.muted(cut.sentence()), width);
    } else if (block instanceof Table table) {
      return TextTable.lines(table, width, colour);
    } else if (block instanceof Tree tree) {
      return TextDiagrams.outline(tree, width, colour);
    } else if (block instanceof Stepper stepper) {
      return steps(stepper, width);
    }
    throw new IllegalArgumentException("not cut into a page: " + block.getClass());
  }

  /** Sentences follow each other and lead into a table directly; other blocks stand apart. */
  private List<String> sequence(Block block, int width, boolean spaced) {
    List<Block> parts = new ArrayList<>();
    flatten(block, parts);
    List<String> lines = new ArrayList<>();
    boolean leadsIn = true;
    for (Block part : parts) {
      List<String> next = lines(part, width);
      if (next.isEmpty()) {
        continue;
      }
      boolean apart = part instanceof Block.Heading || !(leadsIn || part instanceof Block.Cut);
      if (spaced && apart && !lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(next);
      leadsIn =
          part instanceof Block.Heading
              || part instanceof Block.Paragraph
              || (part instanceof Block.Fold fold && !fold.open());
    }
    return lines;
  }

  private static void flatten(Block block, List<Block> parts) {
    if (block instanceof Block.Sequence sequence) {
      for (Block part : sequence.blocks()) {
        flatten(part, parts);
      }
    } else {
      parts.add(block);
    }
  }

  private List<String> steps(Stepper stepper, int width) {
    List<String> lines = new ArrayList<>();
    int number = stepper.first();
    int indent = Integer.toString(number + stepper.frames().size() - 1).length() + 2;
    for (Stepper.Frame frame : stepper.frames()) {
      String label = number++ + ". ";
      String lead = " ".repeat(indent - label.length()) + Lines.paint(label, Style.MUTED, colour);
      hang(lead, " ".repeat(indent), sequence(frame.body(), width - indent, false), lines);
    }
    return lines;
  }

  private static void hang(String first, String rest, List<String> body, List<String> lines) {
    for (int i = 0; i < body.size(); i++) {
      lines.add(((i == 0 ? first : rest) + body.get(i)).stripTrailing());
    }
  }

  private List<String> coloured(Block.Coloured text) {
    StringBuilder out = new StringBuilder();
    for (Block.Coloured.Piece piece : text.pieces()) {
      String separator = "";
      for (String line : Phrases.visibleLines(piece.text()).split("\n", -1)) {
        out.append(separator).append(Lines.paint(line, piece.style(), colour));
        separator = "\n";
      }
    }
    return out.toString().lines().toList();
  }

  private List<String> wrap(Text text, int width) {
    List<String> lines = new ArrayList<>();
    for (Text line : Lines.wrap(text, width)) {
      lines.add(Lines.paint(line, colour));
    }
    return lines;
  }
}
