package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Escapes;
import lexlab.trie.Trie;
import org.jspecify.annotations.Nullable;

/** Presents a trie as a tree, as its array of nodes, and as the insertions that built it. */
final class TrieViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    if (!(value instanceof Trie trie)) {
      return null;
    }
    Block summary =
        Block.paragraph(
            Text.strong("Trie"),
            ": " + Phrases.count(trie.size(), "word"),
            ", " + Phrases.count(trie.nodeCount(), "node"),
            ", maximal degree " + trie.maximalDegree());
    return trie.size() == 0 ? summary : Block.of(summary, picture(trie), array(trie));
  }

  @Override
  public @Nullable Block table(Object value) {
    return value instanceof Trie trie ? array(trie) : null;
  }

  @Override
  public @Nullable Block draw(Object value) {
    return value instanceof Trie trie ? picture(trie) : null;
  }

  @Override
  public @Nullable Block steps(Object value) {
    if (!(value instanceof Trie trie)) {
      return null;
    }
    int[] words = trie.wordIndices();
    int[] nodesBefore = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      nodesBefore[i] = i == 0 ? 1 : Math.max(nodesBefore[i - 1], words[i - 1] + 1);
    }
    return Block.of(
        new Block.Heading("Insertions into the trie"),
        new Stepper(
            List.of(tree(trie)),
            new LazyList<>(words.length, i -> insertion(trie, words[i], nodesBefore[i]))),
        array(trie));
  }

  private static Stepper.Frame insertion(Trie trie, int index, int nodesBefore) {
    List<Integer> path = new ArrayList<>();
    int shared = 0;
    for (int node = index; node != 0; node = trie.node(node).parent()) {
      shared = shared == 0 && node < nodesBefore ? node : shared;
      if (node < Tree.MAX_NODES) {
        path.add(node);
      }
    }
    String added =
        index < nodesBefore
            ? "add nothing"
            : index == nodesBefore
                ? "add node " + index
                : "add nodes " + nodesBefore + " to " + index;
    Text start =
        shared == 0
            ? Text.of("from the root")
            : Text.of("follow ", Phrases.word(trie.get(shared)), " to node " + shared);
    Block body =
        Block.paragraph(
            "Insert ",
            Phrases.word(trie.get(index)),
            ": ",
            start,
            ", " + added + ". Index ",
            index);
    return Stepper.Frame.of(body, new Stepper.Lit(path, path));
  }

  private static Block picture(Trie trie) {
    if (trie.nodeCount() <= Tree.MAX_NODES) {
      return tree(trie);
    }
    String what = "The first " + Tree.MAX_NODES + " of " + Phrases.count(trie.nodeCount(), "node");
    return Block.of(tree(trie), new Block.Cut(what, "table(x) lists them all"));
  }

  private static Tree tree(Trie trie) {
    List<Tree.Node> nodes = new ArrayList<>();
    for (int i = 0; i < Math.min(trie.nodeCount(), Tree.MAX_NODES); i++) {
      Trie.Node node = trie.node(i);
      int parent = i == 0 ? -1 : node.parent();
      nodes.add(Tree.Node.state(parent, symbol(node), Integer.toString(i), node.endsWord()));
    }
    return new Tree("Trie", nodes);
  }

  private static Table array(Trie trie) {
    return Table.with()
        .right("index")
        .left("symbol")
        .right("parent")
        .right("first child")
        .right("next")
        .right("length")
        .right("degree")
        .left("word")
        .build(
            trie.nodeCount(),
            i -> {
              Trie.Node node = trie.node(i);
              return Table.row(
                  i,
                  Text.code(symbol(node)),
                  node.parent(),
                  node.firstChild(),
                  node.next(),
                  node.length(),
                  node.degree(),
                  node.endsWord() ? Phrases.word(trie.get(i)) : Text.EMPTY);
            });
  }

  private static String symbol(Trie.Node node) {
    return node.length() == 0 ? "" : node.symbol() == ' ' ? "␣" : Escapes.visible(node.symbol());
  }
}
