package lexlab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;
import lexlab.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitterTest {
  private static final List<String> JAVA =
      List.of(
          "int[] a = {1, 2};",
          "import java.util.*;",
          "var s = \"; } \\\" //\";",
          "char c = '\\'';",
          "String t = \"\"\"\n  a;\n%%lexer\n  \"\"\";",
          "if (a)\n  f();\nelse if (b) {\n  g();\n}\nelse\n  h();",
          "do {\n  i++;\n}\nwhile (i < 3);",
          "while (i < 3)\n  i++;",
          "for (int i = 0;\n  i < 3; i++)\n  f(i);",
          "try (var r = open(); var q = open()) {\n}\ncatch (Exception e) {\n}\nfinally {\n}",
          "switch (x) { case 1 -> f(); default -> { g(); } }",
          "@SuppressWarnings(\"a\")\npublic\nstatic <T> List<T> f(T x)\n  throws Exception\n{ return null; }",
          "record P(int x)\n  implements Runnable { public void run() {} }",
          "Runnable r = () -> { f(); };",
          "Object o = new Object() { int x; }\n  .x;",
          "Map<String, List<int[]>> m =\n  (Map<String, List<int[]>>)\n  g();",
          "x = a\n  % b\n  / c\n  - d;",
          "y = a < b\n  ? c /* ; */\n  : d;",
          "list.stream() // ;\n  .count();",
          "outer: for (;;) { break outer; }");

  private static List<String> split(String text, boolean cell) {
    return Splitter.split(text, cell).stream()
        .map(p -> text.substring(p.start(), p.end()))
        .toList();
  }

  @Test
  void splitsJavaWhereJshellDoes() {
    Random random = new Random(1);
    Engine engine = new Engine(new Worker(new Silence()));
    try (JShell jshell = JShell.builder().executionEngine(engine, null).build()) {
      SourceCodeAnalysis analysis = jshell.sourceCodeAnalysis();
      for (int round = 0; round < 50; round++) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 4; i++) {
          text.append(JAVA.get(random.nextInt(JAVA.size())))
              .append(random.nextBoolean() ? " " : "\n");
        }
        List<String> expected = new ArrayList<>();
        for (String rest = text.toString(); !rest.isBlank(); ) {
          SourceCodeAnalysis.CompletionInfo info = analysis.analyzeCompletion(rest);
          expected.add(info.source().strip());
          rest = info.remaining();
        }
        assertThat(split(text.toString(), true)).isEqualTo(expected);
      }
    }
  }

  @Test
  void semicolonAtLineEndIsOptional() {
    for (String first : JAVA) {
      String bare = first.replaceFirst(";$", "");
      for (String second : List.of("f(x)", "var v = 1", "%regex a", "/vars", "help")) {
        assertThat(split(bare + "\n" + second, true)).containsExactly(bare, second);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(",
        "a +",
        "if (a)",
        "int f()",
        "class A",
        "do {}",
        "a.",
        "\"\"\"\na",
        "/* a",
        "var x =",
        "%%lexer",
        "%%lexer\nA a",
        "%%spec\n%codes A\n",
        "@Deprecated"
      })
  void waitsForMore(String input) {
    assertThat(Syntax.isComplete(input)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "// a",
        "f(a;",
        "f(]",
        "f(\"a)",
        "i++",
        "%regex (",
        "import a.*",
        "dfa?",
        "%%lexer\nA a\n",
        "%%lexer\nA a\n%%",
        "%%spec\n%codes A\n\n",
        "f(\n/exit"
      })
  void goesAheadWithWhatMoreLinesCannotMend(String input) {
    assertThat(Syntax.isComplete(input)).isTrue();
  }

  @Test
  void blockEndsAtItsMarkOrElseByWhereItStands() {
    String open = "%%lexer a\nA a\n\nB b\n";
    assertThat(split(open + "%%\nf()", false)).containsExactly(open + "%%", "f()");
    assertThat(split(open, true)).containsExactly(open);
    assertThat(split(open, false)).containsExactly("%%lexer a\nA a\n", "B b");
    assertThat(split("%%lexer\nA a\n\nf()\n%%grammar\nS -> a\n%%", false))
        .containsExactly("%%lexer\nA a\n", "f()", "%%grammar\nS -> a\n%%");
    String spec = "%%spec s\n%codes A\n\n%keywords\n\n  \"a\" : A\n";
    assertThat(split(spec + "\nf(s)", false)).containsExactly(spec, "f(s)");
  }

  @Test
  void anyInputSplitsIntoPiecesInOrder() {
    List<String> samples = new ArrayList<>(JAVA);
    samples.add(
        "%regex a = b\n%%spec s\n%codes A\n\n%%\n/save “a”\nhelp(dfa)\nvar x = %textbook a");
    Fuzz.parser(
        samples,
        text -> {
          for (boolean cell : new boolean[] {true, false}) {
            int end = 0;
            for (Piece piece : Splitter.split(text, cell)) {
              assertThat(piece.start()).isBetween(end, piece.end() - 1);
              end = piece.end();
            }
          }
          int end = 0;
          for (Syntax.Span span : Syntax.highlights(text)) {
            assertThat(span.start()).isBetween(end, span.end());
            end = span.end();
          }
          assertThat(JavaToken.straightened(text)).hasSameSizeAs(text);
          assertThat(Syntax.finishedLength(text)).isBetween(0, text.length());
        });
  }
}
