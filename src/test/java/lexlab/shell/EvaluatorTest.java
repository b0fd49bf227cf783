package lexlab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lexlab.testing.Sitting;
import lexlab.text.Source;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
  private final Sitting sitting = new Sitting();

  @AfterEach
  void close() {
    sitting.close();
  }

  private String cell(String code) {
    return sitting.cell(code);
  }

  @ParameterizedTest
  @CsvSource({"CELL, 4", "PROMPT, 1 2 4", "SCRIPT, 2 4", "PIPE, 2 4"})
  void modeDecidesWhatIsShown(Mode mode, String shown) {
    String input = "var a = 1\na + 1\na + 2;\na + 3 // last";
    assertThat(sitting.evaluate(Source.of(input), mode).text()).isEqualTo(shown.replace(' ', '\n'));
  }

  @Test
  void patternWithoutDoubleQuotesIsShownWithThem() {
    assertThat(cell("minimize(dfa((a|b)*abb))")).endsWith("hint: write \"(a|b)*abb\"");
    assertThat(cell("dfa('a*')")).endsWith("hint: write \"a*\"");
    assertThat(cell("simulate(\\d{2,3}+, \"1\")")).endsWith("hint: write \"\\\\d{2,3}+\"");
    assertThat(cell("var x = \"a\"; dfa(x+y)")).contains("y is not defined");
  }

  @Test
  void showsAnyJavaValue() {
    assertThat(cell("new int[][] {{1}, {2, 3}}")).isEqualTo("[[1], [2, 3]]");
    assertThat(cell("(String) null")).isEqualTo("null");
    assertThat(cell("System.out.print(\"void\")")).isEqualTo("void");
    assertThat(cell("display(1, \"a\", 2.5); 7;")).isEqualTo("1\na\n2.5");
    assertThat(cell("nfa(\u00a0“a*”).accepts(«aa»)")).isEqualTo("true");
  }

  @Test
  void redefinitionReachesMethodsAndLambdas() {
    cell("int n = 1; int f() { return n; } int g() { return 10 * f(); } IntSupplier s = () -> n;");
    assertThat(cell("int n = 2; int f() { return n + 1; } g() + s.getAsInt()")).isEqualTo("32");
  }

  @Test
  void variableMayBeRedefinedInTermsOfItself() {
    assertThat(
            cell("var d = nfa(\"(a|b)*abb\"); var d = dfa(d); Dfa d = minimize(d); d.stateCount()"))
        .isEqualTo("4");
    assertThat(cell("var d = d.stateCount() + oops")).contains("column 26: error: oops");
  }

  @Test
  void variableOutlivesTheOneThatItWasMadeFrom() {
    assertThat(cell("var a = \"xy\"; var b = a.length(); var a = 1; b")).isEqualTo("2");
    assertThat(cell("record P(int x) {} var p = new P(1); record P(long y) {}"))
        .contains("p is null now");
  }

  @Test
  void failedDeclarationLosesNothing() {
    cell("var d = dfa(\"a\"); int f() { return d.stateCount(); }");
    for (String broken :
        new String[] {"Dfa d = 1", "var d = dfa(\"(\")", "int d = 1 / 0", "int f() {}"}) {
      assertThat(cell(broken)).contains("error");
      assertThat(cell("f() + d.stateCount()")).as("after %s", broken).isEqualTo("4");
    }
    cell("var fresh = dfa(\"(\")");
    assertThat(cell("fresh")).contains("fresh is not defined");
  }

  @Test
  void errorsNameThePlaceAndTheCure() {
    assertThat(cell("1;\n  minimze(\"a\")"))
        .isEqualTo(
            """
            line 2, column 3: error: minimze is not defined
                minimze("a")
                ^~~~~~~
              hint: did you mean minimize?""");
    assertThat(cell("nfa(1, \"a\")")).contains("nfa cannot take (int, String)", "nfa(Language x)");
    assertThat(cell("nfa(\"a\").size()")).contains("Nfa has no method size()");
    assertThat(cell("x = 1")).contains("declare it: var x");
    assertThat(cell("nfa(\"a\"")).contains("column 4: error: this ( is never closed");
    assertThat(cell("int f() { return g(); } f()")).contains("f needs", "g()");
    assertThat(cell("int r(int n) { return r(n); } r(0)")).contains("nest too deeply");
    assertThat(cell("List.of().iterator().next()")).isEqualTo("error: NoSuchElementException");
    assertThat(cell("new long[Integer.MAX_VALUE - 9].length")).contains("LEXLAB_JAVA_OPTS");
    assertThat(cell("(".repeat(50_000) + 1 + ")".repeat(50_000))).contains("nested too deeply");
    assertThat(cell("1 + 1")).isEqualTo("2");
  }

  @Test
  void backslashesOfPatternsAreExplained() {
    assertThat(cell("nfa(\"\\d+\\\\.\\w\")")).contains("\"\\\\d+\\\\.\\\\w\"", "%regex \\d+\\.\\w");
    assertThat(cell("nfa(\"a\\s\");")).contains("warning", "one space", "%regex a\\s");
    assertThat(cell("nfa(\"a\\\\s\");")).isEmpty();
  }

  @Test
  void magicsPassTheirTextUntouched() {
    assertThat(cell("%regex r = \"\\d\\u0041😀\\\\\nr.accepts(\"\\\"7A😀\\\\\")"))
        .isEqualTo("true");
    assertThat(cell("var t = %textbook a + b\nwords(t, 9)")).isEqualTo("[a, b]");
    assertThat(cell("%regex long = a")).contains("variable's name");
    assertThat(cell("%regex r = " + "щ".repeat(50_000) + "\nr.accepts(\"щ\".repeat(50_000))"))
        .isEqualTo("true");
    assertThat(cell("%regex number \\d+")).contains("warning", "%regex number = \\d+");
    assertThat(cell("%%lexr\nA a")).contains("did you mean %%lexer?");
    assertThat(cell("%lexer A a")).contains("write %%lexer");
  }

  @Test
  void anAnswerBlockIsMarked() {
    assertThat(cell("%%answer regex-4\n-?(0|[1-9]\\d*)(\\.\\d+)?")).startsWith("Right");
    assertThat(cell("%%answer regex-4")).startsWith("Not answered yet");
    assertThat(cell("%%answer regex-4\n\n0|(1\n%%")).contains("line 3, column 3: error");
    assertThat(cell("%%answer\na")).contains("needs the id");
    assertThat(cell("%%answer regex4\na")).contains("did you mean regex-4?");
  }

  @Test
  void errorsOfBlocksCountTheLinesOfTheCell() {
    assertThat(cell("1;\n%%definitions\na = x\nb = (")).contains("line 4, column 5: error");
  }

  @Test
  void trieIsReadyAndResetRenewsIt() {
    assertThat(cell("trie.insert(\"ab\"); int n = 1; trie.contains(\"ab\")")).isEqualTo("true");
    assertThat(cell("/vars")).matches("int n += 1\nTrie trie = .*");
    assertThat(cell("/reset\ntrie.contains(\"ab\")")).isEqualTo("false");
    assertThat(cell("n")).contains("not defined");
  }

  @Test
  void savedSessionOpensAgain(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("моя работа.jsh");
    cell("%%definitions d\na = x\n\nb = {a}+");
    cell("broken(");
    cell("var n = 2");
    cell("-n");
    cell("/save " + file);
    assertThat(cell("/reset\n/open " + file + "\nwords(d.get(\"b\"), n)")).isEqualTo("[x, xx]");
    Files.writeString(file, "/open " + file);
    assertThat(cell("/open " + file)).contains("opens itself");
  }

  @Test
  void exitEndsTheInputAndNotTheProcess() {
    for (String exit :
        new String[] {
          "System.exit(3)",
          "Runtime.getRuntime().halt(3)",
          "IntStream.of(3).forEach(System::exit)",
          "/exit 3"
        }) {
      assertThat(sitting.evaluator().evaluate(Source.of(exit + "\n1 / 0"), Mode.CELL))
          .isEqualTo(new Outcome(Outcome.Kind.EXITED, 3));
    }
  }

  @Test
  void helpComesInManySpellings() {
    String help = cell("help minimize");
    assertThat(help).contains("minimize(Language x) → Dfa", "Hopcroft", "Example:");
    assertThat(help).doesNotContain("{@", "<p>", "<pre>", " * ");
    for (String other :
        new String[] {"help(minimize);", "/help minimize", "minimize?", "?minimize"}) {
      assertThat(cell(other)).isEqualTo(help);
    }
    assertThat(cell("help").split("\\s+")).containsAll(Help.commandNames());
    assertThat(cell("help minimise")).contains("did you mean minimize?");
    assertThat(cell("help %%spec")).contains("raw text");
  }
}
