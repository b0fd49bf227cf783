package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lexlab.automata.Automaton;
import lexlab.format.Declarations.Entry;
import lexlab.format.Declarations.Kind;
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
      Pattern.compile("(?=.*[-=─━═]{2})[-=+:|\\s\\u2500-\\u257F]++|[\\s,;|]*+|```\\w*+");

  /** A state may be called #, as a grammar's final state is. */
  private static final Pattern HASH_ROW = Pattern.compile("# *+[,;|\\t]");

  private static final Pattern CUT = Pattern.compile("\\W*(Rows|Columns) [\\d,]+ to [\\d,]+ of .*");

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
    boolean markdown = all.stream().skip(1).anyMatch(Layout::isMarkdownRule);
    Declarations declarations = new Declarations(all, labels, ruled || markdown);
    List<List<List<Cell>>> panels = PrintedTable.panels(declarations.others());
    List<Cell> body = markdown ? withoutProse(declarations.others()) : declarations.others();
    List<Cell> lines = body.stream().filter(AutomatonParser::hasContent).toList();
    if (!panels.isEmpty()) {
      new TableParser(draft, labels).read(panels);
    } else if (!lines.isEmpty()) {
      read(lines, markdown ? Layout.BARS : layout(lines), declarations);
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

  /** The comma of {@code q0, a -> q1} says nothing of how the other lines are cut. */
  private static Layout layout(List<Cell> lines) {
    Layout layout = Layout.of(lines);
    if (layout != Layout.COMMAS) {
      return layout;
    }
    List<Cell> plain = lines.stream().filter(line -> ListParser.withArrow(line) == null).toList();
    return plain.isEmpty() ? layout : Layout.of(plain);
  }

  private static boolean hasContent(Cell line) {
    String text = line.plain();
    boolean comment =
        text.startsWith("//") || (line.isComment() && !HASH_ROW.matcher(text).lookingAt());
    return !comment && !DECORATION.matcher(text).matches();
  }

  /** A Markdown page without the prose around its table; declarations with a colon stay. */
  private static List<Cell> withoutProse(List<Cell> lines) {
    List<Cell> kept = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Cell line = lines.get(i);
      boolean opens = i + 1 < lines.size() && Layout.isMarkdownRule(lines.get(i + 1));
      boolean adjoins = !kept.isEmpty() && kept.get(kept.size() - 1).line() == line.line() - 1;
      if (opens || adjoins || (!kept.isEmpty() && line.text().contains("|"))) {
        kept.add(line);
      }
    }
    return kept;
  }

  private void read(List<Cell> lines, Layout layout, Declarations declarations) {
    List<List<Cell>> rows = lines.stream().map(layout::cells).toList();
    int most = Header.titleRows(rows, labels);
    int title = 0;
    while (title < most
        && !ListOrTable.isListHeader(rows.get(title))
        && !ListOrTable.hasArrow(lines.get(title), rows.get(title))) {
      title++;
    }
    rows = rows.subList(title, rows.size());
    isList = ListOrTable.isList(lines.get(title), rows, declarations, labels);
    if (!isList) {
      new TableParser(draft, labels).read(List.of(layout.grid(lines.get(title), rows, labels)));
      return;
    }
    ListParser parser = new ListParser(draft, labels, declarations);
    int first = title + (ListOrTable.isListHeader(rows.get(0)) ? 1 : 0);
    for (Cell line : lines.subList(first, lines.size())) {
      parser.read(ListParser.withoutComment(line), layout);
    }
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
