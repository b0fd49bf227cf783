package lexlab.view;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lexlab.lexer.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The geometry of pictures, checked with the JDK's shapes and not with the layout's own. */
class PictureTest {
  static Stream<Graph> automata() {
    return Stream.of(
            nfa("(a|b)*abb"),
            dfa("(a|b)*abb"),
            minimize("(a|b)*a(a|b){4}"),
            nfa("((ε|a)b*)*|(c+d?)*"),
            minimize("[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?"),
            complete(minimize("if|in|int|[a-h][a-z0-9_]*")),
            minimize("\"([^\"\\\\]|\\\\.)*\"|\\p{L}+"),
            minimize("∅"))
        .map(AutomatonGraphs::of);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("automata")
  void automataAreTidy(Graph graph) {
    assertTidy(graph);
  }

  @Test
  void randomGraphsAreTidy() {
    Random random = new Random(2);
    List<String> labels = List.of("a", "ε", "0-9, a-z", "ab:xyz", "漢字", "[^\\n\"\\\\]", "WWWW");
    for (int round = 0; round < 40; round++) {
      Graph.Builder graph = new Graph.Builder("");
      int size = 1 + random.nextInt(9);
      for (int n = 0; n < size; n++) {
        String name = random.nextInt(5) == 0 ? "a long name " + n : "q" + n;
        String note = random.nextInt(5) == 0 ? "NUMBER" : "";
        graph.node(name, note, random.nextInt(4) == 0, random.nextBoolean());
      }
      for (int e = random.nextInt(3 * size); e > 0; e--) {
        String label = labels.get(random.nextInt(labels.size()));
        graph.edge(random.nextInt(size), random.nextInt(size), label);
      }
      assertTidy(graph.build());
    }
  }

  @Test
  void transducersAndBimachinesAreTidy() {
    Lexer numbers = lexer(rule("A", "[0-9]+(\\.[0-9]+)?"), rule("B", "[-+*/]"), rule("C", "="));
    for (Object value : List.of(obligatory(replace("ab|bc", "d")), numbers, bimachine(numbers))) {
      assertThat(Blocks.find(draw(value).block(), Graph.class))
          .isNotEmpty()
          .allSatisfy(PictureTest::assertTidy);
    }
  }

  @Test
  void thompsonsNfaHasTheTextbooksShape() {
    List<Point> at =
        Picture.of(AutomatonGraphs.of(nfa("(a|b)*abb"))).nodes().stream()
            .map(node -> node.oval().centre())
            .toList();
    List<Point> mainLine = Stream.of(0, 1, 6, 7, 8, 9, 10).map(at::get).toList();
    assertThat(mainLine).allMatch(point -> Math.abs(point.y() - at.get(0).y()) < 1);
    assertThat(mainLine.stream().map(Point::x).toList()).isSorted();
    assertThat(List.of(at.get(2).y(), at.get(1).y(), at.get(4).y())).isSorted();
  }

  @Test
  void randomTreesAreTidy() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      List<Tree.Node> nodes = new ArrayList<>();
      for (int n = 0; n < 1 + round; n++) {
        int parent = n == 0 ? -1 : random.nextInt(n);
        String set = "{" + "1,".repeat(random.nextInt(5)) + "2}";
        nodes.add(
            round % 2 == 0
                ? Tree.Node.state(parent, "x", "" + n, random.nextBoolean())
                : Tree.Node.of(parent, "n" + n).withNotes(set, set, "7"));
      }
      Tree tree = new Tree("", nodes);
      Picture picture = Picture.of(tree);
      assertNothingOverlaps(picture);
      for (int n = 0; n < nodes.size(); n++) {
        Point parent = picture.nodes().get(n).oval().centre();
        List<Point> children =
            tree.children().get(n).stream()
                .map(c -> picture.nodes().get(c).oval().centre())
                .toList();
        assertThat(children).allMatch(child -> child.y() > parent.y());
        assertThat(children.stream().map(Point::x).toList()).isSorted();
      }
    }
  }

  private static void assertTidy(Graph graph) {
    Picture picture = Picture.of(graph);
    assertNothingOverlaps(picture);
    assertThat(picture.edges()).hasSameSizeAs(graph.edges());
    for (Picture.Edge drawn : picture.edges()) {
      Graph.Edge edge = graph.edges().get(drawn.number());
      List<Point> samples = drawn.curve().samples();
      assertOnRim(samples.get(0), picture.nodes().get(edge.from()).oval());
      assertOnRim(drawn.curve().end(), picture.nodes().get(edge.to()).oval());
      for (Picture.Node node : picture.nodes()) {
        Shape inside = shape(node.oval().grown(-1));
        assertThat(samples)
            .as("%s in %s", edge, graph)
            .noneMatch(p -> inside.contains(p.x(), p.y()));
      }
      Shape near = shape(drawn.label().box().grown(30));
      assertThat(samples)
          .as("label of %s in %s", edge, graph)
          .anyMatch(p -> near.contains(p.x(), p.y()));
    }
    for (int n = 0; n < graph.nodes().size(); n++) {
      assertThat(picture.nodes().get(n).rings())
          .isEqualTo(graph.nodes().get(n).accepting() ? 2 : 1);
      assertThat(picture.nodes().get(n).entry() != null).isEqualTo(graph.nodes().get(n).start());
    }
  }

  private static void assertNothingOverlaps(Picture picture) {
    List<Rectangle2D> boxes = new ArrayList<>();
    List<Shape> placed = new ArrayList<>();
    for (Picture.Node node : picture.nodes()) {
      assertThat(placed).noneMatch(other -> other.intersects(shape(node.oval().box())));
      placed.add(shape(node.oval()));
      boxes.add(shape(node.oval().box()));
    }
    for (Label label : picture.outerLabels()) {
      assertThat(placed)
          .as("under %s", label)
          .noneMatch(other -> other.intersects(shape(label.box())));
      placed.add(shape(label.box()));
      boxes.add(shape(label.box()));
    }
    assertThat(boxes).allMatch(shape(picture.bounds())::contains);
  }

  private static void assertOnRim(Point point, Oval oval) {
    assertThat(shape(oval.grown(1)).contains(point.x(), point.y())).isTrue();
    assertThat(shape(oval.grown(-1)).contains(point.x(), point.y())).isFalse();
  }

  private static Rectangle2D shape(Box box) {
    return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
  }

  private static Shape shape(Oval oval) {
    Box box = oval.box();
    return new Ellipse2D.Double(box.left(), box.top(), box.width(), box.height());
  }
}
