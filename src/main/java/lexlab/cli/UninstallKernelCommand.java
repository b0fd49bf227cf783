package lexlab.cli;

import java.io.IOException;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;

/** {@code lexlab uninstall-kernel}. */
@Command(name = "uninstall-kernel", description = "Remove the Jupyter kernel.")
final class UninstallKernelCommand implements Subcommand {
  @ArgGroup private KernelPlace place = new KernelPlace();

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    KernelSpec spec = place.spec();
    if (!spec.isInstalled()) {
      throw new LexlabException(
          Diagnostic.error("there is no kernel in " + spec.folder())
              .withHint("give the option that it was installed with: --sys-prefix or --prefix"));
    }
    spec.uninstall();
    streams.out().println("Removed the kernel lexlab from " + spec.folder());
    return Main.SUCCESS;
  }
}
