package lexlab.lexer;

import static lexlab.Commands.*;
import static lexlab.lexer.LexerTest.brief;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTableTest {
  private static final String TABLE =
      """
      # a comment
      let digit = [0-9]
      NUM      {digit}+(\\.{digit}+)?
      STR      "[^"]*"
      OP       [-+*;=]
      skip WS  [ \\t\\r\\n]+
      """;

  private static List<Diagnostic> mistakes(String table) {
    return catchThrowableOfType(LexlabException.class, () -> lexer(table)).diagnostics();
  }

  @Test
  void section4_5OfTheThesis() {
    Lexer lexer = lexer("NUM [0-9]+(\\.[0-9]+)?\nOP [-+*/]\nEQ =");
    assertThat(lexer.tokenize("3.14+1.86=5"))
        .map(Token::toString)
        .containsExactly(
            "[@0,0:3='3.14',<NUM>]",
            "[@1,4:4='+',<OP>]",
            "[@2,5:8='1.86',<NUM>]",
            "[@3,9:9='=',<EQ>]",
            "[@4,10:10='5',<NUM>]");
  }

  @Test
  void aPatternRunsToTheEndOfItsLineAndRulesMayShareAName() {
    assertThat(brief(lexer("A else if\nB \\ \nЧисло #1\nA x").tokenize("else if #1x")))
        .containsExactly("A else if", "B  ", "Число #1", "A x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NUM\t\\d+(\\.\\d+)?\t\r\n\r\n  STR \"[^\"]*\"  \r\nOP [-+*;=]\r\nskip\tWS\t[ \\t\\r\\n]+",
        "Figure 1.2: Our tokens\n\nToken\tExpression\n" + TABLE,
        "Лексемы\nЛексема Регулярное выражение\n" + TABLE,
        "\uFEFFNUM\u00A0\\d+(\\.\\d+)?\nSTR “[^”]∗”\nOP [+*;=]|–\nskip\u00A0WS [ \\t\\r\\n]+",
        """
        Our tokens;;
        Token;Pattern;
        ;;
        "# a comment; with a semicolon";;
        let d = [0-9];;
        NUM;{d}+(\\.{d}+)?;
        STR;\"""[^""]*\""";
        OP;"[-+*;=]";
        skip WS;[ \\t\\r\\n]+;
        """,
        "NUM;\\d+(\\.\\d+)?\nSTR;\"[^\"]*\"\n\"OP\";\"[-+*;=]\"\n\"skip WS\";\"[ \\t\\r\\n]+\""
      })
  void readsTablesAsPeopleSaveThem(String table) {
    Lexer read = Warnings.of(() -> lexer(table)).value();
    assertThat(equivalent(read, lexer(TABLE)).counterexample()).isEmpty();
  }

  @Test
  void aSemicolonThatMayBeASeparatorIsRefused() {
    assertThat(mistakes("A;a\nEND;end;\nOP;[;,]"))
        .map(mistake -> mistake.line() + " " + mistake.message())
        .containsExactly("2 this row has a third cell", "3 this row has a third cell");
  }

  @Test
  void reportsTheMistakesOfAllLines() {
    assertThat(mistakes("A {x}\nlet b = (\nB {b}\nlet c\n9C a\nD\nskip E\nUNKNOWN .\nlet b = b"))
        .map(mistake -> mistake.line() + ":" + mistake.column() + " " + mistake.message())
        .containsExactly(
            "1:3 {x} is not defined",
            "2:9 this ( is never closed",
            "4:1 this is not a definition",
            "5:1 \"9C\" is not a name for a rule",
            "6:1 D has no pattern",
            "7:1 skip needs a name and a pattern",
            "8:1 UNKNOWN is the type of the characters that no rule takes",
            "9:5 b is defined twice");
    assertThat(mistakes("# nothing").get(0).message()).isEqualTo("the table has no rule");
    assertThat(mistakes("?\n".repeat(5000))).hasSize(101);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          ID = [a-z]+              ¦ this is part of the pattern
          ID [a-z]+  # a name      ¦ not a comment
          IF "if"                  ¦ these quotes are part of the pattern
          S\t\"""[^""]*\"""        ¦ a spreadsheet doubled them
          Tokens of my language⏎A a ¦ read as a rule called Tokens
          My lexer⏎NUM [0-9]+      ¦ read as a rule called My
          END еnd                  ¦ the Cyrillic е
          """)
  void warnsOfWhatIsValidButHardlyMeant(String table, String warning) {
    assertThat(Warnings.from(() -> lexer(table.replace('⏎', '\n'))))
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void ordinaryTablesGetNoWarning() {
    for (String table :
        List.of(TABLE, "If if\nID [a-z]+", "Dot \\.\nEQ =", "S \"\"\"[^\"]*\"\"\"")) {
      assertThat(Warnings.from(() -> lexer(table))).isEmpty();
    }
  }

  /** The suggestion's longest match must be what a backtracking engine makes of the lazy one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          /\\*.*?\\*/          ¦ /*
          /\\*[\\s\\S]*?\\*/   ¦ /*
          ".+?"                ¦ "
          <!--(.|\\n)*?-->     ¦ <!--
          /.*?\\*|".*?"        ¦ /
          """)
  void aLazyQuantifierIsRefusedWithThePatternToWrite(String lazy, String start) {
    Diagnostic error = mistakes("C " + lazy).get(0);
    assertThat(error.message()).contains("lazy quantifier");
    assertThat(error.column()).isEqualTo(lazy.indexOf('?') + 2);
    Lexer mended = lexer("C " + error.hint().split(" {2}", -1)[1]);
    Random random = new Random(1);
    int matches = 0;
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder(start);
      random.ints(12, 0, 10).forEach(i -> text.append("/**\"a\n--->".charAt(i)));
      Matcher peer = Pattern.compile(lazy).matcher(text);
      boolean found = peer.lookingAt();
      matches += found ? 1 : 0;
      assertThat(brief(mended.tokenize(text.toString())).get(0))
          .isEqualTo(found ? "C " + peer.group() : "UNKNOWN " + start.charAt(0));
    }
    assertThat(matches).isGreaterThan(20);
  }

  @Test
  void aLazyQuantifierIsRefusedByEveryWayIn() {
    assertThatThrownBy(() -> rule("S", "'.*?'")).hasMessageContaining("'[^\\n']*'");
    assertThatThrownBy(() -> skip("S", regex("'.*?'"))).hasMessageContaining("'[^\\n']*'");
    assertThatThrownBy(() -> lexer("let s = '.*?'\nS {s}")).hasMessageContaining("'[^\\n']*'");
    assertThatThrownBy(() -> lexer("S (a.*?b)+")).hasMessageContaining("repeat only what");
  }

  @Test
  void rulesPrintAsATableThatReadsBack() {
    Lexer lexer =
        lexer(
            rule("A", " a "), skip("B", "\n\t"), rule("C", minimize("#+;")), rule("D", "\\x{A0}"));
    assertThat(equivalent(lexer(lexer.toTable()), lexer).counterexample()).isEmpty();
  }

  @Test
  void whatIsTooLargeIsRefusedByItsLimit() {
    StringBuilder doubling = new StringBuilder("let d0 = a\n");
    for (int i = 1; i <= 60; i++) {
      doubling.append("let d%d = {d%d}{d%2$d}\n".formatted(i, i - 1));
    }
    for (String table :
        List.of(
            doubling + "A {d60}",
            "A (a|b)*a(a|b){40}",
            "A ((a{1000}){1000}){1000}",
            "A " + "(".repeat(100_000) + "a" + ")".repeat(100_000))) {
      assertThatThrownBy(() -> Limit.within(Map.of(Limit.STATES, 20_000L), () -> lexer(table)))
          .isInstanceOf(LimitException.class);
    }
  }

  @Test
  void anyTableGivesALexerOrADiagnostic() {
    Fuzz.parser(
        List.of(TABLE, "C /\\*.*?\\*/\nA a\nB a+b", "T\nToken;Pattern\nS;\"a;\"\"\"\nskip W;[ ]"),
        table ->
            Limit.within(
                Map.of(Limit.STATES, 20_000L),
                () -> {
                  Lexer lexer = lexer(table);
                  return check(lexer) + " " + lexer + lexer.tokenize(table).diagnostics();
                }));
  }
}
