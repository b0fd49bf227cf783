package lexlab.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lexlab.text.Columns;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.Test;

/** Blocks in a terminal: alignment, wrapping, colours and pages. */
class TextRendererTest {
  @Test
  void wideCharactersAndCombiningMarksAlign() {
    Table table =
        Table.with("word").right("n").add("漢字", 1).add("e\u0301", 22).add("😀", 3).build();
    assertThat(Views.of(table).toString().lines())
        .containsExactly("word   n", "────────", "漢字   1", "e\u0301     22", "😀     3");
  }

  @Test
  void columnsThatDoNotFitGoOnBelowWithTheirKey() {
    Table table = Table.with("key", "alpha", "beta", "gamma", "delta").add("k", 1, 2, 3, 4).build();
    assertThat(Views.of(table).text(20, false))
        .isEqualTo(
            """
            key  alpha  beta
            ────────────────
            k    1      2

            key  gamma  delta
            ─────────────────
            k    3      4""");
  }

  @Test
  void anyTableAndParagraphFitTheWidthAndLoseNothing() {
    Random random = new Random(1);
    List<String> pieces = List.of("x", "x", "xxxxxxx", " ", ",", "漢", "x\u0301");
    for (int round = 0; round < 300; round++) {
      int columns = 1 + random.nextInt(12);
      Table.Builder table = Table.with("k");
      List<Object> cells = new ArrayList<>(List.of("k"));
      for (int c = 0; c < columns; c++) {
        StringBuilder cell = new StringBuilder();
        random.ints(random.nextInt(40), 0, pieces.size()).forEach(i -> cell.append(pieces.get(i)));
        table.left("h");
        cells.add(cell);
      }
      Block both = Block.of(Block.paragraph(cells.toArray()), table.add(cells.toArray()).build());
      int width = 20 + random.nextInt(80);
      String text = Views.of(both).text(width, false);
      assertThat(text.lines()).allMatch(line -> Columns.width(line) <= width);
      assertThat(text.replaceAll("[^x漢]", ""))
          .hasSize(2 * cells.toString().replaceAll("[^x漢]", "").length());
    }
  }

  @Test
  void coloursChangeNothingElse() {
    Block block =
        Block.of(
            Block.paragraph(Text.bad("no"), " way ".repeat(30), Text.code("x")),
            Table.with("a", "b").add(Text.good("yes"), Text.muted("so")).build());
    String coloured = Views.of(block).text(40, true);
    assertThat(coloured).contains("\u001b[1;31mno\u001b[0m");
    assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", ""))
        .isEqualTo(Views.of(block).text(40, false));
  }

  @Test
  void textCannotSteerTheTerminal() {
    String hostile = "\u001b[2J\u202e";
    Block block =
        Block.of(
            Block.paragraph(hostile),
            new Block.Code(hostile),
            new Block.Coloured(List.of(new Block.Coloured.Piece(hostile, Style.TYPE_0, ""))),
            Table.with(hostile).add(hostile).build(),
            new Tree("", List.of(Tree.Node.of(-1, hostile))));
    assertThat(Views.of(block).toString())
        .doesNotContain("\u001b", "\u202e")
        .contains("\\x{1B}[2J\\x{202E}");
  }

  @Test
  void onlyThePageShownIsMade() {
    List<Integer> made = new ArrayList<>();
    Table table =
        Table.with("n")
            .build(
                1_000_000,
                row -> {
                  made.add(row);
                  return Table.row(row);
                });
    assertThat(Views.of(table).page(2).toString())
        .contains("\n64\n")
        .endsWith("127\nRows 65 to 128 of 1,000,000; table(x).page(3) shows the next.");
    assertThat(made).hasSize(64);
  }

  @Test
  void pagesTogetherAreTheWhole() {
    List<Stepper.Frame> frames =
        new LazyList<>(150, i -> Stepper.Frame.of(Block.paragraph("step", i)));
    View view = Views.of(new Stepper(List.of(), frames));
    List<String> paged = new ArrayList<>();
    for (int page = 1; page <= 3; page++) {
      view.page(page).toString().lines().map(String::strip).forEach(paged::add);
    }
    paged.removeIf(line -> line.startsWith("Steps "));
    assertThat(paged).hasSize(150).endsWith("150. step149");
    assertThat(view.all().toString().lines().map(String::strip)).isEqualTo(paged);
    assertThat(view.page(Integer.MAX_VALUE)).hasToString(view.page(3).toString());
    assertThatThrownBy(() -> view.page(0)).isInstanceOf(LexlabException.class);
  }

  @Test
  void aTreeIsAnOutline() {
    Tree tree =
        new Tree(
            "",
            List.of(
                Tree.Node.of(-1, "S"),
                Tree.Node.of(0, "A"),
                Tree.Node.of(0, "b"),
                Tree.Node.state(1, "x", "3", true)));
    assertThat(Views.of(tree).toString().lines())
        .containsExactly("S", "├─ A", "│  └─ x → *3", "└─ b");
  }

  @Test
  void aVeryDeepTreeIsCutAndFits() {
    View view = Views.of(new Tree("", new LazyList<>(100_000, n -> Tree.Node.of(n - 1, "n"))));
    assertThat(view.toString().lines()).hasSize(201).allMatch(line -> line.length() <= 80);
    assertThat(view.html()).contains("Nodes 1 to 200 of 100,000");
  }
}
