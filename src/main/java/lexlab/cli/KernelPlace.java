package lexlab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a kernel is registered. At most one is given. */
final class KernelPlace {
  @Option(names = "--user", description = "For this user. This is the default.")
  boolean user;

  @Option(names = "--sys-prefix", description = "In the Python environment that is active.")
  private boolean environment;

  @Option(names = "--prefix", paramLabel = "DIR", description = "In DIR/share/jupyter.")
  private @Nullable Path prefix;

  KernelSpec spec() throws InterruptedException {
    if (environment) {
      return KernelSpec.ofPrefix(Jupyter.activePrefix());
    }
    return prefix == null ? KernelSpec.ofUser() : KernelSpec.ofPrefix(prefix);
  }
}
