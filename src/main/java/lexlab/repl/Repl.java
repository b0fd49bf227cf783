package lexlab.repl;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lexlab.shell.Evaluator;
import lexlab.shell.LineInput;
import lexlab.shell.Mode;
import lexlab.shell.Outcome;
import lexlab.shell.TextFrontend;
import lexlab.shell.TextFrontend.Screen;
import lexlab.shell.UserFolders;
import lexlab.text.Diagnostic;
import lexlab.text.Source;
import lexlab.text.TextFiles;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** The read-eval-print loop at a terminal: keys in, values out. */
public final class Repl {
  private static final String PROMPT = "lexlab> ";
  private static final String GOES_ON = "   ...> ";
  private static final int HISTORY_ENTRIES = 10_000;

  private final Terminal terminal;
  private final TextFrontend frontend;
  private final Evaluator evaluator;
  private final LineReader reader;

  private Repl(Terminal terminal, PrintStream out, PrintStream err, Screen screen) {
    this.terminal = terminal;
    frontend =
        new TextFrontend(out, err, new Screen(this::width, screen.colour(), screen.redraws()));
    evaluator = new Evaluator(frontend);
    Editor editor = new Editor(evaluator, screen.colour());
    reader =
        LineReaderBuilder.builder()
            .appName("lexlab")
            .terminal(terminal)
            .parser(editor)
            .completer(editor)
            .highlighter(editor)
            .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
            .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_ENTRIES)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, GOES_ON)
            // Each entry is written as it is made, so a REPL that is killed loses none.
            .option(LineReader.Option.HISTORY_INCREMENTAL, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    editor.attachTo(reader);
  }

  /** Talks with the user until they leave, and returns the exit status. */
  public static int run(String banner, PrintStream out, PrintStream err, Screen screen)
      throws IOException {
    InputStream standardInput = System.in;
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build()) {
      return new Repl(terminal, out, err, screen).converse(banner);
    } finally {
      System.setIn(standardInput);
    }
  }

  private int converse(String banner) {
    Thread warmUp = new Thread(evaluator::warmUp, "lexlab-warm-up");
    warmUp.setDaemon(true);
    warmUp.start();
    frontend.takeStandardStreams();
    System.setIn(new LineInput(this::plainLine));
    terminal.handle(Terminal.Signal.INT, signal -> evaluator.interrupt());
    // JLine leaves the signals of a dumb terminal alone.
    Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
    frontend.result(banner);
    keepHistory();
    while (true) {
      String input;
      try {
        input = reader.readLine(PROMPT);
      } catch (UserInterruptException dropped) {
        continue;
      } catch (EndOfFileException left) {
        return 0;
      }
      Outcome outcome = evaluator.evaluate(Source.of(input), Mode.PROMPT);
      frontend.freshLine();
      if (outcome.kind() == Outcome.Kind.EXITED) {
        return outcome.status();
      }
    }
  }

  private void keepHistory() {
    Path file = UserFolders.state().resolve("history");
    try {
      Files.createDirectories(UserFolders.state());
      reader.setVariable(LineReader.HISTORY_FILE, file);
    } catch (IOException failure) {
      String reason =
          TextFiles.failed("write", file.toString(), failure).diagnostics().get(0).message();
      frontend.warning(Diagnostic.warning("history is not kept: " + reason).toString());
    }
  }

  private int width() {
    return terminal.getWidth() > 0 ? terminal.getWidth() : Screen.USUAL_WIDTH;
  }

  /** A line for the user's code. The terminal is in its own line mode while that code runs. */
  private @Nullable String plainLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = terminal.reader().read(); c != '\n'; c = terminal.reader().read()) {
      if (c < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      line.append((char) c);
    }
    return line.toString();
  }
}
