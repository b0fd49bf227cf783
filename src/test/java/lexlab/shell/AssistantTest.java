package lexlab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexlab.testing.Sitting;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssistantTest {
  private static final Sitting SITTING = new Sitting();

  @BeforeAll
  static void declare() {
    SITTING.cell("var machine = dfa(\"ab\"); int mine(int count) { return count; } 1 + 1");
  }

  @AfterAll
  static void close() {
    SITTING.close();
  }

  /** The input as each candidate would leave it. */
  private static List<String> completed(String code) {
    Completion completion = SITTING.evaluator().complete(code, code.length());
    return completion.candidates().stream()
        .map(candidate -> code.substring(0, completion.start()) + candidate)
        .toList();
  }

  /** The help at the place marked with a bar. */
  private static String inspected(String marked) {
    return SITTING.evaluator().inspect(marked.replace("|", ""), marked.indexOf('|')).orElse("");
  }

  @Test
  void completesCommandsVariablesAndMembers() {
    assertThat(completed("min")).containsExactly("mine(", "minimize(", "minus(");
    assertThat(completed("1;\nsteps(mach")).containsExactly("1;\nsteps(machine");
    assertThat(completed("minimize(machine, MOO")).containsExactly("minimize(machine, MOORE");
    assertThat(completed("dfa(\"a\")\n  .stateC")).containsExactly("dfa(\"a\")\n  .stateCount()");
    assertThat(completed("trie.maxi")).containsExactly("trie.maximalDegree()");
    assertThat(completed("$")).isEmpty();
  }

  @Test
  void leavesOutWhatIsNotForUsers() {
    assertThat(completed("table(machine)."))
        .contains("table(machine).page(")
        .doesNotContain("table(machine).mimeBundle()", "table(machine).notify()");
  }

  @Test
  void completesTheShellsOwnWords() {
    assertThat(completed("%%le")).containsExactly("%%lexer");
    assertThat(completed("/va")).containsExactly("/vars");
    assertThat(completed("help mag")).containsExactly("help magics");
    assertThat(completed("%regex min")).isEmpty();
    assertThat(completed("// min")).isEmpty();
  }

  @Test
  void completesFileNames(@TempDir Path folder) throws IOException {
    Files.createFile(folder.resolve("a b.jff"));
    Files.createDirectory(folder.resolve("answers"));
    for (String head : List.of("load(\"" + folder, "/open " + folder)) {
      assertThat(completed(head + "/a")).containsExactly(head + "/a b.jff", head + "/answers/");
    }
  }

  @Test
  void inspectsTheNameOrElseTheCall() {
    assertThat(inspected("mini|mize(machine)")).isEqualTo(Help.on("minimize"));
    assertThat(inspected("steps(minimize(\"a(\", |")).isEqualTo(Help.on("minimize"));
    assertThat(inspected("steps(minimize(\"a\"))|")).isEqualTo(Help.on("steps"));
    assertThat(inspected("steps(machine|)")).startsWith("Dfa machine").contains("3 states");
    assertThat(inspected("mine(|")).contains("int count");
    assertThat(inspected("machine.accepts(|")).contains("boolean");
    assertThat(inspected("%regex a|")).contains(Help.on("regex"));
    assertThat(inspected("|")).isEmpty();
  }

  @Test
  void copesWithTheCursorAnywhere() {
    String code = "if (a) {f(\"😀\", x.y<z>)}\n%%spec\n%%\n/q \"";
    for (int cursor = 0; cursor <= code.length(); cursor++) {
      assertThat(SITTING.evaluator().complete(code, cursor).start()).isBetween(0, cursor);
      assertThat(SITTING.evaluator().inspect(code, cursor).orElse("")).doesNotContain("REPL");
    }
  }
}
