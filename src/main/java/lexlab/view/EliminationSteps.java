package lexlab.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Step;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;

/** State elimination: each state that goes, the labels that this changes, and what is left. */
final class EliminationSteps {
  private static final int MOST_PICTURES = 12;
  private static final int MOST_NAMED = 20;

  private final Automaton automaton;
  private final String start;
  private final String end;

  private EliminationSteps(Automaton automaton) {
    this.automaton = automaton;
    start = fresh("s");
    end = fresh("f");
  }

  static Block of(StateElimination.Derived origin, Regex result) {
    Automaton automaton = origin.automaton();
    EliminationSteps view = new EliminationSteps(automaton);
    Replay replay = Replay.of(origin, 20L * automaton.stateCount());
    List<Step> steps = replay.steps();
    String input =
        switch (origin.route()) {
          case GIVEN -> "The automaton";
          case MINIMAL -> "The minimal DFA";
          case REVERSED -> "The minimal DFA of the reversed language, turned back";
        };
    return Block.of(
        new Block.Heading("State elimination"),
        view.route(origin),
        AutomatonViews.input(input, automaton),
        new Stepper(List.of(), new LazyList<>(steps.size(), i -> view.frame(steps.get(i)))),
        replay.note(),
        Block.paragraph("What leads from " + view.start + " to " + view.end + " is the pattern:"),
        RegexViews.show(result));
  }

  /** Says which automaton the steps start from, and how to choose it and the order oneself. */
  private Block route(StateElimination.Derived origin) {
    String why =
        switch (origin.route()) {
          case GIVEN -> "";
          case MINIMAL ->
              "The minimal DFA gives a shorter pattern than the given automaton, so the steps"
                  + " start from it. ";
          case REVERSED ->
              "The shortest pattern comes of another automaton for the same language: the minimal"
                  + " DFA of the reversed language, with its arrows turned back. ";
        };
    List<Integer> order = origin.order();
    StringJoiner names = new StringJoiner(", ", "The states go in the order ", ". ");
    order.stream().limit(MOST_NAMED).forEach(state -> names.add(name(state)));
    if (order.size() > MOST_NAMED) {
      names.add("…");
    }
    return Block.paragraph(
        why,
        order.size() < 2 ? "" : names,
        Text.muted(
            "toRegex(x) looks for the shortest pattern; toRegex(x, \"B\", \"A\") eliminates the"
                + " states of x itself, those named first."));
  }

  private String fresh(String name) {
    boolean taken =
        IntStream.range(0, automaton.stateCount()).anyMatch(s -> automaton.name(s).equals(name));
    return taken ? fresh(name + "'") : name;
  }

  private Stepper.Frame frame(Step step) {
    if (step instanceof StateElimination.Prepared prepared) {
      List<StateElimination.Arc> arcs = new ArrayList<>(prepared.arcs());
      arcs.sort(Comparator.comparing(arc -> arc.from() != automaton.stateCount()));
      Block list =
          new Block.Items(
              new LazyList<>(
                  arcs.size(),
                  i -> line(arcs.get(i).from(), arcs.get(i).to(), code(arcs.get(i).label()))));
      return Stepper.Frame.of(
          Block.of(
              Block.paragraph("Add a new start " + start + " and a new final state " + end + ":"),
              automaton.stateCount() <= MOST_PICTURES
                  ? new Block.ByMedium(picture(prepared.arcs()), list)
                  : list));
    }
    StateElimination.Eliminated gone = (StateElimination.Eliminated) step;
    boolean loops = gone.loop().kind() != Node.Kind.EMPTY;
    List<StateElimination.Bypass> bypasses = gone.bypasses();
    return Stepper.Frame.of(
        Block.of(
            Block.paragraph(
                "Eliminate ",
                Text.strong(name(gone.state())),
                loops ? Text.of(", with its loop ", code(gone.loop()), ":") : ":"),
            new Block.Items(
                new LazyList<>(bypasses.size(), i -> bypass(bypasses.get(i), gone.loop()))),
            automaton.stateCount() <= MOST_PICTURES
                ? Block.richOnly(picture(gone.arcs()))
                : Block.NONE));
  }

  /** Returns the new label as the rule gives it, and then simplified, if that differs. */
  private Text bypass(StateElimination.Bypass bypass, Node loop) {
    Node around = bypass.entry();
    if (loop.kind() != Node.Kind.EMPTY) {
      around = Node.concat(around, Node.repeat(loop, 0, Node.UNBOUNDED));
    }
    around = Node.concat(around, bypass.exit());
    Text raw =
        code(
            bypass.before().kind() == Node.Kind.EMPTY
                ? around
                : Node.union(bypass.before(), around));
    Text simple = code(bypass.after());
    return line(bypass.from(), bypass.to(), raw.equals(simple) ? raw : Text.of(raw, " = ", simple));
  }

  private Text line(int from, int to, Text label) {
    return Text.of(name(from), " → ", name(to), ": ", label);
  }

  private static Text code(Node node) {
    return Text.code(RegexViews.pattern(node));
  }

  private Graph picture(List<StateElimination.Arc> arcs) {
    Graph.Builder graph = new Graph.Builder("The states that are left");
    int first = automaton.stateCount();
    List<Integer> states = new ArrayList<>(List.of(first));
    arcs.stream().map(StateElimination.Arc::from).sorted().forEach(states::add);
    states.add(first + 1);
    Map<Integer, Integer> nodes = new HashMap<>();
    for (int state : states) {
      nodes.computeIfAbsent(state, s -> graph.node(name(s), "", s == first, s == first + 1));
    }
    for (StateElimination.Arc arc : arcs) {
      int to = nodes.computeIfAbsent(arc.to(), s -> graph.node(name(s), "", false, false));
      graph.edge(nodes.getOrDefault(arc.from(), 0), to, RegexViews.pattern(arc.label()));
    }
    return graph.build();
  }

  private String name(int state) {
    int added = state - automaton.stateCount();
    return added < 0 ? automaton.name(state) : added == 0 ? start : end;
  }
}
