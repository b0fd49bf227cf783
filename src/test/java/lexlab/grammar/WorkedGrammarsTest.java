package lexlab.grammar;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.testing.Warnings;
import lexlab.text.CharSet;
import org.junit.jupiter.api.Test;

/** The examples of "Регулярные грамматики", section 2.5, and of "Лексический анализ", 5 to 8. */
class WorkedGrammarsTest {
  private static final Grammar NUMBERS = grammar("S → d | dA,\nA → d | dA | pB,\nB → d | dB.");
  private static final Grammar MARKED = grammar("S → dA\nA → dA | ⊥₁ | pB\nB → dC\nC → dC | ⊥₂");

  private static final Grammar RIGHT =
      grammar(
          """
          let ω = ' '
          S' → floatA'
          A' → ωB'
          B' → ωB'
          B' → A | … | Z | a | … | z | AC' | … | ZC' | aC' | … | zC'
          B' → A | … | Z | a | … | z | AD' | … | ZD' | aD' | … | zD'
          C' → 0 | 1 | 2 | … | 9 | 0C' | 1C' | 2C' | … | 9C'
          C' → A | … | Z | a | … | z | AC' | … | ZC' | aC' | … | zC'
          C' → 0D' | 1D' | 2D' | … | 9D'
          C' → AD' | … | ZD' | aD' | … | zD'
          D' → ωD'
          D' → = | ;
          """);

  private static final Grammar LEFT =
      grammar(
          """
          let ω = ' '
          S' → A'
          A' → B'; | B'ω | B' =
          B' → B'A | ... | B'Z | B'a | ... | B'z
          B' → B'0 | ... | B'9
          B' → C'A | ... | C'Z | C'a | ... | C'z
          C' → C'ω
          C' → floatω
          """);

  private static List<String> delta(Nfa nfa, String state, char symbol) {
    return nfa.names(nfa.move(new int[] {nfa.state(state)}, symbol));
  }

  @Test
  void numbersAsAnAutomaton() {
    Nfa nfa = nfa(NUMBERS);
    assertThat(delta(nfa, "S", 'd')).containsExactly("A", "#");
    assertThat(delta(nfa, "A", 'd')).containsExactly("A", "#");
    assertThat(delta(nfa, "A", 'p')).containsExactly("B");
    assertThat(delta(nfa, "B", 'd')).containsExactly("B", "#");
    assertThat(List.of(delta(nfa, "S", 'p'), delta(nfa, "B", 'p'), delta(nfa, "#", 'd')))
        .allMatch(List::isEmpty);
    assertThat(dfa(NUMBERS).stateCount()).isEqualTo(4);
    assertThat(steps(nfa).toString()).contains("A → pB  gives δ(A, p) ∋ B");
  }

  @Test
  void numbersWithEndMarkers() {
    ScannerForm form = withEndMarkers(NUMBERS);
    Dfa dfa = form.dfa();
    assertThat(IntStream.range(0, form.stateCount()).mapToObj(dfa::name))
        .containsExactly("0", "1", "2", "3", "-1", "-2");
    assertThat(IntStream.range(0, 6).filter(dfa::isFinal))
        .containsExactly(4, 5)
        .allMatch(state -> dfa.transitionsFrom(state).isEmpty());
    assertThat(form.exits())
        .extracting(ScannerForm.Exit::continuing)
        .containsExactly(CharSet.of("dp"), CharSet.of("d"));
    assertThat(form.toString())
        .contains("In -1, ⊥₁ is given back: any character but d, p", "In -2, ⊥₂");
    assertThat(steps(form).toString()).containsIgnoringWhitespaces("δ(3, ⊥₂) = -2");
    assertThat(equivalent(form, MARKED).holds()).isTrue();
    assertThat(dfa(MARKED).stateCount()).isEqualTo(5);
  }

