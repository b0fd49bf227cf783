package lexlab.cli;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lexlab.shell.UserFolders;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;

/**
 * The kernel as Jupyter finds it: a folder with {@code kernel.json}. The folder has its own jars
 * and launcher, so it goes on working when the checkout is cleaned or the archive is moved.
 */
record KernelSpec(Path folder) {
  private static final String DESCRIPTION = "kernel.json";
  private static final String LAUNCHER = UserFolders.WINDOWS ? "lexlab.cmd" : "lexlab";

  /** The place for this user alone, by Jupyter's rules. */
  static KernelSpec ofUser() {
    Path home = UserFolders.home();
    Path usual;
    if (UserFolders.WINDOWS) {
      usual = UserFolders.variable("APPDATA", home.resolve(".jupyter")).resolve("jupyter");
    } else if (System.getProperty("os.name").startsWith("Mac")) {
      usual = home.resolve("Library/Jupyter");
    } else {
      usual =
          UserFolders.variable("XDG_DATA_HOME", home.resolve(".local/share")).resolve("jupyter");
    }
    return in(UserFolders.variable("JUPYTER_DATA_DIR", usual));
  }

  /** The place in a Python environment, or under a prefix such as /usr/local. */
  static KernelSpec ofPrefix(Path prefix) {
    return in(prefix.resolve("share/jupyter"));
  }

  private static KernelSpec in(Path data) {
    return new KernelSpec(data.toAbsolutePath().normalize().resolve("kernels/lexlab"));
  }

  boolean isInstalled() {
    return Files.exists(folder.resolve(DESCRIPTION));
  }

  /** Whether the kernel here is this build of lexlab. */
  boolean isThisBuild() throws IOException {
    Path jar = folder.resolve(Installation.JAR);
    return Files.exists(jar)
        && Files.mismatch(jar, Installation.jars().resolve(Installation.JAR)) < 0;
  }

  /** Installs this build. The new folder is made beside the old, which stays whole on a failure. */
  void install() throws IOException {
    refuseStrangers();
    String description = description();
    if (isInstalled()
        && isThisBuild()
        && Files.readString(folder.resolve(DESCRIPTION)).equals(description)) {
      return;
    }
    Path draft = folder.resolveSibling(".lexlab-" + ProcessHandle.current().pid());
    try {
      Path jars = Installation.jars();
      Path lib = Files.createDirectories(draft.resolve("lib"));
      Files.copy(jars.resolve(Installation.JAR), draft.resolve(Installation.JAR));
      try (Stream<Path> libraries = Files.list(jars.resolve("lib"))) {
        for (Path library : libraries.toList()) {
          Files.copy(library, lib.resolve(library.getFileName()));
        }
      }
      Files.write(draft.resolve(LAUNCHER), Installation.resource(LAUNCHER))
          .toFile()
          .setExecutable(true, false);
      Files.write(draft.resolve("logo-svg.svg"), Installation.resource("logo.svg"));
      Files.writeString(draft.resolve(DESCRIPTION), description, StandardCharsets.UTF_8);
      delete(folder);
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      delete(draft);
    }
  }

  void uninstall() throws IOException {
    refuseStrangers();
    delete(folder);
  }

  /** The folder is replaced or removed whole, so it must be one that lexlab made. */
  private void refuseStrangers() {
    if (Files.exists(folder) && !Files.exists(folder.resolve(Installation.JAR))) {
      throw new LexlabException(
          Diagnostic.error(folder + " is not a kernel that lexlab installed")
              .withHint("move it away, or remove it yourself"));
    }
  }

  private String description() {
    Map<String, String> environment = new TreeMap<>();
    environment.put("LEXLAB_JDK", System.getProperty("java.home"));
    String options = System.getenv("LEXLAB_JAVA_OPTS");
    if (options != null) {
      environment.put("LEXLAB_KERNEL_JAVA_OPTS", options);
    }
    Map<String, Object> fields =
        Map.of(
            "argv", List.of(folder.resolve(LAUNCHER).toString(), "kernel", "{connection_file}"),
            "display_name", "lexlab",
            "language", "java",
            "interrupt_mode", "message",
            "env", environment);
    return new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(new TreeMap<>(fields))
        + "\n";
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
