package lexlab.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.grammar.RightSides.Alternative;
import lexlab.grammar.RightSides.Item;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A grammar as people type it in, a {@link Grammar} out. This class reads the lines; {@link
 * RightSides} reads what follows an arrow, and {@link Regularity} checks the result.
 */
final class GrammarParser {
  private static final String ARROW = "(?:→|⇒|--?>|::=|=>)";
  private static final Pattern ARROW_ALONE = Pattern.compile(ARROW);
  private static final Pattern LEFT_SIDE =
      Pattern.compile("[\\h\\p{Cf}]*+(" + Nonterminals.NAME + ")[\\h\\p{Cf}]*+" + ARROW);
  private static final Pattern LET = Pattern.compile("let\\h+(\\p{Ll}+)\\h*=");
  private static final Pattern TITLE = Pattern.compile("(\\p{L}{4,}+)[^|=→>]*+");
  private static final String EXAMPLE = "a line of a grammar looks like S → aA | b";

  /** A left side, where it stands, and its alternatives. */
  record Rule(String name, int start, List<Alternative> alternatives) {}

  private record Line(int start, int end) {}

  private final Source source;
  private final String text;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, CharSet> named = new HashMap<>();

  GrammarParser(Source source) {
    this.source = source;
    text = Pasted.plain(source.text());
  }

  static boolean opensProduction(String line) {
    return LEFT_SIDE.matcher(Pasted.plain(line)).lookingAt();
  }

  /** Whether a comma or a semicolon stands here, and another left side after it. */
  static boolean separates(String text, int at, int limit) {
    return (text.charAt(at) == ',' || text.charAt(at) == ';')
        && LEFT_SIDE.matcher(text).region(at + 1, limit).lookingAt();
  }

  static boolean isArrow(String text, int at, int limit) {
    return "→⇒-:=".indexOf(text.charAt(at)) >= 0
        && ARROW_ALONE.matcher(text).region(at, limit).lookingAt();
  }

  Grammar parse() {
    List<Line> lines = lines();
    Nonterminals nonterminals = new Nonterminals(leftSides(lines));
    RightSides rightSides = new RightSides(source, text, nonterminals, named);
    List<Line> productions = new ArrayList<>();
    for (Line line : lines) {
      Matcher let = LET.matcher(text).region(line.start, line.end);
      if (let.lookingAt() && !isArrow(text, let.end() - 1, line.end)) {
        define(let, line, rightSides);
      } else if (!productions.isEmpty() || !isTitle(line)) {
        productions.add(line);
      }
    }
    for (Line line : withoutPunctuation(productions)) {
      read(line, rightSides);
    }
    if (rules.isEmpty()) {
      throw new LexlabException(
          Diagnostic.error("the grammar has no productions").withHint(EXAMPLE));
    }
    return new Regularity(source, text, rules).grammar();
  }

