package lexlab.repl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import lexlab.shell.Evaluator;
import lexlab.shell.Mode;
import lexlab.shell.Outcome;
import lexlab.shell.Syntax;
import lexlab.text.Limit;
import lexlab.text.Source;
import lexlab.text.TextFiles;

/**
 * The REPL on piped input: bytes in, an exit status out. What has arrived is evaluated whenever the
 * writer pauses at the end of a line, so another program can hold a conversation with it.
 */
public final class Pipe {
  private static final String NAME = "<stdin>";
  private static final int CHUNK = 1 << 16;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private Pipe() {}

  /** Evaluates the input to its end. The status is 1 if any of it failed. */
  public static int run(InputStream in, Evaluator evaluator) throws IOException {
    int status = 0;
    // The lines already evaluated stay in it as empty ones, which keeps the line numbers.
    String pending = "";
    for (boolean more = true; more; ) {
      ByteArrayOutputStream burst = new ByteArrayOutputStream();
      more = readBurst(in, burst);
      pending += TextFiles.decode(NAME, burst.toByteArray()).text();
      int length = more ? Syntax.finishedLength(pending) : pending.length();
      Source finished = new Source(NAME, pending.substring(0, length));
      Outcome outcome = evaluator.evaluate(finished, Mode.PIPE);
      status = outcome.status() != 0 ? outcome.status() : status;
      if (outcome.kind() == Outcome.Kind.EXITED) {
        break;
      }
      pending = "\n".repeat(finished.lineCount() - 1) + pending.substring(length);
    }
    return status;
  }

  /** Reads up to a pause after a line end, or UTF-16 to its end; false if the input is over. */
  private static boolean readBurst(InputStream in, ByteArrayOutputStream burst) throws IOException {
    byte[] chunk = new byte[CHUNK];
    boolean wide = false;
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      burst.write(chunk, 0, count);
      Limit.FILE_SIZE.check(burst.size(), NAME);
      for (int i = 0; i < count; i++) {
        wide |= chunk[i] == 0;
      }
      if (!wide && chunk[count - 1] == '\n' && in.available() == 0) {
        LockSupport.parkNanos(PAUSE_NANOS);
        if (in.available() == 0) {
          return true;
        }
      }
    }
    return false;
  }
}
