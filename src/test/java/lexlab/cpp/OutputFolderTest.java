package lexlab.cpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code generate} does to a folder. */
class OutputFolderTest {
  private final GeneratedScanner first = Programs.generate("A a");
  private final GeneratedScanner second = Programs.generate("B b");

  @TempDir Path folder;

  @Test
  void theSameDescriptionGivesTheSameFiles() throws IOException {
    String description = Programs.resource("calc.myau");

    assertThat(Programs.generate(description).files())
        .containsExactlyEntriesOf(Programs.generate(description).files());
  }

  @Test
  void replacesItsOwnFilesAndTouchesNoOthers() throws IOException {
    first.writeTo(folder);
    Path header = folder.resolve("include/scanner.h");
    Files.writeString(header, Files.readString(header).replace("\n", "\r\n"));
    Files.writeString(folder.resolve("src/mine.cpp"), "mine");
    Files.setLastModifiedTime(folder.resolve("include/trie.h"), FileTime.fromMillis(0));

    second.writeTo(folder);

    Map<String, String> expected = new TreeMap<>(second.files());
    expected.put("src/mine.cpp", "mine");
    assertThat(contents()).isEqualTo(expected);
    assertThat(Files.getLastModifiedTime(folder.resolve("include/trie.h")).toMillis()).isZero();
  }

  @Test
  void refusesAFileThatIsForeignOrEditedAndWritesNothing() throws IOException {
    first.writeTo(folder);
    Files.writeString(folder.resolve("CMakeLists.txt"), "project(mine)");
    Files.writeString(folder.resolve("demo/main.cpp"), first.file("main.cpp") + "// mine\n");
    Map<String, String> before = contents();

    assertThatThrownBy(() -> second.writeTo(folder))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("CMakeLists.txt: lexlab did not write it")
        .hasMessageContaining("main.cpp: it was edited after lexlab wrote it");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aFailureHalfwayLeavesTheEarlierOutputWhole() throws IOException {
    first.writeTo(folder);
    Map<String, String> files = new LinkedHashMap<>(second.files());
    files.put("new/" + "x".repeat(300), "a name that no file system takes");

    assertThatThrownBy(() -> OutputFolder.write(folder, files)).isInstanceOf(LexlabException.class);
    assertThat(contents()).isEqualTo(first.files());
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @Test
  void refusesAFileInPlaceOfAFolder() throws IOException {
    Files.writeString(folder.resolve("demo"), "mine");

    assertThatThrownBy(() -> first.writeTo(folder))
        .hasMessageContaining("demo: it is not a folder");
    assertThat(folder.toFile().list()).containsExactly("demo");
  }

  @Test
  void refusesAScannerWhoseHeaderWouldHideAnother() {
    assertThatThrownBy(
            () -> Programs.generate("%scanner_name String %codes A %delimiters \"a\" : A"))
        .hasMessageContaining("string.h");
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
