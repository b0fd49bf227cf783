package lexlab.view;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets a table in aligned lines of a given width. Long cells wrap first; columns that still do not
 * fit go on in further panels below, each of which repeats the key columns.
 */
final class TextTable {
  private static final int GAP = 2;

  /** Wrapping makes no column narrower than this. */
  private static final int NARROWEST = 16;

  private final Table table;
  private final boolean colour;
  private final List<Text> header = new ArrayList<>();
  private final int[] widths;

  private TextTable(Table table, boolean colour) {
    this.table = table;
    this.colour = colour;
    widths = new int[table.columns().size()];
    for (int c = 0; c < widths.length; c++) {
      header.add(Text.strong(table.columns().get(c).header()));
      widths[c] = Lines.width(header.get(c));
    }
    for (List<Text> row : table.rows()) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], Lines.width(row.get(c)));
      }
    }
  }

  static List<String> lines(Table table, int width, boolean colour) {
    TextTable text = new TextTable(table, colour);
    text.narrow(width);
    List<String> lines = new ArrayList<>();
    for (List<Integer> panel : text.panels(width)) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      text.write(panel, lines);
    }
    return lines;
  }

  /** Caps the columns at the largest width with which all fit, or else at half a line. */
  private void narrow(int width) {
    int cap = width;
    while (cap >= NARROWEST && total(cap) > width) {
      cap--;
    }
    if (cap < NARROWEST) {
      cap = Math.max(1, width / (table.keys() + 1) - GAP);
    }
    for (int c = 0; c < widths.length; c++) {
      widths[c] = Math.min(widths[c], cap);
    }
  }

  private long total(int cap) {
    long total = -GAP;
    for (int width : widths) {
      total += width == 0 ? 0 : Math.min(width, cap) + GAP;
    }
    return total;
  }

  private List<List<Integer>> panels(int width) {
    List<List<Integer>> panels = new ArrayList<>();
    List<Integer> keys = new ArrayList<>();
    int keysWidth = -GAP;
    List<Integer> panel = new ArrayList<>();
    int used = -GAP;
    for (int c = 0; c < widths.length; c++) {
      if (widths[c] == 0) {
        continue;
      }
      if (c < table.keys()) {
        keys.add(c);
        keysWidth += GAP + widths[c];
      } else if (used + GAP + widths[c] > width && panel.size() > keys.size()) {
        panels.add(panel);
        panel = new ArrayList<>(keys);
        used = keysWidth;
      }
      panel.add(c);
      used += GAP + widths[c];
    }
    panels.add(panel);
    return panels;
  }

  private void write(List<Integer> panel, List<String> lines) {
    List<String> rules = new ArrayList<>();
    boolean headed = false;
    for (int c : panel) {
      rules.add("─".repeat(widths[c]));
      headed |= !table.columns().get(c).header().isEmpty();
    }
    if (headed) {
      writeRow(header, panel, lines);
      lines.add(Lines.paint(String.join("─".repeat(GAP), rules), Style.MUTED, colour));
    }
    for (List<Text> row : table.rows()) {
      writeRow(row, panel, lines);
    }
  }

  private void writeRow(List<Text> row, List<Integer> panel, List<String> lines) {
    List<List<Text>> cells = new ArrayList<>();
    int height = 0;
    for (int c : panel) {
      List<Text> cell = Lines.wrap(row.get(c), widths[c]);
      cells.add(cell);
      height = Math.max(height, cell.size());
    }
    for (int y = 0; y < height; y++) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < panel.size(); i++) {
        int c = panel.get(i);
        Text part = y < cells.get(i).size() ? cells.get(i).get(y) : Text.EMPTY;
        String padding = " ".repeat(Math.max(0, widths[c] - Lines.width(part)));
        String painted = Lines.paint(part, colour);
        line.append(table.columns().get(c).right() ? padding + painted : painted + padding);
        line.append(" ".repeat(GAP));
      }
      lines.add(line.toString().stripTrailing());
    }
  }
}
