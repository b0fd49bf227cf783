package lexlab.lab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexlab.automata.Language;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exercises of the labs, with their reference solutions and typical wrong answers. */
class BuiltInExercisesTest {
  private static final Path LABS = Path.of("lab-exercises");
  private static final Path WRONG = Path.of("src/test/resources/lexlab/lab/wrong-answers.txt");

  private record Wrong(String id, String message, String answer) {}

  static List<String> ids() {
    return Exercises.ids();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theReferenceSolutionPassesAndNoAnswerDoesNot(String id) {
    Exercise exercise = Warnings.of(() -> exercise(id)).value();
    Mark mark = exercise.check(LABS.resolve("solutions").resolve(id + ".txt"));
    assertThat(mark.verdict()).as(mark.toString()).isEqualTo(Mark.Verdict.RIGHT);
    assertThat(mark.notes()).noneMatch(note -> note.startsWith("Warning"));
    assertThat(exercise.check("\n  \n").verdict()).isEqualTo(Mark.Verdict.UNANSWERED);
    assertThat(exercise.toString()).contains(id);
    assertThat(exercise.hint(1).toString()).startsWith("Hint 1 of");
  }

  @TestFactory
  Stream<DynamicTest> typicalWrongAnswersFailWithTheirMessages() throws IOException {
    List<Wrong> answers =
        Stream.of(Files.readString(WRONG).split("(?m)^== ", -1))
            .skip(1)
            .map(entry -> entry.split("[ \n]", 2)[0] + "\n" + entry.split(" ", 2)[1])
            .map(entry -> entry.split("\n", 3))
            .map(parts -> new Wrong(parts[0], parts[1], parts[2]))
            .toList();
    assertThat(answers.stream().map(Wrong::id).distinct())
        .containsExactlyInAnyOrderElementsOf(ids());
    return answers.stream().map(wrong -> dynamicTest(wrong.id, () -> fails(wrong)));
  }

  private static void fails(Wrong wrong) {
    Mark mark = exercise(wrong.id).check(wrong.answer);
    assertThat(mark.passed()).isFalse();
    assertThat(mark.message()).contains(wrong.message);
    assertThat(mark.toString()).isNotBlank();
  }

  @Test
  void theIndexTheFilesTheSolutionsAndTheLabsAgree() throws IOException {
    assertThat(stems(Path.of("src/main/resources/lexlab/lab/exercises"), ".exercise"))
        .containsExactlyInAnyOrderElementsOf(ids());
    assertThat(stems(LABS.resolve("solutions"), ".txt")).containsExactlyInAnyOrderElementsOf(ids());
    List<String> asked = new ArrayList<>();
    for (String lab : stems(LABS, ".ipynb")) {
      Pattern.compile("(?m)^ *\"exercise\\(\\\\\"([^\\\\]+)\\\\\"\\)\"$")
          .matcher(Files.readString(LABS.resolve(lab + ".ipynb")))
          .results()
          .forEach(call -> asked.add(call.group(1)));
    }
    assertThat(asked).isEqualTo(ids());
  }

  private static List<String> stems(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(extension))
          .map(name -> name.replace(extension, ""))
          .sorted()
          .toList();
    }
  }

  @Test
  void theLanguagesThatAreGivenInWordsAreWhatTheWordsSay() {
    Map<String, Predicate<String>> meanings =
        Map.of(
            "regex-3:01", word -> word.replace("0", "").length() % 2 == 0,
            "regex-5:ab", word -> !word.contains("bb"),
            "regex-6:/*a",
                word ->
                    word.startsWith("/*")
                        && word.length() > 3
                        && word.indexOf("*/", 2) == word.length() - 2,
            "dfa-3:ab", word -> word.replace("b", "").length() % 2 == 0 && word.length() % 2 == 1,
            "dfa-4:01", word -> !word.isEmpty() && Integer.parseInt(word, 2) % 3 == 0,
            "minimize-1:ab", word -> word.contains("aaa") != ("a" + word).contains("aaa"));
    meanings.forEach(
        (key, meaning) -> {
          String[] idAndLetters = key.split(":", 2);
          Language solution = (Language) exercise(idAndLetters[0]).task().solution();
          assertThat(Samples.words(idAndLetters[1], 8))
              .as(key)
              .allMatch(word -> solution.accepts(word) == meaning.test(word));
        });
  }

  @Test
  void hintsComeOneAtATime() {
    assertThat(exercise("regex-3").toString()).contains("3 hints").doesNotContain("pairs");
    assertThat(exercise("regex-3").hint().toString())
        .contains("1 of 3", "pairs")
        .doesNotContain("Zeros");
    assertThat(exercise("regex-3").hint().toString()).contains("2 of 3", "Zeros");
    assertThat(exercise("regex-3").hint().toString()).contains("3 of 3");
    assertThat(exercise("regex-3").hint().toString()).contains("3 of 3");
    assertThatThrownBy(() -> exercise("regex-3").hint(4)).hasMessageContaining("has 3 hints");
  }

  @Test
  void aMisspeltIdGetsTheNearest() {
    assertThatThrownBy(() -> exercise("regex1")).hasMessageContaining("did you mean regex-1?");
    assertThat(exercises().toString()).contains(ids());
  }
}
