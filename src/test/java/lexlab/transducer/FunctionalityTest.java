package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import lexlab.testing.Samples;
import org.junit.jupiter.api.Test;

/** The test for functionality, equivalence and the general bimachine, against all short inputs. */
class FunctionalityTest {
  private static final int LONGEST = 4;
  private static final List<String> WORDS = Samples.words("abc", LONGEST);

  /** The answer must show what it claims, and be as short as the first of all words that does. */
  private static void assertShortest(Optional<String> answer, Predicate<String> shows) {
    answer.ifPresent(word -> assertThat(word).matches(shows));
    assertThat(answer.map(String::length).filter(length -> length <= LONGEST))
        .isEqualTo(WORDS.stream().filter(shows).findFirst().map(String::length));
  }

  @Test
  void theWitnessIsAShortestInputWithTwoOutputs() {
    Random random = new Random(1);
    int functions = 0;
    for (int round = 0; round < 600; round++) {
      Transducer t = Models.transducer(random, 4);
      Functionality test = functionality(t);
      assertShortest(test.counterexample(), word -> Models.outputs(t, word).size() > 1);
      test.counterexample()
          .ifPresent(
              word ->
                  assertThat(test.outputs())
                      .hasSize(2)
                      .doesNotHaveDuplicates()
                      .isSubsetOf(Models.outputs(t, word)));
      functions += test.holds() ? 1 : 0;
    }
    assertThat(functions).isBetween(100, 500);
  }

  private static List<Transducer> functions(Random random, int count) {
    List<Transducer> functions = new ArrayList<>();
    while (functions.size() < count) {
      Transducer t = Models.transducer(random, 4);
      if (isFunctional(t)) {
        functions.add(t);
      }
    }
    return functions;
  }

  @Test
  void theBimachineComputesTheFunction() {
    for (Transducer t : functions(new Random(2), 300)) {
      Bimachine bimachine = bimachine(t);
      for (String word : WORDS) {
        assertThat(bimachine.apply(word))
            .as(() -> word + "\n" + t.toListing())
            .isEqualTo(Models.outputs(t, word).stream().findFirst());
      }
      assertThat(bimachine.apply("x")).isEmpty();
    }
  }

  @Test
  void equivalenceFindsAShortestDifference() {
    Random random = new Random(3);
    List<Transducer> functions = functions(random, 200);
    for (Transducer t : functions) {
      assertThat(equivalent(t, minimize(realTime(t))).holds()).isTrue();
      Transducer other = functions.get(random.nextInt(functions.size()));
      // Cut down to a common domain, so that the outputs must tell them apart.
      for (boolean common : new boolean[] {false, true}) {
        Transducer first = common ? compose(identity(domain(other)), t) : t;
        Transducer second = common ? compose(identity(domain(t)), other) : other;
        assertShortest(
            equivalent(first, second).counterexample(),
            word -> !Models.outputs(first, word).equals(Models.outputs(second, word)));
      }
    }
  }

  @Test
  void aCopyDiffersFromAConstantAndFromACopyOfAnotherPlace() {
    Transducer letter = identity("\\p{L}");
    Transducer drop = cross("\\p{L}", "");
    assertThat(functionality(union(letter, replace("\\p{L}", "a"))).counterexample()).contains("b");
    assertThat(functionality(union(concat(letter, drop), concat(drop, letter))).counterexample())
        .contains("ab");
    assertThat(isFunctional(union(identity("a"), replace("[ab]", "a")))).isTrue();
  }

  @Test
  void outputsThatComeAtDifferentTimesAreOneOutput() {
    Transducer early = concat(pair("", "xyxy"), identity("[a-z]*"));
    Transducer late = transducer("final 2\n0 ε:x 1\n1 ε:yxy 2\n1 [a-z]:yxy& 2\n2 [a-z] 2");
    assertThat(equivalent(early, late).holds()).isTrue();
  }

  @Test
  void aFunctionThatNoOneWayMachineComputesHasABimachine() {
    Transducer t = union(star(pair("aa", "xx")), concat(pair("a", "y"), star(pair("aa", "yy"))));
    assertThat(bimachine(t).apply("a".repeat(20_000))).contains("x".repeat(20_000));
    assertThat(bimachine(t).apply("a".repeat(20_001))).contains("y".repeat(20_001));
    assertThat(bimachine(t).apply("a".repeat(20_000) + "b" + "a".repeat(20_000))).isEmpty();
  }

  @Test
  void infinitelyManyOutputsHaveAWitnessToo() {
    Functionality test = functionality(concat(pair("ab", ""), cross("", "x*")));
    assertThat(test.counterexample()).contains("ab");
    assertThat(test.outputs()).containsExactly("", "x");
  }

  @Test
  void aRelationIsRefusedWithItsWitness() {
    Transducer relation = obligatory(replace("ab|bc", "d"));
    assertThatThrownBy(() -> bimachine(relation))
        .hasMessageContaining("not functional: \"abc\" has the outputs \"ad\" and \"dc\"");
    assertThatThrownBy(() -> equivalent(pair("a", "b"), relation))
        .hasMessageContaining("the second transducer is not functional: \"abc\"");
  }

  @Test
  void theEmptyRelationAndTheEmptyTextWork() {
    assertThat(bimachine(identity("∅")).apply("")).isEmpty();
    assertThat(bimachine(pair("", "x")).apply("")).contains("x");
    assertThat(bimachine(pair("", "x")).apply("a")).isEmpty();
    Agreement agreement = equivalent(identity("∅"), pair("", "x"));
    assertThat(agreement.counterexample()).contains("");
    assertThat(agreement.firstOutput()).isEmpty();
    assertThat(agreement.secondOutput()).contains("x");
  }
}
