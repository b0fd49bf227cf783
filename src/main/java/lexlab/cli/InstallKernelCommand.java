package lexlab.cli;

import java.io.IOException;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;

/** {@code lexlab install-kernel}. */
@Command(name = "install-kernel", description = "Register the Jupyter kernel, named lexlab.")
final class InstallKernelCommand implements Subcommand {
  @ArgGroup private KernelPlace place = new KernelPlace();

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    Sessions.requireJdk();
    KernelSpec spec = place.spec();
    spec.install();
    streams.out().println("Installed the kernel lexlab in " + spec.folder());
    return Main.SUCCESS;
  }
}
