package lexlab.cpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lexlab.text.CancelledException;
import lexlab.text.LexlabException;
import lexlab.text.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code generate(spec).run(text)}. */
class RunTest {
  private static final String WAYWARD =
      """
      %codes N, S
      %token_fields "union { __int128 wide; long double unused; };
         bool flag : 1; std::vector<std::string> list; struct { int a; } pair; int twice() { return 2; }"
      %numbers "token.code = N;" : ""
        %action crash "*static_cast<volatile int*>(nullptr) = 1;"
        %action loop  "for (volatile int i = 0;; i = 0) std::puts(""again"");"
        %action raise "throw std::runtime_error(""no threes"");"
        %action leave "std::exit(0);"
        %action fill  "token.wide = -(__int128{1} << 100); token.flag = true; token.list = {""a""};
                       std::printf(""line %zu"", loc->current_line);"
        {0 | 1$crash | 2$loop | 3$raise | 4$leave | 5$fill}
      %strings "token.code = S;" : "" %action twice "buffer += {ch, ch};" {'([:latin:]$twice | -$write)*'}
      %header_additions "#include <stdexcept>"
      """;

  @Test
  void showsTokensWithTheirValuesAndCompilesOnce(@TempDir Path folder) throws IOException {
    Path script = folder.resolve("my compiler");
    Files.writeString(script, "#!/bin/sh\necho ran >> \"$0.log\"\nexec c++ \"$@\"\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Compiler compiler = Compiler.named(script.toString());
    String description = Programs.resource("calc.myau");

    ScannerRun run =
        Programs.generate(description).run("😀 x := 0x1F\n\"a\"\"я\" 1..2.5", compiler);
    ScannerRun empty = Programs.generate(description).run("", compiler);

    assertThat(run.toString())
        .contains("8 tokens", "value = 31", "real = 2.5", "ident_index = 1 \"x\"")
        .contains("line 1, column 1: error: no token starts with this character");
    ScannedToken string = run.tokens().get(4);
    assertThat(List.of(string.start(), string.end(), string.line(), string.column()))
        .containsExactly(12, 18, 2, 1);
    assertThat(string.inTrie()).contains("a\"я");
    assertThat(run.tokens().get(5).values()).isEqualTo(Map.of("value", "1"));
    assertThat(empty.tokens()).isEmpty();
    assertThat(folder.resolve("my compiler.log")).hasContent("ran");
  }

  @Test
  void showsFieldsOfAnyTypeAndWhatActionsPrint() {
    ScannerRun run = Programs.generate(WAYWARD).run("\n5");

    assertThat(run.tokens().get(0).values())
        .containsEntry("wide", "-1267650600228229401496703205376")
        .containsEntry("flag", "true")
        .containsEntry("list", "{\"a\"}");
    assertThat(run.output()).isEqualTo("line 2");
  }

  @Test
  void aStringWithMoreActionsThanMayWaitStillGetsThemAll() {
    ScannerRun run = Programs.generate(WAYWARD).run("'" + "ab-".repeat(30_000) + "' 0");

    assertThat(run.tokens().get(0).inTrie()).contains("aabb-".repeat(30_000));
    assertThat(run.tokens()).hasSize(2);
  }

  @Test
  void aCrashComesBackAsAMessageWithItsPlace() {
    GeneratedScanner scanner = Programs.generate(WAYWARD);

    assertThatThrownBy(() -> scanner.run("0 0 1 0"))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("column 5: error: the scanner crashed with a segmentation fault");
    assertThatThrownBy(() -> scanner.run("3")).hasMessageContaining("no threes");
    assertThatThrownBy(() -> scanner.run("4 0")).hasMessageContaining("ended before the text did");
  }

  @Test
  void anEndlessLoopIsStoppedByTheLimitOrByAnInterrupt() {
    GeneratedScanner scanner = Programs.generate(WAYWARD);
    Work.Listener impatient =
        new Work.Listener() {
          @Override
          public void progress(String unit, long done) {
            if (unit.contains("scanning")) {
              Thread.currentThread().interrupt();
            }
          }
        };

    assertThatThrownBy(() -> scanner.run("0 2")).hasMessageContaining("seems to loop for ever");
    assertThatThrownBy(() -> Work.observed(impatient, () -> scanner.run("2")))
        .isInstanceOf(CancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(scanner.run("0").tokens()).hasSize(1);
  }

  @Test
  void aCompilersErrorPointsIntoTheDescription() {
    String description = "%codes N\n%numbers \"\" : \"\"\n  %action a \"int x = nowhere;\" {1$a}";

    assertThatThrownBy(() -> Programs.generate(description).run("1"))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("description:3:22: error")
        .hasMessageContaining("nowhere");
  }

  @Test
  void aMissingCompilerSaysWhatToInstall(@TempDir Path folder) {
    Compiler missing = Compiler.named(folder.resolve("absent") + " -O1");

    assertThatThrownBy(() -> Programs.generate("A a").run("a", missing))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("absent cannot be started")
        .hasMessageContaining("install g++ or clang++");
  }

  @Test
  void rulesMayHaveNamesThatCppHasTaken() {
    String table = "NULL null\nif if\nif_ [\\\\]\nScanner [?][?]/\nЧИСЛО [0-9]+\nToken t\nnext n\n";

    assertThat(Programs.generate(table).run("nullif\\??/12tn").tokens())
        .extracting(ScannedToken::type)
        .containsExactly("NULL", "if", "if_", "Scanner", "ЧИСЛО", "Token", "next");
  }
}
