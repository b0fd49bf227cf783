package lexlab.format;

import static lexlab.Commands.*;
import static lexlab.format.Values.facts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Automata as people type and paste them. */
class AutomatonParserTest {
  /** Each is the NFA of the words that end in ab. */
  static List<String> forms() {
    return List.of(
        "      a        b\n-> q0 {q0,q1}  q0\n   q1 -        q2\n * q2 -        -",
        "      a        b\n-> q0 {q0, q1} q0\n   q1          q2\n * q2",
        "a b\n→q0 {q0,q1} {q0}\nq1 ∅ {q2}\n*q2 {} { }",
        "δ a b\n→ q0 q0,q1 q0\nq1 — q2\n∗ q2 – –",
        "Table 1\nstate\u00A0a\u00A0b\n→q0\u00A0{q0,\u00A0q1}\u00A0q0\nq1 - q2\nq2* - -",
        "Words that end in ab\n\nCurrent state   a   b\n>q0 {q0 q1} q0\n# note\nq1 - q2\n*q2 - -",
        "Q \\ Σ a b\n->q0 {q0;q1} q0\nq1 - *q2\n*q2 - -",
        "start: q0\nfinal: q2\nstate a b\nq0 {q0,q1} q0\nq1 - q2\nq2 - -",
        "a b\nq0 {q0,q1} q0\nq1 - q2\nq2 - -\nstart q0\nF = {q2}",
        "\ta\tb\n→q0\t{q0,q1}\tq0\nq1\t\tq2\n*q2",
        "a\tb\n→q0\tq0,q1\tq0\nq1\t-\tq2\n*q2\t-\t-",
        "\t\ta\t\tb\n→q0\t\t{q0,q1}\t\tq0\nq1\t\t\t\tq2\n*q2",
        "state,a,b\n->q0,\"q0,q1\",q0\nq1,,q2\n*q2,,",
        "a,b\n->q0,{q0,q1},q0\nq1,,q2\n*q2,,",
        ",state,a,b\r\n->,q0,\"{q0,q1}\",q0\r\n,,,\r\n,q1,-,q2\r\n*,q2,-,-\r\n",
        "sep=;\nЛабораторная 2;;\nСостояние;a;b\n→q0;q0, q1;q0\nq1;;q2\n*q2;;",
        "state,start,final,a,b\nq0,yes,no,\"q0,q1\",q0\nq1,no,no,,q2\nq2,no,yes,,",
        "state a b final\n->q0 {q0,q1} q0 0\nq1 - q2 0\nq2 - - 1",
        "\"state\",\"a\",\"b\"\n\"'->q0\",\"q0,q1\",\"q0\"\n\"q1\",\"\",\"q2\"\n\"*q2\",\"\",\"\"",
        "# Task\n\nStart here.\n\n| | a | b |\n|:-:|--|--|\n| **→q0** | {q0, q1} | $q0$ |\n"
            + "| q1 | | `q2` |\n| \\*q2 | | |\n\nFinal remarks, in prose.",
        "     | a       | b\n-----+---------+---\n->q0 | {q0,q1} | q0\n  q1 |  | q2\n *q2 |  |",
        "┌───┬─┬─┐\n│ δ │a│b│\n├───┼─┼─┤\n│→q0│q0,q1│q0│\n│q1││q2│\n│*q2│││\n└───┴─┴─┘",
        "start q0\nfinal q2\nq0 a q0\nq0 b q0\nq0 a q1\nq1 b q2",
        "->q0 a,b q0\nq0 a q1  # a guess\nq1 b *q2",
        "Start state: q0\nAccept: q2\nq0 -a, b-> q0\nq0 --a--> q1\nq1 –b–> q2",
        "q0, a -> q0, q1\nq0 b → q0\nq1,b->q2\nstart q0\nfinal q2",
        "Q = {q0, q1, q2}\nΣ = {a, b}\nstart = q0\nF = {q2}\nδ(q0, a) = {q0, q1}\n"
            + "δ(q0,b) = {q0}\nδ(q1, a) = ∅\nδ(q1, b) = q2",
        "start q0\nfinal q2\nq0 -> q0 : a, b\nq0 -> q1 on a\nq1 → q2: b",
        "from,symbol,to\n->q0,a,q0\nq0,b,q0\nq0,a,q1\nq1,b,*q2",
        "start,q0\nfinal,q2\nq0,[ab],q0\nq0,a,q1\nq1,b,q2");
  }

