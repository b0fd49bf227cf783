package lexlab.view;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns a tree into a tidy picture, after Reingold and Tilford: subtrees are pushed together until
 * their outlines touch at some depth, and a parent stands midway over its children.
 */
final class TreeLayout {
  private static final double GAP = 18;
  private static final double LEVEL = 26;
  private static final double NOTE_GAP = 4;

  /** How far a subtree reaches to the left and to the right of its root, at one depth. */
  private record Reach(double left, double right) {
    Reach shifted(double by) {
      return new Reach(left + by, right + by);
    }
  }

  private final Tree tree;

  /** Each node's x, as a distance from its parent's. */
  private final double[] offsets;

  private TreeLayout(Tree tree) {
    this.tree = tree;
    offsets = new double[tree.nodes().size()];
  }

  static Picture of(Tree tree) {
    TreeLayout layout = new TreeLayout(tree);
    layout.pack();
    return layout.draw(layout.centres());
  }

  private void pack() {
    List<List<Integer>> children = tree.children();
    List<List<Reach>> outlines = new ArrayList<>(new LazyList<>(offsets.length, n -> List.of()));
    for (int n = offsets.length - 1; n >= 0; n--) {
      List<Reach> below = new ArrayList<>();
      double last = 0;
      for (int child : children.get(n)) {
        last = append(below, outlines.get(child));
        offsets[child] = last;
      }
      double middle = last / 2;
      children.get(n).forEach(child -> offsets[child] -= middle);
      below.replaceAll(reach -> reach.shifted(-middle));
      below.add(0, reach(tree.nodes().get(n)));
      outlines.set(n, below);
    }
  }

  /** Adds an outline to the right of the others, and returns how far it had to move. */
  private static double append(List<Reach> outline, List<Reach> next) {
    double shift = 0;
    for (int depth = 0; depth < Math.min(outline.size(), next.size()); depth++) {
      shift = Math.max(shift, outline.get(depth).right + GAP - next.get(depth).left);
    }
    for (int depth = 0; depth < next.size(); depth++) {
      Reach moved = next.get(depth).shifted(shift);
      if (depth < outline.size()) {
        outline.set(depth, new Reach(outline.get(depth).left, moved.right));
      } else {
        outline.add(moved);
      }
    }
    return shift;
  }

  private static Reach reach(Tree.Node node) {
    Picture.Node drawn = shape(node, new Point(0, 0));
    Box box = drawn.oval().box().union(Label.of(node.edge(), false).box());
    for (Label note : drawn.notes()) {
      box = box.union(note.box());
    }
    // A note must be nearer to its own node than to the next node's note.
    double margin = node.left().isEmpty() ? 0 : GAP / 3;
    return new Reach(box.left() - margin, box.right() + margin);
  }

  /** A level lies deeper where its edges fan out widely, so that they stay apart. */
  private List<Point> centres() {
    int[] depths = new int[offsets.length];
    double[] drops = new double[offsets.length];
    for (int n = 1; n < offsets.length; n++) {
      Tree.Node node = tree.nodes().get(n);
      Tree.Node parent = tree.nodes().get(node.parent());
      depths[n] = depths[node.parent()] + 1;
      double drop = Math.max(node.edge().isEmpty() ? LEVEL : LEVEL + 8, Math.abs(offsets[n]) / 4);
      drop += oval(node).ry() + oval(parent).ry() + Label.of(parent.below(), true).box().height();
      drops[depths[n]] = Math.max(drops[depths[n]], drop);
    }
    List<Point> centres = new ArrayList<>();
    for (int n = 0; n < offsets.length; n++) {
      Point above = n == 0 ? new Point(0, 0) : centres.get(tree.nodes().get(n).parent());
      centres.add(new Point(above.x() + offsets[n], above.y() + drops[depths[n]]));
    }
    return centres;
  }

  private Picture draw(List<Point> centres) {
    List<Picture.Node> nodes = new ArrayList<>();
    for (int n = 0; n < offsets.length; n++) {
      nodes.add(shape(tree.nodes().get(n), centres.get(n)));
    }
    Canvas canvas = new Canvas(nodes.stream().map(Picture.Node::oval).toList());
    nodes.forEach(node -> node.notes().forEach(canvas::draw));
    List<Curve> lines = new ArrayList<>();
    for (int n = 1; n < offsets.length; n++) {
      Oval parent = nodes.get(tree.nodes().get(n).parent()).oval();
      lines.add(Curve.line(parent.centre(), centres.get(n)).between(parent, nodes.get(n).oval()));
      canvas.draw(lines.get(n - 1));
    }
    List<Picture.Edge> edges = new ArrayList<>();
    for (int n = 1; n < offsets.length; n++) {
      String text = tree.nodes().get(n).edge();
      Point outward = new Point(offsets[n] < -1 ? -1 : 1, 0);
      Label label = canvas.place(Label.of(text, false), lines.get(n - 1), outward);
      edges.add(new Picture.Edge(n, lines.get(n - 1), !text.isEmpty(), label));
    }
    return new Picture(tree.title(), nodes, edges);
  }

  private static Oval oval(Tree.Node node) {
    return node.shape() == Tree.Shape.BARE || node.shape() == Tree.Shape.OPERATOR
        ? new Oval(new Point(0, 0), Math.max(12, Label.width(node.label(), false) * 0.55 + 4), 12)
        : Oval.holding(node.label(), node.shape() == Tree.Shape.DOUBLE_CIRCLE);
  }

  private static Picture.Node shape(Tree.Node node, Point centre) {
    Oval oval = oval(node).at(centre);
    Label left = Label.of(node.left(), true);
    Label right = Label.of(node.right(), true);
    Label below = Label.of(node.below(), true);
    Point across = new Point(1, 0);
    List<Label> notes = new ArrayList<>();
    notes.add(left.at(centre.plus(across, -oval.rx() - NOTE_GAP - left.box().width() / 2)));
    notes.add(right.at(centre.plus(across, oval.rx() + NOTE_GAP + right.box().width() / 2)));
    notes.add(below.at(centre.plus(new Point(0, 1), oval.ry() + below.lineHeight() / 2 + 2)));
    notes.removeIf(note -> note.lines().isEmpty());
    int rings =
        switch (node.shape()) {
          case BARE, OPERATOR -> 0;
          case CIRCLE -> 1;
          case DOUBLE_CIRCLE -> 2;
        };
    boolean tinted = node.shape() == Tree.Shape.OPERATOR;
    return new Picture.Node(
        oval, rings, tinted, Label.of(node.label(), false).at(centre), notes, null);
  }
}
