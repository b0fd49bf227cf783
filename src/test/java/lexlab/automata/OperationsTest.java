package lexlab.automata;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import org.junit.jupiter.api.Test;

/** Operations and queries against java.util.regex, on all short words. */
class OperationsTest {
  private static final List<String> WORDS = Samples.words("abc", 5);

  private static void forRandomPairs(BiConsumer<String, String> check) {
    Random random = new Random(6);
    for (int i = 0; i < 200; i++) {
      check.accept(Samples.pattern(random, 3), Samples.pattern(random, 3));
    }
  }

  private static Predicate<String> model(String pattern) {
    return Pattern.compile(pattern).asMatchPredicate();
  }

  private static void assertLanguage(Language language, Predicate<String> model, String what) {
    assertThat(WORDS).as(what).allMatch(word -> language.accepts(word) == model.test(word));
  }

  @Test
  void operationsGiveTheirLanguages() {
    forRandomPairs(
        (x, y) -> {
          Predicate<String> inX = model(x);
          String what = x + " and " + y;
          assertLanguage(union(x, y), inX.or(model(y)), what);
          assertLanguage(concat(x, reverse(reverse(dfa(y)))), model(x + y), what);
          assertLanguage(star(dfa(x)), model("(" + x + ")*"), what);
          assertLanguage(intersect(x, y), inX.and(model(y)), what);
          assertLanguage(minus(x, y), inX.and(model(y).negate()), what);
          assertLanguage(complement(x, "ab"), inX.negate().and(model("[ab]*")), what);
          assertLanguage(
              reverse(x), word -> inX.test(new StringBuilder(word).reverse().toString()), what);
        });
  }

  @Test
  void concatenationEntersEveryStartState() {
    assertThat(words(concat("x", reverse(dfa("a|bc"))), 9)).containsExactly("xa", "xcb");
  }

  @Test
  void counterexamplesAreShortestThenLeast() {
    forRandomPairs(
        (x, y) -> {
          Predicate<String> inX = model(x);
          Predicate<String> inY = model(y);
          assertFirst(equivalent(x, y), word -> inX.test(word) != inY.test(word));
          assertFirst(subset(x, y), inX.and(inY.negate()));
          assertThat(equivalent(x, minimize(x)).holds()).isTrue();
        });
  }

  private static void assertFirst(Comparison comparison, Predicate<String> refutes) {
    assertThat(comparison.counterexample().filter(word -> word.length() <= 5))
        .isEqualTo(WORDS.stream().filter(refutes).findFirst());
    assertThat(comparison.counterexample().stream()).allMatch(refutes);
  }

  @Test
  void wordsAndCountsAreThoseOfTheModel() {
    forRandomPairs(
        (x, y) -> {
          List<String> expected = WORDS.stream().filter(model(x)).toList();
          assertThat(words(x, expected.size())).as(x).isEqualTo(expected);
          assertThat(count(x, 4).longValue())
              .isEqualTo(expected.stream().filter(w -> w.length() == 4).count());
          Dfa both = minimize(intersect(x, y));
          assertThat(isEmpty(both)).isEqualTo(words(both, 1).isEmpty());
          int states = minimize(x).stateCount();
          boolean hasLongWord = !isEmpty(intersect(x, ".{" + states + ",}"));
          assertThat(isFinite(x)).as(x).isEqualTo(!hasLongWord);
        });
  }

  @Test
  void classesCountAllTheirCodePoints() {
    assertThat(count(".", 1)).isEqualTo(BigInteger.valueOf(0x110000 - 1));
    assertThat(words("[ac]x|by|😀", 9)).containsExactly("😀", "ax", "by", "cx");
    assertThat(equivalent("😀[😀-😂]", "😀😀").counterexample()).contains("😀😁");
  }

  @Test
  void aLoopOfEpsilonsOrADeadLoopIsNotInfinite() {
    assertThat(isFinite("ε*a")).isTrue();
    assertThat(isFinite("a|b*∅")).isTrue();
    assertThat(words("∅", 3)).isEmpty();
  }

  @Test
  void complementIsOverTheSymbolsMentioned() {
    assertThat(words(complement("a*b"), 4)).containsExactly("", "a", "aa", "ba");
    assertThat(complement("a*b").accepts("c")).isFalse();
    assertThat(complete(minimize("ab")).stateCount()).isEqualTo(4);
    assertThat(complete(minimize("(a|b)*")).stateCount()).isEqualTo(1);
  }

  @Test
  void longTextsCrossTheMatchersStridesAndCacheFlushes() {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder();
    random.ints(400_000, 0, 2).forEach(bit -> text.append(bit == 0 ? "a" : "😀"));
    for (String last : List.of("a", "😀")) {
      String word = text + last + "😀".repeat(30);
      assertThat(regex("(a|😀)*a(a|😀){30}").accepts(word)).isEqualTo(last.equals("a"));
      assertThat(dfa("(a|😀)*a😀{30}").accepts(word)).isEqualTo(last.equals("a"));
    }
    assertThat(dfa("[ая]*").accepts("ая".repeat(70_000))).isTrue();
    assertThat(dfa("[ая]*").accepts("ая".repeat(70_000) + "b")).isFalse();
    assertThat(nfa("[ая]*").accepts("ая".repeat(70_000) + "b")).isFalse();
  }

  @Test
  void runsSayWhereAndWhyTheyFail() {
    Dfa dfa = minimize("ab+");
    assertThat(simulate(dfa, "abb").configurations())
        .hasToString("[(A, abb), (B, bb), (C, b), (C, ε)]");
    assertThat(simulate(dfa, "a").outcome()).isEqualTo(Run.Outcome.NOT_FINAL);
    Run stuck = simulate(dfa, "aba");
    assertThat(stuck.outcome()).isEqualTo(Run.Outcome.NO_TRANSITION);
    assertThat(stuck.position()).isEqualTo(2);
    assertThat(stuck.expected()).hasToString("b");
    assertThat(simulate("ab+", "ax").outcome()).isEqualTo(Run.Outcome.UNKNOWN_SYMBOL);
    assertThat(Warnings.of(() -> simulate(dfa, "аb")).messages().toString())
        .contains("Cyrillic а", "Latin a");
  }

  @Test
  void pumpedWordsStayInTheLanguage() {
    forRandomPairs(
        (x, y) -> {
          String pattern = x + "(" + y + "c)+";
          int states = minimize(pattern).stateCount();
          String word = words(intersect(pattern, ".{" + states + ",}"), 1).get(0);
          Pumping split = pump(pattern, word);
          assertThat(split.y()).isNotEmpty();
          assertThat(split.x().length() + split.y().length()).isLessThanOrEqualTo(states);
          assertThat(split.pumped(1)).isEqualTo(word);
          assertThat(List.of(split.pumped(0), split.pumped(3))).allMatch(model(pattern));
        });
    assertThatThrownBy(() -> pump("a*b", "b")).hasMessageContaining("too short");
    assertThatThrownBy(() -> pump("a*b", "a")).hasMessageContaining("not in the language");
  }
}
