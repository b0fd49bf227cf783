package lexlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lexlab.testing.Fuzz;
import lexlab.text.Limit;
import lexlab.text.Source;
import lexlab.text.Work;
import lexlab.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a student is told, by kind of answer and kind of mistake. */
class MarkingTest {
  @Test
  void aWrongWordComesWithItsRun() {
    Mark mark = exercise("dfa-2").check(automaton("  0 1\n-> P Q P\n Q P R\n* R Q P"));
    assertThat(mark.counterexample()).contains("001");
    assertThat(mark.toString()).contains("ends in P, which is not final").containsPattern("01 +Q");
    assertThat(Views.of(mark).html()).contains("data-lit", "DFA, 3 states");
    assertThat(exercise("regex-2").check("a*b*ab").toString()).contains("minimal DFA", "Rejected");
    assertThat(exercise("grammar-1").check("S -> aS | b").toString()).contains("In your grammar");
  }

  @Test
  void valuesAreMarkedLikeTheirText() {
    assertThat(exercise("regex-2").check(textbook("(a+b)*ab")).passed()).isTrue();
    assertThat(exercise("regex-2").check(regex("(a+b)*ab")).message()).contains("+ means union");
    assertThat(exercise("regex-2").check(definitions("s = a|b\nw = {s}*ab")).passed()).isTrue();
    assertThat(exercise("manual-1.3.5b").check(minimize("[ab]*a[ab]{2}")).passed()).isTrue();
    assertThat(exercise("manual-1.3.5b").check(dfa("(a|b)*a(a|b){2}")).message())
        .contains("not minimal");
    assertThat(exercise("manual-1.2.1a").check(complete(minimize("a[ab]*a"))).passed()).isTrue();
    assertThat(exercise("grammar-1").check(toGrammar("a+b+")).passed()).isTrue();
    assertThat(exercise("rewriting-2").check(leftmostLongest(replace("a+", "a"))).passed())
        .isTrue();
    assertThat(exercise("dfa-1").check(42).message()).contains("asks for a DFA", "Integer");
    assertThat(exercise("dfa-1").check(null).verdict()).isEqualTo(Mark.Verdict.UNANSWERED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  (a|b)*ab \n\n",
        "# my answer\n(a|b)*ab",
        "%textbook (a + b)* ab",
        "%regex r = [ab]*ab",
        "textbook(\"(a+b)*ab\");",
        "regex(\"[\\\\x61b]*ab\")",
        "%%answer regex-2\n(a|b)*ab\n%%",
        "```\n(a|b)∗ab\n```",
        "s = a|b\nword = {s}*ab"
      })
  void aPatternMayBeHandedInAsItWasTyped(String answer) {
    assertThat(exercise("regex-2").check(answer).verdict()).isEqualTo(Mark.Verdict.RIGHT);
  }

  @Test
  void notationsAreToldApartBothWays() {
    Exercise either = Tasks.of("pattern", "solution pattern", "a*|b");
    assertThat(either.check("a*+b").message())
        .isEqualTo("right if + means union: write textbook(\"a*+b\").");
    Exercise some = Tasks.of("pattern", "solution pattern", "a+b", "notation: textbook");
    assertThat(some.check("a+b").message())
        .isEqualTo("right if + means one or more: write regex(\"a+b\").");
  }

