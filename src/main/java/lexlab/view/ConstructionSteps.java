package lexlab.view;

import static lexlab.automata.Automaton.NONE;
import static lexlab.view.AutomatonGraphs.lit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Completion;
import lexlab.automata.Dfa;
import lexlab.automata.EpsilonRemoval;
import lexlab.automata.Nfa;
import lexlab.automata.Product;
import lexlab.automata.Step;
import lexlab.automata.Subsets;

/** The steps from automaton to automaton: subsets, ε-removal, products and completion. */
final class ConstructionSteps {
  private static final int[] NO_STATES = {};

  private ConstructionSteps() {}

  /** Each move and its ε-closure, then the table, as in example 1.3.1 of the manual. */
  static Block subsets(Subsets.Determinized origin, Dfa dfa) {
    Nfa nfa = origin.nfa();
    Replay replay = Replay.of(origin, nfa.stateCount());
    List<Diagram> graphs = AutomatonGraphs.ifSmall(nfa, dfa);
    boolean closes = nfa.hasEpsilon();
    List<Step> steps = replay.steps();
    List<Stepper.Frame> frames =
        new LazyList<>(steps.size(), i -> subsetFrame(steps.get(i), nfa, dfa, closes, graphs));
    return Block.of(
        new Block.Heading("Subset construction"),
        AutomatonViews.input("The NFA", nfa),
        new Stepper(graphs, frames),
        replay.note(),
        Block.paragraph("A state is final if its subset has a final state of the NFA."),
        AutomatonTables.of(dfa));
  }

  private static Stepper.Frame subsetFrame(
      Step step, Nfa nfa, Dfa dfa, boolean closes, List<Diagram> graphs) {
    if (step instanceof Subsets.Start start) {
      int[] closure = start.closure().toArray();
      String starts = Symbols.states(nfa, start.starts().toArray());
      String subset =
          closes ? "ε-closure(" + starts + ") = " + Symbols.states(nfa, closure) : starts;
      return Stepper.Frame.of(
          Block.paragraph(subset, " = ", Text.strong(dfa.name(dfa.start())), ", the start"),
          AutomatonGraphs.step(graphs, 0, nfa, NO_STATES, NONE, closure),
          lit(dfa.start()));
    }
    Subsets.Move move = (Subsets.Move) step;
    int[] closure = move.closure().toArray();
    String moved = Symbols.states(nfa, move.move().toArray());
    String line =
        "move(" + dfa.name(move.from()) + ", " + Symbols.column(move.symbols()) + ") = " + moved;
    if (closes && move.to() != NONE) {
      line += ", ε-closure(" + moved + ") = " + Symbols.states(nfa, closure);
    }
    int symbol = move.symbols().first();
    Dfa.Members members = dfa.members();
    int[] subset =
        members == null || graphs.isEmpty() ? NO_STATES : members.of().apply(move.from());
    return Stepper.Frame.of(
        Block.paragraph(line, arrival(dfa, move.to(), move.isNew())),
        AutomatonGraphs.step(graphs, 0, nfa, subset, symbol, closure),
        cell(graphs, 1, move.from(), move.to()));
  }

  /** Returns the end of a line that computes one cell of a DFA's table. */
  static Text arrival(Dfa dfa, int to, boolean isNew) {
    if (to == NONE) {
      return Text.of(": no transition");
    }
    return isNew
        ? Text.of(" = ", Text.strong(dfa.name(to)), ", new")
        : Text.of(" = ", dfa.name(to));
  }

  /** Lights the arrow of one cell of a DFA's table, and its ends. */
  static Stepper.Lit cell(List<Diagram> graphs, int which, int from, int to) {
    if (graphs.isEmpty() || to == NONE) {
      return lit(from);
    }
    return new Stepper.Lit(List.of(from, to), List.of(((Graph) graphs.get(which)).edge(from, to)));
  }

  static Block epsilonRemoval(EpsilonRemoval.Removed origin, Automaton result) {
    Nfa nfa = origin.source();
    Replay replay = Replay.of(origin, nfa.stateCount());
    List<EpsilonRemoval.Closed> steps = replay.only(EpsilonRemoval.Closed.class);
    List<Diagram> graphs = AutomatonGraphs.ifSmall(nfa);
    return Block.of(
        new Block.Heading("ε-removal"),
        Block.paragraph(
            "Each state takes over the transitions of its ε-closure, and is final if that has a"
                + " final state. A state that only ε-transitions enter is dropped."),
        AutomatonViews.input("The NFA", nfa),
        new Stepper(graphs, new LazyList<>(steps.size(), i -> closed(steps.get(i), nfa, graphs))),
        replay.note(),
        AutomatonViews.show(result));
  }

