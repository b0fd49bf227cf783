package lexlab.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.format.Header.Role;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Quoting;
import lexlab.text.Spelling;
import lexlab.text.Work;

/** Reads the cells of a transition table, whatever the format that they came in, into a draft. */
final class TableParser {
  static final String CUT_SHORT = "the table was cut short in print";
  static final String SAVE_ALL = "table(x).all() prints more, and save(x, \"x.txt\") writes it all";

  private static final Set<String> YES =
      Set.of("1", "yes", "y", "true", "+", "*", "x", "✓", "✔", "да", "истина", "→", "->");
  private static final Set<String> NO = Set.of("", "0", "no", "n", "false", "-", "нет", "ложь");

  /** One of {@code a → 3; b → 5}. Blanks are lost where a cell goes on in the next line. */
  private static final Pattern ARROW =
      Pattern.compile(
          " *+('.'|\\[(?:\\\\.|[^]])++]|.[^→]*?) *→ *+('(?:\\\\.|[^'])*+'|[^;]++)(?:;|$)");

  private record Column(int index, Role role, List<CharSet> labels) {}

  /** A header with its rows; {@code names} is the column of the states. */
  private record Panel(List<Cell> header, List<List<Cell>> rows, int names) {}

  private final Draft draft;
  private final Labels labels;
  private final Map<Set<String>, String> subsetNames = new HashMap<>();
  private boolean cellsAreSets;

  TableParser(Draft draft, Labels labels) {
    this.draft = draft;
    this.labels = labels;
  }

  /** Reads a table, or the panels of a wide one. Each grid starts with its header. */
  void read(List<List<List<Cell>>> grids) {
    List<Panel> panels = grids.stream().map(TableParser::panel).toList();
    List<int[]> states = panels.stream().map(this::states).toList();
    Set<CharSet> seen = new HashSet<>();
    List<List<Column>> columns = panels.stream().map(panel -> columns(panel, seen)).toList();
    CharSet.Builder headed = new CharSet.Builder();
    seen.forEach(headed::add);
    CharSet other = headed.build().complement();
    for (int p = 0; p < panels.size(); p++) {
      cellsAreSets |= holdsSets(panels.get(p), columns.get(p));
    }
    if (cellsAreSets) {
      draft.stayNfa();
    }
    for (int p = 0; p < panels.size(); p++) {
      List<List<Cell>> rows = panels.get(p).rows;
      for (int r = 0; r < rows.size(); r++) {
        Work.tick("rows read", r);
        for (Column column : columns.get(p)) {
          read(states.get(p)[r], column, cell(rows.get(r), column.index), other);
        }
      }
    }
  }

  private static Panel panel(List<List<Cell>> grid) {
    List<Cell> header = grid.get(0);
    List<List<Cell>> rows = grid.subList(1, grid.size());
    if (rows.isEmpty()) {
      throw header
          .get(header.size() - 1)
          .error("this table has a header but no rows", AutomatonParser.EXAMPLE);
    }
    int names = 0;
    while (names < header.size() - 1
        && (holdsMarks(rows, names) || Header.role(header.get(names)) != Role.SYMBOLS)) {
      names++;
    }
    return new Panel(header, rows, names);
  }

  private static boolean holdsMarks(List<List<Cell>> rows, int column) {
    return rows.stream().allMatch(row -> StateName.isMarks(cell(row, column).text()));
  }

  private static Cell cell(List<Cell> row, int index) {
    return index < row.size() ? row.get(index) : row.get(row.size() - 1).with("");
  }

  private int[] states(Panel panel) {
    Map<String, Cell> seen = new HashMap<>();
    int[] states = new int[panel.rows.size()];
    for (int r = 0; r < states.length; r++) {
      List<Cell> row = panel.rows.get(r);
      Cell cell = cell(row, panel.names);
      if (StateName.isMarks(cell.text())) {
        throw cell.error("this row has no state", "a row starts with the name of its state");
      }
      StateName typed = StateName.of(cell.text());
      Cell earlier = seen.put(typed.name(), cell);
      if (earlier != null) {
        throw cell.error(
            Quoting.name(typed.name()) + " already has a row, in line " + earlier.line(),
            "several targets go in one cell, as in {q0,q1}");
      }
      states[r] = draft.state(typed);
      if (StateName.isSet(typed.name())) {
        subsetNames.put(Set.copyOf(StateName.items(typed.name())), typed.name());
      }
      readUnheaded(panel, row, states[r]);
    }
    return states;
  }

  /** Marks may have columns of their own; anything else under no head is a mistake. */
  private void readUnheaded(Panel panel, List<Cell> row, int state) {
    for (int c = 0; c < row.size(); c++) {
      Cell head = cell(panel.header, c);
      Cell cell = row.get(c);
      boolean unheaded = c < panel.names ? Header.role(head) == Role.SYMBOLS : head.isEmpty();
      if (c == panel.names || !unheaded || cell.isEmpty()) {
        continue;
      }
      if (!StateName.isMarks(cell.text())) {
        throw cell.error(
            "this cell has no symbol above it",
            "the header needs a symbol for each column; several targets are written {q0,q1}");
      }
      StateName marks = StateName.of(cell.text());
      draft.mark(state, marks.start(), marks.isFinal());
    }
  }

