package lexlab.lab;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A followpos table as a student writes it. A row is a position, perhaps its symbol, and a set:
 * {@code 1: {2,3}}, {@code followpos(1) = 2, 3}, {@code 1, 2: ∅}, {@code | 1 | a | 2, 3 |} or a row
 * of CSV. Lines without a digit, and those above the first row, are titles and rules.
 */
record FollowposTable(SortedMap<Integer, Row> rows) {
  private static final String NUMBER = "[0-9]{1,9}+";
  private static final String NUMBERS = NUMBER + "(?:[,;\\h]++" + NUMBER + ")*+";
  private static final String SET =
      "(?<set>[{\\[(]\\h*+(?:" + NUMBERS + ")?\\h*+[}\\])]|" + NUMBERS + "|[∅Øø-]?)";
  private static final String GAP = "[\\h,;|]";
  private static final String END = "[\\h,;|.]*+";

  /** Positions, an arrow or the like, and their set. */
  private static final Pattern EQUATION =
      Pattern.compile(
          "(?i)(?:followpos\\h*+)?\\(?(?<at>%s)\\)?(?<symbol>)\\h*+(?::|=|->|→)\\h*+%s%s"
              .formatted(NUMBERS, SET, END));

  /** Cells. A symbol that is a digit is told from a position only by the braces after it. */
  private static final Pattern CELLS =
      Pattern.compile(
          ("\\|?\\h*+(?<at>%1$s)(?:%2$s++(?<symbol>\\[[^\\]]*+\\](?=%2$s++\\S)"
                  + "|[^\\h,;|0-9{\\[(∅Øø-][^\\h,;|:]*+|[0-9](?=%2$s++[{∅])):?)?(?:%2$s++%3$s)?%4$s")
              .formatted(NUMBER, GAP, SET, END));

  /**
   * One row.
   *
   * @param symbol empty if the row does not give it
   * @param bare whether it is only numbers, as 1,0,3 is, of which the second may be the symbol
   */
  record Row(String symbol, List<Integer> follows, boolean bare) {
    Row withFirstAsSymbol() {
      return new Row(follows.get(0).toString(), follows.subList(1, follows.size()), false);
    }
  }

  static FollowposTable parse(Source source) {
    SortedMap<Integer, Row> rows = new TreeMap<>();
    String text = Pasted.plain(source.text());
    for (int line = 1; line <= source.lineCount(); line++) {
      Work.check();
      int start = source.lineStart(line);
      int end = source.lineEnd(line);
      String row = text.substring(start, end).replace("\"", "").strip();
      Matcher match = EQUATION.matcher(row);
      if (!match.matches() && !match.usePattern(CELLS).matches()) {
        boolean title = rows.isEmpty() && !row.matches("(?i)(followpos)?[\\h(|]*+[0-9].*+");
        if (title || row.startsWith("#") || numbers(row).isEmpty()) {
          continue;
        }
        throw notARow(source, start, end, "this is not a row of a followpos table");
      }
      String symbol = Objects.requireNonNullElse(match.group("symbol"), "");
      List<Integer> follows = numbers(Objects.requireNonNullElse(match.group("set"), ""));
      boolean bare = !follows.isEmpty() && row.matches("[0-9\\h,;|]++");
      for (int position : numbers(match.group("at"))) {
        if (rows.put(position, new Row(symbol, follows, bare)) != null) {
          throw notARow(source, start, end, "position " + position + " has a row already");
        }
      }
    }
    if (rows.isEmpty()) {
      throw notARow(source, 0, 0, "there is no row of a followpos table here");
    }
    return new FollowposTable(rows);
  }

  /** The table of a map from positions to collections of them. */
  static FollowposTable of(Map<?, ?> rows) {
    StringBuilder text = new StringBuilder();
    rows.forEach((position, follows) -> text.append(position + ": " + follows + "\n"));
    return parse(Source.of(text.toString()));
  }

  private static LexlabException notARow(Source source, int start, int end, String message) {
    return new LexlabException(
        source.error(start, end, message).withHint("write one row a position, as in 1: {2,3}"));
  }

  private static List<Integer> numbers(String text) {
    return Pattern.compile(NUMBER)
        .matcher(text)
        .results()
        .map(number -> Integer.valueOf(number.group()))
        .toList();
  }
}
