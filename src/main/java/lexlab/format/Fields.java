package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.text.Pasted;
import lexlab.text.Quoting;

/** Cuts one line into cells: at blanks, at the separators of CSV, or at the bars of Markdown. */
final class Fields {
  private static final Pattern MARKDOWN_ESCAPE = Pattern.compile("\\\\([*_<>{}#`])");
  private static final Pattern CODE = Pattern.compile("(`++)(.+)\\1");
  private static final Pattern BOLD_OR_MATH = Pattern.compile("(\\*\\*|\\$)([^*$]++)\\1");

  /** A group is looked for this far ahead once one has stayed open, which keeps the work linear. */
  private static final int NEAR = 80;

  private Fields() {}

  /** The stretches between blanks. Quotes, brackets and a comma keep a stretch together. */
  static List<Cell> atBlanks(Cell line) {
    String text = line.plain();
    List<Cell> fields = new ArrayList<>();
    int reach = text.length();
    for (int at = 0; at < text.length(); at++) {
      int from = at;
      while (at < text.length() && !endsField(text, from, at)) {
        int end = together(line.text(), from, at, Math.min(text.length(), at + reach));
        reach = end < 0 ? NEAR : reach;
        at = Math.max(at + 1, end);
      }
      if (at > from && !line.part(from, at).isEmpty()) {
        fields.add(line.part(from, at));
      }
    }
    return fields;
  }

  private static boolean endsField(String text, int from, int at) {
    return Character.isWhitespace(text.charAt(at))
        && !(at > from + 1 && text.startsWith(", ", at - 1));
  }

  /** Where the quotation or group that opens here ends; 0 if none opens, -1 if it stays open. */
  private static int together(String text, int from, int at, int limit) {
    int c = Pasted.plain(text.charAt(at));
    boolean blankNext = at + 1 >= text.length() || Pasted.isBlank(text.charAt(at + 1));
    if (c == '\'' || c == '"') {
      boolean opens = at == from || ", *>→".indexOf(text.charAt(at - 1)) >= 0;
      int end = opens ? Quoting.quotationEnd(text, at, limit) : 0;
      return blankNext && end != at + 3 ? 0 : end;
    }
    if (c != '{' && c != '[' && (c != '(' || blankNext)) {
      return 0;
    }
    int end = Quoting.groupEnd(text, at, limit);
    return c == '[' && blankNext && end > 0 && Pasted.isBlank(text.charAt(end - 2)) ? 0 : end;
  }

  /** The same, with the marks that stand apart joined to the name after them. */
  static List<Cell> withMarksJoined(Cell line) {
    List<Cell> fields = atBlanks(line);
    int name = 0;
    while (name < fields.size() - 1 && StateName.isMarks(fields.get(name).text())) {
      name++;
    }
    if (name > 0) {
      fields.set(name, fields.get(0).through(fields.get(name)));
      fields.subList(0, name).clear();
    }
    return fields;
  }

  /** The cells of a line of CSV. A set in braces needs no quotes around its commas. */
  static List<Cell> delimited(Cell line, char separator) {
    String text = line.source().text();
    int lineEnd = line.source().lineEnd(line.line());
    List<Cell> cells = new ArrayList<>();
    for (int at = line.source().lineStart(line.line()); at <= lineEnd; at++) {
      int from = at;
      while (at < lineEnd && text.charAt(at) != separator && Pasted.isBlank(text.charAt(at))) {
        at++;
      }
      int quoted = at < lineEnd && text.charAt(at) == '"' ? csvQuotationEnd(text, at, lineEnd) : -1;
      if (quoted < 0 && at + 1 < lineEnd && text.charAt(at + 1) != separator) {
        int near = Math.min(lineEnd, at + NEAR * NEAR);
        at = separator == '\t' ? at : Math.max(at, Quoting.groupEnd(text, at, near));
      } else if (text.startsWith("'" + separator + "'", at)) {
        at += 3;
      }
      at = Math.max(at, quoted);
      while (at < lineEnd && text.charAt(at) != separator) {
        at++;
      }
      Cell cell = Cell.of(line.source(), from, at);
      cells.add(unguarded(cell.end() == quoted ? csvUnquoted(cell) : cell));
    }
    return cells;
  }

  private static Cell csvUnquoted(Cell cell) {
    String inner = cell.text().substring(1, cell.text().length() - 1).replace("\"\"", "\"");
    return cell.with(inner.equals(" ") ? "' '" : inner.strip());
  }

  /** Drops the apostrophe that keeps a spreadsheet from reading a formula. */
  private static Cell unguarded(Cell cell) {
    String text = cell.text();
    boolean guarded = text.startsWith("'") && Csv.isFormula(text.substring(1));
    return guarded && !Quoting.isQuoted(text) && text.indexOf(',') < 0
        ? cell.with(text.substring(1))
        : cell;
  }

  private static int csvQuotationEnd(String text, int start, int limit) {
    for (int at = start + 1; at < limit; at++) {
      if (text.startsWith("\"\"", at)) {
        at++;
      } else if (text.charAt(at) == '"') {
        return at + 1;
      }
    }
    return -1;
  }

  static boolean isBar(int c) {
    return c == '|' || c == '│' || c == '║' || c == '┃';
  }

  /** The cells between bars, as Markdown shows them. A bar at an end gives an empty cell there. */
  static List<Cell> atBars(Cell line) {
    String text = line.text();
    List<Cell> cells = new ArrayList<>();
    boolean drawn = !text.startsWith("|");
    int from = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '|';
      if (at == text.length() || (c == '|' ? !text.startsWith("\\|", at - 1) : drawn && isBar(c))) {
        Cell cell = line.part(from, at);
        cells.add(cell.with(withoutMarkup(cell.text().replace("\\|", "|"))));
        from = at + 1;
      }
    }
    return cells;
  }

  private static String withoutMarkup(String text) {
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      return code.group(2).strip();
    }
    if (text.startsWith("[") || Quoting.isQuoted(text)) {
      return text;
    }
    return MARKDOWN_ESCAPE.matcher(BOLD_OR_MATH.matcher(text).replaceAll("$2")).replaceAll("$1");
  }
}
