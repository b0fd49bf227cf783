package lexlab.cli;

import lexlab.kernel.Kernel;
import lexlab.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

/** {@code lexlab kernel FILE}, which Jupyter calls. */
@Command(name = "kernel", hidden = true, description = "Serve a Jupyter client.")
final class KernelCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The connection file.")
  private String file = "";

  /** Clients such as {@code jupyter run} pass their own arguments on to the kernel. */
  @Unmatched String[] ignored = {};

  @Override
  public int run(Streams streams) throws InterruptedException {
    Sessions.requireJdk();
    Kernel.run(TextFiles.read(TextFiles.path(file)), Installation.version());
    return Main.SUCCESS;
  }
}
