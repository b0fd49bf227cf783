package lexlab.view;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexlab.lexer.Lexer;
import lexlab.text.Columns;
import lexlab.transducer.Bimachine;
import lexlab.transducer.Transducer;
import org.junit.jupiter.api.Test;

/** How transducers, rewriting and bimachines show, on the examples of the thesis. */
class TransducerViewsTest {
  private static final Lexer A_AND_B = lexer(rule("A", "a"), rule("B", "a+b"));
  private static final Transducer FIGURE_2_3 =
      transducer("start 0\nfinal 0\n0 a:d 1\n1 b:ε 0\n0 b:d 2\n2 c:ε 0");

  private static Stepper walk(Object value) {
    return Blocks.find(Views.of(value).cut(true), Stepper.class).get(0);
  }

  @Test
  void aRunIsWalkedAMoveAtATime() {
    assertThat(simulate(FIGURE_2_3, "bcab"))
        .hasToString(
            """
            Accepted: "bcab" gives "dd".
            0. (0, bcab, ε) state, unread, written
            1. (2, cab, d) after b:d
            2. (0, ab, d) after c:ε
            3. (1, b, dd) after a:d
            4. (0, ε, dd) after b:ε\
            """);
    Stepper walk = walk(simulate(FIGURE_2_3, "bcab"));
    Graph graph = (Graph) walk.diagrams().get(0);
    assertThat(walk.frames().get(2).lit())
        .containsExactly(new Stepper.Lit(List.of(0), List.of(graph.edge(2, 0))));
  }

  @Test
  void aRunWithNoOutputOrSeveralSaysSo() {
    assertThat(simulate(FIGURE_2_3, "bcac").toString()).contains("stops at symbol 4");
    assertThat(simulate(FIGURE_2_3, "bca").toString()).contains("no path ends in a final state");
    assertThat(simulate(obligatory(replace("ab|bc", "d")), "abc").toString())
        .contains("has 2 outputs", "1. \"ad\" by ", "2. \"dc\" by ");
    assertThat(simulate(intro("x"), "a").toString()).contains("more than 10 outputs");
  }

  @Test
  void aBimachineShowsBothAutomataAndPsi() {
    Bimachine bimachine = bimachine(A_AND_B);
    assertThat(bimachine.toString())
        .startsWith("Bimachine, 2 left states, 4 right states")
        .doesNotContain("*")
        .contains(
            """
            0  [^a]    &    &    &    &
            0  a       ^aA  ^aA  ^a   ^a
            1  [^ab]   &    &    &    &
            1  a       ^aA  ^aA  a    a
            1  b       bB   bB   bB   bB
            """);
    assertThat(Blocks.find(Views.of(bimachine).block(), Graph.class))
        .extracting(graph -> graph.nodes().size())
        .containsExactly(2, 4);
  }

  @Test
  void aBimachinesRunLightsTheStatesThatPsiLooksAt() {
    Object run = simulate(bimachine(FIGURE_2_3), "bcabbc");
    assertThat(run.toString())
        .contains(
            "left   0 ─b▸ 2 ─c▸ 0 ─a▸ 1 ─b▸ 0 ─b▸ 2 ─c▸ 0",
            "right  0 ◂b─ 2 ◂c─ 0 ◂a─ 1 ◂b─ 0 ◂b─ 2 ◂c─ 0");
    assertThat(walk(run).frames().get(2).lit())
        .extracting(Stepper.Lit::nodes)
        .containsExactly(List.of(0), List.of(1));
    assertThat(simulate(bimachine(A_AND_B), "abba").toString())
        .contains("Unrecognized: \"b\" at position 2.");
  }

  @Test
  void aDenseOrLargeBimachineSaysHowToGetTheRest() {
    Bimachine dense = bimachine(lexer("A a+\nB b+\nC c+\nD d+\nE e+\nF f+"));
    assertThat(Views.of(dense).html()).doesNotContain("<img").contains("draw(x) draws it");
    Bimachine large = bimachine(lexer("A [ab]\nB a[ab]{8}c"));
    assertThat(large.toString()).hasLineCount(2).contains("table(x) lists them");
    assertThat(table(large).toString()).contains("table(x).page(2)");
  }

  @Test
  void theStagesShowTheMarkers() {
    Transducer rule = union(replace("ab+", "x"), replace("bc", "y"));
    assertThat(steps(leftmostLongest(rule), "abcabbdbc").toString())
        .containsSubsequence(
            "1 initial", "^a^bc^abbd^bc", "2 leftmost", "<ab>c<ab>bd<bc>", "4 replace", "xcxdy");
  }

  @Test
  void everythingFitsATerminalAndKeepsItsTextAsText() {
    String tag = "<i>";
    String text = (tag + " я😀\n").repeat(60);
    Transducer rule = replace(tag, tag + tag);
    Transducer rewriter = leftmostLongest(rule);
    Bimachine bimachine = bimachine(rewriter);
    Bimachine scanner = bimachine(lexer(rule("TAG", tag)));
    for (Object value :
        List.of(
            rule,
            draw(rule),
            steps(obligatory(rule)),
            steps(rewriter, text),
            simulate(rewriter, text),
            steps(lml(occurrences(rule, text))),
            functionality(union(rule, identity(tag))),
            bimachine,
            steps(bimachine),
            steps(generalBimachine(A_AND_B)),
            steps(scanner),
            simulate(bimachine, text),
            steps(simulate(scanner, text)))) {
      View view = Views.of(value);
      assertThat(view.toString().lines()).allMatch(line -> Columns.width(line) <= 80);
      assertThat(view.html()).doesNotContain(tag);
    }
  }
}