  /** The lines that are neither blank nor comments, without the blanks around them. */
  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (int number = 1; number <= source.lineCount(); number++) {
      int start = source.lineStart(number);
      int end = source.lineEnd(number);
      while (start < end && Pasted.isBlank(text.charAt(start))) {
        start++;
      }
      while (start < end
          && Pasted.isBlank(text.charAt(end - 1))
          && !text.startsWith("\\ ", end - 2)) {
        end--;
      }
      if (start < end && text.charAt(start) != '#' && !text.startsWith("//", start)) {
        lines.add(new Line(start, end));
      }
    }
    return lines;
  }

  private List<String> leftSides(List<Line> lines) {
    List<String> names = new ArrayList<>();
    Matcher left = LEFT_SIDE.matcher(text);
    for (Line line : lines) {
      for (int at = line.start; at < line.end; at++) {
        boolean opens =
            at == line.start || text.charAt(at - 1) == ',' || text.charAt(at - 1) == ';';
        if (opens && left.region(at, line.end).lookingAt()) {
          names.add(left.group(1));
        }
      }
    }
    return names;
  }

  /** A first word that occurs again may be a nonterminal whose arrow was mistyped. */
  private boolean isTitle(Line line) {
    Matcher title = TITLE.matcher(text).region(line.start, line.end);
    return title.matches()
        && line.end < text.length()
        && text.indexOf(title.group(1), line.end) < 0;
  }

  private void define(Matcher let, Line line, RightSides rightSides) {
    List<Alternative> value = new ArrayList<>();
    rightSides.read(let.end(), line.end, value);
    CharSet.Builder symbols = new CharSet.Builder();
    for (Alternative alternative : value) {
      List<Item> items = alternative.items();
      if (items.size() != 1 || items.get(0).isNonterminal()) {
        throw new LexlabException(
            source
                .error(alternative.start(), alternative.end(), "let names one terminal or a class")
                .withHint("as in let d = [0-9]"));
      }
      symbols.add(items.get(0).symbols());
    }
    if (named.put(let.group(1), symbols.build()) != null) {
      throw new LexlabException(source.error(let.start(1), let.end(1), "this is defined twice"));
    }
  }

  /** A book ends each line of a grammar with a comma or a semicolon, and the last with a stop. */
  private List<Line> withoutPunctuation(List<Line> lines) {
    char mark = lines.size() < 2 ? ' ' : text.charAt(lines.get(0).end - 1);
    if (mark != ',' && mark != ';') {
      return lines;
    }
    List<Line> bare = new ArrayList<>();
    boolean certain = false;
    for (Line line : lines) {
      char last = text.charAt(line.end - 1);
      boolean marked = last == mark || (last == '.' && bare.size() == lines.size() - 1);
      String before = text.substring(line.start, line.end - 1).stripTrailing();
      if ((!marked && bare.size() < lines.size() - 1)
          || (marked && before.matches(".*[|→>\\\\]"))) {
        return lines;
      }
      certain |= marked && before.matches(".*[\\p{Ll}0-9] ?\\p{Lu}'*");
      bare.add(new Line(line.start, marked ? line.end - 1 : line.end));
    }
    if (!certain) {
      int at = lines.get(0).end - 1;
      Work.warn(
          source
              .warning(at, at + 1, "the " + mark + " that ends each line is read as punctuation")
              .withHint("quote it if it is a terminal: \"" + mark + "\""));
    }
    return bare;
  }

  private void read(Line line, RightSides rightSides) {
    int at = line.start;
    do {
      Matcher left = LEFT_SIDE.matcher(text).region(at, line.end);
      if (left.lookingAt()) {
        rules.add(new Rule(left.group(1), left.start(1), new ArrayList<>()));
        at = left.end();
      } else {
        at = continuation(line);
      }
      at = rightSides.read(at, line.end, rules.get(rules.size() - 1).alternatives);
    } while (at < line.end && separates(text, at++, line.end));
  }

  /** A line goes on with the rule above if a bar starts it, or a bar or the arrow ends that. */
  private int continuation(Line line) {
    Matcher arrow = ARROW_ALONE.matcher(text).region(line.start, line.end);
    boolean barred = text.charAt(line.start) == '|';
    if (!barred && arrow.find()) {
      if (arrow.start() == line.start) {
        throw new LexlabException(
            source.error(line.start, arrow.end(), "this arrow has no left side").withHint(EXAMPLE));
      }
      throw Regularity.badLeftSide(source, line.start, arrow.start(), line.end);
    }
    if (!rules.isEmpty()) {
      List<Alternative> above = rules.get(rules.size() - 1).alternatives;
      Alternative last = above.get(above.size() - 1);
      boolean open = last.start() == last.end();
      if (open && (barred ? above.size() > 1 : above.size() > 1 || isIndented(line))) {
        above.remove(above.size() - 1);
        return barred ? line.start + 1 : line.start;
      }
      if (barred) {
        return line.start + 1;
      }
    }
    throw new LexlabException(
        source
            .error(line.start, line.end, "this line has no arrow: →, -> or ::=")
            .withHint(EXAMPLE + ", and a comment starts with #"));
  }

  private boolean isIndented(Line line) {
    return source.column(line.start) > source.column(rules.get(rules.size() - 1).start);
  }
}
