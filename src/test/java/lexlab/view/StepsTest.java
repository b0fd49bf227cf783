package lexlab.view;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.automata.Language;
import lexlab.automata.Minimizer;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import lexlab.testing.Samples;
import lexlab.text.Columns;
import lexlab.text.Limit;
import org.junit.jupiter.api.Test;

/** The steps of each construction, against the manual's worked examples. */
class StepsTest {
  private static final String ABB = "(a|b)*abb";

  @Test
  void thompsonGivesTheNfaOfEachSubexpression() {
    assertThat(steps(nfa(ABB)).toString())
        .containsSubsequence(
            "r₁ = a goes from 2 to 3: 2─a→3",
            "r₃ = a|b goes from 1 to 6: r₁ and r₂, with 1─ε→2, 1─ε→4, 3─ε→6, 5─ε→6",
            "r₄ = (a|b)* goes from 0 to 7: r₃, with 0─ε→1, 0─ε→7, 6─ε→1, 6─ε→7",
            "r₁₀ = (a|b)*abb goes from 0 to 10: r₈ and r₉ share state 9");
    assertThat(steps(nfa(ABB)).html().split("<img ")).hasSize(11);
  }

  @Test
  void subsetsFollowExample131() {
    assertThat(steps(dfa(ABB)).toString())
        .containsSubsequence(
            "ε-closure({0}) = {0,1,2,4,7} = A",
            "move(A, a) = {3,8}, ε-closure({3,8}) = {1,2,3,4,6,7,8} = B, new",
            "move(A, b) = {5}, ε-closure({5}) = {1,2,4,5,6,7} = C, new",
            "move(D, b) = {5,10}, ε-closure({5,10}) = {1,2,4,5,6,7,10} = E, new",
            "move(E, b) = {5}, ε-closure({5}) = {1,2,4,5,6,7} = C\n")
        .contains(table(dfa(ABB)).toString());
  }

  @Test
  void theEarlierConstructionsCanBeHad() {
    View last = steps(minimize(dfa(nfa(ABB))));
    assertThat(last.toString()).doesNotContain("Subset").endsWith("fromStart() shows them too.");
    assertThat(last.fromStart().toString())
        .containsSubsequence("Thompson's", "Subset construction", "Hopcroft's")
        .doesNotContain("fromStart");
    assertThat(steps(nfa(ABB)).toString()).doesNotContain("fromStart");
  }

  @Test
  void theDirectConstructionFollowsSection134() {
    assertThat(steps(directDfa(ABB)).toString().replaceAll(" +", " "))
        .containsSubsequence(
            "node position nullable firstpos lastpos",
            "○ no {1,2,3} {6}",
            "├─ * yes {1,2} {1,2}",
            "└─ # 6 no {6} {6}",
            "1 a {1,2,3}\n2 b {1,2,3}\n3 a {4}\n4 b {5}\n5 b {6}\n6 # ∅",
            "δ(A, a) = followpos(1) ∪ followpos(3) = {1,2,3,4} = B, new",
            "δ(C, b) = followpos(2) ∪ followpos(5) = {1,2,3,6} = D, new");
  }

  @Test
  void mooreFollowsExample139() {
    assertThat(steps(minimize(ABB, MOORE)).toString())
        .containsSubsequence(
            "Π₀ = {A,B,C,D} {E}",
            "{A,B,C,D} splits on b: {A,B,C} goes into {A,B,C,D}, {D} goes into {E}",
            "Π₁ = {A,B,C} {D} {E}",
            "{A,B,C} splits on b: {A,C} goes into {A,B,C}, {B} goes into {D}",
            "Π₂ = {A,C} {B} {D} {E}",
            "{A,C} becomes one state, named A");
  }

  @Test
  void theOtherMinimizersShowTheirOwnSteps() {
    assertThat(steps(minimize(ABB)).toString())
        .contains("On b, {D} goes into the splitter {E} and {A,B,C} does not");
    assertThat(steps(minimize(ABB, TABLE_FILLING)).toString())
        .contains("mark (A, B), as b leads to the marked (C, D)", "\nC  =  2\n");
    assertThat(steps(minimize(ABB, BRZOZOWSKI)).toString())
        .containsSubsequence("Turn each arrow", "Take the subsets", "Reverse again", "Take the");
    assertThat(steps(minimize(complete("ab"))).toString())
        .contains("Drop {dead}: no word leads from");
  }

  @Test
  void eliminationShowsEachStateThatGoes() {
    assertThat(steps(toRegex(minimize("a(b|cd)*e"), "D", "B")).toString())
        .containsSubsequence(
            "s → A: ε",
            "Eliminate D",
            "B → B: b|cd",
            "Eliminate B, with its loop b|cd",
            "A → E: a(b|cd)*e");
  }

