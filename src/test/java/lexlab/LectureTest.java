package lexlab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.automata.Run;
import lexlab.testing.Samples;
import lexlab.text.CharSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values on patterns and automata in the lecture "Лексический анализ". */
class LectureTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          a,               a
          a+b,             a b
          a+b+c,           a b c
          a⁺,              a aa aaa aaaa
          a*,              λ a aa aaa
          ab,              ab
          ab+cd,           ab cd
          (ab+cd)⁺,        ab cd abab abcd cdab cdcd ababab
          (ab+cd)*,        λ ab cd abab
          a(bc+de),        abc ade
          a(bc+de)f,       abcf adef
          ab⁺c,            abc abbc abbbc abbbbc
          ab*c,            ac abc abbc abbbc
          a(bc+de)⁺f,      abcf adef abcbcf abcdef adebcf adedef
          a(bc+de)*f,      af abcf adef abcbcf
          (ab+cd)(ef+gh),  abef abgh cdef cdgh
          (ab+cd)e⁺,       abe cde abee cdee abeee cdeee
          (ab+cd)e*,       ab cd abe cde
          """)
  void item13(String pattern, String first) {
    String[] expected =
        Stream.of(first.split(" ")).map(w -> w.replace("λ", "")).toArray(String[]::new);
    int asked = expected.length + (isFinite(textbook(pattern)) ? 1 : 0);
    assertThat(words(textbook(pattern), asked)).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [0-9]*;         1234567899; true
          [0-9]*;         1234567899; true
          [0-9]*;         12345X6799; false
          [A-Z]*;         1234567899; false
          [А-Я]*;         АБВГДЕЖЗИК; true
          [A-Z]*;         ABCDEFGHJR; true
          [a-z]*;         ABCDEFGHJR; false
          [a-z]*;         abcdefghir; true
          [a-z]*;         abcdefghir; true
          [a-z|0-9]*;     a1b2c3de3f; true
          [a-z|0-9]*;     abcdefghir; true
          [a-z|0-9]*;     ABCDEFGHJR; false
          [a-z|A-Z]*;     ABCDEFGHJR; true
          [0-9]+.[0-9]*;  11345.2234; true
          [0-9]+.[0-9]*;  11345. 223; false
          (0[1-9]+|1[0-9]+|2[0-9]+|3[0|1]+).(0[1-9]+|1[0-2]+).([0-9]{4,4}); 27.01.1960; true
          """)
  void item18(String pattern, String word, boolean matches) {
    assertThat(regex(pattern).accepts(word)).isEqualTo(matches);
  }

  /** Item 35's automaton for (a+b)*aba, with states numbered from {@code first}. */
  private static Nfa.Builder aba(String prefix, int first) {
    Nfa.Builder nfa = new Nfa.Builder().names(state -> prefix + (first + state));
    nfa.addStates(4);
    nfa.addEdge(0, CharSet.of("ab"), 0).addEdge(0, CharSet.of('a'), 1);
    nfa.addEdge(1, CharSet.of('b'), 2).addEdge(2, CharSet.of('a'), 3);
    return nfa.addStart(0).setFinal(3);
  }

  @Test
  void items27To29() {
    Run run = simulate(aba("s", 1).addEpsilon(2, 0).addEpsilon(3, 1).build(), "abaaba");
    assertThat(run.path())
        .hasToString(
            "[(s1, abaaba), (s1, baaba), (s1, aaba), (s1, aba), (s2, ba), (s3, a), (s4, ε)]");
  }

  @Test
  void item33() {
    Random random = new Random(10);
    for (int i = 0; i < 300; i++) {
      String pattern = Samples.pattern(random, 5).replaceAll("\\{.*?}", "*");
      Nfa nfa = nfa(pattern);
      assertThat(nfa.stateCount()).isLessThanOrEqualTo(2 * pattern.length());
      assertThat(IntStream.range(0, nfa.stateCount()))
          .allMatch(s -> nfa.transitionsFrom(s).size() <= (nfa.isFinal(s) ? 0 : 2));
    }
  }

  @Test
  void items36To38() {
    Language nfa = aba("S", 0).build();
    Run accepted = simulate(nfa, "aabbabaaba");
    assertThat(accepted.accepted()).isTrue();
    assertThat(accepted.configurations())
        .extracting(moment -> String.join("", moment.states()).replace("S", ""))
        .containsExactly("0", "01", "01", "02", "0", "01", "02", "013", "01", "02", "013");
    Run rejected = simulate(nfa, "aabbababba");
    assertThat(rejected.outcome()).isEqualTo(Run.Outcome.NOT_FINAL);
    assertThat(rejected.configurations().get(10).states()).containsExactly("S0", "S1");
    Run dead = simulate(nfa, "aabbxbabba");
    assertThat(dead.outcome()).isEqualTo(Run.Outcome.UNKNOWN_SYMBOL);
    assertThat(dead.position()).isEqualTo(4);
  }
}
