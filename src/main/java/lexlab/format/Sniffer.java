package lexlab.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.format.Declarations.Kind;
import lexlab.grammar.Grammar;
import lexlab.spec.Spec;
import lexlab.text.Source;

/** Tells what a text holds when its file's name does not. */
final class Sniffer {
  private static final Pattern STATED = Pattern.compile("# lexlab: (\\.\\w+)");
  private static final Pattern XML = Pattern.compile("\\s*+<(?:\\?xml|structure|!--|!DOCTYPE)");
  private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"");
  private static final Pattern MARKED = Pattern.compile("[|\",;\\s]*+(?:→|-+>|=>|[>*─])|δ\\(");
  private static final Pattern PAIR =
      Pattern.compile("\\S++\\s++\\S+:\\S+\\s++(?:\\S++\\s++)?\\S++");
  private static final Pattern RULE =
      Pattern.compile("(?:skip\\s++)?[\\p{L}_][\\p{L}\\d_]++\\s++(?:\\S++|.*[\\[\\\\+*|].*)");

  private Sniffer() {}

  /** The first line of a file whose content alone would be taken for something else. */
  static String statement(Format format) {
    return "# lexlab: " + format.extension() + "\n";
  }

  static Format guess(Source source) {
    String text = source.text();
    Matcher stated = STATED.matcher(text);
    if (stated.lookingAt()) {
      return Format.ofName(stated.group(1)).filter(Format::isRead).orElse(Format.AUTOMATON);
    } else if (XML.matcher(text).lookingAt()) {
      return Format.JFLAP;
    } else if (JSON.matcher(text).lookingAt()) {
      return Format.JSON;
    }
    List<Cell> lines = Cell.lines(source).stream().filter(line -> !line.isComment()).toList();
    if (lines.stream().anyMatch(line -> PatternFiles.MAGIC.matcher(line.text()).lookingAt())) {
      return Format.PATTERN;
    } else if (Spec.isDescription(text)) {
      return Format.DESCRIPTION;
    }
    return lines.size() == 1 ? ofOneLine(lines.get(0)) : ofLines(lines);
  }

  private static Format ofOneLine(Cell line) {
    if (Grammar.resembles(line.text())) {
      return Format.GRAMMAR;
    }
    return line.text().matches("\\p{Lu}[\\p{Lu}\\d_]++\\s++[^+|\\s].*")
        ? Format.RULES
        : Format.PATTERN;
  }

  private static Format ofLines(List<Cell> lines) {
    boolean declares = count(lines, Kind.START::opens) > 0 && count(lines, Kind.FINAL::opens) > 0;
    boolean headed =
        lines.stream()
            .limit(2)
            .anyMatch(line -> Header.isCorner(line) && !Grammar.resembles(line.text()));
    if (count(lines, Kind.FINAL::opens) > 0 && count(lines, PAIR.asMatchPredicate()) > 0) {
      return Format.TRANSDUCER;
    } else if (declares || headed || count(lines, text -> MARKED.matcher(text).lookingAt()) > 0) {
      return Format.AUTOMATON;
    } else if (count(lines, text -> Grammar.resembles(text) && !text.endsWith("->")) > 0) {
      return Format.GRAMMAR;
    } else if (PatternFiles.areDefinitions(lines)) {
      return Format.PATTERN;
    }
    long rules = count(lines, text -> text.startsWith("let ") || RULE.matcher(text).matches());
    return 2 * rules > lines.size() ? Format.RULES : Format.AUTOMATON;
  }

  private static long count(List<Cell> lines, Predicate<String> test) {
    return lines.stream().map(Cell::plain).filter(test).count();
  }
}
