package lexlab.lexer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.regex.Definitions;
import lexlab.regex.Node;
import lexlab.regex.PatternParser;
import lexlab.regex.Regex;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.LimitException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * Reads a rule table: its text in, its rules out, or the mistakes of all its lines. A line is a
 * {@code # comment}, {@code let name = pattern}, {@code NAME pattern} or {@code skip NAME pattern}.
 */
final class RuleTable {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?iu)\\h*+(token|name|rule|type|токен|лексема|имя)\\h++"
              + "(regular |регулярное )?(expression|pattern|regexp?|выражение|шаблон)\\h*+");

  private static final Pattern DEFINITION = Pattern.compile("([\\p{L}_][\\p{L}\\p{Nd}_-]*+)\\h*+=");

  /** Something that is a valid pattern, but was more likely meant as in another tool's table. */
  private record Trap(Pattern form, String message, String hint) {}

  private static final List<Trap> TRAPS =
      List.of(
          new Trap(
              Pattern.compile("^(=|:|->|::=|→)\\h++(?=[^|*+?])"),
              "this is part of the pattern",
              "a rule is a name, blanks and a pattern, with no sign between them"),
          new Trap(
              Pattern.compile("(?<=\\h)#\\h++\\p{L}[^\\[\\]]*+$"),
              "this is part of the pattern, not a comment",
              "a comment takes a line of its own"),
          new Trap(
              Pattern.compile("^\"(\\w++|[:;,<>=!&%/-]++)\"$"),
              "these quotes are part of the pattern",
              "leave them out, or write \\\" if they are meant"));

  private static final Pattern PROSE = Pattern.compile("[\\p{L}\\d\\h,.:'№-]*+");
  private static final Pattern TWO_WORDS = Pattern.compile("[\\p{L}\\d:] ++[\\p{L}\\d]");

  private final Source source;
  private final String text;
  private final Mistakes mistakes = new Mistakes();
  private final Map<String, Node> definitions = new LinkedHashMap<>();
  private final Map<String, Integer> firstLines = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private int at;
  private int end;

  private RuleTable(Source written) {
    source = SemicolonRows.plain(written, mistakes);
    text = source.text();
  }

  static List<Rule> parse(Source source) {
    RuleTable table = new RuleTable(source);
    for (int line = table.headerLine() + 1; line <= table.source.lineCount(); line++) {
      Work.tick("lines read", line);
      try {
        table.read(line);
      } catch (LimitException limit) {
        throw limit;
      } catch (LexlabException mistake) {
        mistake.diagnostics().forEach(table.mistakes::add);
      }
    }
    table.mistakes.throwIfAny();
    if (table.rules.isEmpty()) {
      String name = source.name().isEmpty() ? "the table" : source.name();
      throw new LexlabException(
          Diagnostic.error(name + " has no rule").withHint("write one a line, like  NUM [0-9]+"));
    }
    table.warnOfTitle();
    return table.rules;
  }

  /** The line of a heading such as "Token Pattern" that only a title precedes; 0 if none does. */
  private int headerLine() {
    for (int line = 1; line <= source.lineCount(); line++) {
      String own = text.substring(source.lineStart(line), source.lineEnd(line));
      if (HEADER.matcher(own).matches()) {
        return line;
      }
      if (!own.strip().startsWith("#") && !PROSE.matcher(own).matches()) {
        break;
      }
    }
    return 0;
  }

  /** Without a heading under it, a title is a valid rule: a name, and words to match. */
  private void warnOfTitle() {
    Rule first = rules.get(0);
    boolean standsOut =
        rules.size() > 1
            && !first.text().equalsIgnoreCase(first.name())
            && rules.stream().skip(1).noneMatch(RuleTable::hasLowerCaseName);
    if (hasLowerCaseName(first)
        && !first.skipped()
        && first.text().chars().anyMatch(Character::isLetter)
        && PROSE.matcher(first.text()).matches()
        && (standsOut || TWO_WORDS.matcher(first.text()).find())) {
      Work.warn(
          first
              .warning("this line is read as a rule called " + first.name())
              .withHint("if it is a title, start it with #"));
    }
  }

  private static boolean hasLowerCaseName(Rule rule) {
    return rule.name().chars().anyMatch(Character::isLowerCase);
  }

  private void read(int line) {
    at = source.lineStart(line);
    end = Definitions.patternEnd(text, at, source.lineEnd(line));
    skipBlanks();
    if (at == end || text.charAt(at) == '#') {
      return;
    }
    int start = at;
    String first = word();
    if (first.equals("let")) {
      definition(start);
    } else if (first.equals("skip")) {
      int nameStart = at;
      String name = word();
      if (at == end) {
        throw error(start, end, "skip needs a name and a pattern", "write  skip WS [ \\t\\r\\n]+");
      }
      rule(name, nameStart, Rule.Role.SKIPPED);
    } else {
      rule(first, start, Rule.Role.TOKEN);
    }
  }

  private void definition(int start) {
    Matcher head = DEFINITION.matcher(text).region(at, end);
    if (!head.lookingAt()) {
      throw error(start, end, "this is not a definition", "write it like  let digit = [0-9]");
    }
    String name = head.group(1);
    if (definitions.containsKey(name)) {
      throw error(at, head.end(1), name + " is defined twice", "join the two with |");
    }
    at = head.end();
    skipBlanks();
    // A faulty definition still counts as made, so that its uses are not reported as well.
    Node tree = Node.EMPTY;
    try {
      tree = pattern(name, head.start(1)).tree();
    } finally {
      definitions.put(name, tree);
    }
  }

  private void rule(String name, int start, Rule.Role role) {
    Diagnostic fault = Rule.faultOfName(name);
    if (fault != null) {
      Matcher good = Rule.NAME.matcher(name);
      if (good.lookingAt() && good.end() < name.length()) {
        fault = fault.withHint("a name has letters, digits and _, and a blank, a tab or ; follows");
      } else if (name.startsWith("//") || name.startsWith("/*") || name.startsWith("--")) {
        fault = fault.withHint("a comment starts with #, and a rule with its name");
      }
      throw new LexlabException(fault.at(source, start, start + name.length()));
    }
    Regex regex = pattern(name, start);
    warnOfTraps();
    int line = source.line(start);
    String label = firstLines.putIfAbsent(name, line) == null ? name : name + " of line " + line;
    Rule.Written written =
        new Rule.Written(
            label, text.substring(at, end), source, start, start + name.length(), false);
    rules.add(new Rule(name, regex, role, written));
  }

  private Regex pattern(String name, int nameStart) {
    if (at == end) {
      throw error(
          nameStart,
          nameStart + name.length(),
          name + " has no pattern",
          "write it on the same line; a comment starts with #");
    }
    Regex regex = PatternParser.parse(source, at, end, definitions);
    LazyQuantifiers.refuse(regex, source, at, end, definitions);
    return regex;
  }

  private void warnOfTraps() {
    for (Trap trap : TRAPS) {
      Matcher found = trap.form.matcher(text).region(at, end);
      if (found.find()) {
        Work.warn(source.warning(found.start(), found.end(), trap.message).withHint(trap.hint));
      }
    }
    String pattern = text.substring(at, end);
    if (text.charAt(at - 1) == '\t'
        && SemicolonRows.quotedEnd(pattern, 0) == pattern.length()
        && pattern.indexOf('"', 1) < pattern.length() - 1) {
      Work.warn(
          source
              .warning(at, end, "each of these quotes is part of the pattern")
              .withHint("if a spreadsheet doubled them, save the table with ; between the cells"));
    }
  }

  /** Reads up to the next blank, and past the blanks there. */
  private String word() {
    int start = at;
    while (at < end && !Pasted.isBlank(text.charAt(at))) {
      at++;
    }
    String word = text.substring(start, at);
    skipBlanks();
    return word;
  }

  private void skipBlanks() {
    while (at < end && Pasted.isBlank(text.charAt(at))) {
      at++;
    }
  }

  private LexlabException error(int from, int to, String message, String hint) {
    return new LexlabException(source.error(from, to, message).withHint(hint));
  }
}
