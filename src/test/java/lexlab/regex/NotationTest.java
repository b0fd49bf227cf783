package lexlab.regex;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import lexlab.automata.Language;
import lexlab.testing.Fuzz;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @Test
  void randomPatternsAgreeWithJavaOnMembership() {
    Random random = new Random(8);
    List<String> words = Samples.words("abc", 5);
    for (int i = 0; i < 600; i++) {
      String pattern = Samples.pattern(random, 1 + random.nextInt(4));
      Pattern peer = Pattern.compile(pattern);
      for (Language form : List.of(regex(pattern), minimize(pattern), directDfa(pattern))) {
        assertThat(words).as(pattern).allMatch(w -> form.accepts(w) == peer.matcher(w).matches());
      }
      String word = words.get(random.nextInt(words.size()));
      assertThat(simulate(pattern, word).accepted()).isEqualTo(peer.matcher(word).matches());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\d",
        "\\D",
        "\\w",
        "\\W",
        "\\s",
        "\\S",
        ".",
        "(?s).",
        "[^a]",
        "[]a]",
        "[^]a]",
        "[a-]",
        "[-a]",
        "[\\d-x]",
        "[\\]-a]",
        "\\p{L}",
        "\\P{L}",
        "\\pL",
        "\\p{Lu}",
        "\\p{Nd}",
        "\\p{IsCyrillic}",
        "\\p{InGreek}",
        "\\p{Alpha}",
        "\\p{Punct}",
        "[^\\p{L}\\d_]",
        "\\x{1F600}",
        "\\x41",
        "\\u044F",
        "\\uD83D\\uDE00",
        "\\0101",
        "\\t|\\e|\\a|\\f",
        "[😀-😎]",
        "(?i)[b-d]",
        "(?i)[^a]",
        "(?iu)я",
        "(?i:a)|b",
        "(?i)(?-i)a",
        "\\Q*\\E",
        "^a$|^b$",
        "(?<n>a)",
        "a+?",
        "]|}",
        "[+--]"
      })
  void eachConstructMatchesTheCodePointsThatJavasDoes(String pattern) {
    Pattern peer = Pattern.compile(pattern, Pattern.UNIX_LINES);
    Regex ours = regex(pattern);
    Regex reprinted = regex(ours.tree().toString());
    for (int c = 0; c <= 0x1F700; c += c < 0x500 || c > 0x1F500 ? 1 : 37) {
      String word = Character.toString(c);
      assertThat(ours.accepts(word)).as("U+%X", c).isEqualTo(peer.matcher(word).matches());
    }
    assertThat(equivalent(ours, reprinted).holds()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          regex;    a(b;        2; never closed
          regex;    ab);        3; closes nothing
          regex;    a|*;        3; nothing before
          regex;    x[a-z;      2; never closed
          regex;    [z-a];      2; backwards
          regex;    a{3,2};     2; backwards
          regex;    a{;         2; not a count
          regex;    (a)\\1;     4; back-reference
          regex;    a(?=b);     2; look-around
          regex;    (?<!a)b;    1; look-around
          regex;    a*+;        2; possessive
          regex;    (?>a);      1; atomic
          regex;    😀\\b;      2; around a match
          regex;    a^b;        2; only open
          regex;    (a$);       3; only close
          regex;    \\q;        1; no escape
          regex;    \\p{Foo};   1; no Unicode property
          regex;    \\x{110000}; 1; not a code point
          regex;    [:alpha:];  1; only inside
          regex;    [[:alpah:]]; 2; no class
          regex;    [a[bc]];    3; do not nest
          regex;    [a&&b];     3; intersected
          regex;    {digit};    1; not defined
          textbook; (ab)+;      5; no right side
          textbook; (a+)b;      3; no right side
          textbook; +a;         1; no left side
          textbook; 0^21;       2; not clear
          postfix;  a+;         2; two operands
          postfix;  ab.c;       4; no operator joins
          postfix;  (a);        1; no parentheses
          """)
  void errorsNameThePlaceAndTheCause(String notation, String pattern, int column, String cause) {
    Diagnostic error =
        catchThrowableOfType(LexlabException.class, () -> parser(notation).apply(pattern))
            .diagnostics()
            .get(0);
    assertThat(error.message()).contains(cause);
    assertThat(error.column()).isEqualTo(column);
    assertThat(error.hint()).isNotEmpty();
  }

  private static Function<String, Regex> parser(String notation) {
    return switch (notation) {
      case "regex" -> PatternParser::parse;
      case "textbook" -> TextbookParser::parse;
      default -> PostfixParser::parse;
    };
  }

  @Test
  void anErrorShowsACaret() {
    assertThatThrownBy(() -> regex("ab(c|d"))
        .hasMessage(
            """
            column 3: error: this ( is never closed
              ab(c|d
                ^
              hint: add a ), or write \\( for the character itself""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          textbook; (a + b)* a b;   (a|b)*ab
          textbook; a ∪ b | λ;      a|b|ε
          textbook; a⁺b^+c^*;       a+b+c*
          textbook; a²b^3c^{12};    a{2}b{3}c{12}
          textbook; a·b.∅;          ab\\.∅
          textbook; (a∣b)∗ϵ;        (a|b)*ε
          postfix;  ab+*a.b.b.;     (a|b)*abb
          regex;    [a–z]∗|ϵ;       [a-z]*|ε
          regex;    [[:digit:]_]λ;  [0-9_]λ
          regex;    «[^»]»;         \\«[^\\»]\\»
          regex;    (a+)?(b*)+;     (a+)?(b*)+
          """)
  void notationsGiveTheSameTrees(String notation, String pattern, String printed) {
    assertThat(parser(notation).apply(pattern).tree()).hasToString(printed);
  }

  @Test
  void pastedCharactersAndStrayLettersAreNamed() {
    assertThat(Warnings.of(() -> regex("“a”")).messages().toString()).contains("read “ as");
    assertThat(Warnings.of(() -> regex("(a|b)*аbb")).messages().toString())
        .contains("Cyrillic а", "Latin a");
    assertThat(Warnings.of(() -> regex("[a-zа-я]\\“\\p{L}")).messages()).isEmpty();
  }

  @Test
  void definitionsReportEveryFaultyLineOnce() {
    LexlabException errors =
        catchThrowableOfType(
            LexlabException.class,
            () ->
                definitions(
                    "digit = [0-9\nok = {digit}+\nn = {digt}\nok = a\nloop = a{loop}\nnonsense"));
    assertThat(errors.diagnostics()).extracting(Diagnostic::line).containsExactly(1, 3, 4, 5, 6);
    assertThat(errors.diagnostics().get(1).hint()).isEqualTo("did you mean {digit}?");
    assertThat(definitions("blank -> \\  \r\n").get("blank").accepts(" ")).isTrue();
  }

  @Test
  void anyInputGivesAValueOrADiagnostic() {
    List<String> samples =
        List.of(
            "^(a|b)*a{2,3}?[^\\d\\]x-z[:alpha:]]$",
            "(?i:\\p{Lu}\\x{1F600}\\u0041\\Qa\\E)(?<n>.)",
            "(a+λ)⁺b^{2}c²·∅",
            "ab+*a.b.",
            "d = [0-9]\nn → {d}+(\\.{d})?");
    for (String notation : List.of("regex", "textbook", "postfix")) {
      Fuzz.parser(
          samples,
          text -> {
            Regex parsed = parser(notation).apply(text);
            String printed = parsed.tree().toString();
            // Reading back what was printed must not fail, so a diagnostic here is a crash.
            assertThatCode(
                    () -> {
                      assertThat(regex(printed).tree()).hasToString(printed);
                      assertThat(textbook(parsed.toTextbook()).tree()).hasToString(printed);
                    })
                .as(text)
                .doesNotThrowAnyException();
          });
    }
    Fuzz.parser(samples, text -> definitions(text));
  }
}
