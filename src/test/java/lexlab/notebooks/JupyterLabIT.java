package lexlab.notebooks;

import static org.assertj.core.api.Assertions.assertThat;

import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.testing.Python;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Needs Chromium on the {@code PATH}; {@code mvn verify -Pfull} runs it. */
@Tag("full")
class JupyterLabIT {
  @Test
  void showsTheTourStoredAndLive() {
    Command.Result result =
        Command.of(Python.withBrowser(), "src/test/python/jupyterlab_test.py")
            .env(Built.kernel())
            .run();

    assertThat(result.err()).containsPattern("Ran [1-9]\\d* tests .*\n\nOK\n");
  }
}
