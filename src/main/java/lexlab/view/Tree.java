package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Internal;

/**
 * An ordered tree in a flat list: node 0 is the root, a parent comes before its children, and
 * siblings keep their order. An edge has the number of the node that it leads to.
 */
@Internal
public record Tree(String title, List<Node> nodes) implements Diagram {
  /** The most nodes that are shown. Of a larger tree, the first nodes of the list are. */
  public static final int MAX_NODES = 200;

  /** How a node is drawn. */
  public enum Shape {
    BARE,
    /** On a tinted disc, without which a {@code |} would pass for a piece of an edge. */
    OPERATOR,
    CIRCLE,
    DOUBLE_CIRCLE
  }

  /**
   * A node; the root's parent is -1. {@code edge} labels the line from the parent, and {@code
   * left}, {@code right} and {@code below} are small notes around the node. Each may be "".
   */
  public record Node(
      int parent, String label, Shape shape, String edge, String left, String right, String below) {

    /** Returns a bare label, as a leaf of a syntax tree or in a derivation tree. */
    public static Node of(int parent, String label) {
      return new Node(parent, label, Shape.BARE, "", "", "", "");
    }

    /** Returns an inner node of a syntax tree. */
    static Node operator(int parent, String sign) {
      return new Node(parent, sign, Shape.OPERATOR, "", "", "", "");
    }

    /** Returns a circle at the end of a labelled edge, as in a trie. */
    public static Node state(int parent, String edge, String label, boolean accepting) {
      return new Node(
          parent, label, accepting ? Shape.DOUBLE_CIRCLE : Shape.CIRCLE, edge, "", "", "");
    }

    public Node withNotes(String left, String right, String below) {
      return new Node(parent, label, shape, edge, left, right, below);
    }
  }

  /** Returns the children of each node. */
  List<List<Integer>> children() {
    List<List<Integer>> children = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      children.add(new ArrayList<>());
      if (i > 0) {
        children.get(nodes.get(i).parent()).add(i);
      }
    }
    return children;
  }
}
