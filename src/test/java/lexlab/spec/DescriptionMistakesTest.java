package lexlab.spec;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.lexer.Finding;
import lexlab.testing.Fuzz;
import lexlab.testing.Warnings;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors and warnings of descriptions. */
class DescriptionMistakesTest {
  private static List<Diagnostic> mistakes(String description) {
    return catchThrowableOfType(LexlabException.class, () -> spec(description)).diagnostics();
  }

  /** The first column has ‸ where the caret belongs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          %keywords "if" : ‸Numbr                  ¦ the code Numbr is not declared ¦ did you mean Number?
          %keywords "if" : ‸Numbеr                 ¦ is not declared      ¦ not the Cyrillic е
          %delimiters "+" : ‸Plus                  ¦ is not declared      ¦ add it to %codes
          %delimiters "+" : ‸NONE                  ¦ is not declared      ¦ a code of its own
          %numbers "f(""a""); token.code = ‸Numbr;" : {1} ¦ is not declared ¦ did you mean Number?
          %numbers %action add "" {1$‸ad}          ¦ the action ad is not declared ¦ did you mean add?
          %strings {a$‸writeback}                  ¦ is not declared      ¦ put a blank after it
          , ‸Number                                ¦ stands twice         ¦ the first is in line 1
          %keywords "a" : If, ‸"a" : If            ¦ stands twice         ¦ keep one
          %numbers {1} ‸%numbers {2}               ¦ stands twice         ¦ keep one
          %numbers %action a "" %action ‸a "" {1}  ¦ stands twice         ¦ keep one
          %numbers %action ‸write "" {1}           ¦ is built in          ¦ another name
          %numbers %action a "" {1‸$a$a}           ¦ one action at most   ¦ does both
          , ‸while                                 ¦ a keyword of C++     ¦ Kw_while
          , ‸EOF                                   ¦ its library          ¦ Kw_EOF
          , ‸Scanner                               ¦ already the %scanner_name ¦ another name
          , ‸1st                                   ¦ starts with a digit  ¦ another name
          %scanner_name ‸Location                  ¦ the generated code   ¦ another name
          ‸ Else                                   ¦ a comma is missing   ¦ after If
          %keywords "if" ‸If, "do" : If            ¦ a colon and a code   ¦
          %keywords ‸"if : If                      ¦ is never closed      ¦ end it with "
          %keywords ‸"" : If                       ¦ is empty             ¦ written twice
          %token_fields "char* s = "‸a";"          ¦ expected a directive ¦ if too early, write ""
          %numbers ‸{1+                            ¦ this { is never closed ¦ end the expression with }
          %numbers {1‸(2}                          ¦ this ( is never closed ¦ write \\(
          %numbers {1‸)}                           ¦ closes nothing       ¦ write \\)
          %numbers {(‸+|-)1}                       ¦ nothing before this + ¦ write \\+
          %numbers {1‸|}                           ¦ nothing after this | ¦ write \\|
          %numbers {‸$[:digits:]}                  ¦ no action's name     ¦ write \\$
          %numbers {a‸}b}                          ¦ but more follows     ¦ write \\}
          %numbers {‸\\d}                          ¦ no escape \\d        ¦ [:digits:]
          %numbers {‸[:digit:]}                    ¦ no class [:digit:]   ¦ did you mean [:digits:]?
          %numbers {‸[:Leter:]}                    ¦ no class             ¦ did you mean [:Letter:]?
          %numbers {‸[:digits]}                    ¦ is never closed      ¦ write [:digits:]
          %idents {a}{‸[:ndq:]}                    ¦ only in %strings     ¦ list the characters
          ‸%keyword "if" : If                      ¦ no directive         ¦ did you mean %keywords?
          ‸%option fast                            ¦ no directive         ¦ did you mean %action?
          ‸%unicode_input                          ¦ no directive         ¦ there are %scanner_name
          ‸%single_lined "#"                       ¦ cannot stand here    ¦ in %comments
          %comments %multilined "/*" ‸"*/"         ¦ expected a colon     ¦
          """)
  void oneMistakeGivesOneErrorWithItsPlaceAndItsCure(String rest, String message, String hint) {
    String marked = "%codes Number, If" + (rest.startsWith("‸ ") ? "" : " ") + rest;
    assertThat(mistakes(marked.replace("‸", "")))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.message()).contains(message);
              assertThat(error.hint()).contains(hint == null ? "" : hint);
              assertThat(error.column()).isEqualTo(marked.indexOf('‸') + 1);
            });
  }

  @Test
  void allMistakesComeAtOnceInTheOrderOfTheText() {
    List<Diagnostic> errors =
        mistakes(
            """
            %scanner_name class
            %keywords "if" : Iff,
                      "do : If,
                      "od" If, "fi" : Fi
            %idents {[:ndq:]} {*a}
            %numbers "token.code = Numbr;" : ""
              {[:digits:]+
            %coments %single_lined "//"
            %token_fields "int n;
            %codes Number, If, If
            """);
    assertThat(errors)
        .map(error -> error.line() + ":" + error.column())
        .containsExactly(
            "1:15", "2:18", "3:11", "4:16", "4:27", "5:10", "5:20", "6:24", "7:3", "8:1", "9:15",
            "10:20");
    assertThat(errors.get(1))
        .hasToString(
            """
            line 2, column 18: error: the code Iff is not declared
              %keywords "if" : Iff,
                               ^~~
              hint: did you mean If?""");
    assertThat(mistakes("%idents {a}{b}").get(0).message()).contains("has no %codes");
  }

  @Test
  void aNameInAnActionThatMayBeAVariableIsNoMistake() {
    String use = "%codes A %numbers \"token.code = kind;\" : {1} ";
    assertThat(Warnings.from(() -> spec(use + "%class_members \"Lexem_code kind;\""))).isEmpty();
    assertThat(Warnings.from(() -> spec(use + "%header_additions \"#include \"\"mine.h\"\"\"")))
        .singleElement()
        .asString()
        .contains("warning: the code kind is not declared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          %idents {[a-z]}{b}     ¦ Myauka has no ranges
          %delimiters "\\n" : A  ¦ a backslash and an n
          %delimiters "–>" : A   ¦ if it was pasted, write "->"
          %keywords "тoгда" : A  ¦ the Latin o
          """)
  void readingWarnsOfWhatIsHardlyMeant(String rest, String warning) {
    assertThat(Warnings.from(() -> spec("%codes A " + rest)))
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          , B                                      ¦ UNUSED_CODE     ¦      ¦ the code B
          %idents %action x "" {b}                 ¦ UNUSED_ACTION   ¦      ¦ the action x
          %numbers {1}                             ¦ NO_CODE         ¦      ¦ %numbers
          %idents %action x "" {bc$x d|bc$write e} ¦ ACTION_CONFLICT ¦ bcd  ¦ only $x runs
          %delimiters "a" : A                      ¦ NEVER_MATCHES   ¦ a    ¦ the keyword "a" comes first
          %delimiters " +" : A                     ¦ NEVER_MATCHES   ¦      ¦ starts with a blank
          %delimiters "--" : A %comments %single_lined "-" ¦ NEVER_MATCHES ¦ -- ¦ %single_lined
          %idents {b*}                             ¦ EMPTY_WORD      ¦ ''   ¦ %idents
          %idents {b|1}{b} %numbers "token.code = A;" : {(1|2)+} ¦ OVERLAP ¦ 1 ¦ %numbers comes first
          """)
  void checkWarns(String rest, Finding.Kind kind, String example, String message) {
    assertThat(check(spec("%keywords \"a\" : A %codes A " + rest)).warnings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.kind()).isEqualTo(kind);
              assertThat(finding.example().orElse(null)).isEqualTo(example);
              assertThat(finding.message()).contains(message);
            });
  }

  @Test
  void largeDescriptionsAreReadOrRefusedOnASmallStack() throws Exception {
    String keywords =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "\"k" + i + "\" : A")
            .collect(Collectors.joining(",", "%codes A %idents {k}{[:digits:]} %keywords ", ""));
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              assertThat(check(keywords).warnings()).isEmpty();
              assertThat(lexer("%codes A %idents {" + "ab".repeat(10_000) + "}").dfa().stateCount())
                  .isEqualTo(20_002);
              assertThatThrownBy(() -> spec("%codes A %numbers {" + "(".repeat(100_000) + "}"))
                  .isInstanceOf(LimitException.class)
                  .hasMessageContaining("limit(\"nesting\"");
              assertThat(mistakes("%codes " + "int, ".repeat(100_000))).hasSize(101);
            },
            null);
    new Thread(null, task, "small stack", 256 << 10).start();
    task.get();
  }

  @Test
  void anyDescriptionGivesAModelOrADiagnostic() throws IOException {
    Fuzz.parser(
        List.of(
            DescriptionTest.shipped("demo.myau"),
            "%newline_is_lexem %codes A %delimiters \"f();\" : \"\\n\" : A, \"a\" : A",
            "%codes A %idents \"token.code = A; '\\'' /**/\" : %action x \"\" {[^a\\n[:latin:]^]$x+}",
            "%codes A %comments %multiline \"(*\" : \"*)\" %strings {'([:nsq:]|\\ )$write*'}"),
        text ->
            Limit.within(
                Map.of(Limit.STATES, 20_000L),
                () -> {
                  Spec spec = spec(text);
                  return check(spec) + " " + spec + spec.model().dfa() + lexer(spec).tokenize(text);
                }));
  }
}
