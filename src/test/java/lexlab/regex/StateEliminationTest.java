package lexlab.regex;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateEliminationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a|b)*abb", "a(a|b)*a", "a*ba*ba*ba*", "(a|b)*a(a|b)(a|b)", "(0|1(01*0)*1)*", "(ab)+",
            "a*b*",
        "a?b?c?", "a(bc|de)+f", "(ab|ba)*", "a{2,5}", "∅", "ε", "[A-Z_a-z][0-9A-Z_a-z]*",
        "[0-9]+(\\.[0-9]+)?([Ee][+\\-]?[0-9]+)?", "/\\*([^*]|\\*+[^*/])*\\*+/"
      })
  void theMinimalDfaGivesBackWhatAPersonWrote(String pattern) {
    assertThat(toRegex(minimize(pattern))).hasToString(pattern);
  }

  @Test
  void aGivenOrderIsKept() {
    Dfa dfa = minimize("(a|b)*abb");
    Regex result = toRegex(dfa, "E", "B", "A", "D");
    assertThat(result.origin().steps(99))
        .filteredOn(StateElimination.Eliminated.class::isInstance)
        .extracting(step -> dfa.name(((StateElimination.Eliminated) step).state()))
        .containsExactly("E", "B", "A", "D");
    assertThat(equivalent(result, dfa).holds()).isTrue();
  }

  /** The search hides a route's result behind a shorter one, so this checks single runs. */
  @Test
  void everyLawKeepsTheLanguageInAnyOrder() {
    Random random = new Random(9);
    for (int i = 0; i < 3000; i++) {
      Language language =
          switch (i % 4) {
            case 0 -> Samples.dfa(random, 6);
            case 1 -> Samples.nfa(random, 6);
            case 2 -> nfa(Samples.pattern(random, 4));
            default -> removeEpsilon(Samples.pattern(random, 3));
          };
      var automaton = language.toNfa();
      String[] order =
          random
              .ints(3, 0, automaton.stateCount())
              .mapToObj(automaton::name)
              .toArray(String[]::new);
      Regex result = toRegex(automaton, order);
      assertThat(equivalent(result, language).counterexample()).as("%d: %s", i, result).isEmpty();
    }
  }
}
