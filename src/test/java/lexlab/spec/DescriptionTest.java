package lexlab.spec;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.lexer.Lexer;
import lexlab.lexer.Token;
import lexlab.lexer.Tokens;
import lexlab.testing.Warnings;
import lexlab.text.Diagnostic;
import lexlab.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What descriptions mean: every directive and form, and which lexeme wins. */
class DescriptionTest {
  static String shipped(String name) throws IOException {
    return Files.readString(Path.of("notebooks/scanners", name));
  }

  private static String tokens(String description, String text) {
    return lexer(spec(description)).tokenize(text).stream()
        .map(token -> token.type() + ":" + token.text())
        .collect(Collectors.joining(" "));
  }

  /** The names of the actions that a lexeme runs, with - for a character that runs none. */
  private static String actions(String description, String lexeme) {
    ScannerModel model = spec(description).model();
    int rule = model.lexer().tokenize(lexeme).rule(0);
    ScannerDfa dfa = model.dfa();
    List<String> names = new ArrayList<>();
    int state = 0;
    for (int c : lexeme.codePoints().toArray()) {
      int action = dfa.action(state, dfa.alphabet().classOf(c), rule);
      names.add(action < 0 ? "-" : model.actions().get(action).name());
      state = dfa.next(state, dfa.alphabet().classOf(c));
    }
    return String.join(" ", names);
  }

  @Test
  void theDemo() throws IOException {
    String demo = shipped("demo.myau");
    assertThat(tokens(demo, "x := 0x1F /* a /* b */ c */ \"say \"\"hi\"\"\""))
        .isEqualTo("Id:x Assign::= Number:0x1F String:\"say \"\"hi\"\"\"");
    assertThat(tokens(demo, "if iffy тогда Ёж_1 ..... // if"))
        .isEqualTo("If:if Id:iffy Then:тогда Id:Ёж_1 Dots:... Dot:. Dot:.");
    assertThat(actions(demo, "0x1F")).isEqualTo("dec - hex hex");
    assertThat(actions(demo, "\"a\"\"\"")).isEqualTo("- write - write -");
    assertThat(String.join(" ", spec(demo).codes()))
        .isEqualTo("NONE UNKNOWN Number String If Then Assign Dot Dots Id");
  }

  @Test
  void eachDirectiveReachesTheModel() {
    ScannerModel model =
        spec("""
            %impl_additions "void f() { puts(""%codes""); }" %lexem_info_name Info
            %delimiters "g();" : "+" : Plus %keywords "h();": "if" : If
            %header_additions
            "#include <map>
            int n;" %codes_type Kind %class_members "int m;"
            %codes Plus, Name, If %ident_name Name %idents {a}{b}
            %token_fields "int t;" %scaner_name Сканер""")
            .model();
    assertThat(List.of(model.scannerName(), model.codesType(), model.lexemInfoName()))
        .containsExactly("Сканер", "Kind", "Info");
    assertThat(model.codes()).containsExactly("NONE", "UNKNOWN", "Plus", "Name", "If");
    assertThat(
            List.of(
                model.implAdditions(),
                model.headerAdditions(),
                model.classMembers(),
                model.tokenFields(),
                model.rules().get(0).finish(),
                model.rules().get(1).finish()))
        .map(fragment -> fragment.orElseThrow().line() + " " + fragment.orElseThrow().code())
        .containsExactly(
            "1 void f() { puts(\"%codes\"); }",
            "4 #include <map>\nint n;", "5 int m;", "7 int t;", "2 h();", "2 g();");
    ScannerModel bare = spec("%codes A").model();
    assertThat(List.of(bare.scannerName(), bare.codesType(), bare.lexemInfoName()))
        .containsExactly("Scanner", "Lexem_code", "Lexem_info");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          ''              ¦ ''   ¦ ''
          :               ¦ ''   ¦ ''
          "a();" :        ¦ a(); ¦ ''
          : "b();"        ¦ ''   ¦ b();
          "a();" : "b();" ¦ a(); ¦ b();
          "a();":"b();":  ¦ a(); ¦ b();
          """)
  void eitherActionOfASectionMayBeLeftOut(String head, String init, String finish) {
    for (String section : List.of("%numbers ", "%strings ", "%idents ")) {
      ScannerRule rule = spec("%codes A " + section + head + " {a}").model().rules().get(0);
      assertThat(rule.init().map(Fragment::code).orElse("")).isEqualTo(init);
      assertThat(rule.finish().map(Fragment::code).orElse("")).isEqualTo(finish);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          {[:Latin:]|[:latin:]}         ¦ [A-Za-z]
          {[:Russian:][:russian:]}      ¦ [А-ЯЁ][а-яё]
          {[:Letter:][:letter:]}        ¦ [A-ZА-ЯЁ][a-zа-яё]
          {[:bdigits:][:odigits:]}      ¦ [01][0-7]
          {[:digits:][:xdigits:]}       ¦ [0-9][0-9a-fA-F]
          {a[:nsq:][:ndq:]}             ¦ a[^'][^"]
          {a b⏎ c | d}                  ¦ abc|d
          {(ab|c)+ d? e*}               ¦ (ab|c)+d?e*
          {a$write⏎+ (b|c)$write*}      ¦ a+[bc]*
          {"\\".'-,:%/<^]}              ¦ ""\\.'-,:%/<\\^\\]
          {a\\n\\r\\t\\ \\(\\)\\{\\}\\[} ¦ a\\n\\r\\t[ ]\\(\\)\\{\\}\\[
          {\\|\\*\\+\\?\\$\\\\}         ¦ \\|\\*\\+\\?\\$\\\\
          {[a]|😀}                      ¦ \\[a\\]|😀
          {a[^"\\\\ \\n*[:digits:]^]+}  ¦ a[^"\\\\\\n*0-9]+
          {a[^][^]}                     ¦ a[^\\[\\]]
          {a[^^][^\\^]^]}               ¦ a[\\s\\S][^\\^\\]]
          """)
  void expressions(String expression, String pattern) {
    Lexer read = lexer("%codes A %strings \"token.code = A;\" : " + expression.replace('⏎', '\n'));
    assertThat(equivalent(read, lexer("A " + pattern + "\nskip S [\\x00- ]")).counterexample())
        .isEmpty();
  }

