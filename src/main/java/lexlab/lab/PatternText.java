package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.regex.Definitions;
import lexlab.regex.PatternParser;
import lexlab.regex.PostfixParser;
import lexlab.regex.Regex;
import lexlab.regex.TextbookParser;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;

/**
 * A pattern as it stands in a file or a cell: one line among blank lines and comments, or regular
 * definitions, of which the last is meant. The line may be wrapped as it was in a notebook, in
 * {@code %textbook …} or {@code textbook("…")}; that only chooses the notation.
 */
final class PatternText {
  private static final String NAMES = "(regex|textbook|postfix)";
  private static final Pattern MAGIC = Pattern.compile("%" + NAMES + "\\h++(?:\\w++ = )?(.+)");
  private static final Pattern CALL = Pattern.compile(NAMES + "\\(\"(.*)\"\\);?");
  private static final Pattern DEFINITION =
      Pattern.compile("(let\\h++)?[\\p{L}_][\\p{L}\\w]*+\\h*+=");

  private record Line(int start, int end) {}

  private PatternText() {}

  static Regex read(Source source, Form notation) {
    List<Line> lines = lines(source);
    if (lines.isEmpty()) {
      throw new LexlabException(source.error(0, 0, "there is no pattern here"));
    }
    Line first = lines.get(0);
    if (lines.size() > 1) {
      if (!at(DEFINITION, source, first).lookingAt()) {
        throw new LexlabException(
            source
                .error(lines.get(1).start, lines.get(1).end, "a pattern takes one line")
                .withHint("start a comment with # and a space"));
      }
      Definitions definitions = Definitions.parse(source);
      return definitions.get(definitions.names().get(definitions.names().size() - 1));
    }
    Matcher magic = at(MAGIC, source, first);
    if (magic.matches()) {
      return parse(source, magic.start(2), magic.end(2), named(magic.group(1)));
    }
    Matcher call = at(CALL, source, first);
    if (call.matches()) {
      String pattern = call.group(2).replaceAll("\\\\([\\\\\"])", "$1");
      return parse(Source.of(pattern), 0, pattern.length(), named(call.group(1)));
    }
    return parse(source, first.start, first.end, notation);
  }

  /** The one line that holds the pattern, or else the whole text. */
  static String line(Source source) {
    List<Line> lines = lines(source);
    return lines.size() == 1
        ? source.text().substring(lines.get(0).start, lines.get(0).end)
        : source.text().strip();
  }

  private static Matcher at(Pattern pattern, Source source, Line line) {
    return pattern.matcher(source.text()).region(line.start, line.end);
  }

  private static Form named(String command) {
    return command.equals("regex") ? Form.PATTERN : Form.valueOf(command.toUpperCase(Locale.ROOT));
  }

  private static Regex parse(Source source, int start, int end, Form notation) {
    return switch (notation) {
      case TEXTBOOK -> TextbookParser.parse(source, start, end);
      case POSTFIX -> PostfixParser.parse(source, start, end);
      default -> PatternParser.parse(source, start, end, Map.of());
    };
  }

  /** The lines that are not blank, trimmed, and without the comments unless all are comments. */
  private static List<Line> lines(Source source) {
    String text = source.text();
    List<Line> all = new ArrayList<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      int start = source.lineStart(line);
      int end = Definitions.patternEnd(text, start, source.lineEnd(line));
      while (start < end && Pasted.isBlank(text.charAt(start))) {
        start++;
      }
      if (start < end) {
        all.add(new Line(start, end));
      }
    }
    List<Line> rest = all.stream().filter(line -> !text.startsWith("# ", line.start)).toList();
    return rest.isEmpty() ? all : rest;
  }
}
