package lexlab.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import lexlab.automata.Automaton;
import lexlab.format.Declarations.Entry;
import lexlab.format.Declarations.Kind;
import lexlab.format.ListParser.Move;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Quoting;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A typed automaton in, an {@link Automaton} out. This class finds out how the text is set out, and
 * hands its cells to {@link TableParser} or {@link ListParser}.
 */
@Internal
public final class AutomatonParser {
  static final String EXAMPLE =
      "a table has the symbols in its first line and then a row for each state, as in  -> q0 q1 q0";

  /** A rule or a border, a row of empty cells, or the fence of a Markdown block. */
  private static final Pattern DECORATION =
      Pattern.compile("[-=+:|\\s\\u2500-\\u257F]{3,}+|[\\s,;|]*+|```\\w*+");

  private static final Pattern CUT = Pattern.compile("\\W*(Rows|Columns) [\\d,]+ to [\\d,]+ of .*");
  private static final Pattern LIST_HEADER =
      Pattern.compile("(from|source|state) (symbol|input|label|read|on) (to|target|next.*)");

  private final Source source;
  private final Labels labels = new Labels();
  private final Draft draft = new Draft();
  private boolean isList;

  private AutomatonParser(Source source) {
    this.source = source;
  }

  /** Reads a table, in any of its formats, or a list of transitions. */
  public static Automaton parse(Source source) {
    return new AutomatonParser(source).parse();
  }

  private Automaton parse() {
    List<Cell> all = lines();
    boolean ruled = all.stream().anyMatch(PrintedTable::isRule);
    Declarations declarations = new Declarations(all, labels, ruled);
    List<List<List<Cell>>> panels = PrintedTable.panels(declarations.others());
    List<Cell> lines = declarations.others().stream().filter(AutomatonParser::hasContent).toList();
    if (!panels.isEmpty()) {
      new TableParser(draft, labels).read(panels);
    } else if (!lines.isEmpty()) {
      read(lines, declarations);
    } else if (declarations.entries().isEmpty()) {
      throw new LexlabException(Diagnostic.error(subject() + " is empty").withHint(EXAMPLE));
    } else {
      isList = true;
    }
    finish(declarations, lines);
    return draft.build();
  }

  private List<Cell> lines() {
    List<Cell> lines = Cell.lines(source);
    for (Cell line : lines) {
      if (CUT.matcher(line.text()).matches()) {
        throw line.error(TableParser.CUT_SHORT, TableParser.SAVE_ALL);
      }
    }
    return lines;
  }

  private static boolean hasContent(Cell line) {
    String text = line.plain();
    boolean comment = text.startsWith("//") || text.matches("#(?!\\s*[,;|\\t]).*");
    // Signs with blanks between them, such as + and -, are a header.
    boolean symbols = text.matches("[-=+:|](\\s++[-=+:|])++") && text.matches(".*[+=:].*");
    return !comment && (symbols || !DECORATION.matcher(text).matches());
  }

  private void read(List<Cell> lines, Declarations declarations) {
    char separator = separator(lines);
    Function<Cell, List<Cell>> cut =
        switch (separator) {
          case ' ' -> Fields::withMarksJoined;
          case '|' -> Fields::atBars;
          default -> line -> Fields.delimited(line, separator);
        };
    List<List<Cell>> rows = lines.stream().map(cut).toList();
    int title = ListParser.withArrow(lines.get(0)) != null ? 0 : titleRows(lines, rows);
    List<Cell> body = lines.subList(title, lines.size());
    rows = rows.subList(title, rows.size());
    List<String> heads = Header.filled(rows.get(0)).stream().map(Cell::word).toList();
    boolean headed = LIST_HEADER.matcher(String.join(" ", heads)).matches();
    isList = headed || isList(body, rows, declarations);
    if (isList) {
      ListParser parser = new ListParser(draft, labels, declarations);
      for (Cell line : body.subList(headed ? 1 : 0, body.size())) {
        Cell kept = ListParser.withoutComment(line);
        parser.read(ListParser.move(kept, Header.filled(cut.apply(kept))));
      }
    } else {
      new TableParser(draft, labels).read(List.of(grid(separator, body, rows)));
    }
  }

  private int titleRows(List<Cell> lines, List<List<Cell>> rows) {
    int title = Header.titleRows(rows, labels);
    for (int i = 0; i < title; i++) {
      Cell line = lines.get(i);
      if (ListParser.withArrow(line) != null
          || LIST_HEADER.matcher(line.word().replaceAll("[\\s,;|\"]+", " ").strip()).matches()) {
        return i;
      }
    }
    return title;
  }

  private List<List<Cell>> grid(char separator, List<Cell> lines, List<List<Cell>> rows) {
    if (separator == ' ') {
      return AlignedTable.grid(lines.get(0), rows.subList(1, rows.size()), labels);
    }
    List<List<Cell>> grid = new ArrayList<>(rows);
    List<Cell> header = new ArrayList<>(grid.get(0));
    int widest = rows.stream().mapToInt(row -> Header.filled(row).size()).max().orElse(0);
    boolean cornerLeftOut =
        labels.resembles(header.get(0).text())
            && !Header.isCorner(header.get(0))
            && widest > header.size();
    if (cornerLeftOut) {
      header.add(0, header.get(0).with(""));
    }
    grid.set(0, header);
    return grid;
  }

