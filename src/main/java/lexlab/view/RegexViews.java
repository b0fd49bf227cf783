package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lexlab.regex.Definitions;
import lexlab.regex.Followpos;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.Escapes;

/** Patterns, their syntax trees, and regular definitions. */
final class RegexViews {
  private static final int LONGEST_PATTERN = 4000;
  private static final int LONGEST_PART = 200;
  private static final int LARGEST_UNASKED = 30;

  private RegexViews() {}

  /** The pattern stays on one line, so that it can be copied. */
  static Block show(Regex regex) {
    String pattern = regex.pattern();
    String shown = Phrases.clip(pattern, LONGEST_PATTERN);
    Block rest = Block.NONE;
    if (!shown.equals(pattern)) {
      String size = Phrases.count(pattern.codePointCount(0, pattern.length()), "character");
      rest = new Block.Cut("The pattern has " + size, "x.pattern() returns them all");
    } else if (regex.tree().size() <= LARGEST_UNASKED) {
      rest = Block.richOnly(AutomatonViews.folded("Syntax tree", draw(regex)));
    }
    return Block.of(new Block.Code(shown), rest);
  }

  /** Returns the syntax tree, level by level, so that of a large one the top is shown. */
  static Block draw(Regex regex) {
    List<Node> sources = new ArrayList<>(List.of(regex.tree()));
    List<Tree.Node> nodes = new ArrayList<>(List.of(node(-1, regex.tree())));
    for (int n = 0; n < nodes.size(); n++) {
      for (Node child : sources.get(n).children()) {
        if (nodes.size() == Tree.MAX_NODES) {
          String what = "Only the top " + Tree.MAX_NODES + " nodes are drawn";
          return Block.of(
              new Tree("Syntax tree", nodes), new Block.Cut(what, "x.pattern() has the rest"));
        }
        sources.add(child);
        nodes.add(node(n, child));
      }
    }
    return new Tree("Syntax tree", nodes);
  }

  static Tree.Node node(int parent, Node node) {
    return node.children().isEmpty()
        ? Tree.Node.of(parent, sign(node))
        : Tree.Node.operator(parent, sign(node));
  }

  /** Returns the label of a node; concatenation is a small circle, as in the manual. */
  static String sign(Node node) {
    return switch (node.kind()) {
      case EMPTY, EPSILON -> node.toString();
      case CHARS -> {
        String pattern = Escapes.pattern(node.chars());
        yield node.equals(Followpos.END)
            ? "#"
            : pattern.equals(" ") ? "' '" : Phrases.clip(pattern, 40);
      }
      case CONCAT -> "○";
      case UNION -> "|";
      case STAR -> "*";
      case PLUS -> "+";
      case OPTIONAL -> "?";
      case COUNTED -> {
        String most = node.max() == Node.UNBOUNDED ? "" : Integer.toString(node.max());
        yield "{" + node.min() + (node.min() == node.max() ? "" : "," + most) + "}";
      }
    };
  }

  /** Returns a subexpression, or its size if it is too long to read within a line of steps. */
  static String pattern(Node node) {
    return node.size() > LONGEST_PART
        ? "⟨" + Phrases.number(node.size()) + " signs⟩"
        : Phrases.clip(node.toString(), 2 * LONGEST_PART);
  }

  static Block show(Definitions definitions) {
    List<Map.Entry<String, String>> lines = List.copyOf(definitions.written().entrySet());
    if (lines.isEmpty()) {
      return Block.paragraph("No definitions.");
    }
    return Table.with("", "", "")
        .build(
            lines.size(),
            i -> {
              String pattern = Phrases.clip(lines.get(i).getValue(), LONGEST_PATTERN);
              return Table.row(lines.get(i).getKey(), "=", Text.code(pattern));
            });
  }

  /** Returns each definition with the names in it replaced by their patterns. */
  static Block steps(Definitions definitions) {
    List<Map.Entry<String, String>> lines = List.copyOf(definitions.written().entrySet());
    List<Stepper.Frame> frames =
        new LazyList<>(
            lines.size(),
            i -> {
              String written = Phrases.clip(lines.get(i).getValue(), LONGEST_PATTERN);
              String expanded = pattern(definitions.get(lines.get(i).getKey()).tree());
              Text more =
                  expanded.equals(written) ? Text.EMPTY : Text.of(" = ", Text.code(expanded));
              return Stepper.Frame.of(
                  Block.paragraph(lines.get(i).getKey(), " = ", Text.code(written), more));
            });
    return Block.of(
        new Block.Heading("Regular definitions, written out"), new Stepper(List.of(), frames));
  }
}
