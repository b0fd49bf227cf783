package lexlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import lexlab.shell.Evaluator;
import lexlab.shell.Mode;
import lexlab.shell.Outcome;
import lexlab.shell.TextFrontend;
import lexlab.text.Source;

/** A session of the evaluator, with all that it prints as one text. */
public final class Sitting implements AutoCloseable {
  /** How an input ended, and its values and messages without the last line end. */
  public record Reply(Outcome.Kind kind, String text) {}

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream stream = new PrintStream(printed, true, UTF_8);
  private final TextFrontend frontend = new TextFrontend(stream, stream, TextFrontend.Screen.PLAIN);
  private final Evaluator evaluator = new Evaluator(frontend);

  /** The evaluator itself. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** What a cell prints. */
  public String cell(String code) {
    return evaluate(Source.of(code), Mode.CELL).text();
  }

  /** Evaluates an input. */
  public Reply evaluate(Source source, Mode mode) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    printed.reset();
    frontend.takeStandardStreams();
    try {
      Outcome outcome = evaluator.evaluate(source, mode);
      return new Reply(outcome.kind(), printed.toString(UTF_8).stripTrailing());
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  @Override
  public void close() {
    evaluator.close();
  }
}
