package lexlab.lexer;

import static lexlab.Commands.*;
import static lexlab.lexer.LexerTest.brief;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexlab.automata.Dfa;
import lexlab.lexer.Finding.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
  private static final int LONGEST = 4;
  private static final List<String> WORDS = RandomRules.allTexts(LONGEST);

  private static List<Finding> only(Kind kind, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }

  private static int length(String word) {
    return word.codePointCount(0, word.length());
  }

  private static List<Matcher> matchers(List<Rule> rules) {
    return rules.stream().map(r -> Pattern.compile(r.pattern().pattern()).matcher("")).toList();
  }

  /** The names of the rules that match a word, by java.util.regex. */
  private static List<String> matching(List<Matcher> rules, String word) {
    return IntStream.range(0, rules.size())
        .filter(i -> rules.get(i).reset(word).matches())
        .mapToObj(i -> "R" + i)
        .toList();
  }

  @Test
  void example1_1OfTheThesisHidesItsKeywords() {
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
    Findings warnings = check(id + others).warnings();
    assertThat(warnings)
        .map(f -> f.kind() + " " + f.line() + " " + f.rules() + " " + f.example().orElseThrow())
        .containsExactly(
            "NEVER_MATCHES 3 [Boolean, Id] true",
            "NEVER_MATCHES 5 [If, Id] if",
            "NEVER_MATCHES 6 [Else, Id] else",
            "NEVER_MATCHES 7 [Return, Id] return");
    assertThat(warnings.get(1).hint()).isEqualTo("move If above Id");
    Lexer mended = lexer(others + id);
    assertThat(check(mended)).map(Finding::kind).containsExactly(Kind.UNCOVERED, Kind.BACKS_UP);
    assertThat(brief(mended.tokenize("num_1=90.4")))
        .containsExactly("Id num_1", "Operator =", "Number 90.4");
    assertThat(String.join(",", brief(mended.tokenize("if valid==true return 0"))))
        .isEqualTo("If if,WS  ,Id valid,Operator ==,Boolean true,WS  ,Return return,WS  ,Number 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          KW if|else⏎ID [a-z]+⏎OTHER [\\s\\S]       ¦
          KW (?i)break⏎ID \\p{L}+⏎OTHER [\\s\\S]    ¦
          N [0-7]+⏎N [1-9]+⏎OTHER [\\s\\S]          ¦
          skip A \\s+⏎skip B [ #]+⏎OTHER [\\s\\S]   ¦
          INT \\d+⏎NUM \\d[\\d.]*⏎OTHER [\\s\\S]    ¦ note: INT and NUM both match
          ID [a-z]+⏎HEX [0-9a-f]+⏎OTHER [\\s\\S]    ¦ warning: ID and HEX both match "a"; ID comes first
          A [<>]⏎B <|=⏎OTHER [\\s\\S]               ¦ warning: A and B both match "<"
          A a⏎B b⏎C [ab]⏎OTHER [\\s\\S]             ¦ warning: C can never match: A, B come first
          A ∅⏎OTHER [\\s\\S]                        ¦ warning: A can never match: it has no word
          A a*⏎OTHER [\\s\\S]                       ¦ warning: A matches the empty word
          A [^ ]                                    ¦ skip WS
          """)
  void saysWhatMattersAndNothingElse(String table, String finding) {
    Findings findings = check(table.replace('⏎', '\n'));
    assertThat(findings).hasSize(finding == null ? 0 : 1);
    findings.forEach(found -> assertThat(found.toString()).contains(finding));
  }

  @Test
  void deadRulesOverlapsAndEmptyWordsAgreeWithAllShortWords() {
    Random random = new Random(1);
    Map<Kind, Integer> seen = new HashMap<>();
    for (int round = 0; round < 100; round++) {
      List<Rule> rules = RandomRules.rules(random);
      List<Matcher> peers = matchers(rules);
      // The length of the first word in which a rule wins, and in which it loses to another.
      Map<List<String>, Integer> shortest = new HashMap<>();
      for (String word : WORDS.subList(1, WORDS.size())) {
        List<String> names = matching(peers, word);
        names.forEach(name -> shortest.putIfAbsent(List.of(names.get(0), name), length(word)));
      }
      Findings findings = check(lexer(rules));
      findings.forEach(finding -> seen.merge(finding.kind(), 1, Integer::sum));
      assertThat(only(Kind.EMPTY_WORD, findings))
          .map(finding -> finding.rules().get(0))
          .isEqualTo(matching(peers, ""));
      for (Finding finding : only(Kind.OVERLAP, findings)) {
        assertShortest(finding, finding.rules().get(0), finding.rules().get(1), peers, shortest);
      }
      List<String> dead = new ArrayList<>();
      for (Finding finding : only(Kind.NEVER_MATCHES, findings)) {
        String name = finding.rules().get(0);
        dead.add(name);
        assertThat(shortest).as("%s", rules).doesNotContainKey(List.of(name, name));
        assertShortest(finding, finding.rules().get(1), name, peers, shortest);
        shortest.keySet().stream()
            .filter(pair -> pair.get(1).equals(name))
            .forEach(pair -> assertThat(finding.rules()).contains(pair.get(0)));
      }
      assertThat(dead).as("%s", rules).isEqualTo(deadByDifference(rules));
      assertOverlapsOfInfiniteRulesAreReported(rules, dead, shortest, findings);
    }
    assertThat(seen).containsKeys(Kind.EMPTY_WORD, Kind.OVERLAP, Kind.NEVER_MATCHES);
  }

  private static void assertShortest(
      Finding finding,
      String winner,
      String loser,
      List<Matcher> peers,
      Map<List<String>, Integer> shortest) {
    String example = finding.example().orElseThrow();
    assertThat(matching(peers, example)).as("%s", finding).startsWith(winner).contains(loser);
    assertThat(Math.min(length(example), LONGEST + 1))
        .isEqualTo(shortest.getOrDefault(List.of(winner, loser), LONGEST + 1));
  }

  private static List<String> deadByDifference(List<Rule> rules) {
    List<String> dead = new ArrayList<>();
    Dfa taken = dfa("ε");
    for (Rule rule : rules) {
      if (isEmpty(minus(rule.pattern(), taken))) {
        dead.add(rule.name());
      }
      taken = minimize(union(taken, rule.pattern()));
    }
    return dead;
  }

  private static void assertOverlapsOfInfiniteRulesAreReported(
      List<Rule> rules, List<String> dead, Map<List<String>, Integer> shortest, Findings findings) {
    for (Rule winner : rules) {
      for (Rule loser : rules.subList(rules.indexOf(winner) + 1, rules.size())) {
        List<String> pair = List.of(winner.name(), loser.name());
        if (shortest.containsKey(pair)
            && !dead.contains(loser.name())
            && !(winner.skipped() && loser.skipped())
            && !isFinite(winner.pattern())
            && !isFinite(loser.pattern())) {
          assertThat(only(Kind.OVERLAP, findings)).map(Finding::rules).contains(pair);
        }
      }
    }
  }

  /** Whether a word matches or could be made to, by java.util.regex. */
  private static boolean isViable(List<Matcher> rules, String word) {
    return rules.stream().anyMatch(rule -> rule.reset(word).matches() || rule.hitEnd());
  }

  @Test
  void uncoveredCharactersAndBackingUpAgreeWithAllShortWords() {
    Random random = new Random(2);
    int backing = 0;
    for (int round = 0; round < 100; round++) {
      List<Rule> rules = RandomRules.rules(random);
      List<Matcher> peers = matchers(rules);
      Findings findings = check(lexer(rules));
      List<Finding> uncovered = only(Kind.UNCOVERED, findings);
      assertThat(uncovered.isEmpty())
          .isEqualTo(RandomRules.allTexts(1).stream().allMatch(word -> isViable(peers, word)));
      uncovered.forEach(f -> assertThat(isViable(peers, f.example().orElseThrow())).isFalse());

      List<String> examples =
          only(Kind.BACKS_UP, findings).stream().map(f -> f.example().orElseThrow()).toList();
      assertThat(examples).as("%s", rules).allMatch(word -> backsUp(peers, word));
      Optional<String> first = WORDS.stream().filter(word -> backsUp(peers, word)).findFirst();
      assertThat(examples.stream().map(FindingsTest::length).filter(n -> n <= LONGEST).sorted())
          .as("%s", rules)
          .satisfies(n -> assertThat(n.stream().findFirst()).isEqualTo(first.map(w -> length(w))));
      backing += examples.size();
    }
    assertThat(backing).isGreaterThan(50);
  }

  private static boolean backsUp(List<Matcher> rules, String word) {
    return length(word) > 1
        && isViable(rules, word)
        && matching(rules, word).isEmpty()
        && !matching(rules, word.substring(0, word.offsetByCodePoints(word.length(), -1)))
            .isEmpty();
  }

  /** How many characters a scanner reads that backs up and remembers nothing. */
  private static long reads(Dfa dfa, String text) {
    int[] symbols = text.codePoints().toArray();
    long reads = 0;
    for (int start = 0, end = 1; start < symbols.length; start = end++) {
      for (int at = start, state = 0; at < symbols.length && state >= 0; reads++) {
        state = dfa.step(state, symbols[at++]);
        end = state >= 0 && dfa.isFinal(state) ? at : end;
      }
    }
    return reads;
  }

  private static boolean growsQuadratically(Dfa dfa, String start, String repeated) {
    return reads(dfa, start + repeated.repeat(240)) > 8 * reads(dfa, start + repeated.repeat(60));
  }

  @Test
  void quadraticMeansThatAPlainScannersWorkGrowsSo() {
    Random random = new Random(3);
    List<String> pumps = RandomRules.allTexts(2);
    int quadratic = 0;
    for (int round = 0; round < 100; round++) {
      Lexer lexer = lexer(RandomRules.rules(random));
      assertThat(only(Kind.QUADRATIC, check(lexer))).hasSize(lexer.quadratic() ? 1 : 0);
      if (lexer.quadratic()) {
        quadratic++;
        Quadratic.Witness witness = lexer.quadraticVerdict().witness().orElseThrow();
        assertThat(growsQuadratically(lexer.dfa(), witness.start(), witness.repeated()))
            .as("%s on %s", lexer.rules(), witness)
            .isTrue();
      } else {
        for (String start : RandomRules.allTexts(1)) {
          assertThat(pumps)
              .as("%s after %s", lexer.rules(), start)
              .noneMatch(pump -> growsQuadratically(lexer.dfa(), start, pump));
        }
      }
    }
    assertThat(quadratic).isBetween(10, 90);
  }

  @Test
  void example1_2OfTheThesisIsQuadraticAndAnUnclosedStringAloneIsNot() {
    assertThat(only(Kind.QUADRATIC, check("A a\nB a+b")).get(0).example()).contains("aaaa");
    assertThat(only(Kind.QUADRATIC, check("S '[^']*'\nID [a-z]+"))).isEmpty();
    assertThat(only(Kind.QUADRATIC, check("A a+\nB a+b"))).isEmpty();
  }
}
