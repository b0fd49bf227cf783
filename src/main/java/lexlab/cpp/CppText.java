package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.spec.Fragment;
import lexlab.text.Escapes;

/** Writes C++: fills templates, and keeps the user's text a literal or a comment. */
final class CppText {
  /** What a compiler's messages call a description that has no file. */
  static final String NAMELESS = "description";

  private static final int WIDTH = 100;
  private static final Pattern HOLE = Pattern.compile("(?m)^@(\\w+)@\n|@(\\w+)@");

  /** Stands where the generated file's own line numbers resume; no fragment holds a lone CR. */
  private static final String RESUME = "\r#line";

  private CppText() {}

  /** A file of the runtime or a template. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(CppText.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A template with each {@code @name@} replaced. One alone on its line takes the line's end. */
  static String fill(String template, Map<String, String> values) {
    return HOLE.matcher(resource("templates/" + template + ".in"))
        .replaceAll(
            hole -> {
              String name = hole.group(hole.group(1) == null ? 2 : 1);
              return Matcher.quoteReplacement(Objects.requireNonNull(values.get(name), name));
            });
  }

  /** The user's code, placed so that a compiler names its line and column in the description. */
  static String fragment(Fragment fragment) {
    String file = fragment.file().isEmpty() ? NAMELESS : fragment.file();
    String code = fragment.code().replace('\r', '\n').stripTrailing();
    return ("#line " + fragment.line() + " " + literal(file) + "\n")
        + (code.startsWith("\n") ? "" : " ".repeat(fragment.column() - 1))
        + code
        + (code.endsWith("\\") ? "\n\n" : "\n")
        + (RESUME + "\n");
  }

  /** Completes the directives after the fragments, in a text that has some lines put above it. */
  static String resumeLines(String text, String file, int linesAbove) {
    if (!text.contains(RESUME)) {
      return text;
    }
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (lines[i].equals(RESUME)) {
        lines[i] = "#line " + (linesAbove + i + 2) + " " + literal(file);
      }
    }
    return String.join("\n", lines);
  }

  /** A string literal of the text's UTF-8. */
  static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\' || c == '?') {
        out.append('\\').append((char) c);
      } else if ((c >= ' ' && c < 127) || Character.isLetter(c)) {
        out.appendCodePoint(c);
      } else {
        for (byte b : Character.toString(c).getBytes(UTF_8)) {
          out.append(String.format("\\%03o", Byte.toUnsignedInt(b)));
        }
      }
    }
    return out.append('"').toString();
  }

  /** A comment to the end of the line, which neither a backslash nor a trigraph prolongs. */
  static String comment(String text) {
    String shown = Escapes.visible(text).replace("??", "? ?").stripTrailing();
    return "// " + shown + (shown.endsWith("\\") ? "." : "");
  }

  /** The items with a comma after each, on as few indented lines as they fit. */
  static String wrap(List<?> items, int indent) {
    StringBuilder out = new StringBuilder();
    int lineStart = 0;
    for (Object item : items) {
      String text = item + ",";
      if (out.length() > lineStart && out.length() - lineStart + 1 + text.length() > WIDTH) {
        lineStart = out.append('\n').length();
      }
      out.append(out.length() == lineStart ? " ".repeat(indent) : " ").append(text);
    }
    return out.append('\n').toString();
  }
}
