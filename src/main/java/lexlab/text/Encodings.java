package lexlab.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bytes in, the encoding that they mark or suggest out. No method moves a buffer's position. */
final class Encodings {
  static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32LE comes before UTF-16LE, whose mark starts its own. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final int UNITS_SAMPLED = 2048;

  /** How many sequences of several bytes are well-formed UTF-8, and how many are not. */
  record Utf8Count(long good, long bad) {
    /** Text in a code page is well-formed by accident only now and then. */
    boolean isLikely() {
      return good >= bad;
    }
  }

  private Encodings() {}

  /** The encoding whose byte-order mark opens the bytes. */
  static @Nullable Charset marked(ByteBuffer bytes) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = ByteBuffer.wrap(BYTE_ORDER_MARK.getBytes(charset));
      if (bytes.remaining() >= mark.remaining()
          && bytes.slice(bytes.position(), mark.remaining()).equals(mark)) {
        return charset;
      }
    }
    return null;
  }

  /** UTF-16 without a mark: in Latin, Greek and Cyrillic text every other byte is 0 to 4. */
  static @Nullable Charset unmarkedUtf16(ByteBuffer bytes, boolean whole) {
    int units = Math.min(bytes.remaining() / 2, UNITS_SAMPLED);
    if (units < 2 || (whole && bytes.remaining() % 2 != 0)) {
      return null;
    }
    int[] small = new int[2];
    for (int i = 0; i < 2 * units; i++) {
      small[i % 2] += (bytes.get(bytes.position() + i) & 0xFF) <= 4 ? 1 : 0;
    }
    int high = small[0] > small[1] ? 0 : 1;
    if (3 * small[high] < 2 * units || 4 * small[1 - high] > units) {
      return null;
    }
    return high == 0 ? UTF_16BE : UTF_16LE;
  }

  /** Tries the bytes as UTF-8. Unless they are the whole text, a cut last sequence is no fault. */
  static Utf8Count countUtf8(ByteBuffer bytes, boolean whole) {
    ByteBuffer in = bytes.duplicate();
    CharBuffer out = CharBuffer.allocate(4096);
    CharsetDecoder decoder = UTF_8.newDecoder();
    long good = 0;
    long bad = 0;
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), whole);
      for (int i = 0; i < out.position(); i++) {
        good += out.get(i) >= 0x80 && !Character.isLowSurrogate(out.get(i)) ? 1 : 0;
      }
      if (result.isError()) {
        bad++;
        in.position(in.position() + result.length());
      }
    } while (!result.isUnderflow());
    return new Utf8Count(good, bad);
  }

  /** Whether ASCII text has the same bytes in this encoding. */
  static boolean extendsAscii(Charset charset) {
    return new String(new byte[] {'a', '\n'}, charset).equals("a\n");
  }

  /** The warning that an encoding was guessed. */
  static Diagnostic guessed(String name, Charset charset) {
    return Diagnostic.warning(name + " is not UTF-8, so its encoding was guessed: " + charset)
        .withHint("if that is wrong, save it as UTF-8, or name its encoding with --encoding");
  }
}
