package lexlab.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A rule table as a spreadsheet saves it in, the plain table with the same line numbers out. One
 * row such as {@code NUM;[0-9]+}, which no plain table can have, makes every semicolon a separator.
 */
final class SemicolonRows {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\h*+\"?(skip\\h++)?" + Rule.NAME + "\"?;");

  private SemicolonRows() {}

  static Source plain(Source source, Mistakes mistakes) {
    if (!ROW.matcher(source.text()).find()) {
      return source;
    }
    int columns =
        source
            .text()
            .lines()
            .filter(row -> ROW.matcher(row).lookingAt())
            .mapToInt(row -> cells(row).size())
            .min()
            .orElse(2);
    StringBuilder plain = new StringBuilder();
    for (int line = 1; line <= source.lineCount(); line++) {
      Work.check();
      String row = source.text().substring(source.lineStart(line), source.lineEnd(line));
      List<String> cells = cells(row);
      boolean empty = cells.stream().allMatch(String::isBlank);
      if (!empty && !cells.get(0).strip().startsWith("#")) {
        if (cells.size() > columns || !cells.stream().skip(2).allMatch(String::isBlank)) {
          mistakes.add(
              source
                  .error(source.lineStart(line), source.lineEnd(line), "this row has a third cell")
                  .withHint("; separates the cells here: put a pattern that has one in quotes"));
        } else {
          plain.append(String.join(" ", cells.subList(0, Math.min(2, cells.size()))));
        }
      }
      plain.append('\n');
    }
    return new Source(source.name(), plain.toString());
  }

  /** Quotes are the pattern's own unless the cell needs them, or the row's name has them too. */
  private static List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    for (int at = 0; at <= row.length(); ) {
      int end = quotedEnd(row, at);
      String inner = end < 0 ? "" : row.substring(at + 1, end - 1);
      if (end >= 0 && (row.startsWith("\"") || inner.contains(";") || inner.contains("\""))) {
        cells.add(inner.replace("\"\"", "\""));
      } else {
        end = row.indexOf(';', at) < 0 ? row.length() : row.indexOf(';', at);
        cells.add(row.substring(at, end));
      }
      at = end + 1;
    }
    return cells;
  }

  /** The end of the cell at an offset if it is in quotes and those inside are doubled; else -1. */
  static int quotedEnd(String row, int from) {
    int quote = row.startsWith("\"", from) ? row.indexOf('"', from + 1) : -1;
    while (quote >= 0 && row.startsWith("\"\"", quote)) {
      quote = row.indexOf('"', quote + 2);
    }
    return quote >= 0 && (quote + 1 == row.length() || row.charAt(quote + 1) == ';')
        ? quote + 1
        : -1;
  }
}
