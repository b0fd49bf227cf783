package lexlab.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexlab.shell.UserFolders;

/**
 * The tests' private Python environments. Each is made on first use in {@code ~/.cache/lexlab}, and
 * so outlives {@code mvn clean}.
 */
public final class Python {
  private static final List<String> CLIENT =
      List.of(
          "jupyter_client>=8.6,<9",
          "nbclient>=0.10,<1",
          "nbformat>=5.10,<6",
          "pexpect>=4.9,<5",
          "clang-format==23.1.5");
  private static final List<String> BROWSER = List.of("jupyterlab>=4,<5", "playwright>=1.48,<2");

  private Python() {}

  /**
   * An interpreter that has jupyter_client, nbclient, nbformat and pexpect, with clang-format
   * beside it.
   */
  public static Path interpreter() {
    return environment("client", CLIENT);
  }

  /** One that also has JupyterLab and Playwright, for tests tagged "full". */
  public static Path withBrowser() {
    List<String> all = new ArrayList<>(CLIENT);
    all.addAll(BROWSER);
    return environment("browser", all);
  }

  private static synchronized Path environment(String name, List<String> requirements) {
    Path cache =
        UserFolders.variable("XDG_CACHE_HOME", UserFolders.home().resolve(".cache"))
            .resolve("lexlab");
    Path folder = cache.resolve("test-python-" + name);
    Path python = folder.resolve("bin/python");
    Path installed = folder.resolve("requirements.txt");
    try (FileChannel lock =
        FileChannel.open(Files.createDirectories(cache).resolve(name + ".lock"), CREATE, WRITE)) {
      lock.lock();
      if (!Files.exists(python)
          || !Files.exists(installed)
          || !Files.readAllLines(installed).equals(requirements)) {
        Command.of("python3", "-m", "venv", "--clear", folder).run().success();
        Command.of(python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
            .with(requirements.toArray())
            .run()
            .success();
        Files.write(installed, requirements);
      }
      return python;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
