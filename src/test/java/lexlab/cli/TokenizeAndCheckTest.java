package lexlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import lexlab.testing.Command.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lexlab tokenize} and {@code lexlab check}. */
class TokenizeAndCheckTest {
  private static final String RULES = "ЕСЛИ если\r\nID \\p{L}+\r\nskip WS \\s+\r\n";
  private static final String TOKENS = "[@0,0:3='если',<ЕСЛИ>]\n[@1,6:9='ёжик',<ID>]\n";

  @TempDir Path folder;

  private Path file(String name, String text, String encoding) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(Charset.forName(encoding)));
  }

  private Path file(String text) throws IOException {
    return file("spec.txt", text, "UTF-8");
  }

  @Test
  void tokenizeReadsAFileOrStandardInput() throws IOException {
    Path rules = file(RULES);
    Result expected = new Result(0, TOKENS, "");
    assertThat(Cli.run("tokenize", rules, file("t", "если\r\nёжик", "UTF-8"))).isEqualTo(expected);
    assertThat(Cli.piped("если\r\nёжик", "tokenize", rules)).isEqualTo(expected);
    assertThat(Cli.piped("", "tokenize", rules, "-")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void anUnknownTokenIsReportedAndScanningGoesOn() throws IOException {
    assertThat(Cli.piped("a\n😀? b", "tokenize", file(RULES)))
        .satisfies(
            result -> {
              assertThat(result.status()).isEqualTo(1);
              assertThat(result.out()).endsWith("[@2,3:3='?',<UNKNOWN>]\n[@3,5:5='b',<ID>]\n");
              assertThat(result.err())
                  .endsWith("<stdin>:2:2: error: no token starts with \"?\"\n  😀? b\n    ^\n");
            });
    Result many = Cli.piped("?".repeat(250), "tokenize", file(RULES));
    assertThat(many.out()).hasLineCount(250);
    assertThat(many.err()).endsWith("error: <stdin> has 150 more UNKNOWN tokens\n");
  }

  @Test
  void aDescriptionIsToldByItsContent() throws IOException {
    String pascal = Files.readString(Path.of("notebooks/scanners/pascal.myau"));
    assertThat(Cli.piped("до 1", "tokenize", file(pascal)))
        .isEqualTo(
            new Result(
                0,
                "[@0,0:1='до',<To>]\n[@1,3:3='1',<Integer|Real>]\n",
                "note: only an action can decide the code of %numbers (Integer or Real)\n"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, \uFEFF, 0", "UTF-16LE, \uFEFF, 0", "UTF-16, '', 0", "windows-1251, '', 2"})
  void otherEncodingsGiveTheSameTokensAndAGuessIsNamed(String encoding, String mark, int guesses)
      throws IOException {
    Result result =
        Cli.run(
            "tokenize",
            file("мои правила", mark + RULES, encoding),
            file("t", mark + "если\r\nёжик", encoding));
    assertThat(result.success()).isEqualTo(TOKENS);
    assertThat(result.err().lines().filter(line -> line.contains("warning: ")))
        .hasSize(guesses)
        .allMatch(line -> line.contains("1251"));
  }

  @Test
  void theFlagOverridesTheGuess() throws IOException {
    Path text = file("t", "если\r\nёжик", "KOI8-R");
    assertThat(Cli.run("tokenize", "--encoding", "KOI8-R", file(RULES), text))
        .isEqualTo(new Result(0, TOKENS, ""));
    assertThat(Cli.run("tokenize", "--encoding", "none", file(RULES), text).status()).isEqualTo(2);
  }

  @Test
  void anyBytesAreATextButNoDescription() throws IOException {
    byte[] bytes = new byte[100_000];
    new Random(1).nextBytes(bytes);
    Path binary = Files.write(folder.resolve("a.myau"), bytes);
    Result refusal = new Result(1, "", "error: " + binary + " is a binary file, not text\n");
    assertThat(Cli.run("check", binary)).isEqualTo(refusal);
    assertThat(Cli.run("tokenize", binary, binary)).isEqualTo(refusal);
    assertThat(Cli.run("tokenize", file("ALL [\\s\\S]+"), binary).success()).hasLineCount(1);

    byte[] damaged = "ёжик ёжик ёжик\0_".getBytes(UTF_8);
    damaged[damaged.length - 1] = (byte) 0xFF;
    Result result = Cli.piped(damaged, "tokenize", file(RULES));
    assertThat(result.out()).contains("<ID>]\n[@3,14:14='\\x{0}',<UNKNOWN>]\n[@4,15:15='\uFFFD'");
    assertThat(result.err()).contains("is not valid UTF-8 at byte 27");
  }

  @Test
  void checkFailsOnAnErrorAndIfStrictOnAWarning() throws IOException {
    Path hidden = file("ID [a-z]+\nIF if\nOTHER [\\s\\S]");
    String report =
        hidden
            + """
            :2:1: warning: IF can never match: ID comes first and takes all that it matches, \
            such as "if"
              IF if
              ^~
              hint: move IF above ID
            1 warning.
            """;
    assertThat(Cli.run("check", hidden)).isEqualTo(new Result(0, report, ""));
    assertThat(Cli.run("check", "--strict", hidden)).isEqualTo(new Result(1, report, ""));
    assertThat(Cli.piped("A a", "check", "--strict", "-").success()).endsWith("1 note.\n");

    Result broken = Cli.piped("%codes int\n%keywords \"a\" : B", "check", "-");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).isEmpty();
    assertThat(broken.err()).contains("<stdin>:1:8: error: ", "<stdin>:2:17: error: ");
  }

  @Test
  void aMissingArgumentIsWrongUsageAndAMissingFileAFault() throws IOException {
    assertThat(Cli.run("tokenize").status()).isEqualTo(2);
    assertThat(Cli.run("check", "a", "b").status()).isEqualTo(2);
    Result missing = Cli.run("tokenize", file(RULES), folder.resolve("spec.tx"));
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.err()).contains("there is no file", "did you mean");
  }
}
