package lexlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static lexlab.format.Values.facts;
import static lexlab.format.Values.throughFile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lexlab.automata.Dfa;
import lexlab.automata.Minimizer;
import lexlab.automata.Nfa;
import lexlab.grammar.Grammar;
import lexlab.lexer.Lexer;
import lexlab.lexer.Token;
import lexlab.regex.Regex;
import lexlab.spec.Spec;
import lexlab.testing.Fuzz;
import lexlab.testing.Samples;
import lexlab.text.LexlabException;
import lexlab.transducer.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** lexlab's own form. The samples in the folder v1 are frozen: they must open for ever. */
class JsonTest {
  private static String sample(String name) {
    try (InputStream in = JsonTest.class.getResourceAsStream("v1/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Object open(String name) {
    return Values.read(sample(name), ".json");
  }

  private static List<String> types(Lexer lexer, String text) {
    return lexer.tokenize(text).stream().map(Token::type).toList();
  }

  @Test
  void opensTheLanguagesOfVersion1() {
    Dfa minimal = (Dfa) open("dfa");
    assertThat(equivalent(minimal, "(a|b)*abb").holds()).isTrue();
    assertThat(minimal.members("A")).containsExactly("A", "C");
    assertThat(((Dfa) minimal.members().source()).members("A"))
        .containsExactly("0", "1", "2", "4", "7");
    assertThat(facts((Nfa) open("nfa")))
        .containsExactly("\"<b>\" [0-9] q", "\"<b>\" ε q", "*end", ">\"<b>\"", ">q", "q ⊥₁ end");
    assertThat(((Regex) open("regex")).pattern()).isEqualTo("\\d+(\\.\\d+)?");
    assertThat(((Grammar) open("grammar")).productions())
        .containsExactly("S → lA", "A → lA", "A → dA", "A → ⊥");
  }

  @Test
  void opensTheTransducersAndLexersOfVersion1() {
    assertThat(((Transducer) open("transducer")).apply("abx")).containsExactly("d(x)");
    assertThat(types((Lexer) open("table"), "1 + 22")).containsExactly("NUM", "OP", "NUM");
    assertThat(types((Lexer) open("rules"), "aa a")).containsExactly("EVEN", "A");
    assertThat(types((Lexer) open("described"), "if else")).containsExactly("Kw_if", "Kw_else");
    assertThat(((Spec) open("spec")).codes()).contains("Kw_if", "Kw_else");
  }

  @Test
  void keepsSubsetsMembersAndSteps() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      Dfa subsets = dfa(Samples.nfa(random, 5));
      Minimizer minimizer = List.of(HOPCROFT, MOORE, TABLE_FILLING, BRZOZOWSKI).get(round % 4);
      for (Dfa made : List.of(subsets, minimize(subsets, minimizer))) {
        Dfa loaded = (Dfa) throughFile(made, ".json");
        assertThat(loaded).hasToString(made.toString());
        assertThat(steps(loaded)).hasToString(steps(made).toString());
      }
      Dfa direct = directDfa(Samples.pattern(random, 3));
      assertThat(throughFile(direct, ".json")).hasToString(direct.toString());
    }
  }

  @Test
  void anEditedAutomatonIsNoLongerCalledMinimal() {
    String edited = sample("dfa").replaceFirst("\"name\": \"B\"", "$0, \"final\": true");
    Dfa loaded = (Dfa) Values.read(edited, ".json");
    assertThat(loaded.accepts("a")).isTrue();
    assertThat(loaded.toString()).startsWith("DFA");
  }

  @Test
  void keepsTransducers() {
    Transducer rule = replace("ab|bc|[0-9]+", "d");
    for (Transducer t : List.of(rule, obligatory(rule), leftmostLongest(rule), invert(rule))) {
      assertThat(((Transducer) throughFile(t, ".json")).transitions()).isEqualTo(t.transitions());
      assertThat(((Transducer) throughFile(t, ".txt")).relates("ab", "d"))
          .isEqualTo(t.relates("ab", "d"));
    }
  }

  @Test
  void keepsLexers() {
    for (String name : List.of("table", "rules", "described")) {
      Lexer lexer = (Lexer) open(name);
      assertThat(equivalent((Lexer) throughFile(lexer, ".json"), lexer).holds()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1  | "version": 2     | version is 2, and this lexlab reads version 1
          "lexlab"      | "other"          | not lexlab's
          "kind": "nfa" | "kind": "dfa"    | is called a DFA
          "kind": "nfa" | "kind": "pda"    | kind is not a kind
          "final"       | "finl"           | states[2] has the unknown key "finl"
          "name": "q"   | "name": "end"    | states[2].name is that of an earlier state
          [0, "", 1]    | [0, "", 3]       | transitions[0][2] is 3, but must be less than 3
          [0, "", 1]    | [0, "ab", 1]     | transitions[0][1] must be one symbol
          [0, "", 1]    | [0, ""; 1]       | x.json:12:11: error: this is not valid JSON
          "name": "q"   | "name": 1, "name": "q" | a key is given twice
          """)
  void namesWhatIsWrong(String from, String to, String message) {
    assertThatThrownBy(() -> Values.read(sample("nfa").replace(from, to), ".json"))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> Values.read("[".repeat(100_000), ".json"))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("nesting");
  }

  @Test
  void anyTextGivesAValueOrADiagnostic() {
    Fuzz.parser(
        Stream.of("dfa", "nfa", "regex", "grammar", "transducer", "table", "rules", "spec")
            .map(name -> sample(name).replaceAll("\\s*\n\\s*", ""))
            .toList(),
        text -> Values.read(text, ".json").toString());
  }
}