  @Test
  void eliminationSaysWhichAutomatonAndOrderItTook() {
    assertThat(steps(toRegex(minimize("ab*c"), "B", "A")).text(400, false))
        .contains("The states go in the order B, A, ", "The automaton:");
    Map<StateElimination.Route, String> told =
        Map.of(
            StateElimination.Route.GIVEN, "The automaton:",
            StateElimination.Route.MINIMAL, "The minimal DFA gives a shorter pattern",
            StateElimination.Route.REVERSED, "the minimal DFA of the reversed language");
    Set<StateElimination.Route> seen = EnumSet.noneOf(StateElimination.Route.class);
    for (String pattern : List.of("ab", "(a|b)*a(a|b){2}", "(a*b*)*c|(b|a)*c", "(aa|aaa)*|a")) {
      for (Regex result : List.of(toRegex(dfa(pattern)), toRegex(nfa(pattern)))) {
        StateElimination.Route route = ((StateElimination.Derived) result.origin()).route();
        seen.add(route);
        assertThat(steps(result).text(400, false)).contains(told.get(route));
      }
    }
    assertThat(seen).isEqualTo(told.keySet());
  }

  @Test
  void theLesserConstructionsHaveStepsToo() {
    assertThat(steps(removeEpsilon("a*b?")).toString())
        .contains("ε-closure(0) = {0,1,3,4,6}, final, so a → 2;  b → 5");
    assertThat(steps(minus("a|b", "a")).toString()).contains("C = (C, ∅), final");
    assertThat(steps(complement("ab")).toString()).contains("Now final: {A,B,dead}");
    assertThat(steps(definitions("d = [0-9]\nn = {d}+")).toString()).contains("n = {d}+ = [0-9]+");
  }

  @Test
  void aRunLightsItsStatesAndTheArrowsTaken() {
    Stepper walk = Blocks.find(Views.of(simulate(ABB, "ab")).block(), Stepper.class).get(0);
    Graph graph = (Graph) walk.diagrams().get(0);
    Stepper.Lit afterB = walk.frames().get(2).lit().get(0);
    assertThat(afterB.nodes()).containsExactly(1, 2, 4, 5, 6, 7, 9);
    assertThat(afterB.edges().stream().map(graph.edges()::get).map(e -> e.from() + ">" + e.to()))
        .containsExactlyInAnyOrder("4>5", "8>9", "5>6", "6>1", "6>7", "1>2", "1>4");
  }

  @Test
  void allStepsOfRandomLanguagesFitATerminalAndRenderAsHtml() {
    Random random = new Random(4);
    for (int round = 0; round < 90; round++) {
      String pattern = round == 0 ? "∅" : Samples.pattern(random, 3);
      Language x =
          switch (round % 3) {
            case 0 -> regex(pattern);
            case 1 -> Samples.dfa(random, 5);
            default -> Samples.nfa(random, 4);
          };
      List<Object> results =
          new ArrayList<>(
              List.of(nfa(pattern), dfa(nfa(x)), directDfa(x), removeEpsilon(x), toRegex(x)));
      results.addAll(List.of(complete(x), complement(x), minus(x, "a*"), simulate(x, "abca")));
      for (Minimizer algorithm : Minimizer.values()) {
        results.add(minimize(x, algorithm));
      }
      String copyable = toRegex(x).toString();
      for (Object result : results) {
        View steps = steps(result);
        assertThat(steps.toString().lines())
            .allMatch(line -> Columns.width(line) <= 80 || line.equals(copyable));
        if (round < 3) {
          assertThat(steps.html()).contains("<li");
        }
      }
    }
  }

  @Test
  void hugePatternsGiveAFirstPage() {
    String alternatives =
        IntStream.range(0, 10_000).mapToObj(i -> "w" + i).collect(Collectors.joining("|"));
    for (String pattern : List.of(alternatives, "[a]{20000}")) {
      for (Object result :
          List.of(nfa(pattern), dfa(pattern), directDfa(pattern), minimize(pattern))) {
        assertThat(steps(result).toString())
            .hasSizeLessThan(60_000)
            .containsAnyOf("page(2)", " more}");
      }
      assertThat(draw(pattern).html()).contains("<img");
    }
  }

  @Test
  void stepsThatAreNotKeptAreOwnedUpTo() {
    String text = Limit.within(Map.of(Limit.RESULTS, 1250L), () -> steps(dfa(ABB)).toString());
    assertThat(text)
        .contains("5. move(B, b)", "goes on after these steps")
        .doesNotContain("6. move");
  }
}
