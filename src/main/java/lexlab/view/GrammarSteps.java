package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lexlab.automata.Automaton;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.automata.Transition;
import lexlab.grammar.AutomatonToGrammar;
import lexlab.grammar.Grammar;
import lexlab.grammar.GrammarToNfa;
import lexlab.grammar.Linearity;
import lexlab.grammar.Production;
import lexlab.grammar.Useless;
import org.jspecify.annotations.Nullable;

/** The steps of the constructions that take or give a grammar. Each is linear, so all are kept. */
final class GrammarSteps {
  private static final int MOST_LISTED = 20;

  private GrammarSteps() {}

  /** Returns how a grammar was built, or null if it was typed. */
  static @Nullable Block of(Grammar result) {
    Origin origin = result.origin();
    List<Block> blocks = new ArrayList<>();
    if (origin instanceof Linearity.Turned turned) {
      blocks.add(turned(turned, result));
    } else if (origin instanceof AutomatonToGrammar.Converted converted) {
      List<Step> steps = origin.steps(Integer.MAX_VALUE);
      blocks.add(written(converted.automaton(), (AutomatonToGrammar.Written) steps.get(0)));
      only(steps, Useless.Pass.class).stream()
          .filter(pass -> !pass.dropped().isEmpty())
          .forEach(pass -> blocks.add(pass(pass)));
    } else if (origin != null) {
      only(origin.steps(Integer.MAX_VALUE), Useless.Pass.class).forEach(p -> blocks.add(pass(p)));
    } else {
      return null;
    }
    return Block.of(Block.of(blocks), new Block.Heading("Result"), GrammarViews.lines(result));
  }

  static Block toNfa(GrammarToNfa.Converted origin, Nfa nfa) {
    Grammar grammar = origin.grammar();
    List<GrammarToNfa.Path> paths = only(origin.steps(Integer.MAX_VALUE), GrammarToNfa.Path.class);
    List<Diagram> pictures = AutomatonGraphs.ifSmall(nfa);
    String extra = nfa.name(grammar.nonterminals().size());
    String plan =
        grammar.growsLeft()
            ? " and a new start state "
                + extra
                + ". The start symbol "
                + grammar.start()
                + " is final."
            : " and a new final state " + extra + ". The start state is " + grammar.start() + ".";
    IntFunction<Stepper.Frame> frame =
        i -> {
          Production production = paths.get(i).production();
          List<Transition> path = paths.get(i).transitions();
          Text gives =
              path.isEmpty()
                  ? Text.of("makes ", nfa.name(production.left()), " final")
                  : Text.of("gives ", listed(path.size(), t -> Text.of(delta(nfa, path.get(t)))));
          return Stepper.Frame.of(
              Block.paragraph(GrammarViews.production(grammar, production), "  ", gives),
              path.isEmpty() ? AutomatonGraphs.lit(production.left()) : lit(pictures, path));
        };
    return Block.of(
        new Block.Heading("From a grammar to an NFA"),
        Block.paragraph("The states are the nonterminals", plan),
        new Stepper(pictures, new LazyList<>(paths.size(), frame)),
        new Block.Heading("Result"),
        AutomatonTables.compact(nfa));
  }

  private static Block written(Automaton automaton, AutomatonToGrammar.Written written) {
    Grammar grammar = written.grammar();
    List<String> names = grammar.nonterminals();
    List<Diagram> pictures = AutomatonGraphs.ifSmall(automaton);
    List<AutomatonToGrammar.Yield> yields = written.yields();
    IntFunction<Stepper.Frame> frame =
        i -> {
          Transition transition = yields.get(i).transition();
          String left = names.get(written.nonterminals().get(transition.from()));
          Text line = GrammarViews.line(grammar, left, yields.get(i).productions());
          String why = automaton.isFinal(transition.to()) ? automaton.name(transition.to()) : "";
          return Stepper.Frame.of(
              Block.paragraph(
                  delta(automaton, transition),
                  "  gives  ",
                  line,
                  Text.muted(why.isEmpty() ? "" : "  (" + why + " is final)")),
              lit(pictures, List.of(transition)));
        };
    Text renaming =
        listed(
            automaton.stateCount(),
            s ->
                Text.of(
                    automaton.name(s),
                    " is ",
                    Text.code(names.get(written.nonterminals().get(s)))));
    boolean empty = grammar.rulesOf(0).contains(new Production(0, List.of(), Production.NONE));
    return Block.of(
        new Block.Heading("From an automaton to a grammar"),
        AutomatonViews.input("The automaton", automaton),
        Block.paragraph("Each state becomes a nonterminal: ", renaming, "."),
        new Stepper(pictures, new LazyList<>(yields.size(), frame)),
        names.size() > automaton.stateCount()
            ? Block.paragraph(
                "A new start symbol ",
                grammar.start(),
                " gets a copy of the productions of each start state.")
            : Block.NONE,
        empty
            ? Block.paragraph(
                "A start state is final, so ", Text.code(grammar.start() + " → ε"), ".")
            : Block.NONE);
  }