  private List<Column> columns(Panel panel, Set<CharSet> seen) {
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < panel.header.size(); c++) {
      Cell head = panel.header.get(c);
      Role role = Header.role(head);
      if (c == panel.names || head.isEmpty() || (c < panel.names && role == Role.SYMBOLS)) {
        continue;
      }
      List<CharSet> read = role == Role.SYMBOLS ? labels.read(head) : List.of();
      for (CharSet symbols : read) {
        if (!seen.add(symbols)) {
          throw head.error(
              "there are two columns for " + Labels.write(symbols),
              "the first line of a table holds the symbols; several targets are written {q0,q1}");
        }
        draft.declare(symbols);
      }
      columns.add(new Column(c, role, read));
    }
    return columns;
  }

  /** Whether braces make sets of states here, and are not just part of the states' names. */
  private boolean holdsSets(Panel panel, List<Column> columns) {
    return columns.stream()
        .filter(column -> column.role == Role.SYMBOLS || column.role == Role.OTHER)
        .flatMap(column -> panel.rows.stream().map(row -> cell(row, column.index).text()))
        .anyMatch(t -> StateName.isSet(t) && !StateName.isNothing(t) && !draft.has(rowName(t)));
  }

  private void read(int state, Column column, Cell cell, CharSet other) {
    switch (column.role) {
      case START -> draft.mark(state, isYes(cell), false);
      case FINAL -> draft.mark(state, false, isYes(cell));
      case SYMBOLS -> add(state, column.labels, cell);
      case OTHER -> add(state, other.isEmpty() ? List.of() : List.of(other), cell);
      case TRANSITIONS -> arrows(state, cell);
      case NOTE -> {}
    }
  }

  private static boolean isYes(Cell cell) {
    if (!YES.contains(cell.word()) && !NO.contains(cell.word())) {
      throw cell.error("this is neither yes nor no", "write yes or no, or 1 or 0");
    }
    return YES.contains(cell.word());
  }

  private void arrows(int state, Cell cell) {
    Matcher arrow = ARROW.matcher(cell.text());
    for (int at = 0; at < cell.text().length(); at = arrow.end()) {
      if (!arrow.region(at, cell.text().length()).lookingAt()) {
        throw cell.text().contains("…")
            ? cell.error(CUT_SHORT, SAVE_ALL)
            : cell.error("these are not transitions", "write them like  a → q1;  b → q2");
      }
      add(state, labels.read(cell.with(arrow.group(1))), cell.with(arrow.group(2).strip()));
    }
  }

  private void add(int state, List<CharSet> read, Cell cell) {
    for (String target : targets(cell.text())) {
      if (!draft.has(target)) {
        throw noRow(target, cell, draft);
      }
      read.forEach(symbols -> draft.add(state, symbols, draft.state(target)));
    }
  }

  private List<String> targets(String text) {
    String name = rowName(text);
    if (StateName.isNothing(text)) {
      boolean dead = !cellsAreSets && !name.matches("-*") && draft.has(name);
      return dead ? List.of(name) : List.of();
    }
    if (draft.has(name) && !(cellsAreSets && StateName.isSet(text))) {
      return List.of(name);
    }
    List<String> items = StateName.items(text).stream().map(this::rowName).toList();
    boolean meantAsName = !subsetNames.isEmpty() && !items.stream().allMatch(draft::has);
    return meantAsName ? List.of(name) : items;
  }

  /** The state that a text names. One that is named by a set is found in any order of members. */
  private String rowName(String text) {
    String name = StateName.name(text);
    if (draft.has(name)) {
      return name;
    }
    String unmarked = StateName.of(text).name();
    if (StateName.isSet(unmarked)) {
      return subsetNames.getOrDefault(Set.copyOf(StateName.items(unmarked)), name);
    }
    return draft.has(unmarked) ? unmarked : name;
  }

  static LexlabException noRow(String name, Cell cell, Draft draft) {
    if (name.contains("…")) {
      return cell.error(CUT_SHORT, SAVE_ALL);
    }
    String hint =
        lookAlike(name, draft.names())
            .or(() -> Spelling.nearest(name, new TreeSet<>(draft.names())).map(TableParser::meant))
            .orElse("give it a row, even an empty one; - stands for no transition");
    return cell.error("the state " + Escapes.visible(Quoting.name(name)) + " has no row", hint);
  }

  private static String meant(String name) {
    return "did you mean " + Quoting.name(name) + "? If not, give it a row, even an empty one";
  }

  /** Names the two letters, if a name differs from another only in the script of one. */
  static Optional<String> lookAlike(String name, Set<String> names) {
    for (int i = 0; i < Math.min(name.length(), Byte.MAX_VALUE); i++) {
      int twin = Pasted.twin(name.charAt(i));
      if (twin >= 0 && names.contains(name.substring(0, i) + (char) twin + name.substring(i + 1))) {
        return Optional.of(
            "this has " + Pasted.name(name.charAt(i)) + ", and another " + Pasted.name(twin));
      }
    }
    return Optional.empty();
  }
}
