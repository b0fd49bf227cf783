package lexlab.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lexlab.testing.Command;
import lexlab.testing.Python;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' programs against the generated files. */
class InterfaceTest {
  @TempDir Path folder;

  @BeforeEach
  void generateCalc() throws IOException {
    Programs.generate(Programs.resource("calc.myau")).writeTo(folder.resolve("calc"));
  }

  @Test
  void aProgramLikeTheManualsRunsTwoScannersOnOneLocation() throws IOException {
    Programs.generate("WORD [a-z]+\n").writeTo(folder.resolve("words"));
    Programs.copy("chapter3.cpp", folder);
    Files.writeString(
        folder.resolve("text"),
        "x := 0x1F /* a /* b */\n c */ \"say \"\"hi\"\"\"\nif икс 1..2.5 x\n/* open");

    Command.Result result =
        Programs.build("g++", folder, "chapter3.cpp", "calc/src/calc.cpp", "words/src/scanner.cpp")
            .with("text")
            .run();

    assertThat(result.success())
        .isEqualTo(
            """
            1 Id 1 x
            1 Assign
            1 Number 31
            2 String say "hi"
            3 If -> WORD
            3 Id 4 икс
            3 Number 1
            3 Range
            3 Real 2.5
            3 Id 1 x
            4 UNKNOWN
            4 NONE
            Errors: 1
            """);
    assertThat(result.err()).isEqualTo("4:1: error: unclosed comment\n");
  }

  @Test
  void theRuntimePassesItsOwnChecks() throws IOException {
    Programs.generate("A a\nAB a+b\nskip S [ ]\n").writeTo(folder.resolve("runs"));
    Programs.copy("runtime.cpp", folder);

    assertThat(Programs.build("clang++", folder, "-O1", "runtime.cpp").run().success())
        .isEqualTo("done\n");
  }

  @Test
  void cmakeBuildsTheLibraryAndTheDemo() {
    String flags = "-DCMAKE_CXX_FLAGS=" + String.join(" ", Programs.STRICT);
    Command.of("cmake", "-S", "calc", "-B", "build", flags).in(folder).run().success();
    Command.of("cmake", "--build", "build").in(folder).run().success();
    Path demo = folder.resolve("build/calc_demo");

    assertThat(folder.resolve("build/libcalc.a")).exists();
    assertThat(Command.of(demo).input("я := 0 \"a\"\"\" 1.5").run().success())
        .isEqualTo(
            """
            1:1 Id 'я' ident_index=1 "я"
            1:3 Assign ':='
            1:6 Number '0' value=0 real=0
            1:8 String '"a\"""' string_index=2 "a\\""
            1:14 Real '1.5' real=1.5
            """);
    assertThat(Command.of(demo, "--count").input("a ? b").run())
        .isEqualTo(
            new Command.Result(1, "3\n", "1:3: error: no token starts with this character\n"));
  }

  @Test
  void theRuntimeIsFormattedAndAllOfItIsWritten() throws IOException {
    Path root = Path.of("src/main/resources/lexlab/cpp");
    List<Path> files;
    try (Stream<Path> paths = Files.walk(root)) {
      files = paths.filter(path -> path.toString().matches(".*\\.(h|cpp)")).toList();
    }

    assertThat(files.stream().map(file -> root.relativize(file).toString()))
        .filteredOn(path -> path.startsWith("include"))
        .containsExactlyInAnyOrderElementsOf(ScannerWriter.RUNTIME);
    Command.of(Python.interpreter().resolveSibling("clang-format"), "--dry-run", "--Werror")
        .with(files.toArray())
        .run()
        .success();
  }
}
