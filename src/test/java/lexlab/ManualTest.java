package lexlab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Dfa;
import lexlab.automata.MinimizationStep;
import lexlab.automata.Minimizer;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.automata.Pumping;
import lexlab.automata.Subsets;
import lexlab.regex.Definitions;
import lexlab.regex.Followpos;
import lexlab.regex.Thompson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The values in chapter 1 of Gavrilov's manual of the Myauka generator. */
class ManualTest {
  private static final String ABB = "(a|b)*abb";

  private static <T> Stream<T> stepsOf(Origin origin, Class<T> kind) {
    return origin.steps(1000).stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Each state as its name, its members, its targets on a and b, and a star if it is final. */
  private static List<String> rows(Dfa dfa) {
    return IntStream.range(0, dfa.stateCount())
        .mapToObj(
            s ->
                String.join(
                    " ",
                    dfa.name(s) + (dfa.isFinal(s) ? "*" : ""),
                    String.join(",", dfa.members(dfa.name(s))),
                    dfa.name(dfa.step(s, 'a')),
                    dfa.name(dfa.step(s, 'b'))))
        .toList();
  }

  @Test
  void example132Thompson() {
    Nfa nfa = nfa(ABB);
    List<String> edges = new ArrayList<>();
    for (int state = 0; state < nfa.stateCount(); state++) {
      nfa.transitionsFrom(state)
          .forEach(
              t -> edges.add(t.from() + (t.isEpsilon() ? "ε" : t.symbols().toString()) + t.to()));
    }
    assertThat(nfa.stateCount()).isEqualTo(11);
    assertThat(edges)
        .containsExactlyInAnyOrder(
            "0ε1", "0ε7", "1ε2", "1ε4", "2a3", "4b5", "3ε6", "5ε6", "6ε1", "6ε7", "7a8", "8b9",
            "9b10");
    assertThat(
            stepsOf(nfa.origin(), Thompson.Fragment.class)
                .map(f -> f.node() + " " + f.start() + "-" + f.end()))
        .containsExactly(
            "a 2-3",
            "b 4-5",
            "a|b 1-6",
            "(a|b)* 0-7",
            "a 7-8",
            "(a|b)*a 0-8",
            "b 8-9",
            "(a|b)*ab 0-9",
            "b 9-10",
            "(a|b)*abb 0-10");
  }

  @Test
  void table133Subsets() {
    Dfa dfa = dfa(nfa(ABB));
    assertThat(rows(dfa))
        .containsExactly(
            "A 0,1,2,4,7 B C",
            "B 1,2,3,4,6,7,8 B D",
            "C 1,2,4,5,6,7 B C",
            "D 1,2,4,5,6,7,9 B E",
            "E* 1,2,4,5,6,7,10 B C");
    assertThat(
            stepsOf(dfa.origin(), Subsets.Move.class).map(m -> m.move() + (m.isNew() ? "!" : "")))
        .containsExactly(
            "{3,8}!", "{5}!", "{3,8}", "{5,9}!", "{3,8}", "{5}", "{3,8}", "{5,10}!", "{3,8}",
            "{5}");
  }

  @Test
  void examples134To137DirectConstruction() {
    Dfa dfa = directDfa(ABB);
    assertThat(stepsOf(dfa.origin(), Followpos.Follows.class).map(f -> f.followpos().toString()))
        .containsExactly("{1,2,3}", "{1,2,3}", "{4}", "{5}", "{6}", "∅");
    List<Followpos.Annotated> nodes = stepsOf(dfa.origin(), Followpos.Annotated.class).toList();
    assertThat(nodes.stream().filter(Followpos.Annotated::nullable).map(n -> n.node().toString()))
        .containsExactly("(a|b)*");
    assertThat(nodes.get(5).node() + " " + nodes.get(5).firstpos() + " " + nodes.get(5).lastpos())
        .isEqualTo("(a|b)*a {1,2,3} {3}");
    assertThat(rows(dfa))
        .containsExactly("A 1,2,3 B A", "B 1,2,3,4 B C", "C 1,2,3,5 B D", "D* 1,2,3,6 B A");
  }

  @Test
  void theStarsRuleForFollowposHoldsForPlus() {
    assertThat(
            stepsOf(directDfa("a+").origin(), Followpos.Follows.class)
                .map(f -> f.followpos().toString()))
        .containsExactly("{1,2}", "∅");
  }

  @Test
  void example138DistinguishingWords() {
    assertThat(distinguish(dfa(ABB), "A", "B")).contains("bb");
    assertThat(distinguish(dfa(ABB), "A", "E")).contains("");
    assertThat(distinguish(dfa(ABB), "A", "C")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"MOORE", "HOPCROFT"})
  void example139Partitions(Minimizer algorithm) {
    Dfa dfa = dfa(ABB);
    assertThat(
            stepsOf(minimize(dfa, algorithm).origin(), MinimizationStep.Partition.class)
                .map(p -> String.join("", p.groups().stream().map(g -> g.in(dfa)).toList())))
        .containsExactly("{A,B,C,D}{E}", "{A,B,C}{D}{E}", "{A,C}{B}{D}{E}");
  }

  @ParameterizedTest
  @EnumSource(Minimizer.class)
  void table137(Minimizer algorithm) {
    assertThat(rows(minimize(dfa(nfa(ABB)), algorithm)))
        .containsExactly("A A,C B A", "B B B D", "D D B E", "E* E B A");
  }

  @ParameterizedTest
  @CsvSource({
    "1.2.1, a(a|b)*a, 3",
    "1.2.1, ((ε|a)b*)*, 1",
    "1.2.1, (a|b)*a(a|b)(a|b), 8",
    "1.2.1, a*ba*ba*ba*, 4",
    "1.2.1, (aa|bb)*((ab|ba)(aa|bb)*(ab|ba)(aa|bb)*)*, 4",
    "1.3.2, (a|b)*, 1",
    "1.3.2, (a*|b*), 3",
    "1.3.2, ((ε|a)|b*)*, 1",
    "1.3.2, (a|b)*abb(a|b)*, 4",
    "1.3.5, (a|b)*a(a|b), 4",
    "1.3.5, (a|b)*a(a|b)(a|b), 8",
    "1.3.5, (a|b)*a(a|b)(a|b)(a|b), 16",
    "1.3.5, (a|b)*a(a|b)(a|b)(a|b)(a|b), 32"
  })
  void exercises(String exercise, String pattern, int states) {
    assertThat(minimize(pattern).stateCount()).as(exercise).isEqualTo(states);
    assertThat(minimize(directDfa(pattern), MOORE).stateCount()).as(exercise).isEqualTo(states);
  }

  /** Exercise 1.3.4, example 1.2.1 and table 1.2.2; distinct symbols stand for any expressions. */
  @ParameterizedTest
  @CsvSource({
    "(a|b)*, (a*|b*)*",
    "(a|b)*, ((ε|a)b*)*",
    "(a|b)(a|b), aa|ab|ba|bb",
    "r|s, s|r",
    "r|(s|t), (r|s)|t",
    "r(st), (rs)t",
    "r(s|t), rs|rt",
    "(s|t)r, sr|tr",
    "εr, r",
    "rε, r",
    "r*, (r|ε)*",
    "(r*)*, r*",
    "r*, r+|ε",
    "r+, rr*",
    "r+, r*r",
    "r?, r|ε"
  })
  void laws(String left, String right) {
    assertThat(equivalent(left, right).holds()).isTrue();
  }

  @Test
  void examples122To124RegularDefinitions() {
    Definitions names =
        definitions(
            """
            цифра → [0-9]
            буква → [A-Za-z_]
            имя → {буква}({буква}|{цифра})*
            цифры → {цифра}{цифра}*
            дробь → \\.{цифры}|ε
            порядок → E(\\+|-|ε){цифры}|ε
            число → {цифры}{дробь}{порядок}
            кратко → {цифра}+(\\.{цифра}+)?(E[+-]?{цифра}+)?
            """);
    assertThat(List.of("5280", "0.01234", "6.336E4", "1.89E-4"))
        .allMatch(names.get("число")::accepts);
    assertThat(equivalent(names.get("число"), names.get("кратко")).holds()).isTrue();
    assertThat(equivalent(names.get("имя"), "[A-Za-z_]\\w*").holds()).isTrue();
  }

  @Test
  void section14PumpingLeavesEqualCounts() {
    Pumping split = pump("a+b+", "aaabbb");
    assertThat(split.y()).matches("a+");
    assertThat(split.pumped(2)).isEqualTo("aaaabbb");
  }
}
