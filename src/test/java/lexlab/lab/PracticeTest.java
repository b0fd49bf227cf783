package lexlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Language;
import lexlab.regex.Followpos;
import lexlab.regex.Regex;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variants are solvable, various, graded by difficulty, and the same for ever. */
class PracticeTest {
  private static final int CLASS_SIZE = 30;

  /** A variant's file without its hints, which may be reworded. */
  private static String essence(Practice.Topic topic, int seed, Difficulty level) {
    return Practice.text(topic, "" + seed, level).replaceAll("(?m)^hint:\\n(  .*\\n)+", "");
  }

  /** If this fails, students' answers would be marked against other exercises: undo the change. */
  @ParameterizedTest
  @CsvSource({
    "REGEX, aaa301e7a0aec23b",
    "DFA, f6ec96ed4ce3ead5",
    "DETERMINIZE, dba63e85d2b53942",
    "MINIMIZE, 8a0166031829b089",
    "FOLLOWPOS, 185b87f6ec65bb96",
    "POSTFIX, de80dfb9e984ef64",
    "GRAMMAR, 77129f3af1be050e",
    "REWRITING, 92e0ac5d66e71529",
    "LEXER, 359b4c5835536915",
    "SCANNER, f6191dcbd95da466"
  })
  void variantsDifferAndNeverChange(Practice.Topic topic, String digest)
      throws NoSuchAlgorithmException {
    MessageDigest all = MessageDigest.getInstance("SHA-256");
    for (Difficulty level : Difficulty.values()) {
      List<String> variants =
          IntStream.range(0, CLASS_SIZE).mapToObj(seed -> essence(topic, seed, level)).toList();
      assertThat(Set.copyOf(variants).size()).as("%s", level).isGreaterThan(level.pick(24, 27, 27));
      variants.forEach(text -> all.update(text.getBytes(UTF_8)));
    }
    assertThat(HexFormat.of().formatHex(all.digest(), 0, 8)).isEqualTo(digest);
  }

  @ParameterizedTest
  @EnumSource(Practice.Topic.class)
  void everyVariantReadsCleanlyAndCanBeSolved(Practice.Topic topic) {
    for (Difficulty level : Difficulty.values()) {
      for (int seed = 0; seed < 6; seed++) {
        String name = "student" + seed;
        Warnings<Exercise> read = Warnings.of(() -> practice(topic.name(), name, level));
        assertThat(read.messages()).isEmpty();
        Exercise exercise = read.value();
        Mark mark = exercise.check(solve(exercise.task()));
        assertThat(mark.passed()).as("%s%n%s", exercise, mark).isTrue();
        assertThat(exercise(exercise.id())).hasToString(exercise.toString());
        if (topic == Practice.Topic.DETERMINIZE || topic == Practice.Topic.MINIMIZE) {
          assertThat(exercise.check(exercise.given()).message()).startsWith("right language, but");
        }
      }
    }
  }

  private static Object solve(Task task) {
    if (!(task.solution() instanceof Language language)) {
      return task.solution();
    }
    return switch (task.kind()) {
      case PATTERN -> toRegex(language);
      case RIGHT_LINEAR -> toGrammar(language);
      case LEFT_LINEAR ->
          toGrammar(minimize(reverse(language))).text().replaceAll("([ab]) ?([A-Z])", "$2$1");
      case FOLLOWPOS -> followpos((Regex) language);
      default -> minimize(language);
    };
  }

  private static String followpos(Regex regex) {
    return new Followpos.Direct(regex.tree())
        .steps(1000).stream()
            .flatMap(step -> step instanceof Followpos.Follows row ? Stream.of(row) : Stream.of())
            .map(row -> row.position() + ": " + row.followpos())
            .collect(Collectors.joining("\n"));
  }

  /** Reads each statement as a student would, and tries all short words against the solution. */
  @ParameterizedTest
  @CsvSource({
    "regex, EASY",
    "regex, MEDIUM",
    "regex, HARD",
    "dfa, EASY",
    "dfa, MEDIUM",
    "dfa, HARD"
  })
  void theWordsOfATaskSayWhatIsMarked(String topic, Difficulty level) {
    for (int seed = 0; seed < 20; seed++) {
      Task task = practice(topic, seed, level).task();
      String head = task.statement().lines().findFirst().orElseThrow();
      List<String> items = task.statement().lines().skip(1).toList();
      for (String word : Samples.words(head.replaceAll(".*\\{|}.*|, ", ""), 6)) {
        long met = items.stream().filter(item -> holds(item, word)).count();
        boolean meant = head.contains("at least one") ? met > 0 : met == items.size();
        if (((Language) task.solution()).accepts(word) != meant) {
          throw new AssertionError(word + " in " + task.statement());
        }
      }
    }
  }

  private static boolean holds(String item, String word) {
    String part = item.contains("`") ? item.split("`", -1)[1] : "";
    int count = word.length() - (part.isEmpty() ? 0 : word.replace(part, "").length());
    int digit = item.charAt(item.length() - 2) - '0';
    if (item.contains("starts with")) {
      return word.startsWith(part);
    } else if (item.contains(" with ")) {
      return word.endsWith(part) != item.contains(" not ");
    } else if (item.contains("substring")) {
      return word.contains(part) != item.contains(" not ");
    } else if (item.contains("from the end")) {
      return word.startsWith(part, word.length() - (item.contains("second") ? 2 : 3));
    } else if (item.contains("modulo 3")) {
      return item.contains(" is " + count % 3 + " ");
    } else if (item.contains("exactly") || item.contains("at least")) {
      return count == digit || (count > digit && item.contains("at least"));
    }
    return item.contains(count % 2 == 0 ? "even" : "odd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dfa", "determinize", "minimize", "followpos", "postfix"})
  void harderVariantsAreLarger(String topic) {
    List<Integer> sizes =
        Stream.of(Difficulty.values())
            .map(
                level ->
                    IntStream.range(0, 10)
                        .mapToObj(seed -> (Language) practice(topic, seed, level).task().solution())
                        .mapToInt(language -> minimize(language).stateCount())
                        .sum())
            .toList();
    assertThat(sizes).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aSeedIsWhatAFileNameCanKeep() {
    assertThat(practice("dfa", 7).id()).isEqualTo("practice:dfa:medium:7");
    assertThat(practice("DFA", "007").id()).isEqualTo("practice:dfa:medium:7");
    assertThat(practice("dfa", "Група-И\u0306")).hasToString(practice("dfa", "група-й").toString());
    assertThatThrownBy(() -> practice("minimise", 1))
        .hasMessageContaining("did you mean minimize?");
    assertThatThrownBy(() -> exercise("practice:dfa"))
        .hasMessageContaining("TOPIC:DIFFICULTY:SEED");
  }
}
