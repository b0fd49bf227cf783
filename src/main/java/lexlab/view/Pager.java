package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Work;

/**
 * Cuts blocks down to one page for one medium, and says beneath each cut how to get the rest. Only
 * the rows and steps of that page are ever made.
 */
final class Pager {
  /** The page number that stands for everything. */
  static final int ALL = 0;

  /** Stands for the first page of a block inside a step, whose other pages cannot be asked for. */
  private static final int WITHIN_A_STEP = -1;

  static final int ROWS = 64;
  private static final int COLUMNS = 200;
  private static final int PIECES = 16 * ROWS;

  // Even ALL stops at these, so that it cannot exhaust the memory.
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_CELLS = 600_000;

  private final int page;
  private final String call;
  private final boolean rich;

  /** {@code call} is the command whose result has the other pages, such as "table(x)". */
  Pager(int page, String call, boolean rich) {
    this.page = page;
    this.call = call;
    this.rich = rich;
  }

  /** Returns the page, with no {@link Block.ByMedium} left in it. */
  Block cut(Block block) {
    if (block instanceof Block.Sequence sequence) {
      List<Block> parts = new ArrayList<>();
      for (Block part : sequence.blocks()) {
        parts.add(cut(part));
      }
      return Block.of(parts);
    } else if (block instanceof Block.ByMedium either) {
      return cut(rich ? either.rich() : either.plain());
    } else if (block instanceof Block.Fold fold) {
      Block body = rich || fold.open() ? cut(fold.body()) : Block.NONE;
      return new Block.Fold(fold.summary(), body, fold.open());
    } else if (block instanceof Table table) {
      return cut(table);
    } else if (block instanceof Block.Items items) {
      Window lines = window(items.items().size(), ROWS);
      return noted(new Block.Items(lines.of(items.items())), lines, "Lines");
    } else if (block instanceof Block.Coloured text) {
      Window pieces = window(text.pieces().size(), PIECES);
      Block shown = new Block.Coloured(pieces.of(text.pieces()));
      return pieces.whole()
          ? shown
          : Block.of(
              shown, new Block.Cut(pieces.describe("Tokens"), "table(x).all() lists the rest"));
    } else if (block instanceof Stepper stepper) {
      return cut(stepper);
    } else if (block instanceof Tree tree && tree.nodes().size() > Tree.MAX_NODES) {
      String what = new Window(0, Tree.MAX_NODES, tree.nodes().size()).describe("Nodes");
      return Block.of(top(tree), new Block.Cut(what, "table(x) lists them all"));
    } else if (block instanceof Graph graph && !graph.drawable()) {
      return tooLarge(graph.nodes().size());
    } else if (block instanceof Graph graph && !rich) {
      return cut(TextDiagrams.arrows(graph));
    }
    return block;
  }

  private Block cut(Table table) {
    int width = table.columns().size();
    Window columns = new Window(0, page == ALL ? width : Math.min(width, COLUMNS), width);
    Window rows = window(table.rows().size(), ROWS);
    if (page == ALL && (long) rows.to * width > MOST_CELLS) {
      rows = new Window(0, Math.max(1, MOST_CELLS / width), rows.size);
    }
    List<List<Text>> cells = new LazyList<>(rows.size, row -> columns.of(table.rows().get(row)));
    Block shown =
        noted(new Table(columns.of(table.columns()), rows.of(cells), table.keys()), rows, "Rows");
    return columns.whole()
        ? shown
        : Block.of(
            shown, new Block.Cut(columns.describe("Columns"), call + ".all() shows the rest"));
  }

  private Block cut(Stepper stepper) {
    Window steps = window(stepper.frames().size(), ROWS);
    Pager inner = page == ALL ? this : new Pager(WITHIN_A_STEP, call, rich);
    List<Stepper.Frame> frames = new ArrayList<>();
    for (Stepper.Frame frame : steps.of(stepper.frames())) {
      frames.add(new Stepper.Frame(inner.cut(frame.body()), frame.lit()));
    }
    List<Diagram> diagrams = new ArrayList<>();
    for (Diagram diagram : stepper.diagrams()) {
      if (!rich || (diagram instanceof Graph graph && !graph.drawable())) {
        diagrams.clear();
        break;
      }
      diagrams.add(diagram instanceof Tree tree ? top(tree) : diagram);
    }
    return noted(new Stepper(diagrams, frames, stepper.first() + steps.from), steps, "Steps");
  }

  /** Returns the note that stands in for the picture of so many states. */
  static Block tooLarge(int states) {
    return new Block.Cut(
        "Too large to draw: "
            + Phrases.count(states, "state")
            + ", where a picture holds "
            + Graph.MAX_NODES
            + " states and "
            + Graph.MAX_EDGES
            + " arrows",
        "table(x) lists it, and save(x, \"x.dot\") writes it for Graphviz");
  }

  /** Returns as much of a tree as a picture holds. */
  static Tree top(Tree tree) {
    int size = Math.min(tree.nodes().size(), Tree.MAX_NODES);
    return new Tree(tree.title(), List.copyOf(tree.nodes().subList(0, size)));
  }

  /** A block that is shorter than the page asked for shows its last page. */
  private Window window(int size, int perPage) {
    if (page == ALL) {
      return new Window(0, Math.min(size, MOST_ROWS), size);
    }
    int from = Math.min(Math.max(page - 1, 0), Math.max(size - 1, 0) / perPage) * perPage;
    return new Window(from, Math.min(size, from + perPage), size);
  }

  private Block noted(Block block, Window window, String unit) {
    if (window.whole()) {
      return block;
    }
    String how = "";
    if (page == WITHIN_A_STEP) {
      how = call + ".all() shows the rest";
    } else if (window.to < window.size) {
      how = call + ".page(" + (window.to / ROWS + 1) + ") shows the next";
      how += page != ALL && window.size <= MOST_ROWS ? ", and .all() all" : "";
    }
    return Block.of(block, new Block.Cut(window.describe(unit), how));
  }

  private record Window(int from, int to, int size) {
    <T> List<T> of(List<T> list) {
      List<T> part = new ArrayList<>(to - from);
      for (int i = from; i < to; i++) {
        Work.tick("rows made", i - from);
        part.add(list.get(i));
      }
      return part;
    }

    boolean whole() {
      return to - from == size;
    }

    String describe(String unit) {
      String range = Phrases.number(from + 1L) + " to " + Phrases.number(to);
      return unit + " " + range + " of " + Phrases.number(size);
    }
  }
}
