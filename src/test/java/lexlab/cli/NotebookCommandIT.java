package lexlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.testing.Built;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Downloads JupyterLab, as {@code lexlab notebook} does on a machine that has only Python. */
@Tag("full")
class NotebookCommandIT {
  private static final Pattern ADDRESS =
      Pattern.compile("(http://127\\.0\\.0\\.1:\\d+)/lab(\\?token=\\w+)");

  @Test
  @Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void setsJupyterUpAndServesTheKernel(@TempDir Path folder) throws Exception {
    // A JupyterLab that is too old hides any that this machine has.
    Path old = Files.writeString(folder.resolve("jupyter-lab"), "#!/bin/sh\necho 3.6.0");
    assertThat(old.toFile().setExecutable(true)).isTrue();
    Process process =
        Built.lexlab("notebook", folder.resolve("work"), "--no-browser")
            .env("PATH", folder + ":" + System.getenv("PATH"))
            .env("XDG_DATA_HOME", folder.resolve("data"))
            .env("JUPYTER_DATA_DIR", folder.resolve("jupyter"))
            .env("JUPYTER_CONFIG_DIR", folder.resolve("config"))
            .builder()
            .redirectErrorStream(true)
            .start();
    try (BufferedReader log = process.inputReader(UTF_8)) {
      StringBuilder said = new StringBuilder();
      Matcher address = ADDRESS.matcher("");
      while (!address.find()) {
        String line = log.readLine();
        assertThat(line).as("the log after%n%s", said).isNotNull();
        said.append(line).append('\n');
        address.reset(line);
      }
      assertThat(said).contains("private Python environment");
      URI kernels = URI.create(address.group(1) + "/api/kernelspecs" + address.group(2));
      try (InputStream in = kernels.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        assertThat(in)
            .asString(UTF_8)
            .contains("\"default\": \"lexlab\"", "\"language\": \"java\"");
      }
      List<ProcessHandle> server = process.children().toList();
      process.toHandle().destroy();
      process.waitFor();
      assertThat(server).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
