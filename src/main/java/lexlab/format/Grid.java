package lexlab.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexlab.text.Columns;
import lexlab.text.Escapes;
import lexlab.view.Table;
import lexlab.view.Text;

/**
 * A table of texts, and its four file formats. Row 0 is the header, and rows are made as they are
 * written.
 */
record Grid(int height, IntFunction<List<String>> row) {
  /** What Markdown shows as it is typed. */
  private static final Pattern PLAIN =
      Pattern.compile("(?:[\\p{L}\\p{N} .,:;{}()'=+/%#?!→∅⊥-]|(?<=\\p{Alnum})_)*+|→?\\*");

  static Grid of(Table table) {
    return new Grid(
        table.rows().size() + 1,
        r ->
            r == 0
                ? table.columns().stream().map(Table.Column::header).toList()
                : table.rows().get(r - 1).stream().map(Text::plain).toList());
  }

  void delimited(String separator, Output out) {
    for (int r = 0; r < height; r++) {
      out.add(Csv.line(row.apply(r), separator));
    }
  }

  void markdown(Output out) {
    IntFunction<List<String>> cells = r -> row.apply(r).stream().map(Grid::inMarkdown).toList();
    int[] widths = widths(cells, 3);
    for (int r = 0; r < height; r++) {
      out.add("| ").add(padded(cells.apply(r), widths, " | ")).add(" |\n");
      if (r == 0) {
        out.add("| ").add(rule("-", widths, " | ")).add(" |\n");
      }
    }
  }

  /** Set as a terminal shows it, but at any width. */
  void aligned(Output out) {
    int[] widths = widths(row, 1);
    for (int r = 0; r < height; r++) {
      out.add(padded(row.apply(r), widths, "  ").stripTrailing()).add("\n");
      if (r == 0) {
        out.add(rule("─", widths, "──")).add("\n");
      }
    }
  }

  private static String inMarkdown(String cell) {
    String text = Escapes.visible(cell);
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String gap = fence.length() > 1 ? " " : "";
    return fence + gap + text.replace("|", "\\|") + gap + fence;
  }

  private int[] widths(IntFunction<List<String>> cells, int least) {
    int[] widths = new int[cells.apply(0).size()];
    Arrays.fill(widths, least);
    for (int r = 0; r < height; r++) {
      List<String> line = cells.apply(r);
      Arrays.setAll(widths, c -> Math.max(widths[c], Columns.width(line.get(c))));
    }
    return widths;
  }

  private static String padded(List<String> cells, int[] widths, String gap) {
    List<String> padded = new ArrayList<>();
    for (int c = 0; c < widths.length; c++) {
      padded.add(cells.get(c) + " ".repeat(widths[c] - Columns.width(cells.get(c))));
    }
    return String.join(gap, padded);
  }

  private static String rule(String dash, int[] widths, String gap) {
    return Arrays.stream(widths).mapToObj(dash::repeat).collect(Collectors.joining(gap));
  }
}
