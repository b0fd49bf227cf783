package lexlab.lexer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lexlab.text.CancelledException;
import lexlab.text.Diagnostic;
import org.junit.jupiter.api.Test;

class LexerTest {
  static List<String> brief(List<Token> tokens) {
    return tokens.stream().map(token -> token.type() + " " + token.text()).toList();
  }

  @Test
  void countsCodePointsLinesAndColumns() {
    Tokens tokens = lexer("W \\p{L}+\nE 😀+\nskip S \\s+").tokenize("😀😀 мир\r\n  x");
    assertThat(tokens)
        .map(t -> List.of(t.start(), t.end(), t.line(), t.column()))
        .containsExactly(List.of(0, 2, 1, 1), List.of(3, 6, 1, 4), List.of(10, 11, 2, 3));
    assertThat(tokens.get(1)).hasToString("[@1,3:5='мир',<W>]");
  }

  @Test
  void printsControlCharactersAsEscapes() {
    assertThat(lexer("ANY [\\s\\S]+").tokenize("a\n\t\u001B").get(0))
        .hasToString("[@0,0:3='a\\n\\t\\x{1B}',<ANY>]");
  }

  @Test
  void eachCodePointThatStartsNoTokenIsOneUnknownWithADiagnostic() {
    Tokens tokens = lexer("A a\nNE !=").tokenize("a😀!a\uD800");
    assertThat(brief(tokens))
        .containsExactly("A a", "UNKNOWN 😀", "UNKNOWN !", "A a", "UNKNOWN \uD800");
    assertThat(tokens.diagnostics()).map(Diagnostic::column).containsExactly(2, 3, 5);
    assertThat(tokens.diagnostics().get(1).message()).contains("does not complete");
  }

  @Test
  void anEmptyMatchIsNoTokenAndAnEmptyTextHasNone() {
    assertThat(brief(lexer("A a*").tokenize("baa"))).containsExactly("UNKNOWN b", "A aa");
    assertThat(brief(lexer("A ∅").tokenize("a"))).containsExactly("UNKNOWN a");
    assertThat(lexer("A a*").tokenize("")).isEmpty();
    assertThat(lexer("A a*").scan("").next()).isFalse();
  }