  @Test
  void theFormsOfAListMayBeMixed() {
    Automaton mixed =
        automaton("start even\nfinal odd\neven a odd\nδ(even, b) = even\nodd, b -> odd");
    assertThat(equivalent(mixed, "b*ab*").holds()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsEveryForm(String text) {
    Warnings<Automaton> read = Warnings.of(() -> automaton(text));
    assertThat(facts(read.value()))
        .containsExactly("*q2", ">q0", "q0 [ab] q0", "q0 a q1", "q1", "q1 b q2");
    assertThat(read.messages()).isEmpty();
  }

  static List<Arguments> languages() {
    return List.of(
        arguments("a ε\n->0 - 1\n*1 1 -", "a*"),
        arguments("a λ\n->0 - 1\n*1 1 -", "a*"),
        arguments("a b\n->0 2 -\n->1 - 2\n*2 - -", "a|b"),
        arguments("start 0, 1\nfinal 2\n0 a 2\n1 ϵ 2", "a?"),
        arguments(
            "[0-9] a-f . other\n->s t t s u\n*t - - - -\nu s - - -",
            "(\\.|[^0-9a-f.][0-9])*[0-9a-f]"),
        arguments("let digit = [0-9]\ndigit\n->s t\n*t t", "\\d+"),
        arguments("+ - *\n->s t t -\n*t - - t", "[-+]\\**"),
        arguments("( ) [ ] { }\n->s t - t - t -\n*t - t - t - t", "[(\\[{][)\\]}]*"),
        arguments("' ' ',' \\n 'ε'\n->s t t t t\n*t - - - -", "[ ,\\nε]"),
        arguments("0 1\n->*0 0 1\n1 2 0\n2 1 2", "(0|1(01*0)*1)*"),
        arguments("q 0 1\n0 0 1\n1 1 0\nstart 0\nfinal 0", "(0|10*1)*"),
        arguments("0 0 0\n0 1 1\n1 0 1\n1 1 0\nstart 0\nfinal 0", "(0|10*1)*"),
        arguments("S a b\n->S A S\n*A A -", "b*a+"),
        arguments("Zustand a b\n->A B A\n*B B -", "b*a+"),
        arguments("start S\nfinal F\nS a F", "a"),
        arguments("start start\nfinal final\nstart a final\nfinal b final", "ab*"),
        arguments("a b\n->s start -\nstart - final\n*final - -", "ab"),
        arguments("start 0\nfinal 1\n0 \"if\" 1\n0 # 1\n0 | 1", "if|#|\\|"),
        arguments("start 0\nfinal 0", "ε"),
        arguments("d p\n->S {A,#} -\nA {A,#} B\nB {B,#} -\n*# - -", "d+(pd+)?"),
        arguments("a b\n->{0} {1, 0} ∅\n*{0,1} {0,1} ∅\n∅ ∅ ∅", "a+"));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void readsTheLanguage(String text, String pattern) {
    assertThat(equivalent(automaton(text), pattern).counterexample()).isEmpty();
  }

  @Test
  void isADfaUnlessItHasAChoiceOrSets() {
    assertThat(automaton("a\n->0 1\n*1 -")).isInstanceOf(Dfa.class);
    assertThat(automaton("a\n->0 {1}\n*1 ∅")).isInstanceOf(Nfa.class);
    assertThat(((Dfa) automaton("a\n->*{0} ∅\n∅ ∅")).isComplete()).isTrue();
  }

  @Test
  void keepsAnEmptyColumnInTheAlphabet() {
    assertThat(complement(automaton("a b\n->*0 0 -")).accepts("b")).isTrue();
  }

  @Test
  void readsTheManualsTableWithItsSubsets() {
    Automaton table =
        automaton(
            """
            NFA states,DFA state,a,b
            "{0,1,2,4,7}",->A,B,C
            "{1,2,3,4,6,7,8}",B,B,D
            "{1,2,4,5,6,7}",C,B,C
            "{1,2,4,5,6,7,9}",D,B,E
            "{1,2,4,5,6,7,10}",*E,B,C
            """);
    assertThat(facts(table)).isEqualTo(facts(dfa("(a|b)*abb")));
    assertThat(distinguish(table, "A", "B")).contains("bb");
  }

  static List<Arguments> mistakes() {
    return List.of(
        arguments("", "is empty"),
        arguments("a b", "no rows"),
        arguments("a b\nq0 q0 q0", "no start state"),
        arguments("final 1\n0 a 1", "no start state"),
        arguments("a b\n->q0 q1 q0\n*q1 q0", "line 3, column 1: error: this row fills 1 of 2"),
        arguments("     a b\n->q0 q0    q1\n*q1  q0", "not clear which"),
        arguments("a b\n->q0 q0 q0 q0", "line 2, column 12: error: this cell has no symbol"),
        arguments("a b\n->q0 q1 q0\n*ql - -", "the state q1 has no row"),
        arguments("a\n->A В\n*B -", "the Cyrillic В (U+0412), and another the Latin B"),
        arguments("a\n->q0 q0\n*q0 q0", "already has a row, in line 2"),
        arguments("a a\n->q0 q0 q0", "two columns for a"),
        arguments("ab c\n->q0 q0 q0", "\"ab\" is not one symbol"),
        arguments("[z-a]\n->q0 q0", "runs backwards"),
        arguments("state,a\n->q0,q0\n,q0", "this row has no state"),
        arguments("state,a,final\n->q0,q0,maybe", "neither yes nor no"),
        arguments("a\n->q0 q0\nfinal: q7", "q7 has no row"),
        arguments("start q0\nfinal q1\nq0 a q1\nq1 q0", "line 4, column 1: error: this is not a"),
        arguments("start q0\nfinal q1\nq0 a q1\nq1 q0 b", "\"q0\" is not one symbol"),
        arguments("even ab odd\nodd a even\nstart odd", "\"ab\" is not one symbol"),
        arguments("Zustand ab c\n->A B A\n*B A B", "\"ab\" is not one symbol"),
        arguments("alphabet a\nstart 0\n0 b 0", "b is not in the alphabet"),
        arguments("states: 0\nstart 0\n0 b 1", "1 is not among the states"),
        arguments(dfa("a{99}").toString(), "cut short"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void namesTheMistake(String text, String message) {
    assertThatThrownBy(() -> automaton(text))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(message);
  }

  static List<Arguments> doubts() {
    return List.of(
        arguments("a\n->q0 q0", "no final state"),
        arguments("а b\n->*q0 q0 q0", "the Cyrillic а (U+0430), not the Latin a"),
        arguments("start A\nfinal B\nA a B\nВ b A", "two states look like"),
        arguments("start q0\nfinal ql\nq0 a q1", "ql is in no transition"),
        arguments("a –\n->*q0 q0 q0", "read – as -"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void warnsOfWhatLooksWrong(String text, String message) {
    assertThat(Warnings.from(() -> automaton(text))).singleElement().asString().contains(message);
  }

  @Test
  void anyTextGivesAnAutomatonOrADiagnostic() {
    Fuzz.parser(forms(), text -> facts(automaton(text)));
    Fuzz.parser(
        List.of(
            dfa("(a|b)*abb(0|1|2|3|4|5|6|7|8|9)").toString(),
            minimize("the quick brown fox jumps over [^a]").toString()),
        text -> facts(automaton(text)));
  }
}