  @Test
  void anIdentifierIsAStartAndAnyNumberOfBodies() {
    assertThat(tokens("%codes A %idents {ab|c}{12|3}", "ab123 c c1"))
        .isEqualTo("Id:ab123 Id:c Id:c UNKNOWN:1");
    assertThat(tokens("%codes A %ident_name N %idents {a}{b}{c}", "acb")).isEqualTo("N:acb");
    assertThat(tokens("%codes A %idents \"\" : \"\" {ab?}", "abb")).isEqualTo("Id:ab UNKNOWN:b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (a$x b c)$y d$x ¦ abcd ¦ y y y x
          a b$x | a$y c   ¦ ab   ¦ y x
          a$y b | a$x c   ¦ ac   ¦ y -
          a$x+ b?$y       ¦ aab  ¦ x x y
          """)
  void whichActionRuns(String expression, String lexeme, String expected) {
    String head = "%codes A %numbers %action x \"\" %action y \"\" {";
    assertThat(actions(head + expression + "}", lexeme)).isEqualTo(expected);
  }

  @Test
  void aTieGoesToCommentKeywordDelimiterNumberStringIdentifier() {
    List<String> sections =
        List.of(
            "%idents {x}{y}",
            "%strings \"token.code = S;\" : {x}",
            "%numbers \"token.code = N;\" : {x}",
            "%delimiters \"x\" : D",
            "%keywords \"x\" : K",
            "%comments %single_lined \"x\"");
    assertThat(IntStream.rangeClosed(1, 6))
        .map(n -> tokens(String.join("\n", sections.subList(0, n)) + " %codes S, N, D, K", "x"))
        .containsExactly("Id:x", "S:x", "N:x", "D:x", "K:x", "");
  }

  @Test
  void theLongestMatchWinsAndAnEmptyOneNever() {
    String description =
        "%codes N, R %delimiters \"..\" : R %numbers \"token.code = N;\" : {1*(.1+)?}";
    assertThat(tokens(description, "1..1\0\u001F1.1 x")).isEqualTo("N:1 R:.. N:1 N:1.1 UNKNOWN:x");
  }

  @Test
  void lineEndsAreLexemesIfAsked() {
    String head =
        "%newline_is_lexem %codes A, E %comments %single_lined \"#\" %delimiters \"a\" : A";
    assertThat(tokens(head, "a \r\n\r a#a\r\n\n"))
        .isEqualTo("A:a Newline:\r\n A:a Newline:\r\n Newline:\n");
    assertThat(tokens(head + ", \"\\n\" : E", "a\r\n#\n")).isEqualTo("A:a E:\r\n E:\n");
  }

  /** The end of the comment at an offset, or -1. */
  private static int commentEnd(String text, int from, String open, String close, boolean nests) {
    Matcher next = Pattern.compile(close + (nests ? "|" + open : "")).matcher(text);
    next.region(from + open.length(), text.length());
    for (int depth = 1; next.find(); ) {
      depth += next.group().equals(close) ? -1 : 1;
      if (depth == 0) {
        return next.end();
      }
    }
    return -1;
  }

  @ParameterizedTest
  @CsvSource({"ab, ba", "a, aab", "aa, aa", "abb, bab"})
  void commentsEndWhereAPlainSearchSays(String open, String close) {
    Random random = new Random(1);
    for (String form : List.of("%multiline", "%multilined %nested")) {
      Lexer lexer = lexer("%codes A %comments " + form + " \"" + open + "\" : \"" + close + "\"");
      for (int round = 0; round < 200; round++) {
        StringBuilder built = new StringBuilder();
        random.ints(round == 0 ? 40_000 : 30, 0, 5).forEach(i -> built.append("aabbc".charAt(i)));
        String text = built.toString();
        List<String> expected = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
          boolean opens = text.startsWith(open, at);
          int end = opens ? commentEnd(text, at, open, close, form.endsWith("nested")) : at + 1;
          if (!opens || end < 0) {
            end = opens ? text.length() : end;
            expected.add(at + ":" + end);
          }
          at = end;
        }
        assertThat(lexer.tokenize(text)).map(t -> t.start() + ":" + t.end()).isEqualTo(expected);
      }
    }
  }

  @Test
  void whatIsUnclosedIsReportedWithItsPlace() throws IOException {
    Tokens tokens = lexer(shipped("demo.myau")).tokenize("а \"б\n /* /* */");
    assertThat(tokens).map(Token::text).containsExactly("а", "\"", "б", "/* /* */");
    assertThat(tokens.diagnostics())
        .map((Diagnostic e) -> e.line() + ":" + e.column() + " " + e.message())
        .containsExactly("1:3 unclosed string", "2:2 unclosed comment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          token.code = A;                 ¦                 ¦ A        ¦
          token.code = A;                 ¦ token.code = B; ¦ A|B      ¦ (A or B)
          token.code = A; token.code = B; ¦                 ¦ B        ¦
          token.code = n ? A : B;         ¦                 ¦ A|B      ¦ (A or B)
          token.code = A; // token.code=B ¦                 ¦ A        ¦
          token.code = A;                 ¦ toB();          ¦ A|B      ¦ (A or B)
          token.code = table[n];          ¦                 ¦ %numbers ¦ only an action can decide
          n = 0;                          ¦                 ¦ %numbers ¦ so it is UNKNOWN
          """)
  void thePreviewSaysWhereOnlyAnActionCanDecide(String init, String own, String type, String note) {
    Tokens tokens =
        lexer(
                "%codes A, B %class_members \"void toB() { token.code = B; }\" "
                    + ("%numbers \"" + init + "\" : %action x \"" + (own == null ? "" : own))
                    + "\" {1 2$x?}")
            .tokenize("1");
    assertThat(tokens.get(0).type()).isEqualTo(type);
    String shown = Views.of(tokens).text(200, false);
    assertThat(shown.lines().filter(line -> line.startsWith("note: ")))
        .hasSize(note == null ? 0 : 1)
        .allMatch(line -> line.contains(note));
  }

  @Test
  void aPastedDescriptionReadsAsTheTypedOne() {
    String typed = "%codes K, N\n%keywords \"a-b\" : K\n%numbers \"token.code = N;\" : {-?1*2}";
    String pasted =
        "\uFEFF%codes\u00A0K, N\r\n%keywords “a-b” : K\r\n%numbers «token.code = N;» : {–?1∗2}";
    Warnings<Lexer> read = Warnings.of(() -> lexer(pasted));
    assertThat(equivalent(read.value(), lexer(typed)).counterexample()).isEmpty();
    assertThat(read.messages()).singleElement().asString().contains("warning: read – as -");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "json", "pascal"})
  void aShippedDescriptionSplitsTextsAsItsTableDoes(String name) throws IOException {
    Lexer table = lexer(shipped(name + ".rules"));
    Lexer description = lexer(shipped(name + ".myau"));
    assertThat(check(table).warnings()).isEmpty();
    assertThat(check(description).warnings()).isEmpty();
    List<String> pieces = new ArrayList<>(List.of(" ", "\n", "/* a */", "(* я *)", "\"\\u00e9\""));
    "0019.exbopuUlLfя_\"\"'\\n+-<>=&|#:[{,".chars().forEach(c -> pieces.add("" + (char) c));
    table.rules().stream()
        .filter(rule -> isFinite(rule.pattern()))
        .forEach(rule -> pieces.add(words(rule.pattern(), 1).get(0) + " "));
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    random
        .ints(60_000, 0, pieces.size())
        .forEach(i -> text.append(pieces.get(random.nextInt(i + 1))));
    Tokens expected = table.tokenize(text.toString());
    Tokens found = description.tokenize(text.toString());
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(found.get(i).text()).isEqualTo(expected.get(i).text());
      assertThat(found.get(i).type()).contains(expected.get(i).type());
    }
  }
}
