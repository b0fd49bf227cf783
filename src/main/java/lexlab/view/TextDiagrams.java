package lexlab.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lexlab.text.Columns;

/** What a terminal shows for a picture: a graph as its arrows, and a tree as an outline. */
final class TextDiagrams {
  /** Arrows are drawn out to one length, up to this. */
  private static final int LONGEST_SHAFT = 24;

  private TextDiagrams() {}

  /** Returns a row for each arrow, under the node that it leaves. */
  static Table arrows(Graph graph) {
    Table.Builder table = Table.with().right("").left("").left("").keys(2);
    int shaft = 0;
    for (Graph.Edge edge : graph.edges()) {
      shaft = Math.max(shaft, Math.min(LONGEST_SHAFT, Columns.width(edge.label())));
    }
    for (int n = 0; n < graph.nodes().size(); n++) {
      Graph.Node node = graph.nodes().get(n);
      String marks = (node.start() ? "→" : "") + (node.accepting() ? "*" : "");
      Text name = Text.of(node.label(), note(node.note()));
      boolean written = false;
      for (Graph.Edge edge : graph.edges()) {
        if (edge.from() == n) {
          String target = graph.nodes().get(edge.to()).label();
          String rest = "─".repeat(Math.max(0, shaft - Columns.width(edge.label())));
          Text arrow = Text.of("──", Text.code(edge.label()), rest + "──▸ ", target);
          table.add(written ? "" : marks, written ? "" : name, arrow);
          written = true;
        }
      }
      if (!written) {
        table.add(marks, name, "");
      }
    }
    return table.build();
  }

  /** A node of an outline, and the lines that lead to it. */
  record Branch(int node, String stem, String twig) {
    /** Returns what stands before the node. A stem too long for the room shows its depth. */
    String lead(int room) {
      return shorten(stem + twig, room);
    }

    private String below() {
      return stem + (twig.isEmpty() ? "" : twig.startsWith("├") ? "│  " : "   ");
    }
  }

  /** Returns the nodes in the order of an outline. */
  static List<Branch> branches(Tree tree) {
    List<List<Integer>> children = tree.children();
    List<Branch> branches = new ArrayList<>();
    Deque<Branch> pending = new ArrayDeque<>();
    if (!tree.nodes().isEmpty()) {
      pending.push(new Branch(0, "", ""));
    }
    while (!pending.isEmpty()) {
      Branch branch = pending.pop();
      branches.add(branch);
      List<Integer> next = children.get(branch.node);
      for (int i = next.size() - 1; i >= 0; i--) {
        pending.push(new Branch(next.get(i), branch.below(), i == next.size() - 1 ? "└─ " : "├─ "));
      }
    }
    return branches;
  }

  /** Returns a line for each node. */
  static List<String> outline(Tree tree, int width, boolean colour) {
    List<String> lines = new ArrayList<>();
    for (Branch branch : branches(tree)) {
      String lead = branch.lead(width * 2 / 3);
      for (Text line : Lines.wrap(describe(tree.nodes().get(branch.node)), width - lead.length())) {
        lines.add(Lines.paint(lead, Style.MUTED, colour) + Lines.paint(line, colour));
        lead = shorten(branch.below(), width * 2 / 3);
      }
    }
    return lines;
  }

  private static String shorten(String stem, int most) {
    if (stem.length() <= most) {
      return stem;
    }
    String depth = "…" + stem.length() / 3 + " ";
    return depth + stem.substring(stem.length() - most + depth.length());
  }

  private static Text describe(Tree.Node node) {
    return Text.of(
        node.edge().isEmpty() ? "" : Text.of(Text.code(node.edge()), " → "),
        node.shape() == Tree.Shape.DOUBLE_CIRCLE ? "*" : "",
        node.label(),
        note(node.below()),
        note(node.left()),
        note(node.right()));
  }

  private static Text note(String note) {
    return note.isEmpty() ? Text.EMPTY : Text.of("  ", Text.muted(note));
  }
}
