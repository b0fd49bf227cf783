package lexlab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lexlab.automata.Nfa;
import lexlab.lexer.Lexer;
import lexlab.lexer.Token;
import lexlab.transducer.BimachineRun;
import lexlab.transducer.LexerBimachine;
import lexlab.transducer.Occurrence;
import lexlab.transducer.Occurrences;
import lexlab.transducer.Stages;
import lexlab.transducer.Transducer;
import org.junit.jupiter.api.Test;

/** The examples of the thesis on lexical analysis with bimachines, with their right values. */
class ThesisTest {
  private static final Transducer RULE = replace("ab|bc", "d");
  private static final Lexer A_AND_B = lexer(rule("A", "a"), rule("B", "a+b"));
  private static final Transducer FIGURE_2_3 =
      transducer("start 0\nfinal 0\n0 a:d 1\n1 b:ε 0\n0 b:d 2\n2 c:ε 0");

  private static List<LexerBimachine> both(Lexer lexer) {
    return List.of(bimachine(lexer), generalBimachine(lexer));
  }

  private static List<String> pairs(List<Token> tokens) {
    return tokens.stream().map(token -> token.text() + "/" + token.type()).toList();
  }

  private static List<String> triples(Occurrences occurrences) {
    return occurrences.stream().map(Occurrence::toString).toList();
  }

  @Test
  void example1_1ByBimachine() {
    String id = "Id [a-zA-Z_][a-zA-Z0-9_]*\n";
    String others =
        """
        Number [0-9]+(\\.[0-9]+)?
        Boolean true|false
        Operator =|==|!=|<|<=|>|>=
        If if
        Else else
        Return return
        BraceOpen \\{
        BraceClose \\}
        WS [ \\t\\r\\n]+
        """;
    assertThat(pairs(bimachine(lexer(id + others)).tokenize("if"))).containsExactly("if/Id");
    for (LexerBimachine bimachine : both(lexer(others + id))) {
      assertThat(pairs(bimachine.tokenize("num_1=90.4")))
          .containsExactly("num_1/Id", "=/Operator", "90.4/Number");
      assertThat(String.join(",", pairs(bimachine.tokenize("if valid==true return 0"))))
          .isEqualTo(
              "if/If, /WS,valid/Id,==/Operator,true/Boolean, /WS,return/Return, /WS,0/Number");
    }
  }

  @Test
  void example1_2ByBimachine() {
    for (LexerBimachine bimachine : both(A_AND_B)) {
      assertThat(pairs(bimachine.tokenize("aabaa"))).containsExactly("aab/B", "a/A", "a/A");
      assertThat(pairs(bimachine.tokenize("aabaab"))).containsExactly("aab/B", "aab/B");
    }
  }

  @Test
  void example2_1() {
    Nfa nfa = domain(transducer("final 0\n0 b 1\n0 ε 2\n1 a 1\n1 a 2\n1 b 2\n2 a 0"));
    assertThat(nfa.stateCount()).isEqualTo(3);
    assertThat(nfa.accepts("baba")).isTrue();
    assertThat(nfa.accepts("bab")).isFalse();
  }

  @Test
  void example2_2() {
    assertThat(FIGURE_2_3.apply("bcab")).containsExactly("dd");
    assertThat(simulate(FIGURE_2_3, "bcab").path("dd"))
        .extracting(move -> move.to())
        .containsExactly(2, 0, 1, 0);
  }

  @Test
  void definition2_16AndExample2_3() {
    assertThat(words("ε", 5)).containsExactly("");
    assertThat(List.of("c", "ac", "bc", "aac", "abc", "abbc", "bababbc"))
        .allMatch(regex("(a|b)*c")::accepts);
  }

  @Test
  void examples2_4And2_5() {
    Transducer relation = star(union(pair("ab", "d"), pair("bc", "d")));
    assertThat(equivalent(relation, FIGURE_2_3).holds()).isTrue();
    assertThat(words(domain(relation), 6)).containsExactly("", "ab", "bc", "abab", "abbc", "bcab");
    assertThat(words(range(relation), 5)).containsExactly("", "d", "dd", "ddd", "dddd");
    assertThat(identity("(a|b)*c").apply("abc")).containsExactly("abc");
  }

  @Test
  void example2_6() {
    BimachineRun run = simulate(bimachine(FIGURE_2_3), "bcabbc");
    assertThat(run.leftPath()).containsExactly(0, 2, 0, 1, 0, 2, 0);
    assertThat(run.rightPath()).containsExactly(0, 2, 0, 1, 0, 2, 0);
    assertThat(psis(run)).containsExactly("d", "", "d", "", "d", "");
    assertThat(run.output()).contains("ddd");
    assertThat(run.bimachine().psi(0, 'b', 2)).contains("d");
    assertThat(run.bimachine().psi(0, 'b', 1)).isEmpty();
  }

  private static List<String> psis(BimachineRun run) {
    return IntStream.range(0, run.text().length()).mapToObj(i -> run.psi(i).orElseThrow()).toList();
  }

  @Test
  void example3_1() {
    assertThat(obligatory(RULE).apply("abb")).containsExactly("db");
    assertThat(triples(occurrences(RULE, "abb"))).containsExactly("⟨ε, ab, b⟩");
    assertThat(obligatory(RULE).apply("abbacbca")).containsExactly("dbacda");
    assertThat(triples(occurrences(RULE, "abbacbca")))
        .containsExactly("⟨ε, ab, bacbca⟩", "⟨abbac, bc, a⟩");
  }

