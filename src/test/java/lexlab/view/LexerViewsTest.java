package lexlab.view;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import lexlab.lexer.Lexer;
import lexlab.testing.Sitting;
import org.junit.jupiter.api.Test;

/** Lexers and tokens in a terminal, in a notebook and from the magics. */
class LexerViewsTest {
  private static final Lexer LEXER = lexer("ID [a-z]+\nTAG <[^>]*>\nskip WS \\s+");

  @Test
  void aTerminalGetsEachTypeInItsColour() {
    View view = Views.of(LEXER.tokenize("a <b> c ?"));
    List<String> colours =
        view.text(80, true).lines().limit(4).map(line -> line.split("m", 2)[0]).toList();
    assertThat(colours).allMatch(colour -> colour.startsWith("\u001B["));
    assertThat(colours.get(0)).isEqualTo(colours.get(2));
    assertThat(List.of(colours.get(0), colours.get(1), colours.get(3))).doesNotHaveDuplicates();
    assertThat(view.text(80, false))
        .isEqualTo(
            """
            [@0,0:0='a',<ID>]
            [@1,2:4='<b>',<TAG>]
            [@2,6:6='c',<ID>]
            [@3,8:8='?',<UNKNOWN>]

            column 9: error: no token starts with "?"
              a <b> c ?
                      ^""");
  }

  @Test
  void aNotebookGetsTheColouredTextAndATable() {
    String html = Views.of(LEXER.tokenize("a <b>\n c")).html();
    List<String> spans =
        Pattern.compile("<span([^>]*) title=\"(\\w+ at [\\d:]+)\"[^>]*>([^<]*)")
            .matcher(html)
            .results()
            .flatMap(span -> List.of(span.group(1), span.group(2) + " " + span.group(3)).stream())
            .toList();
    assertThat(spans).contains("ID at 1:1 a", "TAG at 1:3 &lt;b&gt;", "ID at 2:2 c").hasSize(6);
    assertThat(spans.get(0)).isEqualTo(spans.get(4)).isNotEqualTo(spans.get(2));
    assertThat(html).contains("<table", "Column");
  }

  @Test
  void theUsersTextStaysText() {
    Lexer hostile = lexer("A <script>\nB <script>\nC <script>x\"");
    for (Object value :
        List.of(
            hostile,
            hostile.tokenize("<script>x\"<script"),
            check(hostile),
            why(hostile, "<script>", 0),
            equivalent(hostile, lexer("B <script>")),
            spec("%codes A %keywords \"<script>\" : A"))) {
      assertThat(Views.of(value).html()).contains("&lt;script&gt;").doesNotContain("<script");
    }
  }

  @Test
  void aLongTextIsShownInPart() {
    for (String text : List.of("a ? ".repeat(100_000), "a".repeat(1_000_000))) {
      View view = Views.of(LEXER.tokenize(text));
      assertThat(view.html().length()).isLessThan(400_000);
      assertThat(view.text(80, false).length()).isLessThan(40_000);
    }
  }

  @Test
  void theMagicsTakeRawTextAndCountTheCellsLines() {
    try (Sitting sitting = new Sitting()) {
      assertThat(sitting.cell("%%lexer lx\nNUM \\d+\nskip WS \\s+"))
          .isEqualTo(
              """
              Lexer, 2 rules, a DFA of 3 states
              Token    Lexemes
              ────────────────
              NUM      \\d+
              skip WS  \\s+""");
      assertThat(sitting.cell("lx.tokenize(\" 12\")")).isEqualTo("[@0,1:2='12',<NUM>]");
      assertThat(sitting.cell("%%spec s\n%codes If\n%keywords \"если\" : If"))
          .startsWith("Description of Scanner");
      assertThat(sitting.cell("lexer(s).tokenize(\"если\")")).isEqualTo("[@0,0:3='если',<If>]");
      assertThat(sitting.cell("%%spec s\n%codes If\n%keywords \"a\" : Iff"))
          .contains("line 3, column 17: error: the code Iff is not declared");
      assertThat(sitting.cell("s.codes().size()")).isEqualTo("3");
    }
  }
}
