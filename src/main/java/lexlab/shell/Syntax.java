package lexlab.shell;

import java.util.ArrayList;
import java.util.List;

/** What an editor asks about input before it is evaluated: is it finished, and how does it look? */
public final class Syntax {
  /** What a stretch of input is, for highlighting. */
  public enum Role {
    KEYWORD,
    COMMAND,
    LITERAL,
    COMMENT,
    MAGIC
  }

  /** A stretch of input with its role. */
  public record Span(int start, int end, Role role) {}

  private Syntax() {}

  /**
   * Whether Enter at the end of this input should evaluate it. A block is finished by a line {@code
   * %%} or an empty one; a description, whose sections are set apart by empty lines, by two.
   */
  public static boolean isComplete(String input) {
    List<Piece> pieces = Splitter.split(input, true);
    if (pieces.isEmpty()) {
      return true;
    }
    Piece last = pieces.get(pieces.size() - 1);
    if (last.complete() || !(last instanceof Piece.Magic block)) {
      return last.complete();
    }
    String blanks = input.substring(input.stripTrailing().length());
    return blanks.chars().filter(c -> c == '\n').count() > (block.command().equals("spec") ? 1 : 0);
  }

  /** How much of a script's beginning can be evaluated before the rest has arrived. */
  public static int finishedLength(String script) {
    List<Piece> pieces = Splitter.split(script, false);
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    return last == null || last.complete() ? script.length() : last.start();
  }

  /** Whether this input ends inside a block or a text block, where a tab is text. */
  public static boolean endsInText(String input) {
    List<Piece> pieces = Splitter.split(input, true);
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    if (last instanceof Piece.Code code) {
      JavaToken unclosed = code.unclosed();
      return unclosed != null && unclosed.awaitsMore();
    }
    return last instanceof Piece.Magic magic
        && !magic.complete()
        && input.indexOf('\n', magic.start()) >= 0;
  }

  /** The stretches to highlight, in order. */
  public static List<Span> highlights(String input) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (Piece piece : Splitter.split(input, true)) {
      if (piece instanceof Piece.Code) {
        continue;
      }
      addJava(input, from, piece.start(), spans);
      if (piece instanceof Piece.Magic magic) {
        spans.add(new Span(magic.start(), magic.textStart(), Role.MAGIC));
        spans.add(new Span(magic.textStart(), magic.textEnd(), Role.LITERAL));
        spans.add(new Span(magic.textEnd(), magic.end(), Role.MAGIC));
      } else {
        spans.add(new Span(piece.start(), piece.end(), Role.MAGIC));
      }
      from = piece.end();
    }
    addJava(input, from, input.length(), spans);
    return spans;
  }

  private static void addJava(String input, int from, int to, List<Span> spans) {
    for (JavaToken token = JavaToken.at(input, from);
        token.start() < to;
        token = JavaToken.at(input, token.end())) {
      boolean command =
          Help.commandNames().contains(token.text()) && !input.startsWith(".", token.start() - 1);
      Role role =
          switch (token.kind()) {
            case KEYWORD -> Role.KEYWORD;
            case STRING, NUMBER -> Role.LITERAL;
            case COMMENT -> Role.COMMENT;
            default -> token.is("var") ? Role.KEYWORD : command ? Role.COMMAND : null;
          };
      if (role != null) {
        spans.add(new Span(token.start(), token.end(), role));
      }
    }
  }
}
