package lexlab.shell;

import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.Diag;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.text.Spelling;

/** The compiler's complaints and Java's exceptions in, short diagnostics with hints out. */
final class JavaErrors {
  private static final int LONGEST_QUOTED_PATTERN = 60;

  private JavaErrors() {}

  static List<Diagnostic> explain(Session.Placed placed, List<Diag> errors, Set<String> variables) {
    List<Diagnostic> explained = new ArrayList<>();
    for (Diag error : errors) {
      if (!error.isError()) {
        continue;
      }
      Optional<Diagnostic> unquoted =
          error.getPosition() == Diag.NOPOS
              ? Optional.empty()
              : Quoting.explain(placed.source(), placed.offset(error.getPosition()), variables);
      if (unquoted.isPresent()) {
        return List.of(unquoted.get());
      }
      String code = error.getCode();
      if (code.equals("compiler.err.illegal.esc.char")
          || code.equals("compiler.err.illegal.unicode.esc")) {
        return List.of(illegalEscape(placed, placed.offset(error.getPosition())));
      }
      explained.add(explain(placed, error, variables));
      if (!code.startsWith("compiler.err.cant.") && !code.equals("compiler.err.prob.found.req")) {
        break; // What follows a syntax error is its echo.
      }
    }
    return explained.isEmpty()
        ? List.of(placed.source().error(placed.start(), placed.end(), "this is not valid Java"))
        : explained;
  }

  private static Diagnostic explain(Session.Placed placed, Diag error, Set<String> variables) {
    Source source = placed.source();
    boolean nowhere = error.getStartPosition() == Diag.NOPOS;
    int start = nowhere ? placed.start() : placed.offset(error.getStartPosition());
    int end = nowhere ? placed.end() : placed.offset(error.getEndPosition());
    String message = tidy(error.getMessage(Locale.ROOT));
    JavaToken first = JavaToken.at(source.text(), start);
    if (error.getCode().startsWith("compiler.err.cant.resolve")) {
      return first.end() == end
          ? unknownName(source, first, variables)
          : source.error(start, end, unknownMember(message));
    }
    Optional<Topic> command = Help.command(first.text());
    if (error.getCode().startsWith("compiler.err.cant.apply.symbol")
        && command.isPresent()
        && message.matches("(?s)(no suitable method found for|method) " + first.text() + "\\b.*")) {
      Matcher given = Pattern.compile("found(?: for \\w+\\((.*)\\)|: +(.*))").matcher(message);
      String types = !given.find() ? "" : given.group(given.group(1) != null ? 1 : 2);
      String arguments = types.replace("no arguments", "").replace(",", ", ");
      return source
          .error(start, first.end(), first.text() + " cannot take (" + arguments + ")")
          .withHint("it takes " + String.join("\n        or ", command.get().signatures()));
    }
    return source.error(start, end, message);
  }

  /** Drops package names, and the lines that speak of JShell's wrapper classes. */
  private static String tidy(String message) {
    return message
        .replaceAll("(?m)\\R\\s*location: class\\s*$", "")
        .replaceAll("\\b(?:java|lexlab)(?:\\.[a-z]+)*\\.(?=[A-Z])", "")
        .strip();
  }

  private static String unknownMember(String message) {
    Matcher parts =
        Pattern.compile("symbol: +(.*)\\R\\s*location: +(?:variable \\S+ of type |\\w+ )(.*)")
            .matcher(message);
    return parts.find()
        ? parts.group(2) + " has no " + parts.group(1).replaceFirst("^variable ", "field ")
        : message;
  }

  private static Diagnostic unknownName(Source source, JavaToken name, Set<String> variables) {
    Diagnostic error = source.error(name.start(), name.end(), name.text() + " is not defined");
    JavaToken next = JavaToken.significant(source.text(), name.end());
    if (name.is("exit") || name.is("quit")) {
      return error.withHint("/exit leaves");
    }
    if (next.is("=") && !source.text().startsWith("==", next.start())) {
      return error.withHint("declare it: var " + name.text() + " = …");
    }
    Set<String> known = new TreeSet<>(Help.commandNames());
    if (!next.is("(") && known.contains(name.text())) {
      return error.withHint(
          "it is a command: write " + name.text() + "(…), or help " + name.text());
    }
    if (!next.is("(")) {
      known.addAll(variables);
    }
    Optional<String> nearest =
        name.text().length() > 2 ? Spelling.nearest(name.text(), known) : Optional.empty();
    return nearest.isPresent() ? error.withHint("did you mean " + nearest.get() + "?") : error;
  }

