package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.text.Quoting;

/** What parts the cells of a typed automaton. */
enum Layout {
  BLANKS(' '),
  BARS('|'),
  TABS('\t'),
  SEMICOLONS(';'),
  COMMAS(',');

  private static final Pattern MARKDOWN_RULE = Pattern.compile("(?=.*\\|)(?=.*--)[-:| ]++");
  private static final Pattern MARKS = Pattern.compile("(?:-++>|[→*> ])*+");

  private final char separator;

  Layout(char separator) {
    this.separator = separator;
  }

  static boolean isMarkdownRule(Cell line) {
    return MARKDOWN_RULE.matcher(line.plain()).matches();
  }

  /** Goes by what follows the state in the last rows, since a header may hold any sign. */
  static Layout of(List<Cell> lines) {
    Cell last = lines.get(lines.size() - 1);
    Layout layout = after(last);
    boolean delimited = Format.ofName(last.source().name()).filter(Format.CSV::equals).isPresent();
    if (layout == BLANKS && delimited) {
      layout = last.text().contains(";") ? SEMICOLONS : last.text().contains(",") ? COMMAS : layout;
    } else if (lines.size() > 2 && after(lines.get(lines.size() - 2)) != layout && !delimited) {
      layout = BLANKS;
    }
    if (layout == BLANKS || layout == TABS) {
      return isTabSeparated(lines) ? TABS : BLANKS;
    }
    return layout;
  }

  private static Layout after(Cell line) {
    String text = line.plain();
    Matcher marks = MARKS.matcher(text);
    int at = marks.lookingAt() ? marks.end() : 0;
    if (at < text.length()) {
      int quoted = Quoting.quotationEnd(line.text(), at, text.length());
      at = Math.max(at, Math.max(quoted, Quoting.groupEnd(text, at, text.length())));
    }
    while (at < text.length() && text.charAt(at) != ' ' && of(text.charAt(at)) == BLANKS) {
      at++;
    }
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? of(text.charAt(at)) : BLANKS;
  }

  private static Layout of(char c) {
    for (Layout layout : values()) {
      if (layout.separator == c) {
        return layout;
      }
    }
    return Fields.isBar(c) ? BARS : BLANKS;
  }

  /** Whether one tab stands between two cells, as opposed to as many as line them up. */
  private static boolean isTabSeparated(List<Cell> lines) {
    List<List<Cell>> rows =
        lines.stream()
            .map(TABS::cells)
            .dropWhile(row -> !row.get(0).isEmpty() && Header.filled(row).size() == 1)
            .toList();
    if (rows.size() < 2) {
      return false;
    }
    List<Cell> header = rows.get(0).stream().dropWhile(Cell::isEmpty).toList();
    int heads = Header.filled(header).size();
    int width = rows.get(0).size() - header.size() + heads;
    return header.stream().limit(heads).noneMatch(Cell::isEmpty)
        && rows.stream().skip(1).anyMatch(row -> row.size() >= width)
        && rows.stream().allMatch(row -> row.stream().skip(width).allMatch(Cell::isEmpty));
  }

  List<Cell> cells(Cell line) {
    return switch (this) {
      case BLANKS -> Fields.withMarksJoined(line);
      case BARS -> Fields.atBars(line);
      default -> Fields.delimited(line, separator);
    };
  }

  /** The rows of a table, the header first, with each cell at the index of its column. */
  List<List<Cell>> grid(Cell headerLine, List<List<Cell>> rows, Labels labels) {
    if (this == BLANKS) {
      return AlignedTable.grid(headerLine, rows.subList(1, rows.size()), labels);
    }
    List<Cell> header = new ArrayList<>(rows.get(0));
    Cell first = header.get(0);
    if (labels.resembles(first.text())
        && rows.stream().anyMatch(row -> Header.filled(row).size() > rows.get(0).size())) {
      header.add(0, first.with("")); // The corner was left out.
    }
    List<List<Cell>> grid = new ArrayList<>(rows);
    grid.set(0, header);
    return grid;
  }
}
