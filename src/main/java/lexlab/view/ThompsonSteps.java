package lexlab.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Transition;
import lexlab.regex.Node;
import lexlab.regex.Thompson;

/**
 * The NFA of each subexpression, as in example 1.3.2 of the manual. Up to a size each has a picture
 * of its own; past that, it is lit in the picture of the whole.
 */
final class ThompsonSteps {
  private static final int MOST_PICTURES = 24;

  private final Automaton nfa;
  private final List<Thompson.Fragment> fragments;
  private final List<List<Integer>> parts = new ArrayList<>();
  private final boolean ownPictures;
  private final List<Diagram> whole;

  private ThompsonSteps(Automaton nfa, List<Thompson.Fragment> fragments) {
    this.nfa = nfa;
    this.fragments = fragments;
    ownPictures = fragments.size() <= MOST_PICTURES;
    whole = ownPictures ? List.of() : AutomatonGraphs.ifSmall(nfa);
    Deque<Integer> done = new ArrayDeque<>();
    for (int i = 0; i < fragments.size(); i++) {
      List<Integer> children = new ArrayList<>();
      fragments.get(i).node().children().forEach(child -> children.add(0, done.pop()));
      parts.add(children);
      done.push(i);
    }
  }

  static Block of(Thompson.Constructed origin, Automaton nfa) {
    Replay replay = Replay.of(origin, 1);
    ThompsonSteps steps = new ThompsonSteps(nfa, replay.only(Thompson.Fragment.class));
    return Block.of(
        new Block.Heading("Thompson's construction"),
        new Stepper(steps.whole, new LazyList<>(steps.fragments.size(), steps::frame)),
        replay.note(),
        AutomatonTables.compact(nfa));
  }

  private Stepper.Frame frame(int step) {
    Thompson.Fragment fragment = fragments.get(step);
    Text name = Text.of(name(step), " = ", Text.code(RegexViews.pattern(fragment.node())));
    String span = " goes from " + fragment.start() + " to " + fragment.end();
    Block line = Block.paragraph(name, span, ": ", made(step));
    if (ownPictures) {
      return Stepper.Frame.of(Block.of(line, Block.richOnly(picture(fragment))));
    }
    if (whole.isEmpty()) {
      return Stepper.Frame.of(line);
    }
    Graph graph = (Graph) whole.get(0);
    return Stepper.Frame.of(
        line,
        new Stepper.Lit(
            IntStream.rangeClosed(fragment.start(), fragment.end()).boxed().toList(),
            transitions(fragment).stream().map(t -> graph.edge(t.from(), t.to())).toList()));
  }

  /** Says what this step adds to the NFAs of its parts. */
  private String made(int step) {
    Thompson.Fragment fragment = fragments.get(step);
    List<Integer> children = parts.get(step);
    if (fragment.node().kind() == Node.Kind.CONCAT) {
      int joint = fragments.get(children.get(0)).end();
      return name(children.get(0)) + " and " + name(children.get(1)) + " share state " + joint;
    }
    List<Transition> added = new ArrayList<>(nfa.transitionsFrom(fragment.start()));
    children.forEach(child -> added.addAll(nfa.transitionsFrom(fragments.get(child).end())));
    StringJoiner arrows = new StringJoiner(", ").setEmptyValue("no transitions");
    added.forEach(t -> arrows.add(t.from() + "─" + Symbols.column(t.symbols()) + "→" + t.to()));
    List<String> names = children.stream().map(ThompsonSteps::name).toList();
    return (names.isEmpty() ? "" : String.join(" and ", names) + ", with ") + arrows;
  }

  private static String name(int step) {
    return "r" + Phrases.subscript(step + 1);
  }

  private Graph picture(Thompson.Fragment fragment) {
    Graph.Builder graph = new Graph.Builder("NFA of " + RegexViews.pattern(fragment.node()));
    int first = fragment.start();
    for (int state = first; state <= fragment.end(); state++) {
      graph.node(nfa.name(state), "", state == first, state == fragment.end());
    }
    for (Transition move : transitions(fragment)) {
      graph.edge(move.from() - first, move.to() - first, Symbols.label(move.symbols()));
    }
    return graph.build();
  }

  private List<Transition> transitions(Thompson.Fragment fragment) {
    return IntStream.range(fragment.start(), fragment.end())
        .mapToObj(nfa::transitionsFrom)
        .flatMap(List::stream)
        .toList();
  }
}
