package lexlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lexlab that the build has packaged, for integration tests and benchmarks. */
public final class Built {
  /** The JDK that runs the tests. */
  public static final Path JDK = Path.of(System.getProperty("java.home"));

  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static boolean hasLauncher;

  private Built() {}

  /** The archive's launcher, beside {@code target/lexlab.jar}. It never starts a build. */
  public static synchronized Path launcher() {
    Path launcher = TARGET.resolve("lexlab");
    if (!hasLauncher) {
      assertThat(TARGET.resolve("lexlab.jar")).as("what mvn package makes").exists();
      try {
        Files.copy(
            Path.of("src/main/resources/lexlab/cli/lexlab"),
            launcher,
            StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      hasLauncher = launcher.toFile().setExecutable(true);
    }
    return launcher;
  }

  /** A call of lexlab, on the JDK that runs the tests. */
  public static Command lexlab(Object... arguments) {
    return Command.of(launcher()).with(arguments).env("JAVA_HOME", JDK);
  }

  /** Registers the kernel under {@code target/}, and returns the environment that finds it. */
  public static Map<String, String> kernel() {
    return kernel(JDK);
  }

  /** The same on a given JDK. Each test process has a folder of its own. */
  public static synchronized Map<String, String> kernel(Path jdk) {
    Path prefix =
        TARGET.resolve("jupyter/" + ProcessHandle.current().pid() + "-" + jdk.getFileName());
    lexlab("install-kernel", "--prefix", prefix).env("JAVA_HOME", jdk).run().success();
    return Map.of(
        "JUPYTER_PATH", prefix.resolve("share/jupyter").toString(),
        "JUPYTER_RUNTIME_DIR", prefix.resolve("runtime").toString());
  }

  /** The JDK that runs the tests, and the newest in {@code /usr/lib/jvm} if that is newer. */
  public static List<Path> jdks() throws IOException {
    TreeMap<Integer, Path> installed = new TreeMap<>();
    if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
      try (Stream<Path> homes = Files.list(Path.of("/usr/lib/jvm"))) {
        for (Path home : homes.filter(h -> Files.exists(h.resolve("bin/jshell"))).toList()) {
          Matcher version =
              Pattern.compile("JAVA_VERSION=\"(\\d+)")
                  .matcher(Files.readString(home.resolve("release")));
          if (version.find()) {
            installed.put(Integer.valueOf(version.group(1)), home);
          }
        }
      }
    }
    List<Path> jdks = new ArrayList<>(List.of(JDK));
    if (!installed.isEmpty() && installed.lastKey() > Runtime.version().feature()) {
      jdks.add(installed.lastEntry().getValue());
    }
    return jdks;
  }
}
