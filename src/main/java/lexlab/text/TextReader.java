package lexlab.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * A stream of bytes in, its characters out, in constant memory. Without a mark or a named encoding
 * it passes ASCII through, and chooses between UTF-8 and Windows-1251 at the first other byte.
 * Bytes that the encoding does not allow become U+FFFD, with one warning.
 */
final class TextReader extends Reader {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final InputStream in;
  private final @Nullable Charset named;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private CharsetDecoder decoder = US_ASCII.newDecoder();
  private boolean started;
  private boolean chosen;
  private boolean ended;
  private boolean warned;
  private long bytesRead;

  TextReader(String name, InputStream in, @Nullable Charset named) {
    this.name = name;
    this.in = in;
    this.named = named;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (length > 0 && !chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    boolean first = !started;
    if (first) {
      start();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError() && chars.hasRemaining()) {
      if (chosen) {
        replace(result.length());
      } else {
        fill();
        boolean utf8 = Encodings.countUtf8(bytes, ended).isLikely();
        choose(utf8 ? UTF_8 : Encodings.WINDOWS_1251, !utf8);
      }
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
    if (first && chars.hasRemaining() && chars.get(0) == '\uFEFF') {
      chars.get();
    }
    if (result.isUnderflow() && !chars.hasRemaining()) {
      fill();
    }
  }

  private void start() throws IOException {
    started = true;
    fill();
    Charset marked = Encodings.marked(bytes);
    Charset known = marked != null ? marked : named;
    Charset charset = known != null ? known : Encodings.unmarkedUtf16(bytes, ended);
    if (charset != null) {
      choose(charset, known == null);
    }
  }

  private void choose(Charset charset, boolean guessed) {
    chosen = true;
    decoder = charset.newDecoder();
    if (guessed) {
      Work.warn(Encodings.guessed(name, charset));
    }
  }

  private void replace(int length) {
    if (!warned) {
      warned = true;
      long offset = bytesRead - bytes.remaining();
      Work.warn(
          Diagnostic.warning(name + " is not valid " + decoder.charset() + " at byte " + offset)
              .withHint("such bytes are read as U+FFFD; --encoding names another encoding"));
    }
    bytes.position(bytes.position() + length);
    chars.put('\uFFFD');
  }

  /** Reads until the buffer is full, so that a guess does not depend on how a pipe cuts data. */
  private void fill() throws IOException {
    if (!ended) {
      bytes.compact();
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < bytes.remaining();
      bytesRead += count;
      bytes.position(bytes.position() + count).flip();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
