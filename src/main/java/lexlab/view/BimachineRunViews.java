package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexlab.automata.Automaton;
import lexlab.transducer.BimachineRun;
import lexlab.transducer.LexerBimachine;
import lexlab.transducer.Occurrence;
import lexlab.transducer.Occurrences;

/** A run of a bimachine: its output, both paths, and ψ at each symbol. */
final class BimachineRunViews {
  private static final int LONGEST_TEXT = 60;
  private static final int LONGEST_PATH = 40;
  private static final int MOST_STRETCHES = 10;

  private final BimachineRun run;
  private final List<Integer> lefts;
  private final List<Integer> rights;
  private final int length;

  private BimachineRunViews(BimachineRun run) {
    this.run = run;
    lefts = run.leftPath();
    rights = run.rightPath();
    length = lefts.size() - 1;
  }

  static Block show(BimachineRun run) {
    BimachineRunViews views = new BimachineRunViews(run);
    if (views.length == 0) {
      return views.verdict();
    }
    return Block.of(views.verdict(), views.unrecognized(), views.paths(), views.body());
  }

  static Block steps(BimachineRun run) {
    BimachineRunViews views = new BimachineRunViews(run);
    return Block.of(views.length == 0 ? Block.NONE : views.walk(), views.verdict());
  }

  private Block verdict() {
    Text input = Phrases.word(Phrases.clip(run.text(), LONGEST_TEXT));
    Optional<String> output = run.output();
    if (output.isPresent()) {
      return Block.paragraph(input, " ", Text.good("gives"), " ", Phrases.word(output.get()), ".");
    }
    int dead = lefts.indexOf(Automaton.NONE);
    String why =
        dead < 0
            ? " ends too early: ψ is undefined."
            : " stops the left automaton at symbol " + Phrases.number(dead) + ".";
    return Block.paragraph(Text.bad("No output"), ": ", input, why);
  }

  private Block unrecognized() {
    if (!(run.bimachine() instanceof LexerBimachine lexer)) {
      return Block.NONE;
    }
    Occurrences stretches = lexer.unrecognized(run.text());
    List<Object> parts = new ArrayList<>(List.of(Text.bad("Unrecognized"), ":"));
    for (Occurrence one : stretches.subList(0, Math.min(stretches.size(), MOST_STRETCHES))) {
      Text word = Phrases.word(Phrases.clip(one.infix(), LONGEST_TEXT));
      parts.add(Text.of(parts.size() > 2 ? ", " : " ", word, " at position ", one.start()));
    }
    int more = stretches.size() - MOST_STRETCHES;
    parts.add(more > 0 ? ", and " + Phrases.number(more) + " more." : ".");
    return stretches.isEmpty() ? Block.NONE : Block.paragraph(parts.toArray());
  }

  /** Returns both paths, one above the other, if they fit on a line. */
  private Block paths() {
    if (length > LONGEST_PATH) {
      return Block.NONE;
    }
    StringBuilder left = new StringBuilder("left   ");
    StringBuilder right = new StringBuilder("right  ");
    for (int at = 0; at <= length; at++) {
      int width = Math.max(state(lefts, at).length(), state(rights, at).length());
      left.append(" ".repeat(width - state(lefts, at).length())).append(state(lefts, at));
      right.append(" ".repeat(width - state(rights, at).length())).append(state(rights, at));
      if (at < length) {
        left.append(" ─").append(symbol(at)).append("▸ ");
        right.append(" ◂").append(symbol(at)).append("─ ");
      }
    }
    Block code = new Block.Code(left + "\n" + right);
    return left.length() <= 80 ? code : Block.richOnly(code);
  }

  private Table table() {
    Table.Builder table = Table.with().right("at").right("left").left("symbol").right("right");
    return table
        .left("ψ")
        .build(
            length,
            at ->
                Table.row(
                    Text.muted(Integer.toString(at)),
                    state(lefts, at),
                    Text.code(symbol(at)),
                    state(rights, at + 1),
                    psi(at)));
  }

  /** A notebook walks through both automata, if they can be drawn. A terminal gets the table. */
  private Block body() {
    Stepper walk = walk();
    return walk.diagrams().isEmpty()
        ? table()
        : new Block.ByMedium(
            Block.of(
                Block.paragraph(Text.muted("The left automaton, then the right one:")),
                walk,
                AutomatonViews.folded("As a table", table())),
            table());
  }

  private Stepper walk() {
    List<Diagram> drawn = new ArrayList<>();
    BimachineViews.picture(run.bimachine().left()).ifPresent(drawn::add);
    BimachineViews.picture(run.bimachine().right()).ifPresent(drawn::add);
    List<Diagram> graphs = drawn.size() == 2 ? drawn : List.of();
    return new Stepper(graphs, new LazyList<>(length, at -> frame(graphs, at)));
  }

  private Stepper.Frame frame(List<Diagram> graphs, int at) {
    String arguments = state(lefts, at) + ", " + symbol(at) + ", " + state(rights, at + 1);
    return Stepper.Frame.of(
        Block.paragraph("ψ(", arguments, ") = ", psi(at)),
        lit(graphs, 0, lefts.get(at), lefts.get(at + 1)),
        lit(graphs, 1, rights.get(at + 1), rights.get(at)));
  }

  /** Lights the state that ψ looks at, and the arrow by which the symbol leaves it. */
  private static Stepper.Lit lit(List<Diagram> graphs, int which, int from, int to) {
    int edge = graphs.isEmpty() ? -1 : ((Graph) graphs.get(which)).edge(from, to);
    return new Stepper.Lit(AutomatonGraphs.lit(from).nodes(), edge < 0 ? List.of() : List.of(edge));
  }

  private Text psi(int at) {
    return run.psi(at).map(w -> Text.code(TransducerViews.bare(w))).orElse(Text.bad("undefined"));
  }

  private String symbol(int at) {
    return TransducerViews.bare(Character.toString(run.symbol(at)));
  }

  private static String state(List<Integer> path, int at) {
    return path.get(at) == Automaton.NONE ? "-" : path.get(at).toString();
  }
}
