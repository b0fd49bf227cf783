package lexlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.testing.Python;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds a fresh copy of the checkout, installs from it, and deletes it. What was installed must
 * work without it.
 */
@Tag("full")
class InstallIT {
  private static final String MAIN_JOB = "minimize(dfa(nfa(\"(a|b)*abb\")))";
  private static final String TABLE =
      """
      Minimal DFA, 4 states
         state  a  b  members
      ───────────────────────
      →  A      B  A  {A,C}
         B      B  D  {B}
         D      B  E  {D}
      *  E      B  A  {E}
      """;

  @TempDir static Path folder;
  private static String firstRun;
  private static Path home;

  @BeforeAll
  static void installAndDeleteTheCheckout() throws IOException {
    Path checkout = copyOfTheCheckout(folder.resolve("a checkout"));
    firstRun = run(checkout.resolve("lexlab"), "-e", MAIN_JOB).run().success();
    run(checkout.resolve("lexlab"), "install-kernel", "--prefix", "of the checkout")
        .run()
        .success();
    run("mvn", "-B", "-q", "-Dquick", "-Pdistribution", "package")
        .with("-Dmaven.test.skip", "-Dmaven.javadoc.skip")
        .in(checkout)
        .run()
        .success();
    String name;
    try (Stream<Path> built = Files.list(checkout.resolve("target"))) {
      Path archive = built.filter(file -> file.toString().endsWith(".zip")).findAny().orElseThrow();
      name = archive.getFileName().toString().replace(".zip", "");
      run("unzip", "-q", archive, "-d", "some where").run().success();
    }
    home = folder.resolve("some where").resolve(name);
    run("rm", "-r", checkout).run().success();
  }

  private static Path copyOfTheCheckout(Path copy) throws IOException {
    List<String> made = List.of("target", ".git", ".venv");
    try (Stream<Path> entries = Files.list(Path.of(""))) {
      for (Path entry : entries.filter(e -> !made.contains(e.toString())).toList()) {
        try (Stream<Path> tree = Files.walk(entry)) {
          for (Path file : tree.filter(Files::isRegularFile).toList()) {
            Files.createDirectories(copy.resolve(file).getParent());
            Files.copy(file, copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
          }
        }
      }
    }
    return copy;
  }

  private static Command run(Object... words) {
    return Command.of(words).in(folder).env("JAVA_HOME", Built.JDK).env("LEXLAB_CDS", "off");
  }

  private static void assertThatKernelWorks(String prefix) {
    Path test = Path.of("src/test/python/kernel_test.py").toAbsolutePath();
    Command.Result result =
        run(Python.interpreter(), test, "-k", "automaton")
            .env("JUPYTER_PATH", folder.resolve(prefix).resolve("share/jupyter"))
            .env("JUPYTER_DATA_DIR", folder.resolve("no other kernels"))
            .run();
    assertThat(result.err()).containsPattern("Ran [1-9]\\d* tests? .*\n\nOK\n");
  }

  @Test
  void freshCheckoutBuildsAndRuns() {
    assertThat(firstRun).isEqualTo(TABLE);
  }

  @Test
  void kernelOutlivesItsCheckoutAndCanBeRemoved() {
    assertThatKernelWorks("of the checkout");
    run(home.resolve("lexlab"), "uninstall-kernel", "--prefix", "of the checkout").run().success();
    assertThat(folder.resolve("of the checkout/share/jupyter/kernels")).isEmptyDirectory();
  }

  @Test
  void archiveRunsTheReplThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("lexlab"));
    assertThat(run(link).input(MAIN_JOB).run().success()).isEqualTo(TABLE);
  }

  @Test
  void archiveRunsTheKernel() {
    run(home.resolve("lexlab"), "install-kernel", "--prefix", "of the archive").run().success();
    assertThatKernelWorks("of the archive");
  }

  @Test
  void archiveGeneratesAndRunsAScanner() {
    String cell = "generate(\"NUM [0-9]+\\nOP [+]\", \"my scanner\").run(\"12+3\")";
    assertThat(run(home.resolve("lexlab"), "-e", cell).run().success())
        .containsPattern("NUM +12\n.* OP +\\+\n.* NUM +3\n");
    assertThat(folder.resolve("my scanner/CMakeLists.txt")).exists();
  }

  @Test
  void archiveHasTheCourseAndTheWindowsLauncher() {
    assertThat(home.resolve("notebooks")).isDirectoryContaining("glob:**.ipynb");
    assertThat(home.resolve("lab-exercises")).isDirectoryRecursivelyContaining("glob:**.ipynb");
    assertThat(home.resolve("lexlab.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void plainJavaUsesTheJarAlone() throws IOException {
    Files.writeString(
        folder.resolve("Plain.java"),
        """
        import static lexlab.Commands.*;

        class Plain {
          public static void main(String[] arguments) {
            System.out.println(%s);
          }
        }
        """
            .formatted(MAIN_JOB));
    Command java =
        run(Built.JDK.resolve("bin/java"), "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8")
            .with("-cp", home.resolve("lexlab.jar"), "Plain.java");
    assertThat(java.run().success()).isEqualTo(TABLE);
  }
}
