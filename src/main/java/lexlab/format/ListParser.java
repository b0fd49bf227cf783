package lexlab.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.format.Declarations.Entry;
import lexlab.format.Declarations.Kind;
import lexlab.text.CharSet;
import lexlab.text.Quoting;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/** Reads a list of transitions, one a line, into a draft. */
final class ListParser {
  private static final String FORMS =
      "write  q0 a q1,  q0 -a-> q1,  q0, a -> q1  or  δ(q0, a) = {q0, q1}";

  private static final String QUOTED = "'(?:\\\\.|[^'])*+'|\"(?:\\\\.|[^\"])*+\"";
  private static final String FROM =
      "(?<from>(?:->|[→*>\\s])*+(?:"
          + QUOTED
          + "|\\{[^}]*+}|\\([^)]*+\\)|-?[^\\s,(){}→─>-]++))\\s*+";
  private static final String LABEL = "(?<label>(?:" + QUOTED + "|\\[(?:\\\\.|[^]])++]|\\S)";
  private static final String SOME_LABEL = LABEL + ".{0,2000}?)";
  private static final String ARROW = "(?:[-─]*+[>→⇒▶]|=>)";
  private static final String TO = "\\s*+(?<to>.++)";

  private static final List<Pattern> ARROW_FORMS =
      List.of(
          Pattern.compile(
              "(?:δ|d|delta|f)?\\(" + FROM + ",\\s*+" + SOME_LABEL + "\\)\\s*+(?:=>?|-+>|→)" + TO),
          Pattern.compile(
              FROM + ARROW + "\\s*+(?<to>[^:]{1,2000}?)(?::|\\son\\s)\\s*+(?<label>.++)"),
          Pattern.compile(FROM + "[-─]+(?![-─]*[>→▶])\\s*+" + SOME_LABEL + "[-─]++[>→▶▸]" + TO),
          Pattern.compile(FROM + "(?:,\\s*+|(?<=\\s))" + SOME_LABEL + "\\s*(?:-+>|→|=>)" + TO));

  private static final Pattern COMMENT = Pattern.compile("\\s(?:#|//)\\s++\\S");

  /** The three parts of a line. */
  record Move(Cell from, Cell label, Cell to) {}

  private final Draft draft;
  private final Labels labels;
  private final Declarations declarations;
  private final Set<String> listed = new HashSet<>();
  private final CharSet alphabet;

  ListParser(Draft draft, Labels labels, Declarations declarations) {
    this.draft = draft;
    this.labels = labels;
    this.declarations = declarations;
    alphabet = declarations.alphabet().stream().reduce(CharSet.EMPTY, CharSet::union);
    for (Entry entry : declarations.entries()) {
      if (entry.kind() == Kind.STATES) {
        listed.add(entry.name());
        draft.state(entry.name());
      }
    }
  }

  /** The parts of a line that is written with an arrow or with δ; null for any other line. */
  static @Nullable Move withArrow(Cell line) {
    String text = line.plain();
    if (text.chars().skip(2).noneMatch(c -> ">→⇒▶▸=".indexOf(c) >= 0)) {
      return null;
    }
    for (Pattern form : ARROW_FORMS) {
      Matcher move = form.matcher(text);
      if (move.matches()) {
        return new Move(
            line.part(move.start("from"), move.end("from")),
            line.part(move.start("label"), move.end("label")),
            line.part(move.start("to"), move.end("to")));
      }
    }
    return null;
  }

  static Cell withoutComment(Cell line) {
    Matcher comment = COMMENT.matcher(line.plain());
    if (!comment.find()) {
      return line;
    }
    Cell before = line.part(0, comment.start());
    boolean whole = Fields.withMarksJoined(before).size() == 3 || withArrow(before) != null;
    return whole && !before.text().matches(".*[,{>→=]") ? before : line;
  }

  private static Move move(Cell line, Layout layout) {
    Move move = withArrow(line);
    if (move != null) {
      return move;
    }
    List<Cell> cells = Header.filled(layout.cells(line));
    if (cells.size() != 3) {
      throw line.error("this is not a transition", FORMS);
    }
    return new Move(cells.get(0), cells.get(1), cells.get(2));
  }

  void read(Cell line, Layout layout) {
    Work.check();
    Move move = move(line, layout);
    int from = state(move.from.text(), move.from);
    String label = move.label.text();
    boolean word = Quoting.isQuoted(label) && !labels.resembles(label);
    List<CharSet> read =
        word ? List.of(CharSet.of(Quoting.unquote(label))) : labels.read(move.label);
    if (declarations.has(Kind.ALPHABET) && !read.stream().allMatch(alphabet::containsAll)) {
      throw move.label.error(label + " is not in the alphabet", "add it to the alphabet's line");
    }
    for (String target : targets(move.to.text())) {
      int to = state(target, move.to);
      if (word) {
        draft.addWord(from, Quoting.unquote(label), to);
      } else {
        read.forEach(symbols -> draft.add(from, symbols, to));
      }
    }
  }

  private List<String> targets(String text) {
    if (StateName.isNothing(text)) {
      return List.of();
    }
    return listed.contains(StateName.name(text)) ? List.of(text) : StateName.items(text);
  }

  private int state(String text, Cell place) {
    StateName typed = StateName.of(text);
    String name = typed.name();
    if (StateName.isMarks(text) || (name.contains(" ") && !text.matches(".*['\"’”]\\*?"))) {
      throw place.error("this is not the name of a state", FORMS + "; quote a name with blanks");
    }
    if (!draft.has(name)) {
      if (StateName.isSet(name) && !Quoting.isQuoted(text)) {
        throw place.error(
            "a set cannot leave a state", "if it is a name, quote it or list it after  states:");
      }
      if (declarations.has(Kind.STATES)) {
        throw place.error(text + " is not among the states", "add it to the line of the states");
      }
      TableParser.lookAlike(name, draft.names())
          .ifPresent(hint -> Work.warn(place.warning("two states look like " + name, hint)));
    }
    return draft.state(typed);
  }
}
