package lexlab.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexlab.text.Escapes;
import lexlab.transducer.Agreement;
import lexlab.transducer.Bimachine;
import lexlab.transducer.BimachineRun;
import lexlab.transducer.Functionality;
import lexlab.transducer.Occurrences;
import lexlab.transducer.Stages;
import lexlab.transducer.Transducer;
import lexlab.transducer.TransducerRun;
import org.jspecify.annotations.Nullable;

/** Presents transducers and what is asked of them, and hands rewriting and bimachines on. */
final class TransducerViews implements Presenter {
  private static final int LONGEST_LABEL = 48;
  private static final int LONGEST_WORD = 200;
  private static final int LONGEST_PART = 24;
  private static final int MOST_MOVES = 40;
  private static final int SHOWN_TRANSITIONS = 160;

  @Override
  public @Nullable Block show(Object value) {
    if (value instanceof Transducer t) {
      return Block.of(Block.paragraph(summary(t)), body(t));
    } else if (value instanceof TransducerRun run) {
      return run(run);
    } else if (value instanceof Functionality test) {
      return functionality(test);
    } else if (value instanceof Agreement agreement) {
      return agreement(agreement);
    } else if (value instanceof Stages stages) {
      return RewritingViews.show(stages);
    } else if (value instanceof Occurrences occurrences) {
      return RewritingViews.show(occurrences);
    } else if (value instanceof Bimachine bimachine) {
      return BimachineViews.show(bimachine);
    }
    return value instanceof BimachineRun run ? BimachineRunViews.show(run) : null;
  }

  @Override
  public @Nullable Block table(Object value) {
    if (value instanceof Transducer t) {
      return transitions(t);
    }
    return value instanceof Bimachine bimachine ? BimachineViews.tables(bimachine) : null;
  }

  @Override
  public @Nullable Block draw(Object value) {
    if (value instanceof Transducer t) {
      return t.stateCount() > Graph.MAX_NODES ? Pager.tooLarge(t.stateCount()) : graph(t);
    }
    return value instanceof Bimachine bimachine ? BimachineViews.draw(bimachine) : null;
  }

  @Override
  public @Nullable Block steps(Object value) {
    if (value instanceof Transducer t) {
      return t.recipe().map(recipe -> RewritingViews.steps(recipe, t)).orElse(null);
    } else if (value instanceof Occurrences occurrences) {
      return RewritingViews.steps(occurrences);
    } else if (value instanceof Bimachine bimachine) {
      return BimachineViews.steps(bimachine);
    } else if (value instanceof BimachineRun run) {
      return BimachineRunViews.steps(run);
    }
    return value instanceof Stages || value instanceof TransducerRun ? show(value) : null;
  }

  static String summary(Transducer t) {
    return "Transducer, " + size(t);
  }

  static String size(Transducer t) {
    return Phrases.count(t.stateCount(), "state")
        + ", "
        + Phrases.count(t.transitionCount(), "transition");
  }

  /** A terminal gets the table. A notebook gets the picture, with the table folded beneath it. */
  static Block body(Transducer t) {
    if (t.stateCount() == 0) {
      return Block.paragraph(Text.muted("No input has an output."));
    }
    Table table = transitions(t);
    if (!isSmall(t)) {
      return table;
    }
    return new Block.ByMedium(
        Block.of(graph(t), AutomatonViews.folded("Transitions", table)), table);
  }

  private static boolean isSmall(Transducer t) {
    return t.stateCount() <= AutomatonGraphs.SHOWN_STATES
        && t.transitionCount() <= SHOWN_TRANSITIONS;
  }

  /** Returns a row for each transition, and one for each state that has none. */
  private static Table transitions(Transducer t) {
    int[] firstRow = new int[t.stateCount() + 1];
    for (int state = 0; state < t.stateCount(); state++) {
      firstRow[state + 1] = firstRow[state] + Math.max(1, t.transitions(state).size());
    }
    int[] starts = t.starts();
    Table.Builder table = Table.with().right("").left("from").left("in:out").left("to").keys(2);
    return table.build(
        firstRow[t.stateCount()],
        row -> {
          int found = Arrays.binarySearch(firstRow, row);
          int state = found >= 0 ? found : -found - 2;
          boolean start = Arrays.binarySearch(starts, state) >= 0;
          String marks = found < 0 ? "" : (start ? "→" : "") + (t.isFinal(state) ? "*" : "");
          List<Transducer.Transition> moves = t.transitions(state);
          if (moves.isEmpty()) {
            return Table.row(marks, t.name(state), "", "");
          }
          Transducer.Transition move = moves.get(row - firstRow[state]);
          Text from = found >= 0 ? Text.of(t.name(state)) : Text.muted(t.name(state));
          return Table.row(marks, from, Text.code(label(move, LONGEST_WORD)), t.name(move.to()));
        });
  }

  private static Graph graph(Transducer t) {
    Graph.Builder graph = new Graph.Builder(summary(t));
    List<Integer> starts = IntStream.of(t.starts()).boxed().toList();
    for (int state = 0; state < t.stateCount(); state++) {
      graph.node(t.name(state), "", starts.contains(state), t.isFinal(state));
    }
    t.transitions().forEach(move -> graph.edge(move.from(), move.to(), label(move, LONGEST_LABEL)));
    return graph.build();
  }

  /** Returns a label, cut in the middle if it is long, so that its output still shows. */
  private static String label(Transducer.Transition move, int longest) {
    String label = move.label().toString();
    if (label.codePointCount(0, label.length()) <= longest) {
      return label;
    }
    return Phrases.clip(label, longest / 2)
        + label.substring(label.offsetByCodePoints(label.length(), -longest / 2));
  }

