package lexlab.shell;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A front end for terminals and pipes: values go to one stream and messages to another. */
public final class TextFrontend implements Frontend {
  private static final String ERASE_LINE = "\r\033[K";

  /**
   * What the output can do.
   *
   * @param redraws whether a line can be overwritten, as progress needs
   */
  public record Screen(IntSupplier width, boolean colour, boolean redraws) {
    /** The width of what is not a terminal. */
    public static final int USUAL_WIDTH = 80;

    /** A file or a pipe. */
    public static final Screen PLAIN = new Screen(() -> USUAL_WIDTH, false, false);
  }

  private final PrintStream rawErr;
  private final PrintStream out;
  private final PrintStream err;
  private final Screen screen;
  private boolean showsProgress;
  private boolean midLine;

  /** A front end on two streams. */
  public TextFrontend(PrintStream out, PrintStream err, Screen screen) {
    this.rawErr = err;
    this.out = watched(out);
    this.err = watched(err);
    this.screen = screen;
  }

  /** Makes the user's own printing go through this, so that it never runs into a progress line. */
  public void takeStandardStreams() {
    System.setOut(out);
    System.setErr(err);
  }

  /** Ends the line, if the output has stopped in the middle of one. */
  public void freshLine() {
    if (isMidLine()) {
      out.println();
    }
  }

  @Override
  public void result(@Nullable Object value) {
    out.println(Values.text(value, screen.width().getAsInt(), screen.colour()));
  }

  @Override
  public void warning(String message) {
    err.println(coloured(message));
  }

  @Override
  public void error(String kind, String message) {
    if (screen.redraws()) {
      // A terminal has echoed the ^C.
      err.print(isMidLine() || kind.equals("Interrupted") ? "\n" : "");
    }
    err.println(coloured(message));
  }

  @Override
  public synchronized void progress(String message) {
    if (screen.redraws() && !midLine && (showsProgress || !message.isEmpty())) {
      int room = Math.max(0, screen.width().getAsInt() - 1);
      rawErr.print(ERASE_LINE + message.substring(0, Math.min(room, message.length())));
      rawErr.flush();
      showsProgress = !message.isEmpty();
    }
  }

  private synchronized boolean isMidLine() {
    return midLine;
  }

  private String coloured(String message) {
    return screen.colour() ? highlighted(message) : message;
  }

  /** A diagnostic with its severity, carets and hint in colour. */
  public static String highlighted(String message) {
    return message
        .replaceAll("(?m)^((?:\\S.*?: )??)(error:)", "$1\033[1;31m$2\033[0m")
        .replaceAll("(?m)^((?:\\S.*?: )??)(warning:)", "$1\033[1;33m$2\033[0m")
        .replaceAll("(?m)^( +)(\\^~*)$", "$1\033[31m$2\033[0m")
        .replaceAll("(?m)^  hint:", "  \033[36mhint:\033[0m");
  }

  private PrintStream watched(PrintStream target) {
    OutputStream watcher =
        new OutputStream() {
          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            if (length > 0) {
              print(target, bytes, offset, length);
            }
          }
        };
    return new PrintStream(watcher, true, StandardCharsets.UTF_8);
  }

  private synchronized void print(PrintStream target, byte[] bytes, int offset, int length) {
    progress("");
    target.write(bytes, offset, length);
    target.flush();
    midLine = bytes[offset + length - 1] != '\n';
  }
}
