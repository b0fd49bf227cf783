package lexlab.lab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.LexlabException;
import lexlab.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The file that a teacher writes. */
class ExerciseFileTest {
  private static final Path FROZEN = Path.of("src/test/resources/lexlab/lab/version-1.exercise");
  private static final String ANSWER = "start e\nfinal o\ne [ab] o\no [ab] e";

  @Test
  void theFrozenSampleOpens() {
    Exercise exercise = exercise(FROZEN.toString());
    assertThat(exercise.title()).isEqualTo("Odd length");
    assertThat(exercise.toString())
        .contains("odd length, such as `aba`.", "- its start;\n", "at most 2 states")
        .doesNotContain("(a + b)", "Compare");
    assertThat(Views.of(exercise).html()).contains("such as <code>aba</code>.");
    assertThat(exercise.hint(2)).hasToString("Hint 2 of 2: Their rows are the same.");
    assertThat(exercise.check(ANSWER).passed()).isTrue();
    assertThat(exercise.check(exercise.given()).message()).contains("Q and R are equivalent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
  void aFileFromWindowsIsTheSame(String encoding, @TempDir Path folder) throws IOException {
    String text = Files.readString(FROZEN).replace("Odd length", "Нечётная длина");
    text =
        text.replace("\n  ", "\n\t").replace("\n", " \r\n").replace("answer: m", "Answer:\u00A0M");
    Files.writeString(folder.resolve("my task.exercise"), text, Charset.forName(encoding));
    Exercise exercise = Warnings.of(() -> exercise(folder.resolve("my task").toString())).value();
    assertThat(exercise.title()).isEqualTo("Нечётная длина");
    assertThat(exercise.check(ANSWER).passed()).isTrue();
  }

  @Test
  void aSolutionMayLieInAFileBesideIt(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("key.csv"), ",a\n->*p,q\nq,p\n");
    Path file = folder.resolve("even.exercise");
    Files.writeString(
        file, "lexlab exercise 1\ntask: Even.\nanswer: pattern\nsolution file: key.csv");
    assertThat(exercise(file.toString()).check("(aa)*").passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          lexlab exercise 1 ~ exercise            ~ :2:1: error: this is not an exercise
          lexlab exercise 1 ~ lexlab exercise 2   ~ a newer lexlab
          title:            ~ titel:              ~ did you mean title?
          title:            ~ title               ~ :3:1: error: a field starts with its name
          title: Odd length ~ title:              ~ :3:1: error: this field is empty
          title:            ~ task:               ~ :5:1: error: the field task is already on line 3
          answer:           ~ hint:               ~ the exercise has no field answer
          minimal dfa       ~ minimal dfs         ~ did you mean minimal dfa?
          minimal dfa       ~ lexer               ~ this is a pattern, with which a rule table cannot be
          minimal dfa       ~ pattern             ~ states applies only where the answer is an automaton
          solution textbook ~ solution            ~ as in solution pattern:
          solution textbook ~ solution texbook    ~ did you mean textbook?
          solution textbook ~ solution file       ~ only an exercise that is a file
          b))*              ~ b)*                 ~ test.exercise:18:27: error: this ( is never closed
          R  P  P           ~ R  P  X             ~ test.exercise:16:13:
          states: 2         ~ states: two         ~ as in states: 4
          states: 2         ~ states: 1           ~ needs 2 states
          """)
  void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) throws IOException {
    String text = Files.readString(FROZEN).replace(right, wrong);
    assertThatThrownBy(() -> Tasks.parse(text))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTaskThatCannotBeMarkedIsRefusedWhenItIsRead() {
    assertThatThrownBy(
            () -> Tasks.of("transducer", "solution transducer", "final 1\n0 a:x 1\n0 a:y 1"))
        .hasMessageContaining("two outputs for \"a\"");
    assertThatThrownBy(
            () -> Tasks.of("scanner", "solution myauka", "%codes N\n%numbers \"\" : \"\" {1}"))
        .hasMessageContaining("one code for each section");
    assertThatThrownBy(() -> Tasks.of("word", "solution pattern", "∅"))
        .hasMessageContaining("empty");
    assertThatThrownBy(() -> Tasks.of("class", "solution pattern", "ab"))
        .hasMessageContaining("one character");
  }

  @Test
  void anyTextGivesAnExerciseOrADiagnostic() throws IOException {
    String head = "lexlab exercise 1\ntask: `x`\n - y\n";
    Fuzz.parser(
        List.of(
            Files.readString(FROZEN),
            head + "answer: followpos\ngiven postfix: ab+*\nhint: h",
            head + "answer: pattern\nnotation: textbook\ngiven grammar: S -> aS | b",
            head + "answer: transducer\nalphabet: [ab]\nsolution transducer:\n final 0\n 0 a:b 0"),
        text -> Tasks.parse(text).toString());
  }
}