  /** What parts the cells, going by what follows the state in the last row. A blank for blanks. */
  private static char separator(List<Cell> lines) {
    Cell last = lines.get(lines.size() - 1);
    Cell first = Fields.withMarksJoined(last).get(0);
    String text = last.plain();
    if (lines.stream().skip(lines.size() / 2).allMatch(l -> Fields.atBars(l).size() > 1)
        && text.chars().anyMatch(Fields::isBar)
        && ListParser.withArrow(last) == null
        && !(Fields.atBlanks(last).size() == 3
            && Fields.atBars(last).size() == 2
            && lines.size() == 1)) {
      return '|';
    }
    char best = ' ';
    int nearest = Integer.MAX_VALUE;
    for (char separator : new char[] {'\t', ';', ','}) {
      List<Cell> cells = Fields.delimited(last, separator);
      Cell name = cells.get(0);
      boolean follows =
          name.end() <= first.end() || last.source().name().matches("(?i).*\\.[ct]sv");
      if (cells.size() > 1 && follows && name.end() < nearest) {
        best = separator;
        nearest = name.end();
      }
    }
    return best == '\t' || best == ' ' ? (isTabSeparated(lines) ? '\t' : ' ') : best;
  }

  /** Whether one tab stands between two cells, as opposed to as many as line them up. */
  private static boolean isTabSeparated(List<Cell> lines) {
    List<List<Cell>> rows =
        lines.stream()
            .map(line -> Fields.delimited(line, '\t'))
            .dropWhile(
                row -> row.size() == 1 || Header.filled(row).size() == 1 && !row.get(0).isEmpty())
            .toList();
    if (rows.size() < 2) {
      return false;
    }
    List<Cell> header = rows.get(0).stream().dropWhile(Cell::isEmpty).toList();
    int heads = Header.filled(header).size();
    int width = rows.get(0).size() - header.size() + heads;
    int widest = rows.stream().skip(1).mapToInt(List::size).max().orElse(0);
    return header.stream().limit(heads).noneMatch(Cell::isEmpty)
        && widest >= width
        && rows.stream().allMatch(row -> row.stream().skip(width).allMatch(Cell::isEmpty));
  }

  /** Three fields a line are a transition each, or else the rows of a table with two symbols. */
  private boolean isList(List<Cell> lines, List<List<Cell>> cells, Declarations declarations) {
    Move arrow = ListParser.withArrow(lines.get(0));
    List<Cell> first = Header.filled(cells.get(0));
    if (arrow != null || first.size() < 3) {
      return arrow != null;
    }
    if (first.size() > 3) {
      return !ListParser.withoutComment(lines.get(0)).equals(lines.get(0));
    }
    if (first.stream().anyMatch(c -> StateName.of(c.text()).isMarked() && c.text().length() > 1)) {
      return true;
    }
    List<List<Cell>> rows = cells.stream().skip(1).map(Header::filled).toList();
    Set<String> named = new HashSet<>();
    rows.stream().flatMap(row -> row.stream().limit(1)).forEach(cell -> named.add(name(cell)));
    declarations.entries().forEach(entry -> named.add(entry.name()));
    if (!Header.headsColumn(first.get(2), labels)) {
      return !Header.isCorner(first.get(0)) && !Header.isCorner(first.get(1));
    }
    boolean indented = !rows.isEmpty() && AlignedTable.x(first.get(0)) > indent(rows);
    boolean firstIsState = named.contains(name(first.get(0)));
    if (indented
        || (!firstIsState && Header.isCorner(first.get(0)))
        || 2 * rows.stream().filter(row -> row.size() > 3).count() > rows.size()) {
      return false;
    }
    boolean middlesAreSymbols =
        rows.stream()
            .filter(row -> row.size() == 3)
            .map(row -> row.get(1))
            .allMatch(cell -> labels.resembles(cell.text()) && !named.contains(name(cell)));
    return (firstIsState || declarations.has(Kind.FINAL) || declarations.has(Kind.START))
        && (middlesAreSymbols || (firstIsState && named.contains(name(first.get(2)))));
  }

  private static int indent(List<List<Cell>> rows) {
    return rows.get(0).isEmpty() ? 0 : AlignedTable.x(rows.get(0).get(0)) + 1;
  }

  private static String name(Cell cell) {
    return StateName.of(cell.text()).name();
  }

  private void finish(Declarations declarations, List<Cell> lines) {
    declarations.alphabet().forEach(draft::declare);
    for (Entry entry : declarations.entries()) {
      if (!draft.has(entry.name()) && !isList) {
        throw TableParser.noRow(entry.name(), entry.place(), draft);
      }
      if (!draft.has(entry.name()) && !lines.isEmpty()) {
        String hint = TableParser.lookAlike(entry.name(), draft.names()).orElse("is it misspelt?");
        Work.warn(entry.place().warning(Quoting.name(entry.name()) + " is in no transition", hint));
      }
      draft.mark(draft.state(entry.name()), entry.kind() == Kind.START, entry.kind() == Kind.FINAL);
    }
    String mend = isList ? "add a line like  %s q0" : "put %s before its name";
    if (!draft.hasStart() && !declarations.has(Kind.START)) {
      throw new LexlabException(
          Diagnostic.error(subject() + " has no start state")
              .withHint(mend.replace("%s", isList ? "start" : "→ or ->")));
    }
    if (!draft.hasFinal() && !declarations.has(Kind.FINAL)) {
      Work.warn(
          Diagnostic.warning(subject() + " has no final state, so it accepts nothing")
              .withHint(mend.replace("%s", isList ? "final" : "*")));
    }
    labels.warnOfLookAlikes();
  }

  private String subject() {
    return source.name().isEmpty() ? "the automaton" : source.name();
  }
}
