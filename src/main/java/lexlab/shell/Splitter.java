package lexlab.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Input text in, {@link Piece}s out: magics and directives, which are raw lines, and between them
 * the Java statements that {@link Statements} finds. It never fails.
 *
 * <p>JShell can split Java too, but knows no raw lines, wants every semicolon but the last, and
 * indexes the whole JDK when first asked.
 */
final class Splitter {
  /** The commands that have a magic of one line. */
  static final List<String> LINE_MAGICS = List.of("regex", "textbook", "postfix");

  /** The block that is marked: an exercise stands where the others have a variable. */
  static final String ANSWER = "answer";

  /** The commands that have a block. */
  static final List<String> BLOCK_MAGICS =
      List.of("automaton", "grammar", "lexer", "spec", "definitions", "transducer", ANSWER);

  static final List<String> DIRECTIVES =
      List.of("help", "vars", "list", "save", "open", "reset", "exit");

  static final String BLOCK_END = "%%";

  private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
  private static final Pattern MAGIC =
      Pattern.compile("(?:var\\h++(" + NAME + ")\\h*+=\\h*+)?(%%?+)(\\w*+)\\h*+");
  private static final Pattern NAMING = Pattern.compile("(" + NAME + ")\\h++=\\h++(?=\\S)");
  private static final Pattern SLASH = Pattern.compile("/([a-zA-Z?]++)\\h*+(.*)");
  private static final Pattern HELP =
      Pattern.compile(
          "(?:help(?:\\h++([%/\\w]++)|\\h*+\\(\\h*+\"?([%/\\w]*+)\"?\\h*+\\))?|\\?(\\w*+)|(\\w++)\\?)"
              + "[\\h;]*+(?://.*)?");

  private final String text;
  private final boolean cell;

  private Splitter(String text, boolean cell) {
    this.text = text;
    this.cell = cell;
  }

  /**
   * Splits a text.
   *
   * @param cell whether a block that has no closing line takes all that is left, and does not end
   *     at an empty line
   */
  static List<Piece> split(String text, boolean cell) {
    Splitter splitter = new Splitter(text, cell);
    List<Piece> pieces = new ArrayList<>();
    int from = text.startsWith("#!") ? JavaToken.lineEnd(text, 0) : 0;
    for (JavaToken first = JavaToken.significant(text, from);
        first.kind() != JavaToken.Kind.END;
        first = JavaToken.significant(text, from)) {
      Piece raw = splitter.raw(first);
      Piece piece = raw != null ? raw : Statements.read(text, first);
      pieces.add(piece);
      from = piece.end();
    }
    return pieces;
  }

  /** Whether a token that opens a line starts a magic or a directive, and is no operator. */
  static boolean startsRawLine(String text, JavaToken token) {
    if (!token.is("%") && !token.is("/")) {
      return false;
    }
    JavaToken next = JavaToken.at(text, token.end());
    return next.start() == token.end()
        && (token.is("/")
            ? DIRECTIVES.contains(next.text())
            : next.is("%") || LINE_MAGICS.contains(next.text()));
  }

  private @Nullable Piece raw(JavaToken first) {
    int start = first.start();
    if (first.is("%") || first.is("var")) {
      Matcher magic = MAGIC.matcher(text).region(start, text.length());
      return magic.lookingAt() ? magic(magic) : null;
    }
    boolean asks = first.is("help") || first.is("?") || text.startsWith("?", first.end());
    if (!asks && !first.is("/")) {
      return null;
    }
    int end = JavaToken.lineEnd(text, start);
    Matcher line = (asks ? HELP : SLASH).matcher(text).region(start, end);
    if (!line.matches()) {
      return null;
    }
    if (!asks) {
      String name = line.group(1).equals("?") ? "help" : line.group(1);
      return new Piece.Directive(start, end, name, line.group(2).strip());
    }
    String topic = "";
    for (int group = 1; group <= line.groupCount(); group++) {
      topic = line.group(group) == null ? topic : line.group(group);
    }
    return new Piece.Directive(start, end, "help", topic);
  }

  private Piece magic(Matcher head) {
    int start = head.start();
    int lineEnd = JavaToken.lineEnd(text, start);
    String variable = head.group(1) == null ? "" : head.group(1);
    String command = head.group(3);
    if (head.group(2).equals(BLOCK_END)) {
      String named = text.substring(head.end(), lineEnd).strip();
      return command.isEmpty()
          ? new Piece.Magic(start, lineEnd, true, true, "", "", lineEnd, lineEnd)
          : block(start, command, named.isEmpty() ? variable : named, nextLine(lineEnd));
    }
    int textStart = head.end();
    Matcher naming = NAMING.matcher(text).region(textStart, lineEnd);
    if (variable.isEmpty() && naming.lookingAt()) {
      variable = naming.group(1);
      textStart = naming.end();
    }
    int textEnd = lineEnd;
    while (textEnd > textStart
        && Character.isWhitespace(text.charAt(textEnd - 1))
        && text.charAt(textEnd - 2) != '\\') {
      textEnd--;
    }
    return new Piece.Magic(start, lineEnd, true, false, command, variable, textStart, textEnd);
  }

  private Piece block(int start, String command, String variable, int body) {
    int gap = -1;
    int line = body;
    for (; line < text.length(); line = nextLine(line)) {
      int end = JavaToken.lineEnd(text, line);
      String content = text.substring(line, end).strip();
      if (content.equals(BLOCK_END)) {
        return new Piece.Magic(start, end, true, true, command, variable, body, line);
      }
      if (content.startsWith(BLOCK_END) && isMagic(content.substring(2).split("\\h", 2)[0])) {
        break;
      }
      if (content.isEmpty() && gap < 0 && !cell && line > body && !goesOn(command, end)) {
        gap = line;
      }
    }
    int end = gap >= 0 ? gap : line;
    return new Piece.Magic(start, end, end < text.length(), true, command, variable, body, end);
  }

  /** Whether an empty line only sets the sections of a Myauka description apart. */
  private boolean goesOn(String command, int from) {
    if (!command.equals("spec")) {
      return false;
    }
    JavaToken next = JavaToken.at(text, from);
    char before = text.charAt(next.start() - 1);
    return next.is("%")
        ? !startsRawLine(text, next)
        : before == ' ' || before == '\t' || next.text().startsWith("/*");
  }

  static boolean isMagic(String command) {
    return LINE_MAGICS.contains(command) || BLOCK_MAGICS.contains(command);
  }

  private int nextLine(int from) {
    int end = JavaToken.lineEnd(text, from);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }
}