  /** For {@code nfa("\d+")}: shows the pattern with its backslashes doubled, and as a magic. */
  private static Diagnostic illegalEscape(Session.Placed placed, int near) {
    String text = placed.source().text();
    int backslash = Math.max(placed.start(), text.lastIndexOf('\\', near));
    JavaToken literal = JavaToken.at(text, placed.start());
    while (literal.end() <= backslash) {
      literal = JavaToken.at(text, literal.end());
    }
    int end = text.offsetByCodePoints(backslash, Math.min(2, placed.end() - backslash));
    String escape = text.substring(backslash, end);
    return placed
        .source()
        .error(backslash, end, escape + " is not an escape that a Java string can hold")
        .withHint(bothWays(literal, escape));
  }

  private static String bothWays(JavaToken literal, String escape) {
    String spelled = literal.text();
    if (spelled.startsWith("\"\"\"")) {
      return "write \\" + escape + ", or use a block such as %%lexer, whose text needs no escapes";
    }
    boolean quotable =
        literal.kind() == JavaToken.Kind.STRING
            && literal.closed()
            && spelled.length() <= LONGEST_QUOTED_PATTERN;
    String pattern =
        quotable
            ? spelled.substring(1, spelled.length() - 1).replaceAll("\\\\([\\\\\"])", "$1")
            : escape;
    return "double the backslash: \""
        + pattern.replace("\\", "\\\\").replace("\"", "\\\"")
        + "\"\n        or use the magic, which takes raw text: %regex "
        + pattern;
  }

  /** Since Java 15 {@code "\s"} compiles, to one space: in a pattern, a silent mistake. */
  static void warnOfSpaceEscape(Source source, Piece.Code piece, Frontend frontend) {
    String text = source.text();
    for (int from = piece.start(); from < piece.end(); ) {
      JavaToken token = JavaToken.at(text, from);
      from = token.end();
      for (int i = token.start(); token.kind() == JavaToken.Kind.STRING && i < from; i++) {
        if (text.startsWith("\\s", i)) {
          frontend.warning(
              source
                  .warning(i, i + 2, "in a Java string, \\s is one space, not the class of blanks")
                  .withHint(bothWays(token, "\\s"))
                  .toString());
          return;
        }
        i += text.charAt(i) == '\\' ? 1 : 0;
      }
    }
  }

  static Diagnostic neverClosed(Source source, JavaToken opening) {
    String mark =
        switch (opening.kind()) {
          case COMMENT -> "/*";
          case STRING -> "\"\"\"";
          default -> opening.text();
        };
    return source.error(
        opening.start(), opening.start() + mark.length(), "this " + mark + " is never closed");
  }

  static Diagnostic crashed(Session.Placed placed, Throwable crash) {
    Throwable root = crash;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message =
        root instanceof StackOverflowError
            ? "this is nested too deeply for the Java compiler"
            : "the Java compiler cannot make sense of this";
    return placed.source().error(placed.start(), placed.end(), message);
  }

  /** What to tell the user about an exception of their code. */
  static String describe(Throwable thrown) {
    if (thrown instanceof LexlabException) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof StackOverflowError) {
      return Diagnostic.error("the calls nest too deeply")
          .withHint("look for a recursion that never ends")
          .toString();
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return Diagnostic.error("the code ran out of Java's " + megabytes + " MB of memory")
          .withHint("give it more with LEXLAB_JAVA_OPTS=-Xmx" + 2 * megabytes + "m")
          .toString();
    }
    Throwable shown = thrown;
    if (thrown instanceof UncheckedIOException || thrown instanceof ExceptionInInitializerError) {
      shown = thrown.getCause() == null ? thrown : thrown.getCause();
    }
    if (shown instanceof NoSuchFileException missing) {
      return Diagnostic.error("there is no file " + missing.getFile()).toString();
    }
    String message = shown.getMessage();
    String detail =
        message == null ? "" : ": " + message.replaceAll("REPL\\.\\$JShell\\$\\w+[.$]", "");
    return Diagnostic.error(kind(shown) + detail).toString();
  }

  static String kind(Throwable thrown) {
    String name = thrown.getClass().getSimpleName();
    return name.isEmpty() ? "Exception" : name;
  }
}
