package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Columns;
import lexlab.text.Pasted;
import lexlab.text.Work;

/**
 * Takes apart a table as a terminal shows it: with a rule under the header, long cells that go on
 * in the next line, and further panels for the columns that did not fit.
 */
final class PrintedTable {
  private static final int GAP = 2;

  private PrintedTable() {}

  static boolean isRule(Cell line) {
    return line.text().chars().allMatch(c -> c == '─');
  }

  /** A grid for each panel; none if the lines are not set out as lexlab prints them. */
  static List<List<List<Cell>>> panels(List<Cell> lines) {
    List<Integer> headers = new ArrayList<>();
    List<Integer> rules = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (isRule(lines.get(i))) {
        int header = i - 1;
        int first = rules.isEmpty() ? 0 : rules.get(rules.size() - 1) + 1;
        while (header >= first && !(lines.get(header).plain() + "  ").startsWith("state  ")) {
          header--;
        }
        if (header < first) {
          return List.of();
        }
        headers.add(header);
        rules.add(i);
      }
    }
    headers.add(lines.size());
    List<List<List<Cell>>> panels = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      List<Cell> panel = new ArrayList<>(lines.subList(headers.get(i), headers.get(i + 1)));
      Cell rule = panel.remove(rules.get(i) - headers.get(i));
      List<List<Cell>> grid = grid(panel, AlignedTable.x(rule) + rule.text().length());
      if (grid.isEmpty()) {
        return List.of();
      }
      panels.add(grid);
    }
    return panels;
  }

  private static List<List<Cell>> grid(List<Cell> lines, int end) {
    List<Integer> starts = columnStarts(lines.get(0));
    List<List<Cell>> grid = new ArrayList<>();
    List<Cell> previous = List.of();
    for (Cell line : lines) {
      Work.check();
      List<Cell> cells = cut(line, starts);
      if (cells.isEmpty()) {
        return List.of();
      }
      if (!cells.get(0).isEmpty()) {
        grid.add(new ArrayList<>(cells));
      } else {
        List<Cell> above = grid.get(grid.size() - 1);
        for (int c = 1; c < cells.size(); c++) {
          int width = (c < starts.size() ? starts.get(c) - GAP : end) - starts.get(c - 1);
          String rest = continued(previous.get(c).text(), cells.get(c).text(), width);
          above.set(c, above.get(c).with(above.get(c).text() + rest));
        }
      }
      previous = cells;
    }
    return grid;
  }

  /** A line that ends early, and not after a comma or a bar, was broken at a blank. */
  private static String continued(String above, String below, int width) {
    boolean early =
        !below.isEmpty() && Columns.width(above) + Columns.width(below.codePointAt(0)) <= width;
    return early && !above.endsWith(",") && !above.endsWith("|") ? " " + below : below;
  }

  /** The screen columns at which the heads after "state" start. */
  private static List<Integer> columnStarts(Cell header) {
    List<Integer> starts = new ArrayList<>();
    String text = header.plain();
    int x = AlignedTable.x(header);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (text.startsWith("  ", at - 2) && text.charAt(at) != ' ') {
        starts.add(x);
      }
      x += Columns.width(text.codePointAt(at));
    }
    return starts;
  }

  /** A line's cells; none if one does not start at its column. */
  private static List<Cell> cut(Cell line, List<Integer> starts) {
    List<Cell> cells = new ArrayList<>();
    String text = line.text();
    int x = AlignedTable.x(line);
    int from = 0;
    int at = 0;
    for (int start : starts) {
      for (; at < text.length() && x < start; at = text.offsetByCodePoints(at, 1)) {
        x += Columns.width(text.codePointAt(at));
      }
      if (at > 0 && at < text.length() && !Pasted.isBlank(text.charAt(at - 1))) {
        return List.of();
      }
      cells.add(line.part(from, at));
      from = at;
    }
    cells.add(line.part(from, text.length()));
    return cells;
  }
}
