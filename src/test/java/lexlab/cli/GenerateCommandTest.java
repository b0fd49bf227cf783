package lexlab.cli;

import static lexlab.Commands.generate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lexlab.testing.Command.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code lexlab generate}. */
class GenerateCommandTest {
  private static final String RULES = "NUM [0-9]+\nOP [-+]\n";

  @TempDir Path folder;

  private Result generateFrom(String spec) throws IOException {
    Path file = Files.writeString(folder.resolve("spec.txt"), spec);
    return Cli.run("generate", file, "-o", folder.resolve("my scanner"));
  }

  @Test
  void writesTheFilesThatTheCommandGives() throws IOException {
    generateFrom(RULES).success();
    Path out = folder.resolve("my scanner");
    assertThat(generate(RULES).files())
        .containsKey("CMakeLists.txt")
        .allSatisfy((path, text) -> assertThat(out.resolve(path)).hasContent(text));
  }

  @Test
  void aMistakeNamesItsPlaceAndWritesNothing() throws IOException {
    Result result = generateFrom("%codes If\n%keywords \"if\" : Iff");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("spec.txt:2:18: error: the code Iff is not declared");
    assertThat(folder.resolve("my scanner")).doesNotExist();
  }

  @Test
  void theUsersOwnFileStays() throws IOException {
    Path own = Files.createDirectory(folder.resolve("my scanner")).resolve("CMakeLists.txt");
    Files.writeString(own, "mine");
    Result result = generateFrom(RULES);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("CMakeLists.txt");
    assertThat(own).hasContent("mine");
  }

  @Test
  void theFolderMustBeNamed() {
    assertThat(Cli.run("generate", "spec.txt").status()).isEqualTo(2);
  }
}
