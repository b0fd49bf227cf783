package lexlab.view;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import lexlab.automata.Dfa;
import lexlab.text.CharSet;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;

/** What automata, runs and answers show, against the manual's tables. */
class LanguageViewsTest {
  private static final String ABB = "(a|b)*abb";

  @Test
  void theMinimalDfaPrintsTable137() {
    assertThat(minimize(dfa(nfa(ABB))))
        .hasToString(
            """
            Minimal DFA, 4 states
               state  a  b  members
            ───────────────────────
            →  A      B  A  {A,C}
               B      B  D  {B}
               D      B  E  {D}
            *  E      B  A  {E}""");
  }

  @Test
  void theDfaPrintsTable133() {
    assertThat(table(dfa(ABB)).toString().lines().skip(2))
        .containsExactly(
            "→  A      B  C  {0,1,2,4,7}",
            "   B      B  D  {1,2,3,4,6,7,8}",
            "   C      B  C  {1,2,4,5,6,7}",
            "   D      B  E  {1,2,4,5,6,7,9}",
            "*  E      B  C  {1,2,4,5,6,7,10}");
  }

  @Test
  void anNfaHasSetsAndAnEpsilonColumn() {
    assertThat(table("a?").toString().lines())
        .contains("   state  a    ε", "→  0      ∅    {1,3}", "   1      {2}  ∅");
  }

  @Test
  void aComplementSaysOverWhichSymbols() {
    assertThat(complement("ab").toString()).contains("the complement over {a, b}");
    assertThat(minimize(complement("ab", "abcd")).toString()).contains("complement over {a-d}");
  }

  @Test
  void labelsAreMergedAndCannotBeMisread() {
    assertThat(Symbols.label(CharSet.range('a', 'z').union(CharSet.of("_01"))))
        .isEqualTo("0, 1, _, a-z");
    assertThat(Symbols.label(CharSet.of(" ,\nε"))).isEqualTo("\\n, ' ', ',', 'ε'");
    assertThat(Symbols.label(CharSet.of("\n").complement())).isEqualTo("[^\\n]");
    assertThat(Symbols.label(CharSet.EMPTY)).isEqualTo("ε");
  }

  @Test
  void aRunShowsTwoColumnsAndConfigurations() {
    assertThat(simulate(minimize(ABB), "aabb"))
        .hasToString(
            """
            Accepted: "aabb" ends in the final state E.
            unread  state
            ─────────────
              aabb  A
               abb  B
                bb  B
                 b  D
                 ε  E

            (A, aabb) ⊢ (B, abb) ⊢ (B, bb) ⊢ (D, b) ⊢ (E, ε)""");
    assertThat(simulate(ABB, "abb").toString())
        .contains("abb  {0,1,2,4,7}", "(0, abb) ⊢ (7, abb) ⊢ (8, bb) ⊢ (9, b) ⊢ (10, ε)");
  }

  @Test
  void aRejectedRunSaysWhereAndWhy() {
    assertThat(simulate(ABB, "abxb").toString())
        .contains("symbol 3: x is not in the alphabet", " b  ∅");
    assertThat(simulate(dfa("ab"), "aa").toString())
        .contains("symbol 2: B has no transition on a. Expected: b.");
    assertThat(simulate(dfa("ab"), "a").toString()).contains("ends in B, which is not final");
  }

  @Test
  void answersNameTheirEvidence() {
    assertThat(equivalent("a+", "a*"))
        .hasToString("Not equivalent: ε is in the second language but not in the first.");
    assertThat(subset("a|bb", "a").toString()).startsWith("Not a subset: \"bb\" is in the first");
    assertThat(equivalent("a+", "aa*").toString()).startsWith("Equivalent");
    assertThat(pump(ABB, "ababb").toString())
        .contains("x = \"a\", y = \"ba\", z = \"bb\"", "2  abababb    accepted");
    assertThat(definitions("d = [0-9]\nnum = {d}+").toString().lines())
        .containsExactly("d    =  [0-9]", "num  =  {d}+");
  }

  @Test
  void aLargeValueShowsItsFirstPartAndHowToGetTheRest() {
    Dfa large = dfa("(a|b)*a(a|b){13}");
    assertThat(large.toString())
        .startsWith("DFA, 16,385 states")
        .contains("\n   BL  ")
        .doesNotContain("\n   BM  ")
        .contains("Rows 1 to 64 of 16,385; table(x).page(2)");
    assertThat(table(large).page(257).toString()).contains(large.name(16_384));
    assertThat(Views.of(large).mimeBundle()).containsOnlyKeys("text/plain", "text/html");
    assertThat(draw(large).toString()).startsWith("Too large to draw: 16,385 states");
    assertThat(simulate(ABB, "ab".repeat(100_000)).toString()).hasSizeLessThan(6000).contains("⊢*");
  }

  @Test
  void wordsCannotBeMisread() {
    assertThat(Views.of(words("a*", 3))).hasToString("[ε, a, aa]");
    assertThat(Views.of(List.of("a, b", "\n", "ε"))).hasToString("[\"a, b\", \"\\n\", \"ε\"]");
    assertThat(Views.of(words("[ab]*", 2000)).toString()).contains("The first 1,000 of 2,000");
    assertThat(Views.of(distinguish(dfa(ABB), "A", "B"))).hasToString("\"bb\"");
    assertThat(Views.of(distinguish(dfa(ABB), "A", "E"))).hasToString("ε");
    assertThat(Views.of(distinguish(dfa(ABB), "A", "C"))).hasToString("none");
  }

  @Test
  void otherValuesAreLeftAlone() {
    for (Object value : List.of("a*", 1, List.of(), List.of("a"), Optional.of(1))) {
      assertThat(Views.find(value)).isEmpty();
    }
    assertThatThrownBy(() -> steps(regex("a")))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("this Regex has no steps");
    assertThatThrownBy(() -> draw(equivalent("a", "a"))).hasMessageContaining("has no picture");
  }
}
