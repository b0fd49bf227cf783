package lexlab.grammar;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GrammarParserTest {
  static Stream<Arguments> forms() {
    return Stream.of(
        arguments("S -> aS | b", "a*b"),
        arguments("S ::= abS | λ", "(ab)*"),
        arguments("S → Sa | ε", "a*"),
        arguments("S → aS |", "a*"),
        arguments("S → aS | eps", "a*"),
        arguments("S → aA\nA →\nA → b", "ab?"),
        arguments("S → A\nA → S | a", "a"),
        arguments("S → aA; A → b", "ab"),
        arguments("S → aA;\nA → b;", "ab"),
        arguments("S → a\n  | b |\n  c", "a|b|c"),
        arguments("S →\n  | a", "a?"),
        arguments("Homework 3\r\n\r\n# a comment\r\nS → a  # another\r\n", "a"),
        arguments("S\u00A0–>\u00A0aS′ ∣ ϵ\nS′ → “+” | ‘–’", "(a[+–])?"),
        arguments("S → S'+' | 'x'", "x\\+*"),
        arguments("S → \"A|B\" | \\| | '\\''", "A\\|B|\\||'"),
        arguments("<number> ::= [0-9]<more>\n<more> ::= \\d<more> | ε", "[0-9]+"),
        arguments("id -> void | x rest\nrest -> y rest | z", "void|xy*z"),
        arguments("q0 → aq1\nq1 → bq0 | c", "(ab)*ac"),
        arguments("Start → aRest\nRest → b", "ab"),
        arguments("S → A1 | A0\nA → 1", "1[01]"),
        arguments("S → 0S | … | 9S | x", "[0-9]*x"),
        arguments("let digit = [0-9]\nS → digit S | digit", "[0-9]+"),
        arguments("Н → дК\nК → а", "да"),
        arguments("S → #A | [ | ∅\nA → ;", "#;|\\["));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsWhatPeopleType(String text, String pattern) {
    Warnings<Grammar> read = Warnings.of(() -> grammar(text));
    assertThat(equivalent(read.value(), pattern).counterexample()).isEmpty();
    assertThat(read.messages()).isEmpty();
    assertThat(grammar(read.value().toString()).text()).isEqualTo(read.value().text());
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("S → aSb | ε", "S → aSb is not regular: it has terminals on both sides"),
        arguments("S → a | AS\nA → a", "S → AS is not regular: it has more than one"),
        arguments(
            "S → aA\nA → Sb", "A → Sb is not regular: it is left-linear, but S → aA is right"),
        arguments("S → aB\naB → b", "aB → b is not regular: its left side"),
        arguments("S → a\nS S → b", "line 2, column 1: error: S S → b is not regular"),
        arguments("S → 1ES | 1", "E has no productions; quote it"),
        arguments("S = aA\nA → b", "this line has no arrow"),
        arguments("Start aA\nA → bStart", "this line has no arrow"),
        arguments("S → aA A → b", "a second arrow"),
        arguments("S → 'a", "never closed"),
        arguments("S → [S] | a", "brackets make a class"),
        arguments("S → aS | … | z", "not clear what this leaves out"),
        arguments("# nothing", "no productions"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void namesTheMistake(String text, String message) {
    assertThatThrownBy(() -> grammar(text))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(message);
  }

  static Stream<Arguments> slips() {
    return Stream.of(
        arguments("S → aВ\nB → b", "the Cyrillic В (U+0412), but the left side is the Latin B"),
        arguments("S → аS | b", "the Cyrillic а (U+0430), not the Latin a"),
        arguments("S → (a|b)S | c", "parentheses are terminals"),
        arguments("S → [a-z]+", "not a repetition"),
        arguments("S → a # the end", "a comment needs two blanks"),
        arguments("S → a,\nS → b.", "read as punctuation"),
        arguments("number → 1 digts\ndigits → 0", "did you mean digits?"),
        arguments("Start → aRset\nRest → b", "did you mean Rest?"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void warnsOfALikelySlip(String text, String message) {
    assertThat(Warnings.of(() -> grammar(text)).messages()).anyMatch(m -> m.contains(message));
  }

  @Test
  void anyTextGivesAGrammarThatReadsBackOrADiagnostic() {
    List<String> samples =
        Stream.of(forms(), mistakes(), slips())
            .flatMap(cases -> cases)
            .map(arguments -> (String) arguments.get()[0])
            .toList();
    Fuzz.parser(
        samples,
        text -> {
          Grammar grammar = grammar(text);
          try {
            assertThat(grammar(grammar.text()).text()).as(text).isEqualTo(grammar.text());
          } catch (LexlabException unreadable) {
            throw new AssertionError(text, unreadable);
          }
        });
  }
}
