package lexlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexlab.shell.UserFolders;
import lexlab.text.LexlabException;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexlab notebook [DIR]}. */
@Command(
    name = "notebook",
    description = {
      "Open JupyterLab on a working copy of the notebooks and labs.",
      "Registers the kernel, and sets JupyterLab up in a private Python environment if there is"
          + " none. A file that you have edited is never overwritten."
    })
final class NotebookCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The working copy; by default ~/lexlab-notebooks.")
  private Path folder = UserFolders.home().resolve("lexlab-notebooks");

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Option(names = "--port", paramLabel = "N", description = "The port to try first.")
  private @Nullable Integer port;

  @Option(
      names = {"-J", "--jupyter"},
      paramLabel = "OPTION",
      description = "Pass an option to JupyterLab, as in -J=--ServerApp.base_url=/lab.")
  private List<String> passed = new ArrayList<>();

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    Sessions.requireJdk();
    Path copy = folder.toAbsolutePath().normalize();
    if (Files.exists(copy) && !Files.isDirectory(copy)) {
      throw new LexlabException(folder + " is a file, not a folder");
    }
    Optional<Jupyter> found = Jupyter.find();
    Jupyter jupyter = found.isPresent() ? found.get() : Jupyter.install(streams);
    KernelSpec.ofUser().install();
    WorkingCopy.update(Installation.home(), copy);
    streams.report("Your notebooks are in " + copy + ". Ctrl-C twice stops JupyterLab.");

    List<String> command = Jupyter.with(jupyter.command(), "--ServerApp.root_dir=" + copy);
    command.add("--MappingKernelManager.default_kernel_name=lexlab");
    if (noBrowser) {
      command.add("--no-browser");
    }
    if (port != null) {
      command.add("--port=" + port);
    }
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--allow-root"); // In a container there is often no other user.
    }
    command.addAll(passed);
    if (streams.terminal()) {
      Signals.register("INT", () -> {}); // JupyterLab gets it too, and asks before it stops.
    }
    int status = Programs.interact(new ProcessBuilder(command).directory(copy.toFile()));
    return status == 0 ? Main.SUCCESS : Main.FAULT;
  }
}
