package lexlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.testing.Command.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  @TempDir Path folder;

  /** Runs a script of sh, in which $0 is lexlab. In a file, its text is safe from the locale. */
  private Command shell(String script) throws IOException {
    Files.writeString(folder.resolve("script.sh"), script);
    return Command.of("sh", "-c", ". ./script.sh", Built.launcher())
        .env("JAVA_HOME", Built.JDK)
        .in(folder);
  }

  private Path program(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
        .isTrue();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void unicodeSurvivesTheLocale(String locale) throws IOException {
    String script =
        """
        mkdir 'моя папка' && cd 'моя папка'
        "$0" -e 'Files.writeString(Path.of("ф 1.jsh"), "words(\\"щ😀\\", 1)"); println("é")'
        echo '/open ф 1.jsh' | "$0"
        rm -r "$PWD"
        """;
    assertThat(shell(script).without("LC_ALL", "LC_CTYPE").env("LANG", locale).run())
        .isEqualTo(new Result(0, "é\n[щ😀]\n", ""));
  }

  @ParameterizedTest
  @MethodSource("lexlab.testing.Built#jdks")
  void evaluatesFromTheArchiveOfClassesAndLoadsNoFrontEndLibrary(Path jdk) throws IOException {
    Path log = folder.resolve("classes.log");
    Result result =
        Built.lexlab("-e", "minimize(\"(a|b)*abb\")")
            .env("JAVA_HOME", jdk)
            .env("LEXLAB_JAVA_OPTS", "-Xlog:class+load:file=" + log)
            .without("LEXLAB_CDS")
            .run();
    assertThat(result.err()).isEmpty();
    assertThat(result.success()).contains("4 states");
    List<String> loaded = Files.readAllLines(log);
    assertThat(loaded).anyMatch(line -> line.contains("JavacTaskImpl source: shared objects file"));
    assertThat(loaded).noneMatch(line -> line.matches(".*] (picocli|org.jline|org.eclipse).*"));
  }

  @Test
  void passesOptionsToJava() {
    Command small =
        Built.lexlab("-e", "Runtime.getRuntime().maxMemory() >> 20")
            .env("LEXLAB_JAVA_OPTS", "-Xmx200m -XX:+UseG1GC");
    assertThat(small.run().success()).isEqualTo("200\n");
  }

  @Test
  @Timeout(120)
  void answersPipedLinesAsTheyCome() throws Exception {
    Process process = Built.lexlab().builder().redirectErrorStream(true).start();
    try (BufferedReader answers = process.inputReader(UTF_8)) {
      try (PrintStream lines = new PrintStream(process.getOutputStream(), true, UTF_8)) {
        lines.println("1 + 1\nList.of(");
        assertThat(answers.readLine()).isEqualTo("2");
        lines.println("  3)");
        assertThat(answers.readLine()).isEqualTo("[3]");
        lines.println("oops");
        assertThat(answers.readLine()).startsWith("<stdin>:4:1: error");
      }
      assertThat(process.waitFor()).isEqualTo(1);
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void stopsWhenItsReaderHasGone() throws IOException {
    assertThat(shell("\"$0\" -e 'while (true) println(1);' | head -n 1").run())
        .isEqualTo(new Result(0, "1\n", ""));
  }

  @Test
  void saysWhichJavaToInstall() throws IOException {
    Result none = Built.lexlab().env("JAVA_HOME", folder).run();
    program("java", "echo java.base@17.0.1");
    Result runtimeOnly = Built.lexlab().env("JAVA_HOME", folder).run();
    program("java", "echo jdk.jshell@11.0.2");
    Result old = Built.lexlab().env("JAVA_HOME", folder).run();
    for (Result result : List.of(none, runtimeOnly, old)) {
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("install a JDK, version 17 or later");
    }
  }

  @Test
  void doctorSaysWhatIsMissing() throws IOException {
    Command doctor = Built.lexlab("doctor").env("JUPYTER_DATA_DIR", folder);
    Result ill = doctor.env("CXX", folder.resolve("none")).run();
    assertThat(ill.status()).isEqualTo(1);
    assertThat(ill.out()).containsPattern("JDK +ok").containsPattern("compiler +missing .*install");
    assertThat(doctor.env("CXX", program("cxx", "echo Cxx 1.0")).run().success())
        .containsPattern("compiler +ok +Cxx 1.0");
  }

  @Test
  void notebookUsesTheJupyterThatIsThere() throws IOException {
    Path lab = program("jupyter-lab", "[ \"$1\" = --version ] && echo 4.2.0 || echo \"$@\"");
    Path copy = folder.resolve("my work");
    Command notebook =
        Built.lexlab("notebook", copy, "--no-browser", "-J=--debug")
            .env("PATH", lab.getParent() + ":" + System.getenv("PATH"))
            .env("JUPYTER_DATA_DIR", folder.resolve("data"));
    assertThat(notebook.run().success()).contains("root_dir=" + copy, "--no-browser", "--debug");
    assertThat(folder.resolve("data/kernels/lexlab/kernel.json")).exists();
  }

  @Test
  void leavesAloneKernelsThatItDidNotInstall() throws IOException {
    Path own = Files.createDirectories(folder.resolve("share/jupyter/kernels/lexlab"));
    Files.writeString(own.resolve("kernel.json"), "mine");
    for (String command : List.of("install-kernel", "uninstall-kernel")) {
      assertThat(Built.lexlab(command, "--prefix", folder).run().err())
          .contains("not a kernel that lexlab installed");
    }
    assertThat(own.resolve("kernel.json")).hasContent("mine");
  }
}
