package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import lexlab.lexer.Lexer;
import lexlab.lexer.Token;
import lexlab.spec.ScannerModel;
import lexlab.text.TextFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped C scanners, optimized, against the Java lexer on the machine's own headers. */
class HeadersTest {
  private static final int FILES = 300;

  private static final String MAIN =
      """
      #include "include/file_contents.h"
      #include "%s"
      int main() {
        const Contents text = get_contents("text");
        %s scanner(text.second);
        for (auto token = scanner.next(); token.code != NONE; token = scanner.next()) {
          std::printf("%%s %%zu:%%zu %%zu\\n", code_name(token.code), scanner.line(token),
                      scanner.column(token), token.text.size());
        }
      }
      """;

  @ParameterizedTest
  @CsvSource({"c.rules, g++, true", "c.myau, clang++, false"})
  void givesTheJavaLexersTokens(String file, String compiler, boolean codes, @TempDir Path folder)
      throws IOException {
    ScannerModel model = ScannerModel.read(TextFiles.read(Path.of("notebooks/scanners", file)));
    GeneratedScanner scanner = GeneratedScanner.of(model).writeTo(folder);
    String text = headers();
    Files.writeString(folder.resolve("text"), text);
    Files.writeString(
        folder.resolve("main.cpp"), MAIN.formatted(scanner.ownFiles().get(1), scanner.name()));

    Iterator<String> lines =
        Programs.build(compiler, folder, "-O2", "main.cpp").run().success().lines().iterator();

    Lexer lexer = model.lexer();
    List<Token> tokens = lexer.tokenize(text);
    assertThat(tokens).hasSizeGreaterThan(10_000);
    for (Token token : tokens) {
      String place = " " + token.line() + ":" + token.column();
      // In a description, actions decide some codes, and the Java lexer runs none.
      String end = (codes ? token.type() : "") + place + " " + token.text().getBytes(UTF_8).length;
      String line = lines.next();
      if (codes ? !line.equals(end) : !line.endsWith(end)) {
        assertThat(line).as(token.text()).isEqualTo(end);
      }
    }
    assertThat(lines).isExhausted();
  }

  /** Headers from all over the folder. */
  private static String headers() throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(Path.of("/usr/include"))) {
      files =
          paths
              .filter(p -> p.toString().endsWith(".h") && Files.isRegularFile(p))
              .sorted()
              .toList();
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < files.size(); i += Math.max(1, files.size() / FILES)) {
      text.append(new String(Files.readAllBytes(files.get(i)), UTF_8)).append('\n');
    }
    return text.toString();
  }
}
