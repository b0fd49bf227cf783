package lexlab.view;

import static lexlab.automata.Automaton.NONE;
import static lexlab.view.AutomatonGraphs.lit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.automata.MinimizationStep;
import lexlab.automata.Minimizer;
import lexlab.automata.StateSet;
import lexlab.text.CharSet;

/** The steps of the four minimizers: each partition and what split it, or each marked pair. */
final class MinimizationSteps {
  private static final int MOST_GROUPS = 64;
  private static final int MOST_PARTS = 8;

  private final Dfa source;
  private final Minimizer algorithm;
  private final Replay replay;
  private final List<Diagram> graphs;
  private final List<Supplier<Stepper.Frame>> frames = new ArrayList<>();

  private MinimizationSteps(Minimization.Minimized origin) {
    source = origin.source();
    algorithm = origin.algorithm();
    boolean pairs = algorithm == Minimizer.TABLE_FILLING;
    // A partition names every state, and is several times dearer to make than a bare list.
    replay = Replay.of(origin, pairs ? 1 : 4L * source.stateCount());
    graphs = algorithm == Minimizer.BRZOZOWSKI ? List.of() : AutomatonGraphs.ifSmall(source);
  }

  static Block of(Minimization.Minimized origin, Dfa result) {
    MinimizationSteps steps = new MinimizationSteps(origin);
    steps.collect();
    return Block.of(
        new Block.Heading(steps.title()),
        AutomatonViews.input("The DFA", steps.source),
        new Stepper(
            steps.graphs, new LazyList<>(steps.frames.size(), i -> steps.frames.get(i).get())),
        steps.replay.note(),
        steps.triangle(),
        AutomatonViews.show(result));
  }

  private String title() {
    return switch (algorithm) {
      case HOPCROFT -> "Hopcroft's minimization";
      case MOORE -> "Moore's minimization";
      case BRZOZOWSKI -> "Brzozowski's minimization";
      case TABLE_FILLING -> "Minimization by table filling";
    };
  }

  private void collect() {
    List<StateSet> groups = List.of();
    boolean again = false;
    for (MinimizationStep step : replay.only(MinimizationStep.class)) {
      if (step instanceof MinimizationStep.Trimmed trimmed) {
        dropped(trimmed.unreachable(), ": no word leads there.");
        dropped(trimmed.dead(), ": no word leads from there to a final state.");
      } else if (step instanceof MinimizationStep.Partition partition) {
        groups = partition.groups();
        frames.add(() -> partition(partition));
      } else if (step instanceof MinimizationStep.SplitBy split) {
        frames.add(() -> splitBy(split));
      } else if (step instanceof MinimizationStep.Split split) {
        List<StateSet> before = groups;
        frames.add(() -> split(split, before));
      } else if (step instanceof MinimizationStep.Marked marked) {
        frames.add(() -> marked(marked));
      } else if (step instanceof MinimizationStep.Reversed reversed) {
        String turn =
            again ? "Reverse again: " : "Turn each arrow, and swap start and final states: ";
        frames.add(() -> automaton(turn, reversed.reversed()));
        frames.add(() -> automaton("Take the subsets: ", reversed.determinized()));
        again = true;
      } else if (step instanceof MinimizationStep.Merged merged) {
        frames.add(() -> merged(merged));
      }
    }
  }

  private void dropped(StateSet states, String why) {
    if (states.size() > 0) {
      frames.add(() -> frame("Drop " + set(states) + why, states.toArray()));
    }
  }

  private Stepper.Frame partition(MinimizationStep.Partition partition) {
    Text line =
        Text.strong("Π" + Phrases.subscript(partition.round()) + " = " + sets(partition.groups()));
    if (partition.round() > 0) {
      return Stepper.Frame.of(Block.paragraph(line));
    }
    boolean one = partition.groups().size() == 1;
    return Stepper.Frame.of(
        Block.paragraph(line, one ? ": all are final" : ": the final states apart from the rest"),
        lit(IntStream.range(0, source.stateCount()).filter(source::isFinal).toArray()));
  }

  private Stepper.Frame splitBy(MinimizationStep.SplitBy split) {
    String line =
        "On "
            + Symbols.column(split.symbols())
            + ", "
            + set(split.inside())
            + " goes into the splitter "
            + set(split.splitter())
            + " and "
            + set(split.outside())
            + " does not";
    return Stepper.Frame.of(
        Block.paragraph(line), arrows(split.inside().toArray(), split.symbols()));
  }

  /** Says, for each symbol that splits a group, into which groups its parts go. */
  private Stepper.Frame split(MinimizationStep.Split split, List<StateSet> groups) {
    List<Block> lines = new ArrayList<>();
    List<StateSet> parts = split.parts().subList(0, Math.min(split.parts().size(), MOST_PARTS));
    for (CharSet symbols :
        split.symbols().subList(0, Math.min(split.symbols().size(), MOST_PARTS))) {
      StringJoiner ways = new StringJoiner(", ");
      for (StateSet part : parts) {
        ways.add(
            set(part) + " goes " + into(groups, source.step(part.toArray()[0], symbols.first())));
      }
      String more = parts.size() < split.parts().size() ? ", …" : "";
      lines.add(
          Block.paragraph(
              set(split.group()), " splits on ", Symbols.column(symbols), ": ", ways, more));
    }
    Block body = lines.size() == 1 ? lines.get(0) : Block.of(lines);
    return Stepper.Frame.of(body, arrows(split.group().toArray(), split.symbols().get(0)));
  }

