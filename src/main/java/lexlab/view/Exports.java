package lexlab.view;

import java.util.List;
import lexlab.automata.Automaton;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;

/** The contents of files for reports and other tools. Each takes a value or a {@link View}. */
@Internal
public final class Exports {
  private static final int GRID = 100;

  /** JFLAP's states are a little larger than ours, and a loop needs room above the top row. */
  private static final double SPREAD = 1.25;

  private static final double MARGIN = 70;

  /** The centre of a state, in pixels from the top left. */
  public record Position(double x, double y) {}

  private Exports() {}

  /** Returns the value's pictures, one below another, as an SVG document. */
  public static String svg(Object value) {
    return new Svg(drawable(value).stream().map(Picture::of).toList()).document();
  }

  /** Returns the value's pictures in TikZ. */
  public static String tikz(Object value) {
    return Latex.of(Block.of(drawable(value)));
  }

  /** Returns the value's pictures for Graphviz. An automaton may be of any size. */
  public static String dot(Object value) {
    return Dot.of(
        value instanceof Automaton automaton
            ? List.of(AutomatonGraphs.of(automaton))
            : diagrams(value));
  }

  /** Returns the value's tables in LaTeX. */
  public static String latex(Object value) {
    return Latex.of(Views.table(value).all().cut(true));
  }

  /** Returns LaTeX: the picture of an automaton, and of anything else all that it shows. */
  public static String tex(Object value) {
    return value instanceof Automaton ? tikz(value) : Latex.of(Views.of(value).all().cut(true));
  }

  /** Returns all that the value shows as an HTML page that needs no other file. */
  public static String page(Object value) {
    View view = Views.of(value).all();
    List<Block.Heading> headings = Blocks.find(view.block(), Block.Heading.class);
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width\">\n<title>"
        + Markup.escape(headings.isEmpty() ? "lexlab" : headings.get(0).text())
        + "</title>\n<style>html{color-scheme:light dark;font:16px/1.4 system-ui,sans-serif}"
        + "body{max-width:70em;margin:1em auto;padding:0 1em}</style>\n</head><body>\n"
        + view.html()
        + "\n</body></html>\n";
  }

  /** Returns where each state is in the picture; the states of a large automaton fill a grid. */
  public static List<Position> positions(Automaton automaton) {
    if (!(AutomatonViews.draw(automaton) instanceof Graph graph) || !graph.drawable()) {
      int columns = (int) Math.ceil(Math.sqrt(automaton.stateCount()));
      return new LazyList<>(
          automaton.stateCount(),
          state -> {
            int row = state / columns;
            return new Position(GRID * (1.0 + state % columns), GRID * (1.0 + row));
          });
    }
    Picture picture = Picture.of(graph);
    Box bounds = picture.bounds();
    return picture.nodes().stream()
        .map(node -> node.oval().centre().minus(new Point(bounds.left(), bounds.top())))
        .map(
            p ->
                new Position(
                    Math.rint(MARGIN + SPREAD * p.x()), Math.rint(MARGIN + SPREAD * p.y())))
        .toList();
  }

  private static List<Diagram> diagrams(Object value) {
    Block drawn = Views.draw(value).block();
    List<Diagram> diagrams = Blocks.find(drawn, Diagram.class);
    if (diagrams.isEmpty()) {
      throw tooLarge();
    }
    return diagrams;
  }

  private static List<Diagram> drawable(Object value) {
    List<Diagram> diagrams = diagrams(value);
    for (Diagram diagram : diagrams) {
      if (diagram instanceof Graph graph
          ? !graph.drawable()
          : ((Tree) diagram).nodes().size() > Tree.MAX_NODES) {
        throw tooLarge();
      }
    }
    return diagrams;
  }

  private static LexlabException tooLarge() {
    return new LexlabException(
        Diagnostic.error(
                "this is too large to draw: a picture holds "
                    + Graph.MAX_NODES
                    + " states and "
                    + Graph.MAX_EDGES
                    + " arrows, or a tree of "
                    + Tree.MAX_NODES
                    + " nodes")
            .withHint("an automaton of any size can be saved as .dot, for Graphviz"));
  }
}
