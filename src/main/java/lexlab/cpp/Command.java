package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lexlab.text.CancelledException;
import lexlab.text.Work;

/**
 * Runs another program to its end, within a time limit. An interrupt stops it and all that it has
 * started, and however much it prints, only the beginning is kept.
 */
final class Command {
  private static final int MOST_OUTPUT = 1 << 16;
  private static final int POLL_MILLIS = 50;

  /** A program that waits, or shares the machine, may take this many times its processor time. */
  private static final int PATIENCE = 6;

  /** How a program ended, and what it wrote to standard output and standard error. */
  record Outcome(boolean timedOut, int status, String output) {}

  private Command() {}

  /** Runs the program in a folder. {@code activity} names what progress counts the seconds of. */
  static Outcome run(List<String> command, Path folder, Duration processorTime, String activity)
      throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Thread reader = new Thread(() -> drain(process.getInputStream(), output), "lexlab-output");
    reader.setDaemon(true);
    long started = System.nanoTime();
    boolean timedOut = false;
    try {
      reader.start();
      process.getOutputStream().close();
      while (!timedOut && !process.waitFor(POLL_MILLIS, MILLISECONDS)) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        Work.progress("seconds of " + activity, elapsed.toSeconds());
        Duration used = process.info().totalCpuDuration().orElse(Duration.ZERO);
        timedOut =
            used.compareTo(processorTime) > 0
                || elapsed.compareTo(processorTime.multipliedBy(PATIENCE)) > 0;
      }
      stop(process);
      int status = process.waitFor();
      reader.join(Duration.ofSeconds(2).toMillis());
      String cut = output.size() < MOST_OUTPUT ? "" : "\n(the rest is left out)";
      return new Outcome(timedOut, status, output.toString(UTF_8) + cut);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    } finally {
      stop(process);
    }
  }

  private static void stop(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static void drain(InputStream stream, ByteArrayOutputStream output) {
    byte[] chunk = new byte[8192];
    try (stream) {
      for (int count; (count = stream.read(chunk)) >= 0; ) {
        output.write(chunk, 0, Math.max(0, Math.min(count, MOST_OUTPUT - output.size())));
      }
    } catch (IOException failure) {
      output.writeBytes("\n(the rest could not be read)".getBytes(UTF_8));
    }
  }
}
