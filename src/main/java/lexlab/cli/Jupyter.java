package lexlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexlab.shell.UserFolders;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;

/**
 * A JupyterLab of version 4 or later: the user's own, or one in a Python environment of lexlab's.
 * Nothing is ever installed into the system's Python.
 */
record Jupyter(List<String> command, String version) {
  static final String PYTHON_ADVICE =
      "install Python 3: apt install python3 python3-venv, brew install python, or from python.org";

  private static final String REQUIREMENT = "jupyterlab>=4,<5";

  static Optional<Jupyter> find() throws InterruptedException {
    List<List<String>> commands = new ArrayList<>(List.of(List.of("jupyter-lab")));
    if (Files.exists(readyMark())) {
      commands.add(List.of(privatePython(), "-m", "jupyterlab"));
    }
    for (List<String> command : commands) {
      Optional<String> version = Programs.output(with(command, "--version"));
      if (version.isPresent() && version.get().matches("([4-9]|\\d\\d)\\..*")) {
        return Optional.of(new Jupyter(command, version.get()));
      }
    }
    return Optional.empty();
  }

  /** Makes the private environment. One that was left half made is made anew. */
  static Jupyter install(Streams streams) throws IOException, InterruptedException {
    String python = requirePython();
    streams.report(
        "JupyterLab 4 was not found. Setting it up in a private Python environment, "
            + environment()
            + ". This happens once, and changes nothing in the system's Python.");
    Files.createDirectories(UserFolders.data());
    List<String> create = List.of(python, "-m", "venv", "--clear", environment().toString());
    List<String> pip = List.of(privatePython(), "-m", "pip");
    if (Programs.output(create).isEmpty()) {
      // Debian ships ensurepip apart from Python; a pip outside can fill the environment too.
      pip = List.of(python, "-m", "pip", "--python", privatePython());
      if (Programs.output(with(create, "--without-pip")).isEmpty()
          || Programs.output(with(pip, "--version")).isEmpty()) {
        throw new LexlabException(
            Diagnostic.error(python + " cannot make a virtual environment")
                .withHint("on Debian and Ubuntu: apt install python3-venv"));
      }
    }
    List<String> install =
        with(pip, "install", "--quiet", "--no-user", "--disable-pip-version-check", REQUIREMENT);
    if (Programs.interact(new ProcessBuilder(install)) != 0) {
      throw new LexlabException(
          Diagnostic.error("pip could not install JupyterLab")
              .withHint("check the network, and run lexlab notebook again"));
    }
    Files.writeString(readyMark(), REQUIREMENT + "\n");
    return find()
        .orElseThrow(() -> new LexlabException("JupyterLab does not start in " + environment()));
  }

  /** The command of a Python 3. */
  static Optional<String> python() throws InterruptedException {
    for (String name : List.of("python3", "python", "py")) {
      if (Programs.output(List.of(name, "--version")).orElse("").startsWith("Python 3")) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** The {@code sys.prefix} of the Python that comes first on the PATH. */
  static Path activePrefix() throws InterruptedException {
    String python = requirePython();
    return Path.of(
        Programs.output(List.of(python, "-c", "import sys; print(sys.prefix)"))
            .orElseThrow(() -> new LexlabException(python + " does not tell its prefix")));
  }

  static List<String> with(List<String> command, String... arguments) {
    List<String> longer = new ArrayList<>(command);
    longer.addAll(List.of(arguments));
    return longer;
  }

  private static String requirePython() throws InterruptedException {
    return python()
        .orElseThrow(
            () ->
                new LexlabException(
                    Diagnostic.error("Python 3 was not found").withHint(PYTHON_ADVICE)));
  }

  private static Path environment() {
    return UserFolders.data().resolve("python");
  }

  private static Path readyMark() {
    return environment().resolve("lexlab-ready");
  }

  private static String privatePython() {
    return environment()
        .resolve(UserFolders.WINDOWS ? "Scripts/python.exe" : "bin/python")
        .toString();
  }
}
