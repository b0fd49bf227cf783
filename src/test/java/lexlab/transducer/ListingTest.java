package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;

/** Reading and writing a list of transitions. */
class ListingTest {
  private static final List<String> SAMPLES =
      List.of(
          "start 0\nfinal 0\n0 a:d 1\n1 b:ε 0\n0 [x-z] 0 # copy\n",
          "start: p, q\nfinal: {r}\np -ab/\"c d\"-> r\nq \\p{L}:<&> -> r\nr λ:\\x{1F600} \"a b\"",
          "final q1\nq0 [[:alpha:]\\]]:\\n q1\nq1 --\\d:[^a]--> q0\nq1 +:- → q1");

  @Test
  void theFormsOfATransitionMeanTheSame() {
    for (String line :
        List.of(
            "0 ab:d 1",
            "0 ab/d 1",
            "0 ab:d -> 1",
            "0 ab:d → 1",
            "0 -ab:d-> 1",
            "0 --ab:d--> 1",
            "0\u00A0–ab:dϵ–> 1",
            "\t0\t\"ab\":\\x64\t1  # a comment")) {
      assertThat(transducer("\uFEFF# title\r\n\r\nFinal: 1\r\n" + line + "\r\n").toListing())
          .as(line)
          .isEqualTo("start 0\nfinal 1\n0 ab:d 1\n");
    }
  }

  @Test
  void aLabelCopiesWithoutAColonOrByAnAmpersand() {
    Transducer t = transducer("final 0\n0 \\d 0\n0 \\p{L}:\"(\"&\")\" 0\n0 # 0\n0 \" \":_ 0");
    assertThat(t.apply("1я #")).containsExactly("1(я)_#");
  }

  @Test
  void anyWordsAndNamesComeBackUnchanged() {
    Random random = new Random(1);
    String signs = "a1 :/&.[]\\\"'#,->→ελϵ∅*+({∧“–\n\0\u00A0\u200B😀\uD800";
    for (int round = 0; round < 2000; round++) {
      Transducer.Builder built = new Transducer.Builder();
      built.addStart(built.addState(round == 0 ? "Start" : Models.text(random, signs, 2)));
      built.addFinal(built.addState("end"));
      Label label = Label.of(Models.text(random, signs, 3), Models.text(random, signs, 3));
      built.addTransition(0, label, 1);
      Transducer t = built.build();
      Transducer read = transducer(t.toListing());
      assertThat(read.transitions()).as(t::toListing).isEqualTo(t.transitions());
      assertThat(read.name(0)).isEqualTo(t.name(0));
    }
  }

  @Test
  void whatCouldBeMisreadIsRefusedWithItsPlace() {
    assertRefused("0 a*:d 1", 4, "words, not patterns");
    assertRefused("0 .:d 1", 3, "a dot could be");
    assertRefused("0 a,b:d 1", 4, "one label");
    assertRefused("0 a:b:c 1", 6, ": cannot stand bare");
    assertRefused("0 a: 1", 5, "side of the label is missing");
    assertRefused("0 ab:& 1", 3, "must be one symbol");
    assertRefused("0 a:&& 1", 6, "only once");
    assertRefused("0 “a”:d 1", 3, "may be a pasted");
    assertRefused("0 [z-a]:d 1", 4, "backwards");
    assertRefused("0 \"a:d 1", 3, "never closed");
    assertRefused("0 -> 1 a:d", 3, "label is missing");
    assertRefused("0 a d 1", 7, "is over before this");
    assertRefused("0 a:d", 1, "not a state, a label and a state");
    assertThatThrownBy(() -> transducer("0 a:d 1")).hasMessageContaining("no final states");
  }

  private static void assertRefused(String line, int column, String message) {
    assertThatThrownBy(() -> transducer("final 1\n" + line))
        .hasMessageContaining("line 2, column " + column + ":")
        .hasMessageContaining(message);
  }

  @Test
  void allWrongLinesAreReportedAtOnce() {
    assertThatThrownBy(() -> transducer("final 1\n0 a: 1\n0 a:b 1\n0 b"))
        .isInstanceOfSatisfying(
            LexlabException.class, wrong -> assertThat(wrong.diagnostics()).hasSize(2));
  }

  @Test
  void aMisspeltFinalStateGetsAWarning() {
    assertThat(Warnings.of(() -> transducer("final ql\nq0 a:b q1")).messages())
        .singleElement()
        .asString()
        .contains("line 1, column 7", "in no transition");
  }

  @Test
  void anyInputGivesATransducerThatCanBeWrittenOrADiagnostic() {
    SAMPLES.forEach(sample -> assertThat(transducer(sample).transitionCount()).isEqualTo(3));
    Fuzz.parser(
        SAMPLES,
        text -> {
          Transducer t = transducer(text);
          try {
            assertThat(transducer(t.toListing()).transitions().stream().map(move -> move.label()))
                .containsExactlyInAnyOrderElementsOf(
                    t.transitions().stream().map(move -> move.label()).toList());
          } catch (LexlabException unreadable) {
            throw new AssertionError(t.toListing(), unreadable);
          }
        });
  }
}
