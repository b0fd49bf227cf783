package lexlab.regex;

import java.util.Map;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Spelling;

/**
 * The default notation: a pattern as in Java, Python or flex in, a {@link Regex} out. What is not
 * regular, or speaks of more than whole words, is refused by name.
 */
@Internal
public final class PatternParser {
  private static final int ANY_CASE = 1;
  private static final int DOT_ALL = 2;
  private static final CharSet DOT = CharSet.of('\n').complement();

  private final Cursor in;
  private final Groups groups;
  private final Map<String, Node> definitions;
  private final IntList outerFlags = new IntList();
  private int flags;
  private int firstLazy = -1;
  private boolean usesDefinitions;

  private PatternParser(Cursor in, Map<String, Node> definitions) {
    this.in = in;
    this.groups = new Groups(in);
    this.definitions = definitions;
  }

  /** Parses a whole text. */
  public static Regex parse(String pattern) {
    return parse(Source.of(pattern), 0, pattern.length(), Map.of());
  }

  /** Parses a stretch of a source, in which {@code {name}} stands for a definition. */
  public static Regex parse(Source source, int start, int end, Map<String, Node> definitions) {
    PatternParser parser = new PatternParser(new Cursor(source, start, end), definitions);
    while (!parser.in.atEnd()) {
      parser.item();
    }
    Node tree = parser.groups.finish();
    String written = parser.usesDefinitions ? null : source.text().substring(start, end);
    return new Regex(tree, written, parser.firstLazy, null);
  }

  private void item() {
    int from = in.at;
    if (Pasted.isInvisible(in.peek())) {
      in.next();
    } else if (in.skip("\\Q")) {
      quoted();
    } else if ("|()*+?{^$.ε∅".indexOf(in.peek()) >= 0) {
      operator(in.next(), from);
    } else {
      groups.operand(Node.chars(Classes.symbol(in, (flags & ANY_CASE) != 0)));
    }
  }

  private void operator(int c, int from) {
    switch (c) {
      case '|' -> groups.bar();
      case '(' -> open(from);
      case ')' -> {
        groups.close(from);
        flags = outerFlags.pop();
      }
      case '*', '+', '?' -> {
        groups.repeat(from, c == '+' ? 1 : 0, c == '?' ? 1 : Node.UNBOUNDED);
        modifier(from);
      }
      case '{' -> braces(from);
      case '.' -> groups.operand(Node.chars((flags & DOT_ALL) != 0 ? CharSet.ALL : DOT));
      case 'ε' -> groups.operand(Node.EPSILON);
      case '∅' -> groups.operand(Node.EMPTY);
      default -> anchor(c, from);
    }
  }

  /** A lazy quantifier has the greedy one's language; a possessive one does not. */
  private void modifier(int from) {
    if (in.skip('?')) {
      firstLazy = firstLazy < 0 ? from : firstLazy;
    } else if (in.peek() == '+') {
      String quantifier = in.since(from);
      in.next();
      throw in.error(
          from,
          in.since(from) + " is possessive: it steers backtracking, which an automaton never does",
          "write " + quantifier + " alone; if + means union, use textbook(...)");
    }
  }

  private void anchor(int c, int from) {
    boolean atEdge = c == '^' ? !groups.hasOperand() : in.atEnd() || in.peek() == '|';
    if (!atEdge || !groups.atTopLevel()) {
      throw in.error(
          from,
          (char) c + " can only " + (c == '^' ? "open" : "close") + " a top-level alternative",
          "a pattern describes whole words; write \\" + (char) c + " for the character itself");
    }
  }

  private void braces(int from) {
    if (!isNameStart(in.peek())) {
      groups.counted(from);
      modifier(from);
      return;
    }
    while (isNamePart(in.peekRaw())) {
      in.next();
    }
    String name = in.since(from + 1);
    if (!in.skip('}')) {
      throw in.error(
          from, from + 1, "this { is never closed", "write \\{ for the character itself");
    }
    Node defined = definitions.get(name);
    if (defined == null) {
      String hint =
          Spelling.nearest(name, definitions.keySet())
              .map(near -> "did you mean {" + near + "}?")
              .orElse("define a name before its use, or write \\{ for the character itself");
      throw in.error(from, "{" + name + "} is not defined", hint);
    }
    usesDefinitions = true;
    groups.operand(defined);
  }

  static boolean isNameStart(int c) {
    return Character.isLetter(c) || c == '_';
  }

  static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }

  private void open(int from) {
    int inner = flags;
    if (in.skip('?')) {
      if (in.skip('=') || in.skip('!') || in.skip("<=") || in.skip("<!")) {
        throw in.error(
            from,
            in.since(from) + " is look-around, which tests text outside the match",
            "combine whole languages with intersect(x, y) or minus(x, y)");
      }
      if (in.skip('<') || in.skip("P<")) {
        groupName(from);
      } else {
        inner = flags(from);
        if (in.next() == ')') {
          flags = inner;
          return;
        }
      }
    }
    groups.open(from);
    outerFlags.add(flags);
    flags = inner;
  }

  private void groupName(int from) {
    while (isNamePart(in.peek())) {
      in.next();
    }
    if (!in.skip('>')) {
      throw in.error(from, "this group's name is never closed", "write (?<name>...) or just (...)");
    }
  }

  /** Reads flags, up to the colon or parenthesis that ends them. */
  private int flags(int from) {
    int result = flags;
    boolean on = true;
    while (in.peek() != ':' && in.peek() != ')') {
      int c = in.next();
      int flag = c == 'i' ? ANY_CASE : c == 's' ? DOT_ALL : 0;
      if (c == '-') {
        on = false;
      } else if (flag == 0 && c != 'u') {
        String what =
            c == '>'
                ? " is atomic: it steers backtracking, which an automaton never does"
                : " is not a group that lexlab knows";
        throw in.error(from, in.since(from) + what, "there are (...), (?:...), (?i) and (?s)");
      }
      result = on ? result | flag : result & ~flag;
    }
    return result;
  }

  private void quoted() {
    while (!in.atEnd() && !in.skip("\\E")) {
      groups.operand(Node.chars(Classes.cased(CharSet.of(in.nextRaw()), (flags & ANY_CASE) != 0)));
    }
  }
}
