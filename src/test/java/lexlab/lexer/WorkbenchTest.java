package lexlab.lexer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.lexer.Explanation.Attempt;
import org.junit.jupiter.api.Test;

/** "Why this token?" and the comparison of two lexers. */
class WorkbenchTest {
  private static final Lexer LEXER =
      lexer("IF if\nID [a-z]+\nINT \\d+\nREAL \\d+\\.\\d+\nNE !=\nskip WS \\s+");

  @Test
  void givesTheReasonForEachKindOfDecision() {
    String text = "if iffy\n12.x ! ?";
    assertThat(List.of(1, 6, 7, 8, 13, 15))
        .map(position -> why(LEXER, text, position).reason())
        .containsExactly(
            "IF and ID match equally far; IF comes first.",
            "ID wins with the longest match.",
            "WS is the only rule that matches here.",
            "INT is the only rule that matches here.",
            "No rule reaches the end of a match, so \"!\" stands alone.",
            "No rule starts with \"?\".");
    assertThat(why(LEXER, text, 2, 2))
        .hasToString(
            """
            "12" at 8 is INT. INT is the only rule that matches here.
            Rule  Matches  Reads  Outcome
            ────────────────────────────────
            INT   "12"     "12"   wins
            REAL  nothing  "12."  incomplete""");
  }

  @Test
  void refusesAPlaceOutsideTheText() {
    assertThatThrownBy(() -> why(LEXER, "😀", 1)).hasMessageContaining("0 to 0");
    assertThatThrownBy(() -> why(LEXER, "", 0)).hasMessageContaining("it is empty");
    assertThatThrownBy(() -> why(LEXER, "a\nb", 2, 2)).hasMessageContaining("line 2, column 2");
  }

  @Test
  void attemptsAreWhatEachRuleDoesOnItsOwn() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<Rule> rules = RandomRules.rules(random);
      String text = RandomRules.text(random, 12);
      int position = random.nextInt(12);
      Explanation explanation = why(lexer(rules), text, position);

      List<Rule> kept = rules.stream().map(r -> rule(r.name(), r.pattern())).toList();
      Token token =
          NaiveLexer.tokenize(kept, text).stream().filter(t -> t.end() > position).toList().get(0);
      assertThat(explanation.start()).isEqualTo(token.start());
      assertThat(explanation.text()).isEqualTo(token.text());
      assertThat(explanation.winner().map(Rule::name).orElse("UNKNOWN")).isEqualTo(token.type());

      String rest = text.substring(text.offsetByCodePoints(0, token.start()));
      List<Attempt> expected = new ArrayList<>();
      for (Rule rule : rules) {
        Matcher peer = Pattern.compile(rule.pattern().pattern()).matcher(rest);
        int read = 0;
        while (read < rest.length()
            && (peer.region(0, rest.offsetByCodePoints(read, 1)).matches() || peer.hitEnd())) {
          read = rest.offsetByCodePoints(read, 1);
        }
        String matched = rest.substring(0, NaiveLexer.longest(peer, rest, 0));
        if (read > 0) {
          expected.add(new Attempt(rule, matched, rest.substring(0, read)));
        }
      }
      expected.sort((a, b) -> b.matched().length() - a.matched().length());
      assertThat(explanation.attempts()).as("%s on %s", rules, rest).isEqualTo(expected);
    }
  }

  @Test
  void howSkippedTextIsCutUpMakesNoDifference() {
    assertThat(equivalent(lexer("A a\nskip S [ ]+"), lexer("skip T [ ]\nA a")).holds()).isTrue();
    assertThat(equivalent(lexer("A a|b"), lexer("A b\nA a\nDEAD a")).holds()).isTrue();
    assertThat(equivalent(lexer("A a+"), lexer("A a{1,9}")).counterexample())
        .contains("a".repeat(10));
    assertThat(equivalent(lexer("IF if\nID [a-z]+"), lexer("ID [a-z]+\nIF if")))
        .hasToString(
            """
            Different: they split "if" differently.
            Lexer   Tokens
            ───────────────
            first   IF "if"
            second  ID "if\"""");
  }

  @Test
  void comparisonFindsAShortestDifferenceOrNone() {
    Random random = new Random(2);
    List<String> texts = RandomRules.allTexts(3);
    int same = 0;
    for (int round = 0; round < 100; round++) {
      List<Rule> first = RandomRules.rules(random);
      List<Rule> second = new ArrayList<>(first);
      if (random.nextBoolean()) {
        Collections.shuffle(second, random);
      } else {
        second.add(RandomRules.rules(random).get(0));
      }
      Optional<String> found = equivalent(lexer(first), lexer(second)).counterexample();
      found.ifPresent(text -> assertThat(differ(first, second, text)).isTrue());
      int length = found.map(text -> text.codePointCount(0, text.length())).orElse(99);
      assertThat(texts)
          .as("%s and %s", first, second)
          .filteredOn(text -> text.codePointCount(0, text.length()) < length)
          .noneMatch(text -> differ(first, second, text));
      if (found.isEmpty()) {
        same++;
        assertThat(differ(first, second, RandomRules.text(random, 40))).isFalse();
      }
    }
    assertThat(same).isBetween(10, 90);
  }

  private static boolean differ(List<Rule> first, List<Rule> second, String text) {
    return !NaiveLexer.tokenize(first, text).equals(NaiveLexer.tokenize(second, text));
  }

  @Test
  void nestedCommentsAreExplainedAndCompared() {
    String head = "%codes A %delimiters \"(\" : A %comments %multilined ";
    Lexer nested = lexer(head + "%nested \"(*\" : \"*)\"");
    Lexer flat = lexer(head + "\"(*\" : \"*)\"");
    assertThat(why(nested, "(* (* *) *)(", 9).text()).isEqualTo("(* (* *) *)");
    assertThat(equivalent(nested, nested).holds()).isTrue();
    String text = equivalent(nested, flat).counterexample().orElseThrow();
    assertThat(nested.tokenize(text)).isNotEqualTo(flat.tokenize(text));
  }
}
