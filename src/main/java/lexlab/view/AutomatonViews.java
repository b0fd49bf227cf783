package lexlab.view;

import java.util.List;
import lexlab.automata.Automaton;
import lexlab.automata.Completion;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.automata.Origin;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/** An automaton as it shows by itself: a line about it, its picture and its table. */
@Internal
public final class AutomatonViews {
  private AutomatonViews() {}

  /** A terminal gets the table. A notebook gets the picture, with the table folded beneath it. */
  public static Block show(Automaton automaton) {
    return Block.of(Block.paragraph(summary(automaton)), body(automaton));
  }

  /** Returns the picture and the table, without the line above them. */
  static Block body(Automaton automaton) {
    Table table = AutomatonTables.compact(automaton);
    List<Diagram> picture = AutomatonGraphs.ifSmall(automaton);
    if (picture.isEmpty()) {
      boolean drawable = automaton.stateCount() <= Graph.MAX_NODES;
      Block hint = new Block.Cut("The picture would be large", "draw(x) draws it");
      return drawable ? Block.of(table, Block.richOnly(hint)) : table;
    }
    return new Block.ByMedium(Block.of(picture.get(0), folded("Transition table", table)), table);
  }

  /** Returns the input of a construction, beside a stepper that has its picture if it is small. */
  static Block input(String title, Automaton automaton) {
    Table table = AutomatonTables.compact(automaton);
    if (automaton.stateCount() > Pager.ROWS) {
      return Block.paragraph(title, " has ", Phrases.count(automaton.stateCount(), "state"), ".");
    }
    return new Block.ByMedium(folded(title, table), Block.of(Block.paragraph(title, ":"), table));
  }

  static Block folded(String summary, Block body) {
    return new Block.Fold(Text.muted(summary), body, false);
  }

  static Block draw(Automaton automaton) {
    int states = automaton.stateCount();
    return states > Graph.MAX_NODES ? Pager.tooLarge(states) : AutomatonGraphs.of(automaton);
  }

  /** Returns a line such as "Minimal DFA, 4 states". A complement says over which symbols. */
  public static String summary(Automaton automaton) {
    String kind = automaton instanceof Dfa ? "DFA" : "NFA";
    Origin origin = automaton.origin();
    while (origin instanceof Minimization.Minimized minimized) {
      kind = "Minimal DFA";
      origin = minimized.source().origin();
    }
    String summary = kind + ", " + Phrases.count(automaton.stateCount(), "state");
    if (origin instanceof Completion.Complemented complement) {
      return summary + ": the complement over " + alphabet(complement.over());
    }
    return summary;
  }

  static String alphabet(CharSet symbols) {
    if (symbols.equals(CharSet.ALL)) {
      return "all symbols";
    }
    return symbols.isEmpty() ? "no symbols" : "{" + Symbols.label(symbols) + "}";
  }
}
