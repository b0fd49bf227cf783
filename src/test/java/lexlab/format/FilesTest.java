package lexlab.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** load and save, on a real folder. */
class FilesTest {
  private static final String TABLE = "Состояние;я;ю\r\n->Начало;Конец;\r\n*Конец;;Конец\r\n";

  @TempDir Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private String file(String name, String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve(name), text, charset).toString();
  }

  @Test
  void readsEveryEncoding() throws IOException {
    assertThat(load(file("a.csv", "\uFEFF" + TABLE, UTF_8)).accepts("яю")).isTrue();
    assertThat(load(file("b.CSV", TABLE, UTF_16)).accepts("яю")).isTrue();
    assertThat(load(file("c.csv", TABLE, Charset.forName("KOI8-R")), "koi8-r").accepts("яю"))
        .isTrue();
    String legacy = file("d.csv", TABLE, Charset.forName("windows-1251"));
    Warnings<Language> guessed = Warnings.of(() -> load(legacy));
    assertThat(guessed.value().accepts("яю")).isTrue();
    assertThat(guessed.messages()).singleElement().asString().containsIgnoringCase("windows-1251");
  }

  @Test
  void followsTheEncodingThatXmlDeclares() throws IOException {
    String xml = Values.text(regex("é+"), ".jff").replace("UTF-8", "ISO-8859-1");
    assertThat(load(file("a.jff", xml, Charset.forName("ISO-8859-1"))).accepts("éé")).isTrue();
  }

  static List<Arguments> contents() {
    return List.of(
        arguments("(a|b)*abb\n", "a pattern"),
        arguments("# my answer\n%textbook (a+b)*abb", "a pattern"),
        arguments("d = [0-9]\nn = {d}+", "a pattern"),
        arguments("S -> aS | b", "a grammar"),
        arguments("Identifiers\nS → lA,\nA → lA | ⊥.", "a grammar"),
        arguments("  a\n->0 1\n*1 -", "an automaton"),
        arguments("start q0\nfinal q1\nq0 -> q1 : a", "an automaton"),
        arguments("state,start,final,a\nq0,1,1,q0", "an automaton"),
        arguments("start 0\nfinal 1\n0 a:b 1", "a transducer"),
        arguments("NUM [0-9]+", "a lexer"),
        arguments("let d = [0-9]\nN {d}+\nskip WS [ ]+", "a lexer"),
        arguments("IF if\nARROW ->\nX x", "a lexer"),
        arguments("%codes Kw\n%keywords \"if\" : Kw", "a scanner description"));
  }

  @ParameterizedTest
  @MethodSource("contents")
  void tellsATextByItsContent(String text, String kind) {
    assertThat(Formats.kind(Values.read(text, ".txt"))).isEqualTo(kind);
  }

  @Test
  void aTableWithoutMarksIsNotTakenForRules() {
    assertThatThrownBy(() -> Values.read("state a\nq0 q1\nq1 q0", ".txt"))
        .hasMessageContaining("no start state");
  }

  @Test
  void asksWhatAPlusMeans() {
    assertThat(Warnings.from(() -> Values.read("(a+b)*abb", ".regex")))
        .singleElement()
        .asString()
        .contains("%textbook");
    assertThat(((Language) Values.read("%textbook (a+b)*abb", ".regex")).accepts("babb")).isTrue();
  }

  @Test
  void otherValuesComeOutByName() {
    save(lexer("NUM [0-9]+"), file("n.rules"));
    save(pair("a", "b"), file("t.fst"));
    assertThat(lexer(load(file("n.rules"))).tokenize("12").get(0).type()).isEqualTo("NUM");
    assertThat(transducer(load(file("t.fst"))).apply("a")).containsExactly("b");
    assertThat(load(file("n.rules"))).hasToString(lexer("NUM [0-9]+").toString());
    assertThatThrownBy(() -> dfa(load(file("n.rules")))).hasMessageContaining("lexer(load(");
    assertThatThrownBy(() -> lexer(load(file("t.fst")))).hasMessageContaining("not a lexer");
    save(load(file("t.fst")), file("t.json"));
    assertThat(transducer(load(file("t.json"))).apply("a")).containsExactly("b");
  }

  @ParameterizedTest
  @CsvSource({"dot,digraph", "svg,<svg", "tikz,tikzpicture", "tex,tikzpicture", "html,<!DOCTYPE"})
  void writesPictures(String extension, String sign) throws IOException {
    Path written = save(automaton("%\n->*<b> <b>"), file("x." + extension));
    assertThat(Files.readString(written)).contains(sign);
    assertThatThrownBy(() -> load(written.toString())).hasMessageContaining("does not read");
  }

  @Test
  void writesTablesAndSteps() {
    assertThat(save(table(dfa("ab")), file("t.tex"))).content(UTF_8).contains("tabular");
    assertThat(save(steps(dfa("ab")), file("s.html")))
        .content(UTF_8)
        .contains("move(A, a)")
        .doesNotContainPattern("(src|href)=\"(?!data:|#)");
    assertThat(save(lexer("F [=1+]+").tokenize("=1+1"), file("tokens.csv")))
        .content(UTF_8)
        .contains("=1+1")
        .doesNotContain(",=1+1");
  }

  @Test
  void aSaveThatFailsLeavesTheOldFile() throws IOException {
    String old = file("x.jff", "old", UTF_8);
    assertThatThrownBy(() -> save(pair("a", "b"), old))
        .hasMessageContaining("a transducer cannot be saved as .jff");
    assertThatThrownBy(
            () -> Limit.within(Map.of(Limit.FILE_SIZE, 200L), () -> save(nfa("ab"), old)))
        .hasMessageContaining("200 bytes");
    assertThatThrownBy(() -> save("a", file("x.png")))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(".svg");
    assertThat(folder.toFile().list()).containsExactly("x.jff");
    assertThat(Path.of(old)).hasContent("old");
  }

  @Test
  void anotherReaderFindsARectangleWithNoFormulaInIt() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Automaton automaton = Values.awkward(random);
      List<CSVRecord> rows =
          CSVParser.parse(Values.text(automaton, ".csv"), CSVFormat.RFC4180).getRecords();
      assertThat(rows).hasSize(automaton.stateCount() + 1);
      for (CSVRecord row : rows) {
        assertThat(row).hasSameSizeAs(rows.get(0)).noneMatch(c -> c.matches("[=+@].*|-.*\\D.*"));
      }
    }
  }

  @Test
  void guardsCells() {
    assertThat(Csv.line(List.of("=1+1", "-3", "@x", "a\"b", "a,b", "ok")))
        .isEqualTo("'=1+1,-3,'@x,\"a\"\"b\",\"a,b\",ok\n");
  }

  @Test
  void anyTextGivesAValueOrADiagnostic() {
    List<String> samples = contents().stream().map(sample -> (String) sample.get()[0]).toList();
    Fuzz.parser(samples, text -> Values.read(text, ".txt"));
    Fuzz.parser(samples.subList(0, 3), text -> Values.read(text, ".regex"));
  }
}
