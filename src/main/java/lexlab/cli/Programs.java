package lexlab.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Runs other programs. No shell comes between, so arguments stay as they are. */
final class Programs {
  private Programs() {}

  /** What a program prints; nothing if it is missing or fails. */
  static Optional<String> output(List<String> command) throws InterruptedException {
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("PYTHONUTF8", "1");
      Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? Optional.of(text.strip()) : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Runs a program on this terminal, and returns its status. It does not outlive this process. */
  static int interact(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.inheritIO().start();
    Thread ending =
        new Thread(
            () -> {
              process.destroy();
              process.onExit().join();
            });
    Runtime.getRuntime().addShutdownHook(ending);
    return process.waitFor();
  }
}