  @Test
  void agreesWithTheNaiveLongestMatch() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      List<Rule> rules = RandomRules.rules(random);
      Lexer lexer = lexer(rules);
      for (int i = 0; i < 5; i++) {
        String text = RandomRules.text(random, random.nextInt(16));
        assertThat(lexer.tokenize(text))
            .as("%s on %s", rules, text)
            .isEqualTo(NaiveLexer.tokenize(rules, text));
      }
    }
  }

  @Test
  void listCursorAndStreamAgreeWithItAcrossLanesAndBatches() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 30; round++) {
      List<Rule> rules = RandomRules.rules(random);
      Lexer lexer = lexer(rules);
      // No rule reads over a line end and then an a, which keeps the naive lexer quick.
      StringBuilder built = new StringBuilder();
      while (built.length() < 2 * Batch.SIZE + 1000) {
        built.append(RandomRules.text(random, random.nextInt(10))).append("\na\nzz");
      }
      String text = round % 2 == 0 ? built.toString() : built.toString().replace("😀", "c");
      if (!lexer.quadratic()) {
        assertAllAgree(lexer, text, NaiveLexer.tokenize(rules, text));
      }
    }
  }

  @Test
  void batchesAgreeWithPlainBackingUpOnLongLexemesAndLongLookAhead() throws IOException {
    List<String> pieces =
        List.of("\"", "/*", "*/", "1", ".", "..", "e", " ", "\n", "x", "😀", "\\");
    Lexer lexer =
        lexer(
            """
            STRING "([^"\\\\]|\\\\.)*"
            skip COMMENT /\\*([^*]|\\*+[^*/])*\\*+/
            NUM 1+(\\.1+)?(e1+)?
            OP [*/.]|\\.\\.\\.
            ID [ex]+
            skip WS \\s+""");
    Random random = new Random(3);
    for (int round = 0; round < 12; round++) {
      StringBuilder text = new StringBuilder();
      while (text.length() < 150_000) {
        int times = random.nextInt(3000) == 0 ? random.nextInt(2 * Batch.SIZE) : 1;
        text.append(pieces.get(random.nextInt(pieces.size())).repeat(times));
      }
      assertAllAgree(lexer, text.toString(), backingUp(lexer, text.toString()));
    }
  }

  @Test
  void batchesAgreeWithItOnAnyRulesAndOnBrokenSurrogatePairs() {
    Random random = new Random(Long.getLong("fuzz.seed", 4));
    for (int round = Integer.getInteger("fuzz.rounds", 2000) / 25; round > 0; round--) {
      List<Rule> rules = new ArrayList<>(RandomRules.rules(random));
      rules.add(rule("QUOTED", round % 2 == 0 ? "c[^c]*c" : "c.c|z[^a]+"));
      Lexer lexer = lexer(rules);
      StringBuilder text = new StringBuilder(RandomRules.text(random, 2 * Batch.SIZE));
      text.setLength(2 * Batch.SIZE - random.nextInt(3));
      random.ints(300, 0, text.length()).forEach(i -> text.setCharAt(i, "😀".charAt(i % 2)));
      assertThat(lexer.tokenize(text.toString()).equals(backingUp(lexer, text.toString())))
          .as("%s", rules)
          .isTrue();
    }
  }

  /** The scanner of the textbook, which remembers nothing. */
  private static List<Token> backingUp(Lexer lexer, String text) {
    Tokens.Builder tokens = new Tokens.Builder(lexer, text);
    for (int start = 0; start < text.length(); ) {
      int rule = Lexer.NO_RULE;
      int end = text.offsetByCodePoints(start, 1);
      for (int at = start, state = 0; at < text.length() && state >= 0; ) {
        state = lexer.dfa().step(state, text.codePointAt(at));
        at += Character.charCount(text.codePointAt(at));
        if (state >= 0 && lexer.dfa().isFinal(state)) {
          rule = lexer.dfa().tag(state);
          end = at;
        }
      }
      tokens.add(rule, end);
      start = end;
    }
    return tokens.build();
  }

  private static void assertAllAgree(Lexer lexer, String text, List<Token> expected)
      throws IOException {
    assertThat(lexer.tokenize(text).equals(expected)).as("list, %s", lexer.rules()).isTrue();
    List<Token> walked = new ArrayList<>();
    for (TokenCursor cursor = lexer.scan(text); cursor.next(); ) {
      walked.add(cursor.token());
    }
    assertThat(walked.equals(expected)).as("cursor, %s", lexer.rules()).isTrue();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    List<Diagnostic> errors = new ArrayList<>();
    new TokenPrinter(lexer, "t", new StringReader(text), printed).run(lexer::type, errors::add);
    String lines = expected.stream().map(token -> token + "\n").collect(Collectors.joining());
    assertThat(Arrays.equals(printed.toByteArray(), lines.getBytes(UTF_8)))
        .as("stream, %s", lexer.rules())
        .isTrue();
    assertThat(errors.stream().map(e -> List.of(e.line(), e.column())).toList())
        .isEqualTo(
            expected.stream()
                .filter(token -> token.type().equals(Token.UNKNOWN))
                .limit(TokenPrinter.ERRORS_REPORTED)
                .map(token -> List.of(token.line(), token.column()))
                .toList());
  }

  @Test
  void readsEachCharacterABoundedNumberOfTimes() {
    int length = 200_000;
    for (String table : List.of("A a\nB a+b", "A a\nB (aaa)*b", "B a+b", "A a\nB a(aa)*b|a*c")) {
      Lexer lexer = lexer(table);
      CountingInput input = new CountingInput("a".repeat(length));
      TokenCursor cursor = new TokenCursor(lexer, input, length);
      int tokens = 0;
      while (cursor.next()) {
        tokens++;
      }
      assertThat(tokens).isEqualTo(length);
      assertThat(input.reads).as(table).isLessThan(12L * length);
    }
  }

  private static final class CountingInput implements Input {
    private final Input text;
    long reads;

    CountingInput(String text) {
      this.text = new Input.Whole(text);
    }

    @Override
    public int charAt(int offset) {
      reads++;
      return text.charAt(offset);
    }

    @Override
    public int copy(int from, char[] into) {
      int count = text.copy(from, into);
      reads += count;
      return count;
    }

    @Override
    public String substring(int from, int to) {
      return text.substring(from, to);
    }
  }

  @Test
  void aCursorHasNoTokenBeforeItsFirstOrAfterItsLast() {
    TokenCursor cursor = lexer("A 😀+").scan("😀😀");
    assertThatThrownBy(cursor::rule).isInstanceOf(IllegalStateException.class);
    assertThat(cursor.next()).isTrue();
    assertThat(List.of(cursor.rule(), cursor.end(), cursor.charEnd())).containsExactly(0, 2, 4);
    assertThat(cursor.next()).isFalse();
    assertThat(cursor.next()).isFalse();
    assertThatThrownBy(cursor::text).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anInterruptStopsIt() {
    Lexer lexer = lexer("A a");
    lexer.tokenize("a");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> lexer.tokenize("aaa")).isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
