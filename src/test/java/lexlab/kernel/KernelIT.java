package lexlab.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.testing.Python;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelIT {
  /** On another JDK than the build's, only what depends on the JDK is tried. */
  @ParameterizedTest
  @MethodSource("lexlab.testing.Built#jdks")
  void servesJupyterClient(Path jdk) {
    Command.Result result =
        Command.of(Python.interpreter(), "src/test/python/kernel_test.py")
            .with(
                jdk.equals(Built.JDK)
                    ? new Object[0]
                    : new Object[] {"-k", "interrupt", "-k", "automaton"})
            .env(Built.kernel(jdk))
            .without("LEXLAB_PROGRESS")
            .run();
    assertThat(result.err()).containsPattern("Ran [1-9]\\d* tests .*\n\nOK\n");
  }
}
