package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Operations;
import lexlab.automata.Product;
import lexlab.regex.Definitions;
import lexlab.regex.Node;
import lexlab.regex.PatternParser;
import lexlab.regex.Regex;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.transducer.Relations;
import lexlab.transducer.Rewriters;
import lexlab.transducer.Transducer;

/**
 * Rewriting rules as text in, their transducer out. A line is {@code pattern -> replacement}, in
 * which {@code &} is the match. The rules of a pass apply together, leftmost and longest, and the
 * earlier one wins a tie. A line {@code then} starts a pass over the output of the one before.
 */
final class Replacements {
  private static final Pattern ARROW = Pattern.compile("(?<=\\h)(?:->|→)(?=\\h|$)");

  private final Source source;
  private final List<Transducer> passes = new ArrayList<>();
  private final List<Transducer> rules = new ArrayList<>();

  /** The words that earlier rules of this pass have taken. */
  private Language taken = new Regex(Node.EMPTY);

  private Replacements(Source source) {
    this.source = source;
  }

  static Transducer parse(Source source) {
    Replacements parser = new Replacements(source);
    String plain = Pasted.plain(source.text());
    for (int line = 1; line <= source.lineCount(); line++) {
      String text = plain.substring(source.lineStart(line), source.lineEnd(line));
      int start = source.lineEnd(line) - text.stripLeading().length();
      int end = start + text.strip().length();
      if (text.strip().equals("then")) {
        parser.endPass(start, end);
      } else if (start < end && !plain.startsWith("# ", start)) {
        parser.rule(plain, start, end);
      }
    }
    parser.endPass(plain.length(), plain.length());
    return Relations.compose(parser.passes.toArray(Transducer[]::new));
  }

  private void endPass(int start, int end) {
    if (rules.isEmpty()) {
      throw error(start, end, "a rule is missing here", "a rule is written as in ab|bc -> d");
    }
    passes.add(Rewriters.leftmostLongest(Relations.union(rules.toArray(Transducer[]::new))));
    rules.clear();
    taken = new Regex(Node.EMPTY);
  }

  private void rule(String plain, int start, int end) {
    Matcher arrow = ARROW.matcher(plain).region(start, end);
    if (!arrow.find()) {
      throw error(start, end, "this rule has no arrow", "write ab|bc -> d, with spaces around ->");
    }
    int patternEnd = Definitions.patternEnd(source.text(), start, arrow.start());
    Regex pattern = PatternParser.parse(source, start, patternEnd, Map.of());
    if (pattern.accepts("")) {
      throw error(
          start, patternEnd, "this matches the empty word, which is everywhere", "write + for *");
    }
    Language own = Minimization.minimize(Product.minus(Relations.ofTexts(pattern), taken));
    taken = Minimization.minimize(Operations.union(taken, pattern));
    List<String> parts =
        replacement(plain, end - plain.substring(arrow.end(), end).strip().length(), end);
    rules.add(
        parts.size() == 1
            ? Relations.replace(own, parts.get(0))
            : Relations.concat(
                Relations.pair("", parts.get(0)),
                Relations.identity(own),
                Relations.pair("", parts.get(1))));
  }

  /** The replacement; or, if it has an {@code &}, what stands before it and after it. */
  private List<String> replacement(String plain, int start, int end) {
    if (plain.substring(start, end).equals("ε")) {
      return List.of("");
    }
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean quoted = false;
    for (int at = start; at < end; at++) {
      char c = plain.charAt(at);
      if (c == '\\' && at + 1 < end) {
        char next = source.text().charAt(++at);
        part.append("ntr".indexOf(next) < 0 ? next : "\n\t\r".charAt("ntr".indexOf(next)));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c != '&' || quoted) {
        part.append(source.text().charAt(at));
      } else if (parts.isEmpty()) {
        parts.add(part.toString());
        part.setLength(0);
      } else {
        throw error(at, at + 1, "no transducer can write its match twice", "\\& is the character");
      }
    }
    if (quoted) {
      throw error(start, end, "this quote is never closed", "\\\" is the character");
    }
    parts.add(part.toString());
    return parts;
  }

  private LexlabException error(int start, int end, String message, String hint) {
    return new LexlabException(source.error(start, end, message).withHint(hint));
  }
}
