package lexlab.grammar;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.testing.Samples;
import org.junit.jupiter.api.Test;

class GrammarPropertiesTest {
  private static final List<String> WORDS = Samples.words("abc", 4);

  private final Random random = new Random(3);

  private static void everyRouteKeeps(Language language, Predicate<String> oracle) {
    Grammar right = toGrammar(language);
    Grammar left = toLeftLinear(right);
    Grammar again = toRightLinear(left);
    assertThat(left.isLeftLinear() && right.isRightLinear() && again.isRightLinear()).isTrue();
    int least = minimize(language).stateCount();
    for (Grammar grammar : List.of(right, left, again, removeUseless(left), grammar(left.text()))) {
      assertThat(equivalent(grammar, language).counterexample()).as(grammar.text()).isEmpty();
      assertThat(minimize(grammar).stateCount()).isEqualTo(least);
    }
    for (String word : WORDS) {
      for (Grammar grammar : List.of(right, left)) {
        Derivation derivation = derive(grammar, word).topDown();
        assertThat(derivation.accepted()).isEqualTo(oracle.test(word));
        if (derivation.accepted()) {
          assertThat(replay(derivation)).isEqualTo(word);
        }
      }
    }
  }

  /** Applies the productions to the start symbol, as strings. */
  private static String replay(Derivation derivation) {
    String form = derivation.grammar().start();
    for (String production : derivation.productions()) {
      String[] sides = production.replaceAll("[ ε]", "").split("→", -1);
      form = form.replace(sides[0], sides[1]);
    }
    return form;
  }

  @Test
  void randomPatterns() {
    for (int round = 0; round < 100; round++) {
      String pattern = Samples.pattern(random, 4);
      everyRouteKeeps(regex(pattern), Pattern.compile(pattern).asMatchPredicate());
    }
  }

  @Test
  void randomPartialDfasAndNfas() {
    for (int round = 0; round < 100; round++) {
      Dfa dfa = Samples.dfa(random, 7);
      everyRouteKeeps(dfa, dfa::accepts);
      Nfa nfa = Samples.nfa(random, 5);
      everyRouteKeeps(nfa, nfa::accepts);
    }
  }

  @Test
  void scannerFormStopsWhereTheDfaCannotGoOn() {
    for (int round = 0; round < 100; round++) {
      Dfa dfa = Samples.dfa(random, 6);
      ScannerForm form = withEndMarkers(dfa);
      for (String text : WORDS) {
        String read = text.substring(0, simulate(dfa, text).position());
        assertThat(simulate(form, text).lexeme().orElse("none"))
            .isEqualTo(dfa.accepts(read) ? read : "none");
      }
    }
  }

  @Test
  void patternWithAHugeDfaStillHasAGrammar() {
    assertThat(toGrammar("(a|b)*a(a|b){40}").accepts("a" + "b".repeat(40))).isTrue();
  }

  @Test
  void largePatternsPassThroughEveryCommand() {
    String alternatives =
        IntStream.range(0, 10_000).mapToObj(i -> "w" + i * 7919).collect(Collectors.joining("|"));
    passesThrough(alternatives, "w7919");
    passesThrough("[a]{20000}", "a".repeat(20_000));
    assertThat(grammar("S → " + alternatives).toString()).contains("10,000 alternatives");
  }

  private static void passesThrough(String pattern, String word) {
    Grammar right = toGrammar(pattern);
    Grammar left = toLeftLinear(right);
    Derivation derivation = derive(grammar(left.text()), word);
    assertThat(derivation.accepted()).isTrue();
    assertThat(derive(toGrammar(nfa(pattern)), word).accepted()).isTrue();
    ScannerForm form = withEndMarkers(pattern);
    assertThat(simulate(form, word + "!").lexeme()).contains(word);
    for (Object value : List.of(right, left, removeUseless(left), nfa(right), derivation, form)) {
      assertThat(value + "\n" + steps(value)).hasSizeBetween(100, 200_000);
    }
  }
}
