package lexlab.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexlab.text.Internal;

/** Writes CSV (RFC 4180) whose cells a spreadsheet takes as text and never as formulas. */
@Internal
public final class Csv {
  /** Without this at its start, Excel reads a file in the local code page. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-\\d*+$)(?:\\s*+[-=+@]|[\t\r]).*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^ | $");

  private Csv() {}

  /** A line with its line end. A cell that starts as a formula gets an apostrophe before it. */
  public static String line(List<String> cells) {
    return line(cells, ",");
  }

  static String line(List<String> cells, String separator) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(separator, "", "\n"));
  }

  static boolean isFormula(String text) {
    return FORMULA.matcher(text).matches();
  }

  private static String cell(String text) {
    String safe = isFormula(text) ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
