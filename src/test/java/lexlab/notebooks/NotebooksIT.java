package lexlab.notebooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.testing.Python;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stored notebooks against the real kernel. {@code tools/refresh-notebooks} renews them. */
class NotebooksIT {
  private static final Path HOME = Path.of("").toAbsolutePath();
  private static final String TAGGED = "\"raises-exception\"";

  @Test
  void everyNotebookRunsAndShowsWhatIsStored() throws IOException {
    String report = run(Built.JDK, HOME, "--check").success();

    try (Stream<Path> files = Files.list(Path.of("notebooks"))) {
      assertThat(files.map(Path::toString).filter(name -> name.endsWith(".ipynb")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(report).contains("current   " + name));
    }
  }

  @Test
  void theTourShowsTheSameOnTheNewestJdk() throws IOException {
    List<Path> jdks = Built.jdks();

    assertThat(run(jdks.get(jdks.size() - 1), HOME, "--check", "tour").success())
        .contains("current");
  }

  @Test
  void aStaleOutputFailsUntilItIsRefreshed(@TempDir Path root) throws IOException {
    Path file = write(root, cell("count(regex(\\\"[ab]*\\\"), 5)", ""), cell("1 / 0", TAGGED));
    assertThat(run(Built.JDK, root).success()).contains("refreshed");
    String fresh = Files.readString(file);
    String stale = fresh.replace("\"32\"", "\"33\"");
    Files.writeString(file, stale);

    Command.Result check = run(Built.JDK, root, "--check");

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("STALE", "cell 1 (count(", "-33", "+32");
    assertThat(file).hasContent(stale);
    run(Built.JDK, root).success();
    assertThat(file).hasContent(fresh);
  }

  @Test
  void anErrorFailsAndSoDoesOneThatIsPromisedButMissing(@TempDir Path root) throws IOException {
    Path file = write(root, cell("regex(\\\"(a\\\")", ""), cell("1 + 1", TAGGED));
    String before = Files.readString(file);

    Command.Result refresh = run(Built.JDK, root);

    assertThat(refresh.status()).isEqualTo(1);
    assertThat(refresh.out())
        .contains(
            "cell 1 (regex(\"(a\")) fails",
            "cell 2 (1 + 1) is tagged raises-exception, but succeeds");
    assertThat(file).hasContent(before);
  }

  private static Command.Result run(Path jdk, Path root, Object... arguments) {
    return Command.of(Python.interpreter(), HOME.resolve("src/test/python/notebooks.py"))
        .with(arguments)
        .env(Built.kernel(jdk))
        .in(root)
        .run();
  }

  private static String cell(String code, String tags) {
    return """
        {"cell_type": "code", "source": "%s", "metadata": {"tags": [%s]},
         "execution_count": null, "outputs": []}"""
        .formatted(code, tags);
  }

  private static Path write(Path root, String... cells) throws IOException {
    return Files.writeString(
        Files.createDirectory(root.resolve("notebooks")).resolve("sample.ipynb"),
        "{\"nbformat\": 4, \"nbformat_minor\": 4, \"metadata\": {}, \"cells\": [%s]}"
            .formatted(String.join(",", cells)));
  }
}
