package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexlab.automata.Dfa;
import lexlab.testing.Samples;
import org.junit.jupiter.api.Test;

/** The operators of definitions 3.8 to 3.12, against what each is said to mean. */
class OperatorsTest {
  private static final List<String> WORDS = Samples.words("abcx", 4);

  private static void assertMeans(Dfa language, Predicate<String> meaning) {
    assertThat(WORDS.stream().filter(language::accepts).toList())
        .isEqualTo(WORDS.stream().filter(meaning).toList());
  }

  private static boolean everyCut(String word, BiPredicate<String, String> test) {
    return IntStream.rangeClosed(0, word.length())
        .allMatch(cut -> test.test(word.substring(0, cut), word.substring(cut)));
  }

  private static boolean someCut(String word, BiPredicate<String, String> test) {
    return !everyCut(word, test.negate());
  }

  @Test
  void theConditionsHoldAtEveryCut() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      String p = Samples.pattern(random, 2);
      String s = Samples.pattern(random, 2);
      Predicate<String> inP = Pattern.compile(p).asMatchPredicate();
      Predicate<String> inS = Pattern.compile(s).asMatchPredicate();
      Predicate<String> endsInP = word -> someCut(word, (u, v) -> inP.test(v));
      Predicate<String> startsInS = word -> someCut(word, (u, v) -> inS.test(u));
      assertMeans(not(p), inP.negate());
      assertMeans(contain(p), word -> someCut(word, (u, v) -> endsInP.test(u)));
      assertMeans(ifPthenS(p, s), word -> everyCut(word, (u, v) -> !inP.test(u) || inS.test(v)));
      assertMeans(ifSthenP(p, s), word -> everyCut(word, (u, v) -> inP.test(u) || !inS.test(v)));
      assertMeans(PiffS(p, s), word -> everyCut(word, (u, v) -> inP.test(u) == inS.test(v)));
      assertMeans(
          LiffR(p, s), word -> everyCut(word, (u, v) -> endsInP.test(u) == startsInS.test(v)));
    }
  }

  @Test
  void ignoredSymbolsMayStandAnywhereButAtTheForbiddenEnd() {
    Random random = new Random(2);
    for (int round = 0; round < 30; round++) {
      String p = Samples.pattern(random, 3);
      Predicate<String> ignoring = word -> Pattern.matches(p, word.replace("x", ""));
      assertMeans(ignore(p, "x"), ignoring);
      assertMeans(ignorex(p, "x"), ignoring.and(word -> !word.endsWith("x")));
      assertMeans(xignore(p, "x"), ignoring.and(word -> !word.startsWith("x")));
    }
  }

  @Test
  void introPutsSymbolsIntoAWordThatHasNone() {
    Transducer intro = intro("xc");
    Transducer introx = introx("xc");
    Transducer xintro = xintro("xc");
    for (String input : Samples.words("abx", 2)) {
      for (String output : WORDS) {
        boolean related = output.replaceAll("[xc]", "").equals(input);
        assertThat(intro.relates(input, output)).isEqualTo(related);
        assertThat(introx.relates(input, output)).isEqualTo(related && !output.matches(".*[xc]"));
        assertThat(xintro.relates(input, output)).isEqualTo(related && !output.matches("[xc].*"));
      }
    }
    assertThat(intro("").apply("ab")).containsExactly("ab");
  }
}
