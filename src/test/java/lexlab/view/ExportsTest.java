package lexlab.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import lexlab.automata.Nfa;
import lexlab.grammar.Grammar;
import lexlab.text.CharSet;
import lexlab.text.LexlabException;
import lexlab.text.Quoting;
import lexlab.transducer.Transducer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** HTML, SVG, DOT and LaTeX: their form, and that hostile names stay text in each. */
class ExportsTest {
  private static final List<String> NAMES =
      List.of(
          "<b>",
          "\"",
          "\\",
          "%",
          "=1+1",
          "</svg><script>",
          "&lt;",
          "$x_1^#~$",
          "}\\input{f",
          "[ж]");

  /** A chain of states with those names, joined by the first character of each. */
  private static Nfa hostile() {
    Nfa.Builder nfa = new Nfa.Builder().names(NAMES::get);
    nfa.addStates(NAMES.size());
    for (int state = 1; state < NAMES.size(); state++) {
      nfa.addEdge(state - 1, CharSet.of(NAMES.get(state - 1).charAt(0)), state);
    }
    return nfa.addStart(0).setFinal(1).build();
  }

  @Test
  void svgIsXmlWhoseTextsAreTheNames() throws Exception {
    Document svg = parse(Exports.svg(hostile()));
    assertThat(texts(svg, "text")).containsAll(NAMES);
    assertThat(texts(svg, "script")).isEmpty();
    assertThat(texts(parse(Exports.svg(nfa("\\x{0}|\\x{FFFF}|😀"))), "text"))
        .contains("\\x{0}", "\\x{FFFF}", "😀");
  }

  @Test
  void htmlCellsAreTheNames() throws Exception {
    assertThat(texts(parse(table(hostile()).html()), "td"))
        .containsAll(NAMES.stream().map(Quoting::name).toList())
        .contains("<b>", "'\"'", "</svg><script>");
    for (Object value : List.of(simulate(hostile(), "<\"\\"), steps(dfa(hostile())))) {
      String page = Exports.page(value);
      assertThat(page).doesNotContain("</svg>").containsOnlyOnce("<script>").contains("&lt;b&gt;");
    }
  }

  @Test
  void withoutScriptsAndStylesThePictureAndTheListRemain() throws Exception {
    String html = steps(simulate(minimize("(a|b)*abb"), "abb")).html();
    String stripped = html.replaceAll("(?s)<(script|style)>.*?</\\1>| onload=\"[^\"]*\"", "");
    Document page = parse(stripped.replaceAll("(<img [^>]*)>", "$1/>"));
    assertThat(texts(page, "li"))
        .containsExactly(
            "(A, abb) at the start", "(B, bb) after a", "(D, b) after b", "(E, ε) after b");
    assertThat(texts(page, "button")).isEmpty();
    String source =
        page.getElementsByTagName("img").item(0).getAttributes().getNamedItem("src").getNodeValue();
    assertThat(Base64.getDecoder().decode(source.replace("data:image/svg+xml;base64,", "")))
        .asString(UTF_8)
        .isEqualTo(Exports.svg(minimize("(a|b)*abb")));
  }

  @Test
  void aPageNeedsNoOtherFileAndHasAllSteps() {
    String page = Exports.page(steps(dfa("(a|b)*a(a|b){6}")));
    assertThat(page).startsWith("<!DOCTYPE html>").contains("<title>Subset construction</title>");
    assertThat(page).doesNotContainPattern("(src|href)=\"(?!data:)").doesNotContain("page(2)");
    assertThat(page.split("<li")).hasSize(1 + 1 + 2 * 129);
  }