  @Test
  void theCharacterAfterALexemeIsGivenBack() {
    ScannerForm form = withEndMarkers(NUMBERS);
    Scan real = simulate(form, "ddpdpd");
    assertThat(real.lexeme()).contains("ddpd");
    assertThat(real.givenBack()).isEqualTo("p");
    assertThat(real.toString()).contains("in state -2", "read \"p\" as ⊥₂");
    assertThat(simulate(form, "dd").lexeme()).contains("dd");
    assertThat(simulate(form, "dp+").toString()).contains("cannot read \"+\" at position 2");
    assertThat(List.of("dd⊥₁", "dd+", "dpd⊥₂")).allMatch(form::accepts);
    assertThat(List.of("dd", "dd⊥₂", "dd++", "dp⊥₁")).noneMatch(form::accepts);
  }

  @Test
  void backToAGrammar() {
    Grammar back = toGrammar(withEndMarkers(NUMBERS));
    assertThat(back.productions()).containsExactlyInAnyOrderElementsOf(MARKED.productions());
    assertThat(steps(back).toString())
        .contains("A → ⊥₁D | ⊥₁", "Unproductive: D, E.", "Removed: A → ⊥₁D, C → ⊥₂E.");
    Warnings<Grammar> typed =
        Warnings.of(() -> grammar("S → dA\nA → dA | ⊥₁D | ⊥₁ | pB\nB → dC\nC → dC | ⊥₂E | ⊥₂"));
    assertThat(typed.messages()).hasSize(2).allMatch(m -> m.contains("has no productions"));
    assertThat(removeUseless(typed.value()).text()).isEqualTo(MARKED.text());
  }

  @Test
  void identifier() {
    Derivation derivation = derive(grammar("S → lA,\nA → lA | dA | ⊥,"), "lddld⊥");
    assertThat(derivation.toString()).contains("S ⇒ lA ⇒ ldA ⇒ lddA ⇒ lddlA ⇒ lddldA ⇒ lddld⊥");
    assertThat(derivation.bottomUp().forms()).startsWith("lddld⊥", "lddldA").endsWith("S");
    assertThat(derive(MARKED, "dpd⊥₂").productions()).endsWith("C → ⊥₂").hasSize(4);
  }

  @Test
  void declarationsTopDown() {
    assertThat(derive(RIGHT, "float f;").productions())
        .containsExactly("S' → floatA'", "A' → \" \"B'", "B' → fD'", "D' → \";\"");
    assertThat(derive(RIGHT, "float f2x =").forms())
        .containsExactly(
            "S'",
            "floatA'",
            "float B'",
            "float fC'",
            "float f2C'",
            "float f2xD'",
            "float f2x D'",
            "float f2x =");
    Derivation stuck = derive(RIGHT, "float 22x =");
    assertThat(stuck.accepted()).isFalse();
    assertThat(stuck.position()).isEqualTo(6);
    assertThat(stuck.forms()).containsExactly("S'", "floatA'", "float B'");
    assertThat(stuck.toString()).contains("no production reads \"2\" at position 6", "A-Z, a-z");
  }

  @Test
  void declarationsBottomUp() {
    Derivation derivation = derive(LEFT, "float f;");
    assertThat(derivation.isBottomUp()).isTrue();
    assertThat(derivation.forms()).containsExactly("float f;", "C'f;", "B';", "A'", "S'");
    assertThat(derivation.topDown().productions()).startsWith("S' → A'");
    assertThat(steps(derivation).toString()).contains("C'f; ⇐ B';  by B' → C'f");
  }

  @Test
  void theLecturesTwoGrammarsDiffer() {
    assertThat(derive(LEFT, "float f2x=").accepted()).isTrue();
    assertThat(derive(LEFT, "float f2x =").accepted()).isFalse();
    assertThat(derive(LEFT, "float f2x =").position()).isEqualTo(10);
    assertThat(equivalent(LEFT, RIGHT).counterexample()).contains("float A");
  }
}
