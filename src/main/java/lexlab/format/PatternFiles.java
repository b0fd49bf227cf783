package lexlab.format;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.regex.Definitions;
import lexlab.regex.PatternParser;
import lexlab.regex.Regex;
import lexlab.regex.TextbookParser;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A file that holds one pattern: a line in the default notation, one after {@code %textbook}, or
 * regular definitions of which the last counts.
 */
final class PatternFiles {
  static final Pattern MAGIC = Pattern.compile("%(regex|textbook)\\h++");

  private static final Pattern DEFINITION = Pattern.compile("\\p{L}[\\p{L}\\d_-]*+\\h*+=\\h*+\\S");
  private static final Pattern PLUS_AS_UNION =
      Pattern.compile("\\(\\w++(\\+)\\w++\\)|\\S (\\+) \\S");

  private PatternFiles() {}

  /** Whether there are several lines, and each defines a name. */
  static boolean areDefinitions(List<Cell> lines) {
    return lines.size() > 1
        && lines.stream().allMatch(l -> DEFINITION.matcher(l.text()).lookingAt());
  }

  static Regex read(Source source) {
    List<Cell> all = Cell.lines(source);
    List<Cell> lines = all.size() == 1 ? all : all.stream().filter(l -> !l.isComment()).toList();
    if (lines.isEmpty()) {
      throw new LexlabException(
          Diagnostic.error(source.name() + " has no pattern").withHint("ε is the empty word"));
    }
    if (areDefinitions(lines)) {
      Definitions definitions = Definitions.parse(source);
      return definitions.get(definitions.names().get(lines.size() - 1));
    }
    if (lines.size() > 1) {
      throw lines.get(1).error("a pattern takes one line", "a title or a comment starts with #");
    }
    Cell line = lines.get(0);
    int end = Definitions.patternEnd(source.text(), line.start(), source.lineEnd(line.line()));
    Matcher magic = MAGIC.matcher(line.text());
    int start = line.start() + (magic.lookingAt() ? magic.end() : 0);
    if (line.text().startsWith("%textbook") && start > line.start()) {
      return TextbookParser.parse(source, start, end);
    }
    if (start == line.start() && isDoubtful(line.text())) {
      Work.warn(
          line.warning(
              "+ is read as one or more",
              "if it is union, start the line with %textbook; if not, with %regex"));
    }
    return PatternParser.parse(source, start, end, Map.of());
  }

  private static boolean isDoubtful(String pattern) {
    return !pattern.contains("|") && PLUS_AS_UNION.matcher(pattern).find();
  }

  static String write(Regex regex) {
    String line = regex.pattern();
    if (line.chars().anyMatch(c -> c != ' ' && (Pasted.isBlank(c) || Character.isISOControl(c)))
        || line.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)
        || !line.equals(line.strip())) {
      line = regex.tree().toString().replaceAll("^ | $", "[ ]");
    }
    boolean needsMagic = line.startsWith("%") || line.startsWith("#") || isDoubtful(line);
    return (needsMagic ? "%regex " : "") + line + "\n";
  }
}
