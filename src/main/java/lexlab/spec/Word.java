package lexlab.spec;

import java.util.Collection;
import lexlab.text.Diagnostic;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Spelling;

/**
 * A token of a description, with its offsets in the source.
 *
 * @param value a literal's content, or else the text itself
 */
record Word(Word.Kind kind, String value, int start, int end) {
  /** The kinds of tokens. */
  enum Kind {
    DIRECTIVE,
    NAME,
    LITERAL,
    /** From an opening brace to its closing one. */
    EXPRESSION,
    COLON,
    COMMA,
    /** A literal or an expression that has been reported as unclosed. */
    BROKEN,
    OTHER,
    END
  }

  boolean spansLines() {
    return value.indexOf('\n') >= 0;
  }

  /** This literal, as C++ code. */
  Fragment fragment(Source source) {
    int first = Math.min(start + 1, end);
    return new Fragment(value, source.name(), source.line(first), source.column(first));
  }

  /** The offset in the source of an index in this literal's value, where a quote is not doubled. */
  int offsetOf(Source source, int index) {
    int offset = start + 1;
    for (int i = 0; i < index; i++) {
      offset += value.charAt(i) == '"' || source.text().startsWith("\r\n", offset) ? 2 : 1;
    }
    return offset;
  }

  Diagnostic error(Source source, String message) {
    return source.error(start, end, message);
  }

  /** The error for this word where it repeats an earlier one. */
  Diagnostic twice(Source source, String what, Word first) {
    return error(source, what + " stands twice")
        .withHint("keep one; the first is in line " + source.line(first.start));
  }

  /** The error for this name where it is none of the known ones, with the nearest as its hint. */
  Diagnostic undeclared(Source source, String what, Collection<String> known, String otherwise) {
    return error(source, "the " + what + " " + value + " is not declared")
        .withHint(
            Spelling.nearest(value, known)
                .map(near -> "did you mean " + near + "?" + lookAlike(near))
                .orElse(otherwise));
  }

  private String lookAlike(String other) {
    for (int i = 0; i < Math.min(value.length(), other.length()); i++) {
      if (Pasted.twin(value.charAt(i)) == other.charAt(i)) {
        return " That has "
            + Pasted.name(other.charAt(i))
            + ", not "
            + Pasted.name(value.charAt(i));
      }
    }
    return "";
  }
}
