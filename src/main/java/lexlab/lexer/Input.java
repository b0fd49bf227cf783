package lexlab.lexer;

/** The text that is being scanned, by UTF-16 offset, whether it lies in memory or streams in. */
interface Input {
  /** What {@link #charAt} gives past the last character. */
  int END = -1;

  /** The {@code char} at an offset, or {@link #END}. */
  int charAt(int offset);

  /** Fills an array from an offset on, as far as the text goes; returns how far that is. */
  int copy(int from, char[] into);

  /** The text between two offsets that exist. */
  String substring(int from, int to);

  /** The code point at an offset, or {@link #END}. A lone surrogate is a code point. */
  default int codePointAt(int offset) {
    int first = charAt(offset);
    if (first >= Character.MIN_HIGH_SURROGATE && first <= Character.MAX_HIGH_SURROGATE) {
      int second = charAt(offset + 1);
      if (second >= Character.MIN_LOW_SURROGATE && second <= Character.MAX_LOW_SURROGATE) {
        return Character.toCodePoint((char) first, (char) second);
      }
    }
    return first;
  }

  /** Whether a word stands at an offset. */
  default boolean startsWith(String word, int offset) {
    for (int i = 0; i < word.length(); i++) {
      if (charAt(offset + i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** A text in memory. */
  record Whole(String text) implements Input {
    @Override
    public int charAt(int offset) {
      return offset < text.length() ? text.charAt(offset) : END;
    }

    @Override
    public int copy(int from, char[] into) {
      int count = Math.min(into.length, text.length() - from);
      text.getChars(from, from + count, into, 0);
      return count;
    }

    @Override
    public String substring(int from, int to) {
      return text.substring(from, to);
    }
  }
}
