package lexlab.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexlab.format.Declarations.Kind;

/**
 * Tells a list of transitions from a table. Both may have three fields a line: {@code A a B} is a
 * transition, and {@code A B A} a row of a table with two symbols.
 */
final class ListOrTable {
  private static final Pattern LIST_HEADER =
      Pattern.compile("(from|source|state) (symbol|input|label|read|on) (to|target|next.*)");

  private ListOrTable() {}

  /** Whether a row heads a list, as {@code from,symbol,to} does. */
  static boolean isListHeader(List<Cell> row) {
    String words = Header.filled(row).stream().map(Cell::word).collect(Collectors.joining(" "));
    return LIST_HEADER.matcher(words).matches();
  }

  /** Whether a line that has been cut into cells is a transition with an arrow or with δ. */
  static boolean hasArrow(Cell line, List<Cell> cells) {
    Cell first = cells.get(0);
    boolean cornered = first.isEmpty() || (Header.isCorner(first) && !first.text().contains("("));
    return !cornered && ListParser.withArrow(line) != null;
  }

  /** Decides for some lines, from the first after the title on. */
  static boolean isList(
      Cell firstLine, List<List<Cell>> cells, Declarations declarations, Labels labels) {
    if (isListHeader(cells.get(0)) || hasArrow(firstLine, cells.get(0))) {
      return true;
    }
    List<Cell> first = Header.filled(cells.get(0));
    if (first.size() != 3) {
      // In a header, # is a symbol; in a comment, words follow it.
      return first.size() > 3
          && !ListParser.withoutComment(firstLine).equals(firstLine)
          && !first.stream().skip(1).allMatch(cell -> Header.headsColumn(cell, labels));
    }
    if (first.stream().anyMatch(c -> c.text().length() > 1 && StateName.of(c.text()).isMarked())) {
      return true;
    }
    if (!Header.headsColumn(first.get(2), labels)) {
      return !Header.isCorner(first.get(0)) && !Header.isCorner(first.get(1));
    }
    List<List<Cell>> rows =
        cells.stream().skip(1).map(Header::filled).filter(row -> !row.isEmpty()).toList();
    Set<String> states = new HashSet<>();
    rows.forEach(row -> states.add(name(row.get(0))));
    declarations.entries().forEach(entry -> states.add(entry.name()));
    boolean opensWithState = states.contains(name(first.get(0)));
    if ((!opensWithState && Header.isCorner(first.get(0)))
        || (!rows.isEmpty()
            && AlignedTable.x(first.get(0)) > AlignedTable.x(rows.get(0).get(0)) + 1
            && cells.get(0).size() == 3)
        || 2 * rows.stream().filter(row -> row.size() > 3).count() > rows.size()) {
      return false;
    }
    boolean middlesAreSymbols =
        rows.stream()
            .filter(row -> row.size() == 3)
            .map(row -> row.get(1))
            .allMatch(cell -> labels.resembles(cell.text()) && !states.contains(name(cell)));
    boolean declares = declarations.has(Kind.START) || declarations.has(Kind.FINAL);
    return (middlesAreSymbols && (opensWithState || declares))
        || (opensWithState
            && (declarations.has(Kind.START) || states.contains(name(first.get(2)))));
  }

  private static String name(Cell cell) {
    return StateName.of(cell.text()).name();
  }
}
