package lexlab.lexer;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import lexlab.text.LexlabException;
import lexlab.text.Memory;

/**
 * A text that is read as far as the scanner looks and forgotten behind it. Memory follows the
 * longest lexeme with its look-ahead, not the length of the text. Pages are strings, so that ASCII
 * takes a byte a character.
 */
final class PagedInput implements Input {
  private static final int PAGE_BITS = 16;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int MAX_PAGES = (1 << (31 - PAGE_BITS)) - 1;

  private final Reader reader;
  private final char[] incoming = new char[PAGE_SIZE];
  private final List<String> pages = new ArrayList<>();
  private int forgotten;
  private boolean ended;

  /** The page that {@link #charAt} last read, and its offset. */
  private String recent = "";

  private int recentStart;

  PagedInput(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int charAt(int offset) {
    int at = offset - recentStart;
    if (at < 0 || at >= recent.length()) {
      recent = pageOf(offset);
      at = offset & (PAGE_SIZE - 1);
      recentStart = offset - at;
    }
    return at < recent.length() ? recent.charAt(at) : END;
  }

  @Override
  public int copy(int from, char[] into) {
    int count = 0;
    while (count < into.length) {
      String page = pageOf(from + count);
      int at = (from + count) & (PAGE_SIZE - 1);
      int length = Math.min(into.length - count, page.length() - at);
      if (length <= 0) {
        break;
      }
      page.getChars(at, at + length, into, count);
      count += length;
    }
    return count;
  }

  @Override
  public String substring(int from, int to) {
    if (to - from > PAGE_SIZE) {
      Memory.reserve(4L * (to - from));
    }
    char[] chars = new char[to - from];
    copy(from, chars);
    return new String(chars);
  }

  /** Drops what lies well before an offset. A page is left for the context of a diagnostic. */
  void forgetBefore(int offset) {
    for (; forgotten < (offset >>> PAGE_BITS) - 1; forgotten++) {
      pages.set(forgotten, "");
    }
  }

  private String pageOf(int offset) {
    int number = offset >>> PAGE_BITS;
    while (number >= pages.size()) {
      if (ended) {
        return "";
      }
      readPage();
    }
    return pages.get(number);
  }

  private void readPage() {
    if (pages.size() == MAX_PAGES) {
      throw new LexlabException(
          "the text has more than 2,147,000,000 characters, the limit; scan it in parts");
    }
    int count = 0;
    try {
      while (count < PAGE_SIZE && !ended) {
        int read = reader.read(incoming, count, PAGE_SIZE - count);
        ended = read < 0;
        count += Math.max(read, 0);
      }
    } catch (IOException failure) {
      throw new LexlabException("cannot read the text: " + failure.getMessage());
    }
    Memory.reserve(2L * count);
    pages.add(new String(incoming, 0, count));
  }
}