  @Test
  void likelyCausesAreNamed() {
    assertThat(exercise("regex-1").check("а*b+").toString()).contains("Cyrillic а", "Latin a");
    assertThat(exercise("dfa-1").check("mine.jff").notes().get(0)).contains("load(\"mine.jff\")");
    assertThat(exercise("regex-2").check(".*ab").notes().get(0)).contains("all of Unicode");
    assertThat(
            exercise("lexer-1")
                .check("Num [0-9]+\nOP [-+*/]\nPAREN [()]\nskip W [ \\t\\r\\n]")
                .notes())
        .containsExactly("Nothing in your answer has the type NUM.");
    assertThat(exercise("lexer-2").check(exercise("lexer-2").givenText()).toString())
        .contains("never");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1: {1,2}\n2: {3}\n3: {}",
        "followpos(1) = {2, 1}\nfollowpos(2) = 3\nfollowpos(3) = ∅",
        "Task 2\nposition symbol followpos\n1 a {1,2}\n2 b {3}\n3 # -",
        "| p | symbol | followpos |\n|---|---|---|\n| 1 | a | 1, 2 |\n| 2 | b | 3 |\n| 3 | # | |",
        "position,followpos\n1,\"1,2\"\n2,3\n3,",
        "1;a;1 2\n2;b;3\n;;",
        "2 -> 3\n1 → 1 2",
        "1\t{1;2}\n2\t{3}"
      })
  void aFollowposTableMayBeSetOutInAnyUsualWay(String table) {
    Mark mark = Tasks.of("followpos", "given pattern", "a*b").check(table);
    assertThat(mark.verdict()).as(mark.toString()).isEqualTo(Mark.Verdict.RIGHT);
  }

  @Test
  void followposRows() {
    Exercise exercise = Tasks.of("followpos", "given pattern", "(0|1)1");
    assertThat(exercise.check("1, 2: {3}\n3: {4}").passed()).isTrue();
    assertThat(exercise.check("1 0 {3}\n2 1 {3}\n3 1 {4}").passed()).isTrue();
    assertThat(exercise.check("1,0,3\n2,1,3\n3,1,4").passed()).isTrue();
    assertThat(exercise.check(Map.of(1, Set.of(3), 2, List.of(3), 3, Set.of(4))).passed()).isTrue();
    assertThat(exercise.check("1 1 {3}").message()).isEqualTo("position 1 is 0, not 1.");
    assertThat(exercise.check("1: {3}\n1: {2}").message()).contains("line 2", "has a row already");
    assertThat(exercise.check("1: {3}\n2: {3").verdict()).isEqualTo(Mark.Verdict.UNREADABLE);
  }

  @Test
  void whatOnlyRunningCouldTellIsSaidSo() {
    String description =
        "%codes Number, Real, Dots\n%delimiters \"..\" : Dots\n%numbers \"$\" : \"\" {0x[:xdigits:]+|[:digits:]+}";
    Exercise exercise = exercise("scanner-3");
    Mark valueless = exercise.check(description.replace("$", "token.code = Number;"));
    assertThat(valueless.passed()).isTrue();
    assertThat(valueless.toString()).contains("Not checked", "values");
    Mark chosen = exercise.check(description.replace("$", "token.code = ch ? Number : Real;"));
    assertThat(chosen.verdict()).isEqualTo(Mark.Verdict.UNDECIDED);
    Mark never = exercise.check(description.replace("$", "token.code = ch ? Dots : Real;"));
    assertThat(never.verdict()).isEqualTo(Mark.Verdict.WRONG);
    assertThat(exercise.check(description.replace("$", "")).verdict())
        .isEqualTo(Mark.Verdict.WRONG);
  }

  @Test
  void anExplosionIsRefusedUnlessAShortWordSettlesIt() {
    Exercise exercise = exercise("regex-2");
    assertThat(exercise.check("(a|b)*a(a|b){40}").counterexample()).contains("ab");
    assertThat(exercise.check("((a{1000}){1000}){1000}").verdict())
        .isEqualTo(Mark.Verdict.TOO_LARGE);
    assertThat(exercise.check("(a|b)*ab|(a|b)*a(a|b){40}ab").verdict())
        .isEqualTo(Mark.Verdict.TOO_LARGE);
    assertThat(exercise.check("(".repeat(100_000)).passed()).isFalse();
    assertThat(exercise("lexer-1").check("A (a|b)*a(a|b){40}").verdict())
        .isEqualTo(Mark.Verdict.TOO_LARGE);
  }

  @Test
  void anAnswerThatNeverEndsOrCrashesStillGetsAMark() throws InterruptedException {
    Supplier<Mark> endless =
        () -> {
          while (true) {
            Work.check();
          }
        };
    assertThat(Grading.inTime(Duration.ZERO, endless).verdict()).isEqualTo(Mark.Verdict.TOO_LARGE);
    Supplier<Mark> crashing =
        () -> {
          throw new StackOverflowError();
        };
    assertThat(Grading.inTime(Duration.ofDays(1), crashing).message()).contains("lexlab failed");
  }

  @Test
  void anyNotebookGetsAMark(@TempDir Path folder) {
    Exercise exercise = exercise("regex-1");
    Path file = folder.resolve("lab.ipynb");
    String cell = "{\"cell_type\": \"code\", \"source\": [\"%%answer regex-1\\n\", \"a*b+\"]}";
    Fuzz.parser(
        List.of("{\"cells\": [" + cell + ", {\"source\": \"x\"}, [1, null]]}"),
        text -> {
          try {
            Files.write(file, text.getBytes(UTF_8));
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
          assertThat(exercise.check(file).message()).isNotEmpty();
        });
  }

  @Test
  void aStudentsTextStaysTextInHtml() {
    Mark mark = exercise("dfa-1").check("start <b>\nfinal <b>\n<b> a <b>");
    assertThat(mark.verdict()).isEqualTo(Mark.Verdict.WRONG);
    assertThat(Views.of(mark).html()).contains("&lt;b&gt;").doesNotContain("<b><");
  }

  @Test
  void rewritingRules() {
    assertThat(Replacements.parse(Source.of("ab -> x\na|ab -> y")).apply("aab"))
        .containsExactly("yx");
    assertThat(Replacements.parse(Source.of("a -> b\nthen\nbb → \" &\"\\&\\n")).apply("abb"))
        .containsExactly(" &&\nb");
    assertThat(exercise("rewriting-4").check("[0-9]* -> <&>").message()).contains("empty word");
    assertThat(exercise("rewriting-4").check("[0-9] -> &&").message()).contains("twice");
  }

  @Test
  void anyAnswerGetsAMark() {
    Map<String, List<String>> samples =
        Map.of(
            "regex-2",
                List.of("# mine\n%textbook (a+b)*ab", "regex(\"a\\\\.b\")", "s = a\nt = {s}*"),
            "followpos-1",
                List.of("1: {2,3}\nfollowpos(2) = 4", "| 1 | a | 2, 3 |\n3,\"4\"\n5 # ∅"),
            "report-5", List.of("\"ab\"", "ε"));
    samples.forEach(
        (id, texts) -> {
          Exercise exercise = exercise(id);
          Fuzz.parser(texts, text -> assertThat(exercise.check(text).message()).isNotEmpty());
        });
    Fuzz.parser(
        List.of("a -> <&>", "a → \"x\"\\n\nthen"),
        text -> Limit.within(Map.of(Limit.STATES, 30L), () -> Replacements.parse(Source.of(text))));
  }
}
