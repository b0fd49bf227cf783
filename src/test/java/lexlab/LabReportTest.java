package lexlab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import lexlab.automata.Dfa;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values in the lab report "Распознавание цепочек регулярного языка". */
class LabReportTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          a,               a,                                    b aabb ε nnnnn
          a+b,             a b,                                  aabb ε nnnnn
          ab,              ab,                                   b aabb ε nnnnn
          a*,              a aaaaaaa ε,                          b nnnnn
          (ab)*,           ab ababab ε,                          aabb nnnnn
          (a+b)*,          aaaabbbbb b bbbabbababbababba ε,      aabbxx nnnnn
          ab*a,            aa aba abbbbbbbbbbba,                 aabbxx ε nnnnn
          abb+acb,         abb acb,                              a ab ε nnn
          (a+b)*abb,       aaabb bbbbbbbbbbabb abb,              nnnn ε
          a(a+b)*,         aaa a abb aaaabbbb,                   ε babab
          aa*+bb*,         aaa a b,                              baaaaa aaaabbbb ε
          (a+b)*abb*,      ab abb aaaabbbb,                      baaaaa abbba ε
          (a+b)*abb(a+b)*, abb aabb aaaabbbb bbbbabbbbbbb abababbbbbba, ε
          """)
  void theThirteenGroups(String pattern, String accepted, String rejected) {
    Dfa minimal = minimize(dfa(nfa(textbook(pattern))));
    assertThat(listed(accepted)).allMatch(word -> simulate(minimal, word).accepted());
    assertThat(listed(rejected)).noneMatch(word -> simulate(minimal, word).accepted());
  }

  private static Stream<String> listed(String words) {
    return Stream.of(words.split(" ")).map(word -> word.replace("ε", ""));
  }

  @Test
  void theEleventhGroupIsMisprinted() {
    assertThat(textbook("aa*bb*").accepts("aaaabbbb")).isTrue();
    assertThat(equivalent(textbook("aa*bb*"), textbook("aa*+bb*")).counterexample()).contains("a");
  }

  @Test
  void theSampleRun() {
    assertThat(dfa(postfix("ab+*a.b.b.")).stateCount()).isEqualTo(5);
    assertThat(minimize(postfix("ab+*a.b.b.")).stateCount()).isEqualTo(4);
  }
}
