package lexlab.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Standard input for the user's code, made of lines that a front end asks the user for. */
public final class LineInput extends InputStream {
  /** Where the lines come from. */
  public interface Lines {
    /** Waits for a line, without its line end; null at the end of the input. */
    @Nullable String next() throws IOException;
  }

  private final Lines lines;
  private ByteBuffer pending = ByteBuffer.allocate(0);

  /** A stream of lines, in UTF-8. */
  public LineInput(Lines lines) {
    this.lines = lines;
  }

  @Override
  public int read() throws IOException {
    return fill() ? pending.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }

  @Override
  public int available() {
    return pending.remaining();
  }

  private boolean fill() throws IOException {
    String line = pending.hasRemaining() ? null : lines.next();
    if (line != null) {
      pending = StandardCharsets.UTF_8.encode(line + "\n");
    }
    return pending.hasRemaining();
  }
}
