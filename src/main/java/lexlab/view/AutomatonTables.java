package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Subsets;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/** Transition tables: a row for each state, with → at a start state and * at a final one. */
@Internal
public final class AutomatonTables {
  /** With more columns than this a table is mostly empty cells, and a list reads better. */
  private static final int MANY_COLUMNS = 20;

  private static final int MOST_ARROWS = 200;

  private AutomatonTables() {}

  /** Returns the table with a column for each class of symbols, and what the states stand for. */
  public static Table of(Automaton automaton) {
    List<CharSet> columns = new ArrayList<>(automaton.alphabet().classes());
    if (automaton instanceof Nfa nfa && nfa.hasEpsilon()) {
      columns.add(CharSet.EMPTY);
    }
    Table.Builder table = Table.with().right("").left("state").keys(2);
    columns.forEach(symbols -> table.left(Symbols.inTable(symbols)));
    Dfa.Members members = automaton instanceof Dfa dfa ? dfa.members() : null;
    if (members != null) {
      table.left(membersHeader(automaton));
    }
    return table.build(
        automaton.stateCount(),
        state -> {
          List<Text> row = Table.row(marks(automaton, state), Symbols.state(automaton, state));
          List<Transition> arrows =
              automaton instanceof Nfa ? automaton.transitionsFrom(state) : List.of();
          for (int c = 0; c < columns.size(); c++) {
            row.add(
                automaton instanceof Dfa dfa
                    ? target(dfa, dfa.next(state, c))
                    : targets(automaton, arrows, columns.get(c)));
          }
          if (members != null) {
            row.add(Text.muted(Symbols.states(members.source(), members.of().apply(state))));
          }
          return row;
        });
  }

  /** Returns the table, or for a large alphabet a list of the arrows out of each state. */
  public static Table compact(Automaton automaton) {
    if (automaton.alphabet().size() <= MANY_COLUMNS) {
      return of(automaton);
    }
    Table.Builder table = Table.with().right("").left("state").left("transitions").keys(2);
    return table.build(
        automaton.stateCount(),
        state ->
            Table.row(
                marks(automaton, state),
                Symbols.state(automaton, state),
                arrows(automaton, automaton.transitionsFrom(state))));
  }

  /** Returns transitions without their source, as in {@code a → 3; b → 5}. */
  static String arrows(Automaton automaton, List<Transition> transitions) {
    StringJoiner arrows = new StringJoiner(";  ");
    for (Transition move : transitions.subList(0, Math.min(transitions.size(), MOST_ARROWS))) {
      arrows.add(Symbols.inTable(move.symbols()) + " → " + Symbols.state(automaton, move.to()));
    }
    if (transitions.size() > MOST_ARROWS) {
      arrows.add("… " + (transitions.size() - MOST_ARROWS) + " more");
    }
    return arrows.toString();
  }

  static String marks(Automaton automaton, int state) {
    return (automaton.isStart(state) ? "→" : "") + (automaton.isFinal(state) ? "*" : "");
  }

  private static String membersHeader(Automaton automaton) {
    if (automaton.origin() instanceof Minimization.Minimized) {
      return "members";
    }
    return automaton.origin() instanceof Subsets.Determinized ? "subset" : "positions";
  }

  private static Text target(Dfa dfa, int state) {
    return state == Automaton.NONE ? Text.muted("-") : Text.of(Symbols.state(dfa, state));
  }

  private static Text targets(Automaton nfa, List<Transition> arrows, CharSet column) {
    int[] targets =
        arrows.stream()
            .filter(a -> column.isEmpty() ? a.isEpsilon() : a.symbols().contains(column.first()))
            .mapToInt(Transition::to)
            .sorted()
            .toArray();
    return Text.styled(
        targets.length == 0 ? Style.MUTED : Style.PLAIN, Symbols.states(nfa, targets));
  }
}
