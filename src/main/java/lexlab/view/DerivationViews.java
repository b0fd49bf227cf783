package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.grammar.Derivation;
import lexlab.grammar.Grammar;
import lexlab.grammar.Production;
import lexlab.text.Columns;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;

/** A derivation as its chain of forms, its productions and its tree; or where it got stuck. */
final class DerivationViews {
  /** The terminals shown of a sentential form, and to either side of a caret. */
  private static final int CONTEXT = 32;

  private static final int LONGEST_CHAIN = 16;

  /** Each step adds at most two nodes, so a tree of this many steps can be drawn. */
  private static final int TREE_STEPS = (Tree.MAX_NODES - 1) / 2;

  private static final int UNASKED_TREE_STEPS = 24;

  private DerivationViews() {}

  static Block show(Derivation derivation) {
    int steps = derivation.productions().size();
    Table table =
        Table.with()
            .right("step")
            .left("production")
            .left(derivation.isBottomUp() ? "reduces to" : "gives")
            .build(
                steps + 1,
                i ->
                    Table.row(i, i == 0 ? "" : production(derivation, i - 1), form(derivation, i)));
    Block tree =
        steps <= UNASKED_TREE_STEPS
            ? picture(derivation)
            : new Block.Cut("The tree would be large", "draw(x) draws it");
    return Block.of(verdict(derivation), steps == 0 ? Block.NONE : Block.of(table, tree));
  }

  static Block picture(Derivation derivation) {
    String what = "The top " + TREE_STEPS + " levels of the tree";
    boolean cut = derivation.productions().size() > TREE_STEPS;
    return Block.of(
        tree(derivation), cut ? new Block.Cut(what, "table(x) lists every step") : Block.NONE);
  }

  static Block steps(Derivation derivation) {
    int steps = derivation.productions().size();
    Tree tree = tree(derivation);
    List<Integer> inner =
        tree.nodes().stream().map(Tree.Node::parent).filter(p -> p >= 0).distinct().toList();
    IntFunction<Stepper.Frame> frame =
        step -> {
          int level = derivation.isBottomUp() ? steps - 1 - step : step;
          int node = level < inner.size() ? inner.get(level) : tree.nodes().size();
          List<Integer> children =
              IntStream.range(0, tree.nodes().size())
                  .filter(n -> tree.nodes().get(n).parent() == node)
                  .boxed()
                  .toList();
          List<Integer> nodes =
              derivation.isBottomUp() && !children.isEmpty() ? List.of(node) : children;
          return Stepper.Frame.of(
              Block.paragraph(
                  form(derivation, step),
                  arrow(derivation),
                  form(derivation, step + 1),
                  "  by ",
                  production(derivation, step)),
              new Stepper.Lit(nodes, children));
        };
    List<Diagram> pictures = steps <= TREE_STEPS ? List.of(tree) : List.of();
    return Block.of(verdict(derivation), new Stepper(pictures, new LazyList<>(steps, frame)));
  }

  private static Block verdict(Derivation derivation) {
    Text word = Phrases.word(derivation.spell(0, Math.min(derivation.length(), 300)));
    int steps = derivation.productions().size();
    if (derivation.accepted()) {
      String how =
          Phrases.count(steps, "step") + (derivation.isBottomUp() ? ", bottom-up" : ", top-down");
      StringJoiner chain = new StringJoiner(arrow(derivation));
      for (int i = 0; steps <= LONGEST_CHAIN && i <= steps; i++) {
        chain.add(form(derivation, i).plain());
      }
      return Block.of(
          Block.paragraph(word, " ", Text.good("derives"), " in ", how, "."),
          steps <= LONGEST_CHAIN ? Block.paragraph(Text.code(chain.toString())) : Block.NONE);
    }
    int at = derivation.position();
    boolean ended = at == derivation.length();
    String rest = derivation.spell(at, Math.min(derivation.length(), at + CONTEXT));
    String before =
        (at > CONTEXT ? "…" : "")
            + Escapes.visible(derivation.spell(Math.max(0, at - CONTEXT), at));
    Text why =
        ended
            ? Text.of("it ends too soon.")
            : Text.of(
                "no production reads ",
                Phrases.word(derivation.spell(at, at + 1)),
                " at position ",
                at,
                ".");
    Text expected =
        derivation.expected().isEmpty()
            ? Text.of("Nothing can follow there.")
            : Text.of("Expected there: ", Text.code(Symbols.label(derivation.expected())));
    boolean omega = rest.startsWith(" ") && derivation.expected().contains('ω');
    return Block.of(
        Block.paragraph(word, " ", Text.bad("does not derive"), ": ", why),
        new Block.Code(
            "  "
                + before
                + Escapes.visible(rest)
                + "\n  "
                + " ".repeat(Columns.width(before))
                + "^"),
        Block.paragraph(expected),
        omega
            ? Block.paragraph("If ω stands for a blank, add the line ", Text.code("let ω = ' '"))
            : Block.NONE);
  }

  /** Returns the tree, or of a failed attempt the part that was built. */
  private static Tree tree(Derivation derivation) {
    Grammar grammar = derivation.grammar();
    int steps = derivation.productions().size();
    IntFunction<Production> fromTheTop =
        level -> derivation.production(derivation.isBottomUp() ? steps - 1 - level : level);
    List<Tree.Node> nodes = new ArrayList<>();
    nodes.add(
        Tree.Node.of(-1, grammar.nonterminals().get(steps == 0 ? 0 : fromTheTop.apply(0).left())));
    int parent = 0;
    for (int level = 0; level < Math.min(steps, TREE_STEPS); level++) {
      Production production = fromTheTop.apply(level);
      String word =
          production.terminals().stream()
              .map(terminal -> EndMarkers.spell(terminal.first()))
              .collect(Collectors.joining());
      List<Tree.Node> children = new ArrayList<>();
      if (!word.isEmpty() || !production.hasNonterminal()) {
        children.add(Tree.Node.of(parent, shown(Phrases.clip(word, CONTEXT))));
      }
      if (production.hasNonterminal()) {
        int place = grammar.growsLeft() ? 0 : children.size();
        children.add(
            place, Tree.Node.of(parent, grammar.nonterminals().get(production.nonterminal())));
        parent = nodes.size() + place;
      }
      nodes.addAll(children);
    }
    return new Tree("Derivation tree", nodes);
  }

  private static String arrow(Derivation derivation) {
    return derivation.isBottomUp() ? " ⇐ " : " ⇒ ";
  }

  private static Text production(Derivation derivation, int step) {
    return GrammarViews.production(derivation.grammar(), derivation.production(step));
  }

  private static Text form(Derivation derivation, int steps) {
    return Text.code(shown(derivation.form(steps, CONTEXT)));
  }

  private static String shown(String symbols) {
    return symbols.isEmpty() ? "ε" : Escapes.visible(symbols.replace(' ', '␣'));
  }
}
