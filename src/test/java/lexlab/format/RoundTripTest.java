package lexlab.format;

import static lexlab.Commands.*;
import static lexlab.format.Values.facts;
import static lexlab.format.Values.throughFile;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.grammar.Grammar;
import lexlab.regex.Regex;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import lexlab.text.CharSet;
import lexlab.text.LexlabException;
import lexlab.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written reads back the same. */
class RoundTripTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  @ParameterizedTest
  @ValueSource(strings = {".csv", ".tsv", ".md", ".txt", ".automaton", ".json", ".jff"})
  void namesAndSymbolsStayText(String extension) {
    // A .jff file has coordinates, and a layout takes far longer than the rest.
    for (int round = 0; round < ROUNDS / (extension.equals(".jff") ? 4 : 1); round++) {
      Automaton automaton = Values.awkward(random);
      String text = Values.text(automaton, extension);
      assertReadsAs(automaton, text, t -> Values.readQuietly(t, extension));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".csv", ".tsv", ".md", ".json", ".jff"})
  void contentAloneTellsTheFormat(String extension) {
    for (int round = 0; round < ROUNDS / 4; round++) {
      Automaton automaton = Values.awkward(random);
      assertReadsAs(automaton, Values.text(automaton, extension), t -> Values.readQuietly(t, ""));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 80, 200})
  void printedTablesReadBack(int width) {
    for (int round = 0; round < ROUNDS / 8; round++) {
      String pattern = Samples.pattern(random, 3) + (round % 3 == 0 ? "(xy|[ \"]z|[^a]#)*" : "");
      String wide =
          "0123456789+-*/(){}=,".substring(round % 20).replaceAll(".", "\\\\Q$0\\\\E") + pattern;
      for (Automaton automaton :
          List.of(
              nfa(pattern),
              dfa(pattern),
              directDfa(pattern),
              complete(minimize(pattern)),
              intersect(pattern, "[ab]*"),
              nfa(toGrammar(pattern)),
              minimize(wide),
              withEndMarkers(minus(pattern + "|cab", "ε")).dfa())) {
        String text = Views.of(automaton).all().text(width, false);
        assertReadsAs(automaton, text, t -> Warnings.of(() -> automaton(t)).value());
      }
    }
  }

  private static void assertReadsAs(
      Automaton expected, String text, Function<String, Object> read) {
    Automaton actual;
    try {
      actual = (Automaton) read.apply(text);
    } catch (LexlabException | ClassCastException refusal) {
      throw new AssertionError(text, refusal);
    }
    assertThat(facts(actual)).as(() -> text).isEqualTo(facts(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {".jff", ".json", ".regex", ".grammar", ".txt", ".csv"})
  void everyKindOfLanguageKeepsItsWords(String extension) {
    List<String> words = Samples.words("abc", 4);
    for (int round = 0; round < ROUNDS / 10; round++) {
      String pattern = Samples.pattern(random, 3);
      List<String> matched =
          words.stream().filter(Pattern.compile(pattern).asMatchPredicate()).toList();
      for (Language language :
          List.of(
              regex(pattern),
              toGrammar(pattern),
              toLeftLinear(pattern),
              reverse(reverse(pattern)))) {
        Language loaded = (Language) throughFile(language, extension);
        assertThat(words.stream().filter(loaded::accepts)).as(pattern).isEqualTo(matched);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".jff", ".json", ".txt"})
  void patternsAndGrammarsKeepTheirKind(String extension) {
    assertThat(throughFile(regex("ab*"), extension)).isInstanceOf(Regex.class);
    assertThat(throughFile(grammar("S -> a"), extension)).isInstanceOf(Grammar.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#a",
        "%b",
        " a ",
        "a\nb",
        "S->a",
        "(a+b)",
        "\\{\"",
        "<structure>",
        "ID x",
        "a\\ ",
        "# a",
        "∅"
      })
  void aPatternThatLooksLikeSomethingElseStaysAPattern(String pattern) {
    for (String extension : List.of(".regex", ".txt", ".json")) {
      Object loaded = Values.read(Values.text(regex(pattern), extension), extension);
      assertThat(equivalent((Regex) loaded, pattern).holds()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".csv", ".jff", ".json"})
  void anAutomatonWithoutStartStatesStillAcceptsNothing(String extension) {
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.setFinal(nfa.addState()).addEdge(0, CharSet.of('a'), 0);
    assertThat(isEmpty((Language) throughFile(nfa.build(), extension))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {".csv", ".md", ".txt", ".json", ".jff"})
  void aHundredThousandStates(String extension) {
    Dfa chain = dfa("a{99999}");
    Dfa loaded = (Dfa) throughFile(chain, extension);
    assertThat(loaded.stateCount()).isEqualTo(100_000);
    assertThat(loaded.name(99_999)).isEqualTo(chain.name(99_999));
    assertThat(loaded.accepts("a".repeat(99_999))).isTrue();
  }

  @Test
  void aListOfAHundredThousandTransitions() {
    StringBuilder text = new StringBuilder("start q0\nfinal q100000\n");
    for (int i = 0; i < 100_000; i++) {
      text.append("q" + i + (i % 2 == 0 ? " a q" : " -b-> q") + (i + 1) + "\n");
    }
    assertThat(automaton(text.toString()).accepts("ab".repeat(50_000))).isTrue();
  }
}