  @Test
  void dotLabelsAreTheNames() {
    String dot = Exports.dot(hostile());
    Pattern label =
        Pattern.compile(
            "(?m)^  n\\d+ \\[label=\"((?:[^\"\\\\]|\\\\[\"\\\\])*)\"(, shape=\\w+)?];$");
    assertThat(
            label
                .matcher(dot)
                .results()
                .map(m -> m.group(1).replaceAll("\\\\(.)", "$1").replace("&amp;", "&")))
        .isEqualTo(NAMES);
    assertThat(dot)
        .contains(
            "start0 -> n0;", "n1 [label=\"\\\"\", shape=doublecircle]", "n0 -> n1 [label=\"<\"]");
  }

  @Test
  void latexHasNoCommandThatANameBroughtIn() {
    assertThat(Exports.tikz(hostile())).contains("\\}\\textbackslash{}input\\{f");
    // A table quotes such a name, so that it can be read back.
    String quoted = "'\\}\\textbackslash{}\\textbackslash{}input\\{f'";
    assertThat(Exports.latex(hostile())).contains(quoted);
    assertThat(Exports.tex(steps(dfa(hostile())))).contains(quoted);
    for (String tex :
        List.of(
            Exports.latex(hostile()),
            Exports.tikz(hostile()),
            Exports.tex(steps(dfa(hostile()))))) {
      assertThat(tex)
          .contains("\\&lt;", "{[}ж{]}", "${<}$b${>}$")
          .contains("\\$x\\_1\\textasciicircum{}\\#\\textasciitilde{}\\$")
          .doesNotContain("\\input");
      String bare = tex.replaceAll("(?m)^% Needs.*|\\\\.", "");
      assertThat(bare).doesNotContain("%", "#");
      assertThat(bare.replaceAll("[^{]", "")).hasSameSizeAs(bare.replaceAll("[^}]", ""));
    }
  }

  @Test
  void latexSpellsOurOwnSignsInAscii() {
    Transducer rule = replace("ab|bc", "d");
    Grammar grammar = grammar("S -> aS | b");
    for (Object value :
        List.of(
            steps(directDfa("a*b")),
            steps(minimize("a*b")).fromStart(),
            steps(toRegex(dfa("a*b"))),
            simulate(nfa("a*b"), "ab"),
            pump("a*b", "aaab"),
            steps(nfa(grammar)),
            derive(grammar, "ab"),
            steps(leftmostLongest(replace("a", "d"))),
            steps(lml(occurrences(rule, "abc"))),
            steps(bimachine(rule)),
            simulate(bimachine(rule), "ab"))) {
      assertThat(Exports.tex(value).replaceAll("\\p{ASCII}", "")).isEmpty();
    }
  }

  @Test
  void aLatexTableIsATabular() {
    assertThat(Exports.tex(table(minimize("a+"))))
        .isEqualTo(
            """
            \\begin{tabular}{rl|ll}
               & state & a & members \\\\
              \\hline
              ${\\to}$ & A & B & \\{A\\} \\\\
              ${*}$ & B & B & \\{B\\} \\\\
            \\end{tabular}
            """);
  }

  @Test
  void outputIsTheSameEachTimeAndInAnyLocaleAndIsSmall() {
    String pattern = "(a|b)*a(a|b){3}";
    String first = Views.of(minimize(pattern)).html();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(Views.of(minimize(pattern)).html()).isEqualTo(first);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(Views.of(minimize("(a|b)*abb")).html()).hasSizeLessThan(6000);
  }

  @Test
  void statesHaveDistinctPositionsAtAnySize() {
    for (Nfa nfa : List.of(nfa("(a|b)*abb"), nfa("a{500}"))) {
      assertThat(Exports.positions(nfa))
          .hasSize(nfa.stateCount())
          .doesNotHaveDuplicates()
          .allMatch(at -> at.x() >= 50 && at.y() >= 50);
    }
  }

  @Test
  void whatIsTooLargeToDrawStillGoesToGraphviz() {
    assertThatThrownBy(() -> Exports.svg(nfa("a{500}")))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining(".dot");
    assertThat(Exports.dot(nfa("a{500}"))).contains("n499 -> n500");
  }

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  private static List<String> texts(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}