  private static Stepper.Frame closed(EpsilonRemoval.Closed step, Nfa nfa, List<Diagram> graphs) {
    int[] closure = step.closure().toArray();
    String arrows = AutomatonTables.arrows(nfa, step.transitions());
    return Stepper.Frame.of(
        Block.paragraph(
            "ε-closure(" + nfa.name(step.state()) + ") = " + Symbols.states(nfa, closure),
            step.isFinal() ? ", final" : "",
            arrows.isEmpty() ? ", no transitions" : ", so " + arrows),
        AutomatonGraphs.step(graphs, 0, nfa, NO_STATES, NONE, closure));
  }

  static Block product(Product.Paired origin, Dfa dfa) {
    Replay replay = Replay.of(origin, 1);
    List<Product.Pair> pairs = replay.only(Product.Pair.class);
    List<Diagram> graphs = AutomatonGraphs.ifSmall(origin.first(), origin.second(), dfa);
    List<Stepper.Frame> frames = new LazyList<>(pairs.size(), i -> pair(pairs.get(i), origin, dfa));
    return Block.of(
        new Block.Heading("Product construction"),
        Block.paragraph(
            "Both DFAs run at once. A pair of their states is final if ",
            origin.kind() == Product.Kind.INTERSECTION
                ? "both are."
                : "the first is and the second is not."),
        AutomatonViews.input("The first DFA", origin.first()),
        AutomatonViews.input("The second DFA", origin.second()),
        new Stepper(graphs, frames),
        replay.note(),
        AutomatonTables.of(dfa));
  }

  private static Stepper.Frame pair(Product.Pair pair, Product.Paired origin, Dfa dfa) {
    String first = origin.first().name(pair.first());
    String second = pair.second() == NONE ? "∅" : origin.second().name(pair.second());
    String arrows = AutomatonTables.arrows(dfa, dfa.transitionsFrom(pair.state()));
    return Stepper.Frame.of(
        Block.paragraph(
            Text.strong(dfa.name(pair.state())),
            " = (" + first + ", " + second + ")",
            dfa.isFinal(pair.state()) ? ", final" : "",
            arrows.isEmpty() ? "" : ": " + arrows),
        lit(pair.first()),
        lit(pair.second()),
        lit(pair.state()));
  }

  static Block completion(Completion.Completed origin, Dfa dfa) {
    return Block.of(
        new Block.Heading("Completion"),
        AutomatonViews.input("The DFA", origin.source()),
        new Stepper(AutomatonGraphs.ifSmall(dfa), List.of(filled(origin, dfa))),
        AutomatonTables.of(dfa));
  }

  private static Stepper.Frame filled(Completion.Completed origin, Dfa dfa) {
    String over = "Over " + AutomatonViews.alphabet(origin.over());
    int dead = origin.source().stateCount();
    return dead == dfa.stateCount()
        ? Stepper.Frame.of(Block.paragraph(over, ", no new state is needed."))
        : Stepper.Frame.of(
            Block.paragraph(
                over, ", each missing transition goes to the new state ", dfa.name(dead), "."),
            lit(dead));
  }

  static Block complement(Completion.Complemented origin, Dfa dfa) {
    Dfa complete = origin.complete();
    List<Stepper.Frame> frames = new ArrayList<>();
    Block input = Block.NONE;
    if (complete.origin() instanceof Completion.Completed completed) {
      input = AutomatonViews.input("The DFA", completed.source());
      frames.add(filled(completed, complete));
    }
    int[] finals = IntStream.range(0, dfa.stateCount()).filter(dfa::isFinal).toArray();
    String now = Symbols.states(dfa, finals);
    frames.add(
        Stepper.Frame.of(
            Block.paragraph("Final and other states change places. Now final: ", now, "."),
            lit(finals)));
    return Block.of(
        new Block.Heading("Complement"),
        input,
        new Stepper(AutomatonGraphs.ifSmall(dfa), frames),
        AutomatonTables.of(dfa));
  }
}
