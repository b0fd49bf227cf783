package lexlab.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that stand in and above the header of a transition table. */
final class Header {
  /** What a column holds. */
  enum Role {
    SYMBOLS,
    /** The symbols of no other column. */
    OTHER,
    /** All transitions of a state, as in {@code a → 3; b → 5}. */
    TRANSITIONS,
    START,
    FINAL,
    /** What a state was made from, which changes nothing. */
    NOTE
  }

  private static final Pattern CORNER =
      Pattern.compile("(?:dfa |current )?states?\\b.*|состояни.*|delta|δ.*|q ?[\\\\/].+");

  private static final Pattern NOTE =
      Pattern.compile("subset|members|positions|nfa states?|notes?|comments?|состояни. нка");

  private static final Pattern TITLE =
      Pattern.compile(
          "(?:table|figure|exercise|task|problem|example|automaton|minimal|[dn]fa|sep"
              + "|таблица|рис|задание|задача|вариант|пример|автомат|[дн]ка)(?!\\p{L}).*");

  private static final Pattern PROSE = Pattern.compile("\\p{L}{3}");

  private static final int MOST_TITLE_ROWS = 20;

  private Header() {}

  static Role role(Cell cell) {
    String word = cell.word();
    if (NOTE.matcher(word).matches()) {
      return Role.NOTE;
    } else if (Declarations.Kind.START.isCalled(word.replace("?", ""))) {
      return Role.START;
    } else if (Declarations.Kind.FINAL.isCalled(word.replace("?", ""))) {
      return Role.FINAL;
    }
    return switch (word) {
      case "other", "else", "иначе" -> Role.OTHER;
      case "transitions" -> Role.TRANSITIONS;
      default -> Role.SYMBOLS;
    };
  }

  /** Whether a cell is a usual word above the names of the states. */
  static boolean isCorner(Cell cell) {
    return CORNER.matcher(cell.word()).matches();
  }

  static boolean headsColumn(Cell cell, Labels labels) {
    return role(cell) != Role.SYMBOLS || labels.resembles(cell.text());
  }

  /** How many rows are a title. A row that might be part of the automaton never is. */
  static int titleRows(List<List<Cell>> rows, Labels labels) {
    int width = rows.stream().skip(1).mapToInt(row -> filled(row).size()).max().orElse(0);
    int count = 0;
    while (count < Math.min(MOST_TITLE_ROWS, rows.size() - 1)
        && isTitle(filled(rows.get(count)), width, labels)
        && !mentionsState(filled(rows.get(count)), rows.subList(count + 1, rows.size()))) {
      count++;
    }
    return count;
  }

  /** Whether a row starts or ends with a state of a later one, as a mistyped transition does. */
  private static boolean mentionsState(List<Cell> row, List<List<Cell>> later) {
    if (row.size() != 3) {
      return false;
    }
    List<String> ends = List.of(row.get(0).text(), row.get(2).text());
    return later.stream()
        .map(Header::filled)
        .filter(cells -> cells.size() == 3)
        .flatMap(cells -> Stream.of(cells.get(0), cells.get(2)))
        .map(cell -> StateName.of(cell.text()).name())
        .anyMatch(name -> name.length() > 1 && ends.contains(name));
  }

  private static boolean isTitle(List<Cell> row, int width, Labels labels) {
    if (row.isEmpty() || StateName.of(row.get(0).text()).isMarked()) {
      return row.isEmpty();
    }
    Cell first = row.get(0);
    List<Cell> rest = row.subList(1, row.size());
    boolean anyColumn = rest.stream().anyMatch(cell -> headsColumn(cell, labels));
    boolean allColumns = rest.stream().allMatch(cell -> headsColumn(cell, labels));
    if (row.stream().limit(2).anyMatch(Header::isCorner) || role(first) == Role.NOTE) {
      return !anyColumn && !rest.isEmpty() && rest.stream().allMatch(Header::isProse);
    }
    if (TITLE.matcher(first.word()).matches()) {
      return true;
    }
    if (headsColumn(first, labels) && (allColumns || row.size() <= width)) {
      return false;
    }
    boolean transition = row.size() == 3 && labels.resembles(row.get(1).text());
    return row.stream().anyMatch(Header::isProse)
        && !transition
        && !(anyColumn && (allColumns ? row.size() >= width : row.size() == width));
  }

  private static boolean isProse(Cell cell) {
    return PROSE.matcher(cell.text()).find();
  }

  static List<Cell> filled(List<Cell> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
