package lexlab.regex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.PlainText;
import lexlab.text.Source;
import lexlab.text.Spelling;

/**
 * Regular definitions: {@code name = pattern} a line, where a pattern may use the names above it as
 * {@code {name}}.
 */
public final class Definitions {
  private final Map<String, Node> trees = new LinkedHashMap<>();
  private final Map<String, String> written = new LinkedHashMap<>();

  private Definitions() {}

  /** Reads definitions, and reports the mistakes of all lines at once. */
  @Internal
  public static Definitions parse(Source source) {
    Definitions definitions = new Definitions();
    List<Diagnostic> errors = new ArrayList<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      int end = patternEnd(source.text(), source.lineStart(line), source.lineEnd(line));
      Cursor in = new Cursor(source, source.lineStart(line), end);
      in.skipBlanks();
      try {
        if (!in.atEnd() && in.peek() != '#') {
          definitions.define(in, end);
        }
      } catch (LexlabException mistake) {
        errors.addAll(mistake.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new LexlabException(errors);
    }
    return definitions;
  }

  /** Where a pattern that runs to the end of its line ends: before blanks that are not escaped. */
  @Internal
  public static int patternEnd(String text, int start, int lineEnd) {
    int end = lineEnd;
    while (end > start && Pasted.isBlank(text.charAt(end - 1))) {
      end--;
    }
    int backslashes = 0;
    while (end - backslashes > start && text.charAt(end - backslashes - 1) == '\\') {
      backslashes++;
    }
    return Math.min(lineEnd, end + backslashes % 2);
  }

  private void define(Cursor in, int end) {
    int from = in.at;
    while (PatternParser.isNamePart(in.peekRaw()) && !in.lookingAt("->")) {
      in.next();
    }
    String name = in.since(from);
    int nameEnd = in.at;
    in.skipBlanks();
    if (name.isEmpty()
        || !PatternParser.isNameStart(name.codePointAt(0))
        || !(in.skip('=') || in.skip('→') || in.skip("->") || in.skip("::="))) {
      throw in.error(from, end, "this is not a definition", "write it like digit = [0-9]");
    }
    // A faulty definition still counts as made, so that its uses are not reported as well.
    if (trees.putIfAbsent(name, Node.EMPTY) != null) {
      throw in.error(from, nameEnd, name + " is defined twice", "join the two with |");
    }
    in.skipBlanks();
    if (in.atEnd()) {
      throw in.error(from, name + " has no pattern", "write ε for the empty word");
    }
    trees.remove(name);
    Node tree = Node.EMPTY;
    try {
      tree = PatternParser.parse(in.source, in.at, end, trees).tree();
    } finally {
      trees.put(name, tree);
    }
    written.put(name, in.source.text().substring(in.at, end));
  }

  /** The names, in the order of their definitions. */
  public List<String> names() {
    return List.copyOf(trees.keySet());
  }

  /** The pattern of a name, with the names in it replaced. */
  public Regex get(String name) {
    Node tree = trees.get(name);
    if (tree == null) {
      String hint =
          Spelling.nearest(name, trees.keySet())
              .map(near -> "did you mean " + near + "?")
              .orElse("the names are " + String.join(", ", names()));
      throw new LexlabException(
          Diagnostic.error(Escapes.word(name) + " is not defined").withHint(hint));
    }
    return new Regex(tree);
  }

  /** A further pattern, which may use these names. */
  public Regex regex(String pattern) {
    return PatternParser.parse(Source.of(pattern), 0, pattern.length(), trees);
  }

  /** Each name's right side as it was written. */
  @Internal
  public Map<String, String> written() {
    return new LinkedHashMap<>(written);
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
