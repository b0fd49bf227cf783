package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import lexlab.automata.Nfa;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import lexlab.text.CharSet;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;

/** The algebra of relations and the forms of a transducer, against the paths of the operands. */
class RelationsTest {
  private static final List<String> WORDS = Samples.words("abc", 3);

  @Test
  void everyFormHasTheOutputsOfThePaths() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Transducer t = Models.transducer(random, 4);
      List<Transducer> forms =
          List.of(
              t,
              trim(t),
              removeEpsilon(t),
              minimize(t),
              realTime(t),
              invert(invert(t)),
              reread(t),
              reread(realTime(t)));
      Nfa domain = domain(t);
      for (String word : WORDS) {
        List<String> expected = List.copyOf(Models.outputs(t, word));
        for (Transducer form : forms) {
          assertThat(form.apply(word)).as(() -> word + "\n" + t.toListing()).isEqualTo(expected);
        }
        assertThat(domain.accepts(word)).isEqualTo(!expected.isEmpty());
      }
    }
  }

  private static Transducer reread(Transducer t) {
    return Warnings.of(() -> transducer(t.toListing())).value();
  }

  @Test
  void inverseAndRangeHoldJustThePairsOfTheRelation() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Transducer t = Models.transducer(random, 3);
      Transducer inverse = invert(t);
      Nfa range = range(t);
      for (String input : WORDS) {
        Set<String> outputs = Models.outputs(t, input);
        for (String output : WORDS) {
          assertThat(t.relates(input, output)).isEqualTo(outputs.contains(output));
          assertThat(inverse.relates(output, input)).isEqualTo(outputs.contains(output));
        }
        assertThat(range.accepts(input)).isEqualTo(simulate(inverse, input).accepted());
      }
    }
  }

  @Test
  void unionConcatenationAndCompositionFollowTheirDefinitions() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Transducer t = Models.transducer(random, 3);
      Transducer u = Models.transducer(random, 3);
      Transducer union = union(t, u);
      Transducer concat = concat(t, u);
      Transducer composed = compose(t, u);
      for (String word : WORDS) {
        Set<String> either = Models.outputs(t, word);
        either.addAll(Models.outputs(u, word));
        Set<String> joined = new TreeSet<>();
        for (int cut = 0; cut <= word.length(); cut++) {
          joined.addAll(
              Models.join(
                  Models.outputs(t, word.substring(0, cut)),
                  Models.outputs(u, word.substring(cut))));
        }
        assertThat(union.apply(word)).isEqualTo(List.copyOf(either));
        assertThat(concat.apply(word)).isEqualTo(List.copyOf(joined));
        Set<String> middles = Models.outputs(t, word);
        if (middles.stream().allMatch(middle -> middle.length() <= 5)) {
          Set<String> chained = new TreeSet<>();
          middles.forEach(middle -> chained.addAll(Models.outputs(u, middle)));
          assertThat(composed.apply(word)).isEqualTo(List.copyOf(chained));
        }
      }
    }
  }

  @Test
  void starJoinsAnyNumberOfPairs() {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      Transducer t = Models.transducer(random, 3);
      Transducer star = star(t);
      if (Models.outputs(t, "").stream().anyMatch(output -> !output.isEmpty())) {
        assertThatThrownBy(() -> star.apply("")).hasMessageContaining("infinitely many");
      } else {
        WORDS.forEach(
            word -> assertThat(star.apply(word)).isEqualTo(List.copyOf(starred(t, word))));
      }
    }
  }

  private static Set<String> starred(Transducer t, String word) {
    Set<String> outputs = new TreeSet<>(word.isEmpty() ? Set.of("") : Set.of());
    for (int cut = 1; cut <= word.length(); cut++) {
      outputs.addAll(
          Models.join(Models.outputs(t, word.substring(0, cut)), starred(t, word.substring(cut))));
    }
    return outputs;
  }

  @Test
  void inTheRealTimeFormOnlyTheEmptyTextReadsNothing() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      Transducer form = realTime(Models.transducer(random, 4));
      for (Transducer.Transition move : form.transitions()) {
        if (move.label().input().size() != 1) {
          assertThat(move.label().input()).isEmpty();
          assertThat(form.starts()).contains(move.from());
          assertThat(form.transitions()).noneMatch(other -> other.to() == move.from());
          assertThat(form.transitions(move.to())).isEmpty();
        }
      }
    }
  }

  @Test
  void trimKeepsTheNamesOfTheUsefulStates() {
    Transducer t = transducer("start p\nfinal r\np a:x q\np b:y r\nlost c:z r");
    assertThat(trim(t).toListing()).isEqualTo("start p\nfinal r\np b:y r\n");
  }

  @Test
  void identityOverAClassStaysOneTransition() {
    Transducer letters = identity("\\p{L}");
    Transducer notAscii = compose(letters, identity("[^\\x00-\\x7F]"));
    for (Transducer t : List.of(letters, invert(letters), notAscii, realTime(notAscii))) {
      assertThat(t.transitionCount()).isEqualTo(1);
      assertThat(t.apply("я")).containsExactly("я");
      assertThat(isFunctional(t)).isTrue();
      assertThat(bimachine(t).left().alphabet().size()).isEqualTo(1);
      assertThat(bimachine(t).apply("𝒜")).contains("𝒜");
    }
    assertThat(notAscii.apply("a")).isEmpty();
    assertThat(cross("[a-c]", "[a-c]").apply("b")).containsExactly("a", "b", "c");
  }

  @Test
  void onlyALoopOnASuccessfulPathMakesOutputsInfinite() {
    Transducer t = union(concat(pair("a", ""), cross("", "x*")), pair("ab", "y"));
    assertThat(t.apply("ab")).containsExactly("y");
    assertThatThrownBy(() -> t.apply("a"))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("infinitely many outputs");
    assertThat(t.relates("a", "xxx")).isTrue();
    assertThat(simulate(t, "a").outputs()).hasSize(10).allMatch(output -> output.matches("x*"));
    assertThat(simulate(t, "a").hasMoreOutputs()).isTrue();
    assertThatThrownBy(() -> realTime(t)).hasMessageContaining("no real-time form");
    assertThat(star(pair("", "")).apply("")).containsExactly("");
  }

  @Test
  void aPatternWhoseDfaExplodesStaysAnNfa() {
    Transducer t = identity("(a|b)*a(a|b){40}");
    assertThat(t.apply("ba" + "b".repeat(40))).hasSize(1);
    assertThat(t.apply("b".repeat(42))).isEmpty();
  }

  @Test
  void longWordsAndTextsNeedNoStack() {
    String word = "a".repeat(20_000);
    Transducer t = compose(identity("[a]{20000}"), pair(word, "x"), pair("x", word));
    assertThat(t.apply(word)).containsExactly(word);
    assertThat(invert(t).relates(word, word)).isTrue();
    assertThat(isFunctional(t)).isTrue();
    assertThat(leftmostLongest(replace("ab|bc", "d")).apply("aabcb😀".repeat(50_000)))
        .containsExactly("adcb😀".repeat(50_000));
  }

  @Test
  void aLabelThatCopiesMustWriteWhatItReads() {
    List<CharSet> a = List.of(CharSet.of("ab"));
    assertThatThrownBy(() -> new Label(a, List.of(CharSet.of("xy")), 0))
        .isInstanceOf(LexlabException.class);
    assertThatThrownBy(() -> new Label(a, a, 1)).isInstanceOf(LexlabException.class);
    assertThatThrownBy(() -> new Label(List.of(CharSet.EMPTY), a, Label.NO_COPY))
        .isInstanceOf(LexlabException.class);
  }
}