  private String into(List<StateSet> groups, int state) {
    for (StateSet group : groups) {
      if (Arrays.binarySearch(group.toArray(), state) >= 0) {
        return "into " + set(group);
      }
    }
    return "nowhere";
  }

  private Stepper.Frame marked(MinimizationStep.Marked marked) {
    int[] pair = {marked.first(), marked.second()};
    String line = "Round " + marked.round() + ": mark " + pair(marked.first(), marked.second());
    if (marked.round() == 0) {
      boolean both = source.isFinal(pair[0]) && source.isFinal(pair[1]);
      String which = source.name(source.isFinal(pair[0]) ? pair[0] : pair[1]);
      return frame(
          line + (both ? ", as they accept differently" : ", as only " + which + " is final"),
          pair);
    }
    String symbol = Symbols.column(marked.symbols());
    if (marked.firstTo() == NONE || marked.secondTo() == NONE) {
      line +=
          ", as only "
              + source.name(pair[marked.firstTo() == NONE ? 1 : 0])
              + " goes on with "
              + symbol;
    } else {
      line +=
          ", as " + symbol + " leads to the marked " + pair(marked.firstTo(), marked.secondTo());
    }
    return Stepper.Frame.of(Block.paragraph(line), arrows(pair, marked.symbols()));
  }

  private Stepper.Frame merged(MinimizationStep.Merged merged) {
    String end =
        switch (algorithm) {
          case HOPCROFT, MOORE -> "Nothing splits any further.";
          case TABLE_FILLING -> "The pairs left unmarked are equivalent.";
          case BRZOZOWSKI -> "This DFA is minimal.";
        };
    List<StateSet> joined = merged.groups().stream().filter(group -> group.size() > 1).toList();
    if (joined.isEmpty()) {
      return frame(end + " No states merge.");
    }
    String names =
        joined.size() == 1
            ? "one state, named " + source.name(joined.get(0).toArray()[0])
            : "one state each, named after its first member";
    int[] members = joined.stream().flatMapToInt(group -> IntStream.of(group.toArray())).toArray();
    return frame(
        end + " " + sets(joined) + (joined.size() == 1 ? " becomes " : " become ") + names + ".",
        members);
  }

  /** Returns the table of all pairs, each with the round that marked it. */
  private Block triangle() {
    List<MinimizationStep.Merged> end = replay.only(MinimizationStep.Merged.class);
    if (algorithm != Minimizer.TABLE_FILLING || end.isEmpty()) {
      return Block.NONE;
    }
    int[] states =
        end.get(0).groups().stream()
            .flatMapToInt(g -> IntStream.of(g.toArray()))
            .sorted()
            .toArray();
    if (states.length < 2) {
      return Block.NONE;
    }
    Map<List<Integer>, Integer> rounds = new HashMap<>();
    for (MinimizationStep.Marked marked : replay.only(MinimizationStep.Marked.class)) {
      rounds.put(List.of(marked.first(), marked.second()), marked.round());
    }
    Table.Builder table = Table.with("");
    for (int column = 0; column < states.length - 1; column++) {
      table.left(source.name(states[column]));
    }
    return Block.of(
        Block.paragraph("The round that marked each pair, or = if none did:"),
        table.build(
            states.length - 1,
            row -> {
              List<Text> cells = Table.row(Text.strong(source.name(states[row + 1])));
              for (int column = 0; column < states.length - 1; column++) {
                Integer round = rounds.get(List.of(states[column], states[row + 1]));
                cells.add(
                    column > row ? Text.EMPTY : round == null ? Text.good("=") : Text.of(round));
              }
              return cells;
            }));
  }

  private static Stepper.Frame automaton(String lead, Automaton automaton) {
    return Stepper.Frame.of(
        Block.of(
            Block.paragraph(lead, AutomatonViews.summary(automaton)),
            AutomatonViews.body(automaton)));
  }

  private static Stepper.Frame frame(String line, int... states) {
    return Stepper.Frame.of(Block.paragraph(line), lit(states));
  }

  /** Lights some states and their arrows on a class of symbols. */
  private Stepper.Lit arrows(int[] states, CharSet symbols) {
    Stepper.Lit arrows =
        AutomatonGraphs.step(graphs, 0, source, states, symbols.first(), new int[0]);
    return new Stepper.Lit(lit(states).nodes(), arrows.edges());
  }

  private String pair(int one, int other) {
    return "(" + source.name(Math.min(one, other)) + ", " + source.name(Math.max(one, other)) + ")";
  }

  private String set(StateSet states) {
    return Symbols.states(source, states.toArray());
  }

  private String sets(List<StateSet> groups) {
    StringJoiner sets = new StringJoiner(" ");
    groups.stream().limit(MOST_GROUPS).forEach(group -> sets.add(set(group)));
    return groups.size() > MOST_GROUPS
        ? sets + " … " + (groups.size() - MOST_GROUPS) + " more"
        : sets.toString();
  }
}
