package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A line, a field or a cell of a table, and where it stands. Its text is that of the source, less
 * what belongs to the file format, such as the quotes of CSV.
 */
record Cell(String text, Source source, int start, int end) {
  /** A stretch of a source, without the blanks around it. */
  static Cell of(Source source, int start, int end) {
    String all = source.text();
    int from = start;
    int to = end;
    while (from < to && Pasted.isBlank(all.charAt(from))) {
      from++;
    }
    while (from < to && Pasted.isBlank(all.charAt(to - 1))) {
      to--;
    }
    return new Cell(all.substring(from, to), source, from, to);
  }

  /** The lines of a source that are not blank. */
  static List<Cell> lines(Source source) {
    List<Cell> lines = new ArrayList<>();
    for (int number = 1; number <= source.lineCount(); number++) {
      Work.tick("lines read", number);
      Cell line = of(source, source.lineStart(number), source.lineEnd(number));
      if (!line.isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** A stretch of this cell's text, which must be that of the source. */
  Cell part(int from, int to) {
    return of(source, start + from, start + to);
  }

  /** The same place with another text. */
  Cell with(String other) {
    return new Cell(other, source, start, end);
  }

  /** This and a later cell as one. */
  Cell through(Cell last) {
    return of(source, start, last.end);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isComment() {
    return text.startsWith("#");
  }

  /** The text with what a paste brought made plain. */
  String plain() {
    return Pasted.plain(text);
  }

  /** The text as keywords are compared. */
  String word() {
    return plain().toLowerCase(Locale.ROOT);
  }

  int line() {
    return source.line(start);
  }

  LexlabException error(String message, String hint) {
    return new LexlabException(source.error(start, end, message).withHint(hint));
  }

  Diagnostic warning(String message, String hint) {
    return source.warning(start, end, message).withHint(hint);
  }
}
