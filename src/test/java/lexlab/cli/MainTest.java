package lexlab.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import lexlab.testing.Command;
import lexlab.testing.Command.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class MainTest {
  @TempDir Path folder;

  @Test
  void resultsAndDiagnosticsGoTheirOwnWays() {
    assertThat(Cli.run("-e", "-1")).isEqualTo(new Result(0, "-1\n", ""));
    assertThat(Cli.run("-e", "int n = 1;", "--eval", "n;", "-e", "n + 1").success())
        .isEqualTo("2\n");
    assertThat(Cli.run("-e", "println(1); 1 / 0; println(2);"))
        .isEqualTo(
            new Result(1, "1\n", "line 1: in 1 / 0;\nerror: ArithmeticException: / by zero\n"));
    assertThat(Cli.run("-e", "System.exit(7)")).isEqualTo(new Result(7, "", ""));
  }

  @Test
  void scriptStopsAtItsFirstErrorAndNamesTheLine() throws IOException {
    Path script =
        Files.writeString(folder.resolve("a.jsh"), "#!/bin/lexlab run\n1\n\nnfa(\"(\")\n2\n");
    Result result = Cli.run("run", script);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err()).startsWith(script + ":4: in nfa(\"(\")\n");
    assertThat(Cli.run("run", folder.resolve("b.jsh")).err()).contains("there is no file");
  }

  @Test
  void pipedInputGoesOnAfterAnError() {
    Result result = Cli.piped("var n = 1\noops\nn + 1\n/exit\nn + 2");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("2\n");
    assertThat(result.err()).startsWith("<stdin>:2:1: error: oops is not defined");
  }

  @Test
  void pipedInputMayComeFromWindows() {
    String script = "%regex r = щи\r\nwords(r, 1)\r\n";
    assertThat(Cli.piped(("\uFEFF" + script).getBytes(UTF_8)).success()).isEqualTo("[щи]\n");
    assertThat(Cli.piped(script.getBytes(UTF_16)).success()).isEqualTo("[щи]\n");
    Result guessed = Cli.piped(script.getBytes(Charset.forName("windows-1251")));
    assertThat(guessed.out()).isEqualTo("[щи]\n");
    assertThat(guessed.err()).contains("warning", "1251");
    assertThat(
            Cli.piped(
                script.getBytes(Charset.forName("KOI8-R")), "run", "-", "--encoding", "koi8-r"))
        .isEqualTo(new Result(0, "[щи]\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "notbook | did you mean notebook?",
        "--verison | did you mean --version?",
        "-e | missing required parameter",
        "run | see lexlab run --help",
        "run a b | one argument too many: b",
        "-e 1 doctor | cannot be given with a command",
        "--encoding klingon -e 1 | no encoding called",
        "install-kernel --user --sys-prefix | mutually exclusive"
      })
  void wrongUsageHasStatusTwo(String arguments, String complaint) {
    Result result = Cli.run((Object[]) arguments.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("error: ").contains(complaint);
  }

  @Test
  void everyCommandHasHelpAndIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/commands.md"));
    for (String name : new CommandLine(new Root()).getSubcommands().keySet()) {
      assertThat(Cli.run(name, "--help").success()).startsWith("Usage: lexlab " + name);
      if (!name.equals("kernel")) {
        assertThat(Cli.run("--help").success()).contains("  " + name + " ");
        assertThat(manual).contains("`lexlab " + name);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "note, notebook",
    "--encoding cp866 doc, doctor",
    "install-kernel --sys, --sys-prefix",
    "run note, ''"
  })
  void bashCompletesCommandsAndOptions(String typed, String completed) {
    String script =
        Cli.run("completion").success()
            + "COMP_WORDS=(lexlab \"$@\"); COMP_CWORD=$#; _lexlab; echo \"${COMPREPLY[*]}\"";
    Command bash = Command.of("bash", "-c", script, "bash").with((Object[]) typed.split(" "));
    assertThat(bash.run().success().strip()).isEqualTo(completed);
  }
}