  @Test
  void examples3_2And3_3() {
    Occurrences two = occurrences(RULE, "aabcb");
    assertThat(triples(two)).containsExactly("⟨a, ab, cb⟩", "⟨aa, bc, b⟩");
    assertThat(two.get(0).overlaps(two.get(1))).isTrue();
    assertThat(obligatory(RULE).apply("aabcb")).containsExactly("aadb", "adcb");
    assertThat(obligatory(replace("a+", "d")).apply("aa")).containsExactly("d", "dd");
  }

  @Test
  void example3_4() {
    Occurrences all = occurrences(RULE, "aabcbcab");
    assertThat(all.only(0, 2, 3).canonicalForm())
        .containsExactly("a", "ab", "c", "bc", "", "ab", "");
    assertThat(all.get(2).overlaps(all.get(3))).isFalse();
    assertThatThrownBy(all::canonicalForm).hasMessageContaining("0 and 1 overlap");
  }

  @Test
  void example3_5() {
    Occurrences all = occurrences(RULE, "aabcbab");
    assertThat(triples(all)).containsExactly("⟨a, ab, cbab⟩", "⟨aa, bc, bab⟩", "⟨aabcb, ab, ε⟩");
    assertThat(lml(all).canonicalForm()).containsExactly("a", "ab", "cb", "ab", "");
    assertThat(leftmostLongest(RULE).apply("aabcbab")).containsExactly("adcbd");
    assertThat(isFunctional(leftmostLongest(RULE))).isTrue();
  }

  @Test
  void examples3_6And3_7() {
    assertThat(intro("x").relates("b", "xb")).isTrue();
    assertThat(intro("x").relates("ab", "axbx")).isTrue();
    assertThat(intro("x").relates("abba", "axxbba")).isTrue();
    assertThat(List.of("ab", "xa", "xab", "xabxxb", "bbb", "bxabx"))
        .allMatch(ignore("(a|b)+", "x")::accepts);
  }

  @Test
  void example3_8() {
    assertThat(obligatory(RULE).apply("babacbca")).containsExactly("bdacda");
    assertThat(obligatory(RULE).apply("abcc")).containsExactly("adc", "dcc");
  }

  @Test
  void definition3_14NeedsXignore() {
    assertThat(compose(intro("^"), identity(LiffR("\\^", xignore("ab|bc", "^")))).apply("abc"))
        .containsExactly("^a^bc");
    assertThat(compose(intro("^"), identity(LiffR("\\^", ignore("ab|bc", "^")))).apply("abc"))
        .isEmpty();
  }

  @Test
  void example3_9() {
    Transducer rule = union(replace("ab+", "x"), replace("bc", "y"));
    Stages stages = steps(leftmostLongest(rule), "abcabbdbc");
    assertThat(stages.count()).isEqualTo(4);
    assertThat(stages.after(1)).containsExactly("^a^bc^abbd^bc");
    assertThat(stages.after(2)).containsExactly("<ab>c<ab>bd<bc>", "<ab>c<abb>d<bc>");
    assertThat(stages.after(3)).containsExactly("<ab>c<abb>d<bc>");
    assertThat(stages.after(4)).containsExactly("xcxdy");
  }

  @Test
  void example3_10() {
    Lexer lexer = lexer(rule("A", "[0-9]+(\\.[0-9]+)?"), rule("B", "[-+*/]"), rule("C", "="));
    assertThat(lexerRelation(lexer).apply("99.9+5=")).containsExactly("^99.9A^+B^5A^=C");
    both(lexer).forEach(b -> assertThat(b.apply("99.9+5=")).contains("^99.9A^+B^5A^=C"));
  }

  @Test
  void example3_11() {
    BimachineRun run = simulate(bimachine(A_AND_B), "aabaa");
    assertThat(run.leftPath()).containsExactly(0, 1, 1, 0, 1, 1);
    // The thesis numbers the right states 1 and 2 the other way round.
    assertThat(run.rightPath()).containsExactly(3, 3, 2, 1, 1, 0);
    assertThat(psis(run)).containsExactly("^a", "a", "bB", "^aA", "^aA");
    for (LexerBimachine bimachine : both(A_AND_B)) {
      assertThat(bimachine.apply("aabaa")).contains("^aabB^aA^aA");
      assertThat(bimachine.apply("abba")).contains("^abBb^aA");
      assertThat(triples(bimachine.unrecognized("abba"))).containsExactly("⟨ab, b, a⟩");
      assertThat(pairs(bimachine.tokenize("abba"))).containsExactly("ab/B", "b/UNKNOWN", "a/A");
    }
  }

  @Test
  void corollary3_8IsLiftedSinceTheEarlierRuleWins() {
    Lexer lexer = lexer(rule("K", "if"), rule("N", "[a-z]+"));
    assertThat(isFunctional(lexerRelation(lexer))).isTrue();
    both(lexer).forEach(b -> assertThat(b.apply("if ifs")).contains("^ifK ^ifsN"));
  }

  @Test
  void section4_5() {
    Lexer lexer = lexer(rule("NUM", "[0-9]+\\.?[0-9]*"), rule("OP", "[+*/-]"), rule("EQ", "="));
    for (LexerBimachine bimachine : both(lexer)) {
      assertThat(bimachine.tokenize("3.14+1.86=5").stream().map(Token::toString))
          .containsExactly(
              "[@0,0:3='3.14',<NUM>]",
              "[@1,4:4='+',<OP>]",
              "[@2,5:8='1.86',<NUM>]",
              "[@3,9:9='=',<EQ>]",
              "[@4,10:10='5',<NUM>]");
    }
  }
}
