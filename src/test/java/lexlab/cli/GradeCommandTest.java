package lexlab.cli;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import lexlab.testing.Command.Result;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A teacher marks a folder. */
class GradeCommandTest {
  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** One column of the marks, by the names of the files. */
  private static Map<String, String> column(String csv, String name) throws IOException {
    Map<String, String> cells = new TreeMap<>();
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    for (CSVRecord row : format.parse(new StringReader(csv))) {
      assertThat(row.isConsistent()).isTrue();
      assertThat(row.toList()).noneMatch(cell -> cell.matches("(?s)[-=+@].*|.*\\p{Cntrl}.*"));
      cells.put(Path.of(row.get("file")).getFileName().toString(), row.get(name));
    }
    return cells;
  }

  @Test
  void everyAnswerGetsItsRowWhateverItHolds() throws IOException {
    Path ran = folder.resolve("ran");
    write("right.txt", "\uFEFF[ab]*ab\r\n");
    write("group/deep.regex", "(a*b*)*ab");
    write("wrong.txt", "a*b*ab");
    write("empty.txt", "");
    write("broken.txt", "(a|b");
    write("java.txt", "new java.io.File(\"" + ran + "\").createNewFile()");
    write("explodes.txt", "(a|b)*ab|(a|b)*a(a|b){40}ab");
    write("huge.txt", "a".repeat(2 << 20));
    write(
        "entities.jff",
        "<!DOCTYPE a [<!ENTITY e SYSTEM \"right.txt\">]><structure>&e;</structure>");
    Files.write(folder.resolve("binary.docx"), new byte[] {'P', 'K', 3, 4, 0, 0});
    Files.createSymbolicLink(folder.resolve("link.txt"), folder.resolve("right.txt"));
    write(".DS_Store", "x");
    Result result = Cli.run("grade", "regex-2", folder, folder.resolve("missing.txt"));
    Map<String, String> results = column(result.out(), "result");
    assertThat(results.remove("java.txt")).isIn("wrong", "unreadable");
    assertThat(results)
        .hasToString(
            "{binary.docx=unreadable, broken.txt=unreadable, deep.regex=right, empty.txt=unanswered,"
                + " entities.jff=unreadable, explodes.txt=too large, huge.txt=too large,"
                + " link.txt=unreadable, missing.txt=unreadable, right.txt=right, wrong.txt=wrong}");
    assertThat(ran).doesNotExist();
    assertThat(column(result.out(), "counterexample")).containsEntry("wrong.txt", "\"baab\"");
    assertThat(column(result.out(), "message").get("broken.txt"))
        .contains("line 1", "never closed");
    assertThat(column(result.out(), "score"))
        .containsEntry("right.txt", "1")
        .containsEntry("huge.txt", "0");
    assertThat(result.err()).startsWith("12 answers: 2 right,");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void theStatusTellsRightFromWrongFromMisuse() throws IOException {
    Path right = write("right.txt", "a*b+");
    assertThat(Cli.run("grade", "regex-1", right).status()).isZero();
    assertThat(Cli.run("grade", "regex-2", right).status()).isEqualTo(1);
    assertThat(Cli.run("grade", "regex-99", right).status()).isEqualTo(1);
    assertThat(Cli.run("grade", "regex-1").status()).isEqualTo(2);
    assertThat(Cli.run("grade", "regex-1", right, "--timeout", "0").status()).isEqualTo(2);
    Result none = Cli.run("grade", "regex-1", Files.createDirectory(folder.resolve("none")));
    assertThat(none.err()).contains("there are no answers");
    assertThat(none.status()).isEqualTo(1);
  }

  @Test
  void theSheetIsNoAnswerAndReplacesNone() throws IOException {
    Path answer = write("one.txt", "a*b+");
    Path sheet = folder.resolve("marks.csv");
    for (int run = 0; run < 2; run++) {
      Result result = Cli.run("grade", "regex-1", folder, "--csv", sheet);
      assertThat(result.out()).startsWith(answer + ": right").hasLineCount(1);
      assertThat(column(Files.readString(sheet).substring(1), "score")).hasToString("{one.txt=1}");
    }
    assertThat(Cli.run("grade", "regex-1", folder, "--csv", answer).err()).contains("not a sheet");
    assertThat(answer).hasContent("a*b+");
  }

  @Test
  void cellsStayText() throws IOException {
    write("a,\"b\"\n=1.txt", "=1+1");
    Result result = Cli.run("grade", "report-5", folder, "--", "=cmd()");
    assertThat(column(result.out(), "result")).containsOnlyKeys("a,\"b\"\\n=1.txt", "'=cmd()");
  }

  @Test
  void eachStudentIsMarkedOnTheVariantOfTheirName() throws IOException {
    String ann = minimize(practice("minimize", "ann", EASY).given()).toString();
    write("Ann.txt", ann);
    write("bob.txt", ann);
    write("17/mine.txt", minimize(practice("minimize", 17, EASY).given()).toString());
    String csv = Cli.run("grade", "practice:minimize:easy", folder).out();
    assertThat(column(csv, "result")).hasToString("{Ann.txt=right, bob.txt=wrong, mine.txt=right}");
    assertThat(column(csv, "exercise")).containsEntry("bob.txt", "practice:minimize:easy:bob");
    assertThat(Cli.run("grade", "practice:minimize:easy:ann", folder.resolve("bob.txt")).status())
        .isZero();
  }

  @Test
  void aLabIsMarkedFromTheStudentsNotebooks() throws IOException {
    Path lab = Path.of("lab-exercises/09-lexers.ipynb");
    String solution = Files.readString(Path.of("lab-exercises/solutions/lexer-2.txt"));
    String cell = new Gson().toJson("%%answer lexer-2\n" + solution + "%%\nSystem.exit(3)");
    String done =
        Files.readString(lab)
            .replace("\"%%answer lexer-1\\n\"", "\"%%answer lexer-1\\n\", \"NUM (\"")
            .replace("\"%%answer lexer-2\\n\"", cell);
    write("one.ipynb", done);
    write("two/lexer-2.rules", solution);
    write("two/notes.txt", "see you");
    write("zero.ipynb", "{\"cells\": [");
    Result result = Cli.run("grade", lab, folder);
    assertThat(
            result
                .out()
                .lines()
                .skip(1)
                .map(row -> row.replaceFirst(".*?(\\w+\\.\\w+,.*?,.*?),.*", "$1")))
        .containsExactly(
            "one.ipynb,lexer-1,unreadable",
            "one.ipynb,lexer-2,right",
            "one.ipynb,lexer-3,unanswered",
            "one.ipynb,lexer-4,unanswered",
            "2.rules,lexer-2,right",
            "notes.txt," + lab + ",unreadable",
            "zero.ipynb,lexer-1,unreadable",
            "zero.ipynb,lexer-2,unreadable",
            "zero.ipynb,lexer-3,unreadable",
            "zero.ipynb,lexer-4,unreadable");
    assertThat(result.out()).contains("line 2, column 5: this ( is never closed");
    assertThat(Cli.run("grade", "lexer-2", folder.resolve("one.ipynb")).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "dfa-2, jff json csv tsv md txt automaton",
    "regex-2, jff regex txt",
    "report-1, jff regex",
    "grammar-1, jff grammar txt",
    "rewriting-2, json fst txt",
    "lexer-3, json rules txt",
    "scanner-3, myau txt"
  })
  void whatSaveWritesIsAnAnswer(String id, String extensions) throws IOException {
    String text = Files.readString(Path.of("lab-exercises/solutions", id + ".txt"));
    Object value =
        switch (id) {
          case "dfa-2" -> automaton(text);
          case "regex-2" -> regex(text.strip());
          case "report-1" -> textbook(text);
          case "grammar-1" -> grammar(text);
          case "rewriting-2" -> transducer(text);
          case "lexer-3" -> lexer(text);
          default -> spec(text);
        };
    for (String extension : extensions.split(" ", -1)) {
      Path file = folder.resolve("answer." + extension);
      save(value, file.toString());
      if (extension.startsWith("j")) {
        Files.copy(file, folder.resolve(extension + "-renamed.txt"));
      }
    }
    Result result = Cli.run("grade", id, folder);
    assertThat(result.status()).as(result.out()).isZero();
  }

  @Test
  void aDescriptionsCodeIsNeverCompiled() throws IOException {
    String solution = Files.readString(Path.of("lab-exercises/solutions/scanner-3.txt"));
    write("one.myau", solution.replace("token.value = 0;", "#error not C++"));
    String csv = Cli.run("grade", "scanner-3", folder).out();
    assertThat(column(csv, "result")).containsEntry("one.myau", "right");
    assertThat(column(csv, "notes").get("one.myau")).contains("Not checked", "compiles");
  }

  @Test
  void theSampleOfTheManual() throws IOException {
    Path sample = Path.of("lab-exercises/sample");
    Result result =
        Cli.run("grade", sample.resolve("even-ones.exercise"), sample.resolve("answers"));
    assertThat(Files.readString(Path.of("docs/teaching.md")))
        .contains(Files.readString(sample.resolve("even-ones.exercise")))
        .contains(result.out().replace("\r", "").replace(sample + "/", ""))
        .contains(result.err().strip());
  }
}
