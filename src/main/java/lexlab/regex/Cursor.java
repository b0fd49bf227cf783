package lexlab.regex;

import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/** A parser's place in a stretch of a source. It shows pasted characters as the plain ones. */
final class Cursor {
  static final int END = -1;

  /** Russian quotes, primes and accents are far more often meant than pasted by accident. */
  private static final String MEANT_AS_WRITTEN = "«»′ʹ´";

  final Source source;
  private final String text;
  private final int start;
  private final int end;
  private final CharSet.Builder typed = new CharSet.Builder();
  private final boolean ascii;
  private boolean warned;

  /** The offset of the next character. */
  int at;

  Cursor(Source source, int start, int end) {
    this.source = source;
    this.text = source.text();
    this.start = start;
    this.end = end;
    this.at = start;
    int plain = start;
    while (plain < end && text.charAt(plain) < 0x80) {
      plain++;
    }
    ascii = plain == end;
  }

  boolean atEnd() {
    return at >= end;
  }

  /** The next code point as it was typed, or END. */
  int peekRaw() {
    return atEnd() ? END : text.codePointAt(at);
  }

  /** The next code point made plain, or END. */
  int peek() {
    int c = peekRaw();
    return c < 0x80 || MEANT_AS_WRITTEN.indexOf(c) >= 0 ? c : Pasted.plain(c);
  }

  int nextRaw() {
    int c = peekRaw();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  int next() {
    int c = peek();
    nextRaw();
    return c;
  }

  /** Reads a character that stands for itself, and says so if it was not read as typed. */
  int literal() {
    int from = at;
    int raw = peekRaw();
    int c = next();
    if (c != raw && !warned) {
      warned = true;
      String message =
          "read " + Escapes.visible(raw) + " as " + Escapes.word(Character.toString(c));
      Work.warn(
          source
              .warning(from, at, message)
              .withHint("write " + CharSet.of(raw) + " for the character itself"));
    }
    return c;
  }

  /** Notes symbols that were typed as such, for {@link #warnOfLookAlikes}. */
  CharSet typed(CharSet symbols) {
    if (!ascii) {
      typed.add(symbols);
    }
    return symbols;
  }

  /** Warns of a stray Cyrillic letter among Latin ones, or the reverse. */
  void warnOfLookAlikes() {
    Pasted.warnOfMixedScripts(source, start, end, typed.build());
  }

  boolean skip(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  boolean skip(String expected) {
    boolean found = lookingAt(expected);
    at += found ? expected.length() : 0;
    return found;
  }

  boolean lookingAt(String expected) {
    return at + expected.length() <= end && text.startsWith(expected, at);
  }

  /** Where a text next occurs, or -1. */
  int find(String wanted) {
    for (int i = at; i + wanted.length() <= end; i++) {
      if (text.startsWith(wanted, i)) {
        return i;
      }
    }
    return -1;
  }

  /** The text from an offset up to the cursor. */
  String since(int from) {
    return text.substring(from, at);
  }

  void skipBlanks() {
    while (!atEnd() && Pasted.isBlank(peekRaw())) {
      nextRaw();
    }
  }

  /** Reads a repetition count, or returns -1 if no digit is next. */
  int count() {
    int from = at;
    long value = 0;
    while (peek() >= '0' && peek() <= '9') {
      value = Math.min(Integer.MAX_VALUE + 1L, value * 10 + next() - '0');
    }
    return at == from ? -1 : checkedCount(value, from);
  }

  int checkedCount(long value, int from) {
    if (value > Math.min(Integer.MAX_VALUE, Limit.REPETITION.get())) {
      throw new LimitException(Limit.REPETITION.exceeded("this count").at(source, from, at));
    }
    return (int) value;
  }

  /** An error about the text from an offset up to the cursor. */
  LexlabException error(int from, String message, String hint) {
    return error(from, at, message, hint);
  }

  LexlabException error(int from, int to, String message, String hint) {
    return new LexlabException(Diagnostic.error(message).at(source, from, to).withHint(hint));
  }
}
