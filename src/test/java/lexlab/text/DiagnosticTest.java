package lexlab.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiagnosticTest {
  @Test
  void countsLinesOfEveryKindAndColumnsInCodePoints() {
    Source source = new Source("a.rules", "one\r\ntwo\r😀\tbad end\n");
    int at = source.text().indexOf("bad");
    assertThat(source.error(at, at + 3, "no good").withHint("mend it"))
        .hasToString("a.rules:3:3: error: no good\n  😀 bad end\n     ^~~\n  hint: mend it");
  }

  @Test
  void showsOnlyThePlaceOfALongLineAndNoControlCharacters() {
    Source source = Source.of("a".repeat(500) + "\u001b!" + "b".repeat(500));
    String[] lines = source.error(501, 502, "no good").toString().split("\n");
    assertThat(lines[1]).startsWith("  …a").contains("\\x{1B}!").endsWith("b…").hasSizeLessThan(90);
    assertThat(lines[2].indexOf('^')).isEqualTo(lines[1].indexOf('!'));
  }

  @Test
  void anExcerptReportsPlacesInTheWholeText() {
    Source excerpt = Source.excerpt("big", "ab\ncd", 70, 9);
    assertThat(excerpt.error(1, 2, "x").toString()).startsWith("big:70:10:");
    assertThat(excerpt.error(4, 5, "x").toString()).startsWith("big:71:2:");
  }
}
