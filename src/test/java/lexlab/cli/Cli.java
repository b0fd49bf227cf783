package lexlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import lexlab.testing.Command.Result;
import lexlab.text.TextFiles;

/** Runs the command line inside the test's own process. */
final class Cli {
  private Cli() {}

  static Result run(Object... arguments) {
    return piped(new byte[0], arguments);
  }

  static Result piped(String input, Object... arguments) {
    return piped(input.getBytes(UTF_8), arguments);
  }

  static Result piped(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    try {
      int status =
          Main.run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), streams);
      return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
      TextFiles.setEncoding(null);
    }
  }
}
