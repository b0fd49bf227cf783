package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lexlab.text.Internal;

/**
 * Rows of cells under a header. In a narrow terminal long cells wrap, and the columns that still do
 * not fit go on below, where the first {@code keys} columns are repeated.
 */
@Internal
public record Table(List<Column> columns, List<List<Text>> rows, int keys) implements Block {

  /** A header, and whether the cells under it are set to the right, as numbers are. */
  public record Column(String header, boolean right) {}

  /** Starts a table with these columns, set to the left. */
  public static Builder with(String... headers) {
    Builder builder = new Builder();
    for (String header : headers) {
      builder.left(header);
    }
    return builder;
  }

  /** Returns a row. A cell is a {@link Text}, or anything else, which is shown as plain text. */
  public static List<Text> row(Object... cells) {
    List<Text> row = new ArrayList<>(cells.length);
    for (Object cell : cells) {
      row.add(Text.of(cell));
    }
    return row;
  }

  /** Collects columns, then rows. */
  public static final class Builder {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Text>> rows = new ArrayList<>();
    private int keys = 1;

    private Builder() {}

    public Builder left(String header) {
      columns.add(new Column(header, false));
      return this;
    }

    public Builder right(String header) {
      columns.add(new Column(header, true));
      return this;
    }

    /** Sets how many leading columns name a row. The default is one. */
    public Builder keys(int count) {
      keys = count;
      return this;
    }

    /** Adds a row with one cell for each column; see {@link Table#row}. */
    public Builder add(Object... cells) {
      rows.add(row(cells));
      return this;
    }

    /** Returns the table of the rows added. */
    public Table build() {
      return new Table(List.copyOf(columns), List.copyOf(rows), keys);
    }

    /** Returns a table whose rows are made only when they are shown. */
    public Table build(int rowCount, IntFunction<List<Text>> row) {
      return new Table(List.copyOf(columns), new LazyList<>(rowCount, row), keys);
    }
  }
}
