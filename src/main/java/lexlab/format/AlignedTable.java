package lexlab.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lexlab.text.Columns;
import lexlab.text.LexlabException;
import lexlab.text.Work;

/**
 * Puts the fields of a table that is set out with blanks into their columns. A full row is read in
 * order. In a row with empty cells each field must stand under its column's head, and then the rest
 * of the table must be lined up as well.
 */
final class AlignedTable {
  private static final int TAB = 8;

  /** The screen columns that a field takes. */
  private record Span(int from, int to) {}

  private AlignedTable() {}

  /** The header and rows, each with a first cell for the state and one for every column. */
  static List<List<Cell>> grid(Cell headerLine, List<List<Cell>> rows, Labels labels) {
    int widest = rows.stream().mapToInt(List::size).max().orElse(1) - 1;
    List<Cell> heads = heads(headerLine, widest, labels);
    List<Span> spans = spans(heads);
    List<List<Cell>> grid = new ArrayList<>();
    grid.add(new ArrayList<>(heads));
    grid.get(0).add(0, headerLine.part(0, 0));
    boolean linedUp =
        rows.stream()
            .filter(row -> row.size() == heads.size() + 1)
            .allMatch(row -> !placed(row, spans).isEmpty());
    for (List<Cell> row : rows) {
      Work.check();
      if (row.size() > heads.size()) {
        grid.add(row);
        continue;
      }
      List<Cell> placed = linedUp || row.size() == 1 ? placed(row, spans) : List.of();
      if (placed.isEmpty()) {
        throw unclear(row, heads.size());
      }
      grid.add(placed);
    }
    return grid;
  }

  private static List<Cell> heads(Cell line, int widest, Labels labels) {
    List<Cell> heads = new ArrayList<>();
    for (Cell field : Fields.atBlanks(line)) {
      // Here braces are symbols, not a set.
      if (field.text().startsWith("{ ")) {
        heads.add(field.part(0, 1));
        heads.addAll(Fields.atBlanks(field.part(1, field.text().length())));
      } else {
        heads.add(field);
      }
    }
    int corner = 0;
    while (heads.size() - corner > widest && isCorner(heads.get(corner), corner, labels)) {
      corner++;
    }
    return heads.subList(corner == 0 && Header.isCorner(heads.get(0)) ? 1 : corner, heads.size());
  }

  private static boolean isCorner(Cell cell, int index, Labels labels) {
    return !Header.headsColumn(cell, labels)
        || cell.text().matches(index == 0 ? "[δΔQqS]" : "[\\\\/ΣV]");
  }

  /** A row with its fields under their heads; no cells if that is not clear. */
  private static List<Cell> placed(List<Cell> row, List<Span> heads) {
    List<Cell> cells = new ArrayList<>(Collections.nCopies(heads.size() + 1, row.get(0).with("")));
    cells.set(0, row.get(0));
    List<Span> fields = spans(row);
    int column = 0;
    for (int i = 1; i < row.size(); i++) {
      Span field = fields.get(i);
      while (column < heads.size() && heads.get(column).to <= field.from) {
        column++;
      }
      if (column == heads.size()
          || heads.get(column).from >= field.to
          || (column + 1 < heads.size() && heads.get(column + 1).from < field.to)) {
        return List.of();
      }
      cells.set(++column, row.get(i));
    }
    return cells;
  }

  private static List<Span> spans(List<Cell> fields) {
    List<Span> spans = new ArrayList<>();
    int at = fields.isEmpty() ? 0 : fields.get(0).source().lineStart(fields.get(0).line());
    int x = 0;
    for (Cell field : fields) {
      int from = advance(x, field.source().text().substring(at, field.start()));
      x = advance(from, field.text());
      at = field.end();
      spans.add(new Span(from, x));
    }
    return spans;
  }

  /** The screen column at which a cell starts. */
  static int x(Cell cell) {
    return spans(List.of(cell)).get(0).from;
  }

  private static int advance(int from, String text) {
    return text.codePoints()
        .reduce(from, (x, c) -> c == '\t' ? (x / TAB + 1) * TAB : x + Columns.width(c));
  }

  private static LexlabException unclear(List<Cell> row, int columns) {
    int cells = row.size() - 1;
    return row.get(0)
        .through(row.get(cells))
        .error(
            "this row fills " + cells + " of " + columns + " columns, and it is not clear which",
            "write - in an empty cell, or line every cell up under its symbol");
  }
}
