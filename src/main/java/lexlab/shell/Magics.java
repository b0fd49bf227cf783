package lexlab.shell;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import lexlab.text.Diagnostic;
import lexlab.text.Source;
import lexlab.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A magic in, the value of its command on its raw text out. */
final class Magics {
  /** A class file's string constant holds 65,535 bytes, and a char takes up to three. */
  private static final int CHARS_A_LITERAL = 20_000;

  private Magics() {}

  /** Every magic, with its percent signs. */
  static List<String> names() {
    List<String> names = new ArrayList<>();
    Splitter.LINE_MAGICS.forEach(command -> names.add("%" + command));
    Splitter.BLOCK_MAGICS.forEach(command -> names.add("%%" + command));
    return names;
  }

  static @Nullable Object evaluate(
      Session session, Source source, Piece.Magic magic, Frontend frontend) throws Failure {
    check(source, magic);
    String text = source.text().substring(magic.textStart(), magic.textEnd());
    if (Splitter.BLOCK_MAGICS.contains(magic.command())) {
      // The empty lines make the command's line numbers those of the cell or script.
      text = "\n".repeat(source.line(magic.textStart()) - 1) + text;
    } else if (magic.block()) {
      text = text.strip();
    } else if (magic.variable().isEmpty() && magic.command().equals("regex")) {
      warnOfName(source, magic, text, frontend);
    }
    boolean answer = magic.command().equals(Splitter.ANSWER);
    String method = answer ? "exercise(" + literal(magic.variable()) + ").check" : magic.command();
    String call = "lexlab.Commands." + method + "(" + literal(text) + ");";
    Session.Placed placed = new Session.Placed(call, source, magic.start(), magic.start(), 0);
    return answer || magic.variable().isEmpty()
        ? session.expression(placed)
        : session.declare(placed.within("var " + magic.variable() + " = ", ""));
  }

  private static void check(Source source, Piece.Magic magic) throws Failure {
    String command = magic.command();
    String name = (magic.block() ? "%%" : "%") + command;
    int start = magic.start();
    int end = JavaToken.lineEnd(source.text(), start);
    Diagnostic error;
    if (name.equals(Splitter.BLOCK_END)) {
      error = source.error(start, end, "there is no block for this %% to close");
    } else if (!Splitter.isMagic(command)) {
      error =
          source
              .error(start, end, "there is no magic " + name)
              .withHint(
                  Spelling.nearest(name, names())
                      .map(nearest -> "did you mean " + nearest + "?")
                      .orElse("there are " + String.join(" ", names())));
    } else if (!magic.block() && Splitter.BLOCK_MAGICS.contains(command)) {
      error =
          source
              .error(start, end, name + " is a block")
              .withHint("write %" + name + ", and the text on the lines below it");
    } else if (command.equals(Splitter.ANSWER)) {
      if (!magic.variable().isEmpty()) {
        return;
      }
      error =
          source
              .error(start, end, name + " needs the id of its exercise")
              .withHint("write %%answer regex-1, and the answer on the lines below");
    } else if (!magic.variable().isEmpty() && !isName(magic.variable())) {
      error =
          source
              .error(start, end, "only a variable's name can follow " + name)
              .withHint("the text goes on the lines below");
    } else if (source.text().substring(magic.textStart(), magic.textEnd()).isBlank()) {
      error = source.error(start, end, name + " has no text").withHint("see help magics");
    } else {
      return;
    }
    throw new Failure.Rejected(error);
  }

  private static boolean isName(String name) {
    return SourceVersion.isIdentifier(name) && !SourceVersion.isKeyword(name);
  }

  /** {@code %regex number \d+} is a pattern with a space in it, but hardly meant as one. */
  private static void warnOfName(Source source, Piece.Magic magic, String text, Frontend frontend) {
    int space = text.indexOf(' ');
    if (space > 0 && isName(text.substring(0, space))) {
      int at = magic.textStart() + space;
      String named = text.substring(0, space) + " = " + text.substring(space).strip();
      frontend.warning(
          source
              .warning(at, at + 1, "this space is part of the pattern")
              .withHint("to name a variable, write %regex " + named + "; for a space, [ ]")
              .toString());
    }
  }

  /** A Java expression whose value is a text. */
  private static String literal(String text) {
    StringBuilder java = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i > 0 && i % CHARS_A_LITERAL == 0) {
        java.append("\", \"");
      }
      if (c < ' ' || c == '"' || c == '\\') {
        java.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else if (Character.isSurrogate(c)) {
        java.append("\\u").append(Integer.toHexString(c));
      } else {
        java.append(c);
      }
    }
    return "java.lang.String.join(\"\", " + java + "\")";
  }
}
