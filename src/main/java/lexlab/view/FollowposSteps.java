package lexlab.view;

import static lexlab.view.AutomatonGraphs.lit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import lexlab.automata.Dfa;
import lexlab.automata.StateSet;
import lexlab.automata.Step;
import lexlab.automata.Subsets;
import lexlab.regex.Followpos;

/**
 * The direct construction, as in section 1.3.4 of the manual: the syntax tree with nullable,
 * firstpos and lastpos, the followpos table, each cell of the DFA, and its table.
 */
final class FollowposSteps {
  private static final int LARGEST_TREE = 64;
  private static final int MOST_TERMS = 20;

  private final Dfa dfa;
  private final List<Followpos.Follows> follows;
  private final List<Diagram> graphs;

  private FollowposSteps(Dfa dfa, Replay replay) {
    this.dfa = dfa;
    follows = replay.only(Followpos.Follows.class);
    graphs = AutomatonGraphs.ifSmall(dfa);
  }

  static Block of(Followpos.Direct origin, Dfa dfa) {
    Replay replay = Replay.of(origin, origin.tree().expandedSize());
    FollowposSteps steps = new FollowposSteps(dfa, replay);
    List<Step> cells =
        replay.steps().stream()
            .filter(step -> step instanceof Subsets.Start || step instanceof Subsets.Move)
            .toList();
    List<Followpos.Annotated> nodes = replay.only(Followpos.Annotated.class);
    boolean whole = !steps.follows.isEmpty();
    return Block.of(
        new Block.Heading("Direct construction"),
        Block.paragraph(
            "The syntax tree of ", Text.code("(" + RegexViews.pattern(origin.tree()) + ")#"), ":"),
        whole && nodes.size() <= LARGEST_TREE ? tree(nodes) : functions(nodes),
        whole ? steps.followpos() : Block.NONE,
        new Stepper(steps.graphs, new LazyList<>(cells.size(), i -> steps.cell(cells.get(i)))),
        replay.note(),
        Block.paragraph("A state is final if it has the position of #."),
        AutomatonTables.of(dfa));
  }

  /** Returns the picture of the tree, and for a terminal its outline with the three functions. */
  private static Block tree(List<Followpos.Annotated> postorder) {
    List<List<Integer>> children = new ArrayList<>();
    Deque<Integer> done = new ArrayDeque<>();
    for (int i = 0; i < postorder.size(); i++) {
      List<Integer> own = new ArrayList<>();
      postorder.get(i).node().children().forEach(child -> own.add(0, done.pop()));
      children.add(own);
      done.push(i);
    }
    List<Integer> order = new ArrayList<>(List.of(postorder.size() - 1));
    List<Tree.Node> nodes = new ArrayList<>(List.of(node(-1, postorder.get(order.get(0)))));
    for (int n = 0; n < order.size(); n++) {
      for (int child : children.get(order.get(n))) {
        order.add(child);
        nodes.add(node(n, postorder.get(child)));
      }
    }
    Tree tree = new Tree("Syntax tree with firstpos and lastpos", nodes);
    Table.Builder outline = Table.with("node", "position", "nullable", "firstpos", "lastpos");
    for (TextDiagrams.Branch branch : TextDiagrams.branches(tree)) {
      outline.add(row(branch.lead(30), postorder.get(order.get(branch.node()))).toArray());
    }
    Block legend =
        Block.paragraph(
            Text.muted(
                "firstpos is to the left of a node, lastpos to the right, and a leaf's position below."));
    return new Block.ByMedium(
        Block.of(tree, legend, AutomatonViews.folded("As a table", functions(postorder))),
        outline.build());
  }

  private static Tree.Node node(int parent, Followpos.Annotated node) {
    String below = node.position() > 0 ? Integer.toString(node.position()) : "";
    return RegexViews.node(parent, node.node())
        .withNotes(
            set(node.firstpos()),
            set(node.lastpos()) + (node.nullable() ? " nullable" : ""),
            below);
  }

  private static Table functions(List<Followpos.Annotated> postorder) {
    return Table.with("node, children first", "position", "nullable", "firstpos", "lastpos")
        .build(postorder.size(), i -> row("", postorder.get(i)));
  }

  private static List<Text> row(String lead, Followpos.Annotated node) {
    return Table.row(
        Text.of(Text.muted(lead), RegexViews.sign(node.node())),
        node.position() > 0 ? node.position() : "",
        node.nullable() ? "yes" : "no",
        set(node.firstpos()),
        set(node.lastpos()));
  }

  private Table followpos() {
    return Table.with("position", "symbol", "followpos")
        .build(
            follows.size(),
            i -> {
              Followpos.Follows row = follows.get(i);
              return Table.row(row.position(), RegexViews.sign(row.leaf()), set(row.followpos()));
            });
  }

  private Stepper.Frame cell(Step step) {
    if (!(step instanceof Subsets.Move move)) {
      String first = positions(((Subsets.Start) step).closure().toArray(), 1);
      Text name = Text.strong(dfa.name(dfa.start()));
      return Stepper.Frame.of(
          Block.paragraph("firstpos(root) = ", first, " = ", name, ", the start"),
          lit(dfa.start()));
    }
    Dfa.Members members = dfa.members();
    int[] reading =
        Arrays.stream(members == null ? new int[0] : members.of().apply(move.from()))
            .filter(state -> follows.get(state).leaf().chars().contains(move.symbols().first()))
            .toArray();
    StringJoiner terms = new StringJoiner(" ∪ ", "", " = ").setEmptyValue("");
    Arrays.stream(reading).limit(MOST_TERMS).forEach(s -> terms.add("followpos(" + (s + 1) + ")"));
    if (reading.length > MOST_TERMS) {
      terms.add("…");
    }
    return Stepper.Frame.of(
        Block.paragraph(
            "δ(" + dfa.name(move.from()) + ", " + Symbols.column(move.symbols()) + ") = ",
            terms,
            positions(move.closure().toArray(), 1),
            ConstructionSteps.arrival(dfa, move.to(), move.isNew())),
        ConstructionSteps.cell(graphs, 0, move.from(), move.to()));
  }

  private static String set(StateSet positions) {
    return positions(positions.toArray(), 0);
  }

  private static String positions(int[] numbers, int offset) {
    return Symbols.set(numbers, number -> Integer.toString(number + offset));
  }
}
