package lexlab.view;

import static lexlab.automata.Automaton.NONE;

import java.util.List;
import java.util.function.IntFunction;
import lexlab.automata.Dfa;
import lexlab.automata.Transition;
import lexlab.grammar.Scan;
import lexlab.grammar.ScannerForm;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;

/** A scanner form with the meaning of its markers, how it was made, and how it reads a lexeme. */
final class ScannerFormViews {
  private static final int CONTEXT = 40;

  private ScannerFormViews() {}

  static Block show(ScannerForm form) {
    return Block.of(
        Block.paragraph("Scanner form, ", Phrases.count(form.stateCount(), "state")),
        AutomatonViews.body(form.dfa()),
        new Block.Items(
            new LazyList<>(form.exits().size(), i -> legend(form, form.exits().get(i)))));
  }

  private static Text legend(ScannerForm form, ScannerForm.Exit exit) {
    String head = "In " + form.dfa().name(exit.to()) + ", ";
    return exit.marker() == NONE
        ? Text.of(head, "nothing is given back.")
        : Text.of(head, marker(exit.marker()), " is given back: ", meaning(exit), ".");
  }

  private static Text meaning(ScannerForm.Exit exit) {
    return exit.continuing().containsAll(CharSet.ALL)
        ? Text.of("the end of the text")
        : Text.of("any character but ", Text.code(Symbols.label(exit.continuing())));
  }

  static Block steps(ScannerForm form) {
    Dfa dfa = form.dfa();
    List<Diagram> pictures = AutomatonGraphs.ifSmall(dfa);
    IntFunction<Stepper.Frame> frame =
        i -> {
          ScannerForm.Exit exit = form.exits().get(i);
          String state = "Final state " + form.source().name(exit.source());
          if (exit.marker() == NONE) {
            return Stepper.Frame.of(
                Block.paragraph(
                    state, " has no way out, so it stays final, as ", dfa.name(exit.to()), "."),
                AutomatonGraphs.lit(exit.to()));
          }
          Transition out = new Transition(exit.from(), CharSet.of(exit.marker()), exit.to());
          return Stepper.Frame.of(
              Block.paragraph(
                  state + " has a way out, so it becomes the inner state " + dfa.name(exit.from()),
                  ", with " + GrammarSteps.delta(dfa, out) + ", where ",
                  marker(exit.marker()),
                  " is ",
                  meaning(exit),
                  "."),
              GrammarSteps.lit(pictures, List.of(out)));
        };
    return Block.of(
        new Block.Heading("Adding end markers"),
        AutomatonViews.input("The DFA", form.source()),
        new Stepper(pictures, new LazyList<>(form.exits().size(), frame)),
        new Block.Heading("Result"),
        AutomatonTables.compact(dfa));
  }

  static Block show(Scan scan) {
    Dfa dfa = scan.form().dfa();
    List<Diagram> pictures = AutomatonGraphs.ifSmall(dfa);
    IntFunction<Stepper.Frame> frame =
        i -> {
          String read = scan.spell(i, i + 1);
          Transition move =
              new Transition(scan.stateAfter(i), CharSet.EMPTY, scan.stateAfter(i + 1));
          return Stepper.Frame.of(
              Block.paragraph(
                  "In " + dfa.name(move.from()) + ", read ",
                  read.isEmpty() ? "the end of the text" : Phrases.word(read),
                  i == scan.position() ? Text.of(" as ", marker(scan.marker())) : "",
                  " and go to " + dfa.name(move.to())),
              GrammarSteps.lit(pictures, List.of(move)));
        };
    return Block.of(verdict(scan), new Stepper(pictures, new LazyList<>(scan.moves(), frame)));
  }

  private static Block verdict(Scan scan) {
    String state = scan.form().dfa().name(scan.stateAfter(scan.moves()));
    int at = scan.position();
    if (!scan.accepted()) {
      String next = scan.spell(at, at + 1);
      return Block.paragraph(
          Text.bad("No lexeme"),
          next.isEmpty()
              ? ": the text ends in state " + state
              : Text.of(
                  ": state " + state + " cannot read ", Phrases.word(next), " at position " + at),
          ".");
    }
    return Block.paragraph(
        Text.good("Lexeme"),
        " ",
        Phrases.word(scan.spell(0, Math.min(at, CONTEXT)) + (at > CONTEXT ? "…" : "")),
        " in state " + state + "; ",
        scan.givenBack().isEmpty() ? "nothing" : Phrases.word(scan.givenBack()),
        " is given back.");
  }

  private static Text marker(int symbol) {
    return Text.code(EndMarkers.spell(symbol));
  }
}