  private static Block run(TransducerRun run) {
    Text input = Phrases.word(Phrases.clip(run.text(), LONGEST_WORD));
    if (!run.accepted()) {
      int[] symbols = run.text().codePoints().toArray();
      int read = run.readable();
      Text why =
          read == symbols.length
              ? Text.of(" is read to its end, but no path ends in a final state.")
              : Text.of(
                  " stops at symbol " + Phrases.number(read + 1L) + ": no path goes on with ",
                  Phrases.word(Character.toString(symbols[read])),
                  ".");
      return Block.paragraph(Text.bad("No output"), ": ", input, why);
    }
    int count = run.outputs().size();
    String outputs =
        run.hasMoreOutputs() ? "more than " + count + " outputs" : Phrases.count(count, "output");
    Transducer t = run.transducer();
    List<Diagram> picture = isSmall(t) ? List.of(graph(t)) : List.of();
    if (count > 1) {
      return Block.of(
          Block.paragraph(Text.good("Accepted"), ": ", input, " has ", outputs, "."),
          new Stepper(picture, run.outputs().stream().map(o -> path(run, o, picture)).toList()));
    }
    Text output = Phrases.word(Phrases.clip(run.outputs().get(0), LONGEST_WORD));
    return Block.of(
        Block.paragraph(Text.good("Accepted"), ": ", input, " gives ", output, "."),
        walk(run, picture));
  }

  /** Returns the path to the only output, a move at a time. */
  private static Stepper walk(TransducerRun run, List<Diagram> picture) {
    Transducer t = run.transducer();
    String output = run.outputs().get(0);
    List<TransducerRun.Move> moves = run.path(output);
    int[] read = new int[moves.size() + 1];
    int[] written = new int[moves.size() + 1];
    for (int i = 0; i < moves.size(); i++) {
      read[i + 1] = read[i] + moves.get(i).read().length();
      written[i + 1] = written[i] + moves.get(i).written().length();
    }
    IntFunction<Stepper.Frame> frame =
        at -> {
          TransducerRun.Move move = at == 0 ? null : moves.get(at - 1);
          int state = move == null ? start(t, moves) : move.to();
          String unread = bare(Phrases.clip(run.text().substring(read[at]), LONGEST_PART));
          String soFar = bare(Phrases.tail(output.substring(0, written[at]), LONGEST_PART));
          String how =
              move == null
                  ? "state, unread, written"
                  : "after " + bare(move.read()) + ":" + bare(move.written());
          return Stepper.Frame.of(
              Block.paragraph(
                  Text.code("(" + t.name(state) + ", " + unread + ", " + soFar + ")"),
                  " ",
                  Text.muted(how)),
              new Stepper.Lit(
                  List.of(state), edges(picture, moves.subList(Math.max(0, at - 1), at))));
        };
    return new Stepper(picture, new LazyList<>(moves.size() + 1, frame), 0);
  }

  private static int start(Transducer t, List<TransducerRun.Move> path) {
    return path.isEmpty()
        ? IntStream.of(t.starts()).filter(t::isFinal).findFirst().orElseThrow()
        : path.get(0).from();
  }

  private static List<Integer> edges(List<Diagram> picture, List<TransducerRun.Move> moves) {
    return picture.stream()
        .flatMap(graph -> moves.stream().map(m -> ((Graph) graph).edge(m.from(), m.to())))
        .distinct()
        .toList();
  }

  /** Returns one step that shows the whole path to one of several outputs. */
  private static Stepper.Frame path(TransducerRun run, String output, List<Diagram> picture) {
    Transducer t = run.transducer();
    List<TransducerRun.Move> moves = run.path(output);
    int start = start(t, moves);
    StringBuilder path = new StringBuilder(t.name(start));
    for (TransducerRun.Move move : moves.subList(0, Math.min(moves.size(), MOST_MOVES))) {
      path.append(" ─").append(bare(move.read())).append(':').append(bare(move.written()));
      path.append("▸ ").append(t.name(move.to()));
    }
    if (moves.size() > MOST_MOVES) {
      path.append(" … and ").append(Phrases.count(moves.size() - MOST_MOVES, "more move"));
    }
    List<Integer> nodes =
        IntStream.concat(IntStream.of(start), moves.stream().mapToInt(TransducerRun.Move::to))
            .distinct()
            .boxed()
            .toList();
    return Stepper.Frame.of(
        Block.paragraph(Phrases.word(output), " by ", path),
        new Stepper.Lit(nodes, edges(picture, moves)));
  }

  /** Returns a word without quotes: ε if it is empty, and ␣ for a space. */
  static String bare(String word) {
    return word.isEmpty()
        ? "ε"
        : Escapes.visible(Phrases.clip(word, LONGEST_WORD)).replace(' ', '␣');
  }

  private static Block functionality(Functionality test) {
    if (test.holds()) {
      return Block.paragraph(Text.good("Functional"), ": no input has two outputs.");
    }
    return Block.paragraph(
        Text.bad("Not functional"),
        ": ",
        Phrases.word(test.counterexample().orElseThrow()),
        " has the outputs ",
        Phrases.word(test.outputs().get(0)),
        " and ",
        Phrases.word(test.outputs().get(1)),
        ".");
  }

  private static Block agreement(Agreement agreement) {
    if (agreement.holds()) {
      return Block.paragraph(Text.good("Equivalent"), ": both are the same function.");
    }
    return Block.paragraph(
        Text.bad("Not equivalent"),
        ": for ",
        Phrases.word(agreement.counterexample().orElseThrow()),
        " the first gives ",
        output(agreement.firstOutput()),
        " and the second ",
        output(agreement.secondOutput()),
        ".");
  }

  private static Text output(Optional<String> output) {
    return output.map(Phrases::word).orElse(Text.of("no output"));
  }
}
