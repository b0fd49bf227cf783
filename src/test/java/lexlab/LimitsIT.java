package lexlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.testing.Built;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What is too large is refused by name within a heap of 512 MB, and the session goes on. */
class LimitsIT {
  private record Case(String code, String answer) {}

  private static final String EXPLODING = "\"(a|b)*a(a|b){40}\"";
  private static final String STATES = "needs more than 2,000,000 states, the limit";
  private static final String NESTING = "needs more than 1,000 levels of nesting, the limit";
  private static final String PARENTHESES = "\"(\".repeat(100000) + 'a' + \")\".repeat(100000)";

  private static final List<Case> CASES =
      List.of(
          new Case("dfa(" + EXPLODING + ")", "the DFA " + STATES),
          new Case("regex(" + EXPLODING + ").accepts(\"ba\".repeat(50000) + 'b')", "false"),
          new Case("regex(" + EXPLODING + ").accepts(\"ba\".repeat(50000))", "true"),
          new Case("simulate(" + EXPLODING + ", \"a\".repeat(41)).accepted()", "true"),
          new Case("nfa(\"((a{1000}){1000}){1000}\")", "the NFA " + STATES),
          new Case("lexer(\"A ((a{1000}){1000}){1000}\")", STATES),
          new Case("regex(\"a{100001}\")", "needs more than 100,000 repetitions"),
          new Case("count(\"(a|b)*\", 100000000)", "needs more than 100,000 repetitions"),
          new Case("regex(" + PARENTHESES + ")", NESTING),
          new Case("textbook(" + PARENTHESES + ")", NESTING),
          new Case("spec(\"%codes N %numbers {\" + " + PARENTHESES + " + '}')", NESTING),
          new Case(
              "toRegex(minimize(\"(a|b)*a(a|b){9}\"), \"A\")",
              "needs more than 2,000,000 symbols and operators"),
          new Case("bimachine(identity(\"(a|b){30}a(a|b)*\"))", STATES),
          new Case("bimachine(lexer(\"A (a|b){25}a\\nB [ab]\"))", STATES),
          new Case("load(\"noise.myau\")", "binary"),
          new Case("load(\"entities.jff\")", "entities"),
          new Case(
              "limit(\"states\", 2000000000); dfa(" + EXPLODING + ")",
              "MB of memory that Java has"));

  @TestFactory
  Stream<DynamicTest> refusesAndKeepsTheVariables(@TempDir Path folder) throws IOException {
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    Files.write(folder.resolve("noise.myau"), noise);
    Files.writeString(folder.resolve("entities.jff"), entities());
    StringBuilder input = new StringBuilder("var kept = minimize(\"(a|b)*abb\");\n");
    CASES.forEach(c -> input.append(c.code).append("\nprintln(\"kept \" + kept.stateCount())\n"));
    Files.writeString(folder.resolve("input"), input);
    Process process =
        Built.lexlab()
            .env("LEXLAB_JAVA_OPTS", "-Xmx512m")
            .in(folder)
            .builder()
            .redirectInput(folder.resolve("input").toFile())
            .redirectErrorStream(true)
            .start();
    String printed = String.join("\n", process.inputReader().lines().toList()) + "\n";
    assertThat(printed).doesNotContain("OutOfMemory", "StackOverflow", "ran out of", "too deeply");
    String[] replies = printed.split("(?m)^kept 4\n");
    assertThat(replies).as(printed).hasSameSizeAs(CASES);
    return IntStream.range(0, replies.length)
        .mapToObj(
            i ->
                dynamicTest(
                    CASES.get(i).code,
                    () ->
                        assertThat(replies[i].replaceFirst("^<stdin>.*\n", ""))
                            .contains(CASES.get(i).answer)));
  }

  /** A file of a few lines that would expand to 10⁹ letters. */
  private static String entities() {
    StringBuilder xml = new StringBuilder("<!DOCTYPE structure [<!ENTITY e0 \"a\">\n");
    for (int level = 1; level <= 9; level++) {
      xml.append("<!ENTITY e%d \"%s\">\n".formatted(level, ("&e" + (level - 1) + ";").repeat(10)));
    }
    return xml + "]><structure><type>re</type><expression>&e9;</expression></structure>";
  }

  @Test
  void optionOfJavaSetsALimit() {
    assertThat(
            Built.lexlab("-e", "dfa(\"abcd\")")
                .env("LEXLAB_JAVA_OPTS", "-Dlexlab.limit.states=3")
                .run()
                .err())
        .contains("needs more than 3 states", "limit(\"states\", 30)");
  }
}
