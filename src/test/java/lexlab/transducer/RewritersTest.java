package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lexlab.testing.Samples;
import lexlab.transducer.Models.Span;
import org.junit.jupiter.api.Test;

/** The rewriters and the operators on occurrences, against definitions 3.5 to 3.7 and 3.13. */
class RewritersTest {
  /** Holds every sign that might be taken for a marker. */
  private static final String LETTERS = "aaaabbbbccc^<>\0\2😀\uDBFF\uDFFF";

  @Test
  void rulesOfPatternsAgreeWithTheDefinitions() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      String pattern = Samples.pattern(random, 3);
      String replacement = List.of("", "x", "ab", "<^>").get(random.nextInt(4));
      Predicate<String> matches = Pattern.compile(pattern).asMatchPredicate();
      check(
          replace(pattern, replacement),
          word -> matches.test(word) ? Set.of(replacement) : Set.of(),
          random,
          "aaaabbbbccc^<>\0\2");
    }
  }

  @Test
  void rulesOfAnyTransducerAgreeWithTheDefinitions() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Transducer rule = Models.transducer(random, 3);
      check(rule, word -> Models.outputs(rule, word), random, "aaabbbcc<");
    }
  }

  private static void check(
      Transducer rule, Function<String, Set<String>> model, Random random, String letters) {
    Transducer leftmost = leftmostLongest(rule);
    Transducer obligatory = obligatory(rule);
    Bimachine bimachine = isFunctional(rule) ? bimachine(leftmost) : null;
    for (int round = 0; round < 25; round++) {
      String text = Models.text(random, letters, bimachine == null ? 4 : 7);
      List<String> expected = List.copyOf(Models.leftmostLongest(model, text));
      assertThat(leftmost.apply(text)).as(() -> text + "\n" + rule.toListing()).isEqualTo(expected);
      if (bimachine != null) {
        assertThat(bimachine.apply(text)).contains(expected.get(0));
      }
      if (model.apply("").isEmpty()) {
        assertThat(obligatory.apply(text))
            .as(() -> text + "\n" + rule.toListing())
            .isEqualTo(List.copyOf(Models.obligatory(model, text)));
      }
    }
  }

  @Test
  void noCharacterOfATextIsTakenForAMarker() {
    Random random = new Random(3);
    Transducer t = leftmostLongest(replace("[<^]+>?", "<"));
    for (int round = 0; round < 200; round++) {
      String text = Models.text(random, LETTERS, 30);
      assertThat(t.apply(text)).containsExactly(text.replaceAll("[<^]+>?", "<"));
    }
    Stages stages = steps(t, "a^>⟨");
    assertThat(stages.after(1)).containsExactly("a∧^>⟨");
    assertThat(stages.after(3)).containsExactly("a<^>⟩⟨");
  }

  @Test
  void anEmptyOccurrenceIsReplacedAsJavaDoes() {
    assertThat(leftmostLongest(replace("a*", "x")).apply("baab"))
        .containsExactly("baab".replaceAll("a*", "x"));
    assertThatThrownBy(() -> obligatory(replace("a*", "x")).apply("a"))
        .hasMessageContaining("infinitely many");
  }

  @Test
  void theOperatorsOnOccurrencesFollowTheirDefinitions() {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      String pattern = Samples.pattern(random, 3);
      String text = Models.text(random, "abc", 8);
      Occurrences all = occurrences(pattern, text);
      List<Span> model = Models.occurrences(Pattern.compile(pattern).asMatchPredicate(), text);
      Occurrences some = all.isEmpty() ? all : all.only(random.nextInt(all.size()), 0);
      assertThat(spans(all)).isEqualTo(model);
      assertThat(spans(all.after(some))).isEqualTo(Models.after(model, spans(some)));
      assertThat(spans(all.leftmost())).isEqualTo(Models.left(model));
      assertThat(spans(all.longest())).isEqualTo(Models.longest(model));
      assertThat(spans(lml(all))).isEqualTo(Models.lml(model));
      assertThat(String.join("", lml(all).canonicalForm())).isEqualTo(text);
    }
  }

  private static List<Span> spans(Occurrences occurrences) {
    return occurrences.stream().map(one -> new Span(one.start(), one.end())).toList();
  }

  @Test
  void aSearchDoesNotStartOverAtEachLetter() {
    String letters = "a".repeat(1_000_000);
    assertThat(occurrences("a+b", letters).size()).isZero();
    Occurrences found = occurrences("a+b", letters + "b");
    assertThat(found.size()).isEqualTo(1_000_000);
    assertThat(spans(found.only(0, 999_999)))
        .containsExactly(new Span(0, 1_000_001), new Span(999_999, 1_000_001));
  }

  @Test
  void positionsCountCodePoints() {
    assertThat(spans(occurrences("😀a", "😀😀a😀a")))
        .containsExactly(new Span(1, 3), new Span(3, 5));
  }

  @Test
  void theStagesOfACompositionAndOfObligatoryReplacementShow() {
    Stages composed = steps(compose(star(pair("a", "bb")), star(pair("b", "c"))), "aa");
    assertThat(List.of(composed.after(1), composed.after(2)))
        .containsExactly(List.of("bbbb"), List.of("cccc"));
    assertThat(steps(obligatory(replace("ab|bc", "d")), "abcc").after(1))
        .containsExactly("<ab>cc", "a<bc>c");
  }

  @Test
  void theLongestBracketingShowsAmongExponentiallyMany() {
    Stages stages = steps(leftmostLongest(replace("a+", "d")), "a".repeat(60));
    assertThat(stages.stages().get(1).more()).isTrue();
    assertThat(stages.after(3)).containsExactly("<" + "a".repeat(60) + ">");
  }
}
