package lexlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program that a test runs to its end. */
public final class Command {
  private static final int PATIENCE_MINUTES = 15;

  /** How a program ended, and what it printed. */
  public record Result(int status, String out, String err) {
    /** The output of a run that must have succeeded. */
    public String success() {
      assertThat(status).as("exit status, after%n%s%s", out, err).isZero();
      return out;
    }
  }

  private final ProcessBuilder builder;
  private byte[] input = {};

  private Command(ProcessBuilder builder) {
    this.builder = builder;
  }

  /** A program and its arguments. */
  public static Command of(Object... words) {
    return new Command(new ProcessBuilder()).with(words);
  }

  /** Adds arguments. */
  public Command with(Object... words) {
    Arrays.stream(words).map(String::valueOf).forEach(builder.command()::add);
    return this;
  }

  /** Sets the working folder. */
  public Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Sets an environment variable. */
  public Command env(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  /** Sets environment variables. */
  public Command env(Map<String, String> variables) {
    builder.environment().putAll(variables);
    return this;
  }

  /** Removes environment variables. */
  public Command without(String... names) {
    builder.environment().keySet().removeAll(Arrays.asList(names));
    return this;
  }

  /** Sets the standard input. */
  public Command input(String text) {
    input = text.getBytes(UTF_8);
    return this;
  }

  /** For a test that talks with the process while it runs. */
  public ProcessBuilder builder() {
    return builder;
  }

  /** Runs the program. One that hangs is ended, with its children, and fails the test. */
  public Result run() {
    try {
      Path in = Files.write(Files.createTempFile("lexlab", ".in"), input);
      Path out = Files.createTempFile("lexlab", ".out");
      Path err = Files.createTempFile("lexlab", ".err");
      try {
        builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        Process process = builder.start();
        boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
        if (!ended) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
        }
        assertThat(ended).as("%s ends; it printed%n%s", builder.command(), text(err)).isTrue();
        return new Result(process.exitValue(), text(out), text(err));
      } finally {
        Files.delete(in);
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
