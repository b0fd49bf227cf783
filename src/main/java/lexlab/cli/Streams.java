package lexlab.cli;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import lexlab.shell.TextFrontend.Screen;
import lexlab.text.TextFiles;

/**
 * The standard streams of one run, in UTF-8 whatever the locale.
 *
 * @param out for results; buffered, and flushed when the run ends
 * @param err for diagnostics
 * @param terminal whether a person sits at both the input and the output
 */
record Streams(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
  private static final int BUFFER = 1 << 16;

  /** What a shell reports of a process that SIGPIPE ended. */
  private static final int BROKEN_PIPE = 141;

  static Streams standard() {
    return new Streams(
        System.in,
        new PrintStream(
            new BufferedOutputStream(new StandardOutput(), BUFFER), false, StandardCharsets.UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        isTerminal());
  }

  /** What the output can do, by the conventions of TERM, NO_COLOR and COLUMNS. */
  Screen screen() {
    if (!terminal) {
      return Screen.PLAIN;
    }
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    int width = columns.matches("[1-9]\\d{1,3}") ? Integer.parseInt(columns) : Screen.USUAL_WIDTH;
    boolean smart = !System.getenv().getOrDefault("TERM", "").startsWith("dumb");
    boolean colour = smart && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return new Screen(() -> width, colour, smart);
  }

  /** Prints a diagnostic, after the results that came before it. */
  void report(Object diagnostic) {
    out.flush();
    err.println(diagnostic);
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    // Only from JDK 22 to 24 is there a console without a terminal; isTerminal came with it.
    Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) {
      return console != null;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Fails aloud, where a PrintStream would swallow a full disk and write on into a closed pipe. */
  private static final class StandardOutput extends OutputStream {
    private final OutputStream file = new FileOutputStream(FileDescriptor.out);
    private boolean failed;

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (failed) {
        return;
      }
      try {
        file.write(bytes, offset, length);
      } catch (IOException failure) {
        failed = true;
        if (String.valueOf(failure.getMessage()).contains("pipe")) {
          System.exit(BROKEN_PIPE);
        }
        throw TextFiles.failed("write", "the output", failure);
      }
    }
  }
}
