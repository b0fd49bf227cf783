package lexlab.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

/** {@code lexlab doctor}: a line on each thing that lexlab needs, with advice if it is missing. */
@Command(
    name = "doctor",
    description = {
      "Say what is missing: JDK, C++ compiler, Jupyter.",
      "Exits with 1 if you must install something."
    })
final class DoctorCommand implements Subcommand {
  private enum State {
    OK("ok"),
    /** Not there, but lexlab can see to it. */
    NOT_YET("not yet"),
    MISSING("missing");

    final String label;

    State(String label) {
      this.label = label;
    }
  }

  private record Finding(String subject, State state, String detail) {}

  @Override
  public int run(Streams streams) throws IOException, InterruptedException {
    List<Finding> findings = List.of(jdk(), compiler(), jupyter(), kernel());
    streams.out().println("lexlab " + Installation.version());
    for (Finding finding : findings) {
      streams
          .out()
          .printf("%-13s %-8s %s%n", finding.subject(), finding.state().label, finding.detail());
    }
    return findings.stream().anyMatch(f -> f.state() == State.MISSING) ? Main.FAULT : Main.SUCCESS;
  }

  private static Finding jdk() {
    String java = System.getProperty("java.version") + " in " + System.getProperty("java.home");
    return Sessions.hasJdk()
        ? new Finding("JDK", State.OK, java)
        : new Finding("JDK", State.MISSING, java + " has no JShell; " + Sessions.JDK_ADVICE);
  }

  private static Finding compiler() throws InterruptedException {
    String named = System.getenv().getOrDefault("CXX", "").strip();
    List<String> command = List.of((named.isEmpty() ? "c++" : named).split("\\s+"));
    Optional<String> version = Programs.output(Jupyter.with(command, "--version"));
    return version.isPresent()
        ? new Finding("C++ compiler", State.OK, version.get().lines().findFirst().orElse(named))
        : new Finding(
            "C++ compiler",
            State.MISSING,
            command.get(0)
                + " does not run; only running a generated scanner needs it: apt install g++,"
                + " xcode-select --install, or name one in CXX");
  }

  private static Finding jupyter() throws InterruptedException {
    Optional<Jupyter> jupyter = Jupyter.find();
    if (jupyter.isPresent()) {
      return new Finding(
          "JupyterLab", State.OK, jupyter.get().version() + ", " + jupyter.get().command().get(0));
    }
    return Jupyter.python().isPresent()
        ? new Finding("JupyterLab", State.NOT_YET, "lexlab notebook sets it up")
        : new Finding(
            "JupyterLab", State.MISSING, "only notebooks need it; " + Jupyter.PYTHON_ADVICE);
  }

  private static Finding kernel() throws IOException, InterruptedException {
    KernelSpec spec = KernelSpec.ofUser();
    if (!spec.isInstalled() && Jupyter.python().isPresent()) {
      spec = KernelSpec.ofPrefix(Jupyter.activePrefix());
    }
    if (!spec.isInstalled()) {
      return new Finding("kernel", State.NOT_YET, "lexlab notebook or install-kernel registers it");
    }
    return spec.isThisBuild()
        ? new Finding("kernel", State.OK, spec.folder().toString())
        : new Finding(
            "kernel",
            State.NOT_YET,
            spec.folder() + " is another build; lexlab install-kernel updates it");
  }
}
