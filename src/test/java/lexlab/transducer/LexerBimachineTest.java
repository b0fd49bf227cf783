package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lexlab.lexer.Lexer;
import lexlab.lexer.NaiveLexer;
import lexlab.lexer.RandomRules;
import lexlab.lexer.Rule;
import lexlab.lexer.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both bimachines of a lexer, and its relation, against a naive longest match. */
class LexerBimachineTest {
  private static Lexer lexerOf(List<Rule> rules) {
    return lexer(rules.toArray(Rule[]::new));
  }

  @Test
  void bothConstructionsAndTheRelationTakeTheLongestMatch() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      List<Rule> rules = RandomRules.rules(random);
      List<Rule> unskipped = rules.stream().map(r -> rule(r.name(), r.pattern())).toList();
      Lexer lexer = lexerOf(rules);
      Transducer relation = lexerRelation(lexer);
      List<LexerBimachine> both = List.of(bimachine(lexer), generalBimachine(lexer));
      for (int length = 0; length < 24; length++) {
        String text = RandomRules.text(random, length);
        List<Token> tokens = NaiveLexer.tokenize(rules, text);
        List<Token> lexemes = NaiveLexer.tokenize(unskipped, text);
        String marked = marked(lexemes);
        assertThat(relation.apply(text)).as("%s", rules).containsExactly(marked);
        for (LexerBimachine bimachine : both) {
          assertThat(bimachine.tokenize(text)).as("%s on %s", rules, text).isEqualTo(tokens);
          assertThat(bimachine.apply(text)).as("%s", rules).contains(marked);
          assertThat(bimachine.unrecognized(text).stream().map(Occurrence::infix))
              .as("%s on %s", rules, text)
              .isEqualTo(stretches(lexemes));
        }
      }
    }
  }

  private static String marked(List<Token> lexemes) {
    StringBuilder out = new StringBuilder();
    lexemes.forEach(t -> out.append(isKnown(t) ? "^" + t.text() + t.type() : t.text()));
    return out.toString();
  }

  private static List<String> stretches(List<Token> lexemes) {
    StringBuilder out = new StringBuilder();
    lexemes.forEach(t -> out.append(isKnown(t) ? "|" : t.text()));
    return List.of(out.toString().split("\\|")).stream().filter(s -> !s.isEmpty()).toList();
  }

  private static boolean isKnown(Token token) {
    return !token.type().equals(Token.UNKNOWN);
  }

  @Test
  void theDirectConstructionIsTheRelationOnEveryText() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Lexer lexer = lexerOf(RandomRules.rules(random));
      assertThat(equivalent(unfolded(bimachine(lexer)), lexerRelation(lexer)).counterexample())
          .as("%s", lexer.rules())
          .isEmpty();
    }
  }

  /** The transducer whose states are pairs: it knows the left state and guesses the right one. */
  private static Transducer unfolded(Bimachine bimachine) {
    int rights = bimachine.right().stateCount();
    StringBuilder listing = new StringBuilder();
    for (int right = 0; right < rights; right++) {
      listing.append("start 0_%d\n".formatted(right));
    }
    for (int left = 0; left < bimachine.left().stateCount(); left++) {
      listing.append("final %d_0\n".formatted(left));
      for (int c = 0; c < bimachine.left().alphabet().size(); c++) {
        for (int right = 0; right < rights; right++) {
          listing.append(
              "%d_%d %s:%s %d_%d\n"
                  .formatted(
                      left,
                      bimachine.right().next(right, c),
                      Label.identity(bimachine.left().alphabet().get(c)),
                      bimachine.psiOfClass(left, c, right).orElseThrow(),
                      bimachine.left().next(left, c),
                      right));
        }
      }
    }
    return transducer(listing.toString());
  }

  @Test
  void lexemesAndSurrogatePairsMayCrossTheBlocksOfASweep() {
    List<Rule> rules = List.of(rule("A", "[a😀]"), rule("B", "[a😀]+b"));
    for (int shift = -2; shift <= 2; shift++) {
      String run = "a".repeat(Sweep.BLOCK + shift) + "😀".repeat(Sweep.BLOCK);
      for (LexerBimachine bimachine :
          List.of(bimachine(lexerOf(rules)), generalBimachine(lexerOf(rules)))) {
        assertThat(bimachine.apply(run + "b😀")).contains("^" + run + "bB^😀A");
        assertThat(bimachine.apply(run)).contains(run.replaceAll(".", "^$0A"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "json", "pascal"})
  void theShippedScannersSplitAnyTextAsTheirLexersDo(String name) throws IOException {
    String table = Files.readString(Path.of("notebooks/scanners", name + ".rules"));
    Lexer lexer = lexer(table + "\nWORD \\p{L}+");
    LexerBimachine bimachine = bimachine(lexer);
    Random random = new Random(3);
    String[] pieces =
        "/*|*/|//|\"|'|\\|\n| |.|..|1|0x|e|+|if|int|null|я|{|}|(*|*)|<|=".split("\\|");
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(40, 0, pieces.length).forEach(i -> text.append(pieces[i]));
      assertThat(bimachine.tokenize(text.toString())).isEqualTo(lexer.tokenize(text.toString()));
    }
  }

  @Test
  void lookingAheadToTheEndCostsNothingMore() {
    // A scanner that backs up would take 10¹² steps.
    List<Token> tokens =
        bimachine(lexer(rule("A", "a"), rule("B", "a+b"))).tokenize("a".repeat(1_500_000));
    assertThat(tokens.size()).isEqualTo(1_500_000);
    assertThat(tokens.get(1_499_999)).hasToString("[@1499999,1499999:1499999='a',<A>]");
  }
}