  private static Block pass(Useless.Pass pass) {
    List<List<String>> rounds = pass.rounds();
    String first =
        pass.productive() ? "With a production of terminals alone: " : "The start symbol: ";
    String next = pass.productive() ? "Productive through those above: " : "On their right sides: ";
    IntFunction<Stepper.Frame> frame =
        i -> Stepper.Frame.of(Block.paragraph(i == 0 ? first : next, names(rounds.get(i))));
    List<Production> dropped = pass.dropped();
    return Block.of(
        new Block.Heading(pass.productive() ? "Productive nonterminals" : "Reachable nonterminals"),
        rounds.isEmpty()
            ? Block.paragraph("There is none: the language is empty.")
            : new Stepper(List.of(), new LazyList<>(rounds.size(), frame)),
        pass.removed().isEmpty()
            ? Block.NONE
            : Block.paragraph(
                pass.productive() ? "Unproductive: " : "Unreachable: ", names(pass.removed()), "."),
        dropped.isEmpty()
            ? Block.paragraph("No production is removed.")
            : Block.paragraph(
                "Removed: ",
                listed(dropped.size(), i -> GrammarViews.production(pass.before(), dropped.get(i))),
                "."));
  }

  private static Block turned(Linearity.Turned origin, Grammar result) {
    Grammar source = origin.source();
    List<Linearity.Turn> turns = only(origin.steps(Integer.MAX_VALUE), Linearity.Turn.class);
    boolean left = result.growsLeft();
    String start = result.start();
    IntFunction<Stepper.Frame> frame =
        i -> {
          List<Production> made = turns.get(i).results();
          return Stepper.Frame.of(
              Block.paragraph(
                  GrammarViews.production(source, turns.get(i).production()),
                  "  gives  ",
                  GrammarViews.line(result, result.nonterminals().get(made.get(0).left()), made)));
        };
    return Block.of(
        new Block.Heading(left ? "From right- to left-linear" : "From left- to right-linear"),
        Block.paragraph(
            left ? "X → wY turns into Y → Xw" : "X → Yw turns into Y → wX",
            ", and X → w into " + start + (left ? " → Xw" : " → wX"),
            " for the new start symbol. The old start symbol stands for the empty word, so its",
            " productions give one without X."),
        new Stepper(List.of(), new LazyList<>(turns.size(), frame)));
  }

  /** Returns {@code δ(A, a) = B}; an NFA's transition is one member of a set. */
  static String delta(Automaton automaton, Transition transition) {
    return "δ("
        + automaton.name(transition.from())
        + ", "
        + Symbols.column(transition.symbols())
        + (automaton instanceof Nfa ? ") ∋ " : ") = ")
        + automaton.name(transition.to());
  }

  static Stepper.Lit lit(List<Diagram> pictures, List<Transition> path) {
    if (pictures.isEmpty()) {
      return AutomatonGraphs.lit();
    }
    Graph graph = (Graph) pictures.get(0);
    return new Stepper.Lit(
        path.stream().map(Transition::to).toList(),
        path.stream().map(t -> graph.edge(t.from(), t.to())).toList());
  }

  private static Text names(List<String> names) {
    return listed(names.size(), i -> Text.code(names.get(i)));
  }

  private static Text listed(int count, IntFunction<Text> item) {
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(count, MOST_LISTED); i++) {
      parts.add(Text.of(i == 0 ? "" : ", ", item.apply(i)));
    }
    parts.add(count > MOST_LISTED ? " and " + Phrases.number(count - MOST_LISTED) + " more" : "");
    return Text.of(parts.toArray());
  }

  private static <T extends Step> List<T> only(List<Step> steps, Class<T> kind) {
    return new Replay(steps, true).only(kind);
  }
}
