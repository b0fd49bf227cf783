package lexlab.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Both interfaces of random scanners against the naive one, under the sanitizers: tokens, places,
 * actions, tries and errors. Other scanners come with {@code -Dfuzz.seed=N}.
 */
class DifferentialTest {
  private static final long SEED = Long.getLong("fuzz.seed", 1) * 1000;

  @TempDir Path folder;

  @Test
  void theWidestVectorCodeOfThisProcessorAgreesWithTheNaiveScanner() throws IOException {
    compare(IntStream.range(0, 12), "g++", Programs.SANITIZED);
  }

  @Test
  void theSse2CodeAgreesWithTheNaiveScanner() throws IOException {
    compare(IntStream.range(12, 21), "clang++", Programs.SANITIZED, "-DLEXLAB_NO_AVX512");
  }

  @Test
  void thePortableCodeAgreesWithTheNaiveScanner() throws IOException {
    compare(IntStream.range(21, 33), "clang++", Programs.SANITIZED, "-DLEXLAB_PORTABLE");
  }

  private void compare(IntStream numbers, String compiler, String... options) throws IOException {
    List<RandomScanner> scanners = numbers.mapToObj(n -> new RandomScanner(n, SEED)).toList();
    StringBuilder includes = new StringBuilder("#include \"differential.h\"\n");
    StringBuilder main = new StringBuilder("int main() {\n");
    List<List<byte[]>> texts = new ArrayList<>();
    for (RandomScanner scanner : scanners) {
      String name = scanner.name();
      write(scanner);
      texts.add(texts(scanner));
      for (int i = 0; i < texts.get(texts.size() - 1).size(); i++) {
        Files.write(folder.resolve(name + "." + i), texts.get(texts.size() - 1).get(i));
      }
      includes.append("#include \"src/s" + name.substring(1) + ".cpp\"\n");
      main.append("  scan_all<" + name + ">(\"" + name + "\");\n");
    }
    Programs.copy("differential.h", folder);
    Files.writeString(folder.resolve("main.cpp"), includes + "" + main + "}\n");
    String[] arguments = Arrays.copyOf(options, options.length + 1);
    arguments[options.length] = "main.cpp";
    Programs.build(compiler, folder, arguments).run().success();

    for (int s = 0; s < scanners.size(); s++) {
      for (int i = 0; i < texts.get(s).size(); i++) {
        List<String> expected = scanners.get(s).expected(texts.get(s).get(i));
        for (String output : List.of(".next", ".lexem")) {
          String file = scanners.get(s).name() + "." + i + output;
          assertSame(Files.readAllLines(folder.resolve(file)), expected, file, scanners.get(s));
        }
      }
    }
  }

  /** A rule table cannot name its scanner, so that many of them share a program by renaming. */
  private void write(RandomScanner scanner) throws IOException {
    GeneratedScanner generated = Programs.generate(scanner.source());
    String file = "s" + scanner.name().substring(1);
    if (!scanner.isTable()) {
      generated.writeTo(folder);
      return;
    }
    for (String path : List.of("include/scanner.h", "src/scanner.cpp", "src/scanner_tables.h")) {
      String text =
          generated
              .file(path)
              .replace("Scanner", scanner.name())
              .replaceAll("(?<![a-z_])scanner(?=\\.h|_tables)", file);
      Path target = folder.resolve(path.replace("scanner", file));
      Files.createDirectories(target.getParent());
      Files.writeString(target, text);
    }
  }

  /** Texts of several blocks, of one short block, and one cut off after each of its bytes. */
  private static List<byte[]> texts(RandomScanner scanner) {
    List<byte[]> texts = new ArrayList<>();
    texts.add(scanner.text(24_000, 400));
    texts.add(scanner.text(10_000, 6));
    texts.add(scanner.text(1_500, 20));
    byte[] small = scanner.text(140, 10);
    IntStream.range(0, 140).forEach(size -> texts.add(Arrays.copyOf(small, size)));
    return texts;
  }

  private static void assertSame(
      List<String> actual, List<String> expected, String file, RandomScanner scanner) {
    int at = Arrays.mismatch(actual.toArray(), expected.toArray());
    if (at >= 0) {
      assertThat(actual.subList(Math.max(0, at - 2), Math.min(actual.size(), at + 2)))
          .as("line %d of %s, for%n%s", at + 1, file, scanner.source())
          .isEqualTo(expected.subList(Math.max(0, at - 2), Math.min(expected.size(), at + 2)));
    }
  }
}
