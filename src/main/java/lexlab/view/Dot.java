package lexlab.view;

import java.util.List;
import lexlab.text.Escapes;

/** Writes diagrams for Graphviz. Nodes go by number, so that a name is only ever a label. */
final class Dot {
  private Dot() {}

  static String of(List<Diagram> diagrams) {
    StringBuilder out = new StringBuilder();
    for (Diagram diagram : diagrams) {
      out.append("digraph ").append(quote(diagram.title())).append(" {\n");
      if (diagram instanceof Graph graph) {
        graph(graph, out);
      } else {
        tree((Tree) diagram, out);
      }
      out.append("}\n");
    }
    return out.toString();
  }

  private static void graph(Graph graph, StringBuilder out) {
    out.append("  rankdir=LR;\n  node [shape=circle];\n");
    for (int n = 0; n < graph.nodes().size(); n++) {
      Graph.Node node = graph.nodes().get(n);
      node(n, node.label(), node.note(), node.accepting() ? "doublecircle" : "", out);
      if (node.start()) {
        out.append("  start").append(n).append(" [shape=none, label=\"\", width=0];\n");
        out.append("  start").append(n).append(" -> n").append(n).append(";\n");
      }
    }
    graph.edges().forEach(edge -> edge(edge.from(), edge.to(), edge.label(), out));
  }

  private static void tree(Tree tree, StringBuilder out) {
    out.append("  ordering=out;\n  node [shape=circle];\n  edge [arrowhead=none];\n");
    for (int n = 0; n < tree.nodes().size(); n++) {
      Tree.Node node = tree.nodes().get(n);
      String shape =
          switch (node.shape()) {
            case BARE -> "plaintext";
            case CIRCLE, OPERATOR -> "";
            case DOUBLE_CIRCLE -> "doublecircle";
          };
      String notes = String.join(" ", node.below(), node.left(), node.right()).strip();
      node(n, node.label(), notes, shape, out);
      if (n > 0) {
        edge(node.parent(), n, node.edge(), out);
      }
    }
  }

  private static void node(int number, String label, String note, String shape, StringBuilder out) {
    out.append("  n").append(number).append(" [label=").append(quote(label));
    out.append(note.isEmpty() ? "" : ", xlabel=" + quote(note));
    out.append(shape.isEmpty() ? "" : ", shape=" + shape).append("];\n");
  }

  private static void edge(int from, int to, String label, StringBuilder out) {
    out.append("  n").append(from).append(" -> n").append(to);
    out.append(label.isEmpty() ? "" : " [label=" + quote(label) + "]").append(";\n");
  }

  /** Graphviz reads backslash escapes and HTML entities even in a quoted label. */
  private static String quote(String text) {
    String visible = Escapes.visible(text);
    return '"' + visible.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
