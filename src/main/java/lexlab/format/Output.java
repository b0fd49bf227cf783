package lexlab.format;

import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.Work;

/** The text of a file that is being written. It stops at the size that could be read back. */
final class Output {
  /** The buffer doubles, and then lives beside the string and its bytes. */
  private static final int HEAP_BYTES_A_CHAR = 10;

  private final StringBuilder text = new StringBuilder();
  private long nextCheck;

  Output add(String part) {
    Work.check();
    long length = (long) text.length() + part.length();
    if (length > nextCheck) {
      Limit.FILE_SIZE.check(length, "the file");
      Memory.reserve(HEAP_BYTES_A_CHAR * length);
      nextCheck = Math.min(Limit.FILE_SIZE.get(), length + length / 8);
    }
    text.append(part);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
