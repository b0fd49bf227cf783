package lexlab.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Nfa;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.Quoting;

/** An automaton in; out, its whole transition table, in cells that {@link TableParser} reads. */
final class TableWriter {
  /** What a spreadsheet would turn into a number, a date or a truth value. */
  private static final Pattern CONVERTED =
      Pattern.compile("(?i)(?!-?[1-9]\\d{0,10}$|0$)[($]?[.\\d][-\\d.,/:e%)]*+|true|false|#.+");

  private final Automaton automaton;
  private final List<String> names;
  private final List<CharSet> columns;
  private final Map<CharSet, int[]> columnsOf = new HashMap<>();
  private final String nothing;

  private TableWriter(Automaton automaton) {
    this.automaton = automaton;
    List<String> plain = automaton.names(IntStream.range(0, automaton.stateCount()).toArray());
    // Beside a state called {A}, the set of the state A has to be written {'A'}.
    boolean clash = automaton instanceof Nfa && plain.stream().anyMatch(StateName::isSet);
    names = plain.stream().map(name -> clash ? Quoting.quote(name) : written(name)).toList();
    columns = new ArrayList<>(automaton.alphabet().classes());
    if (automaton instanceof Nfa nfa && nfa.hasEpsilon()) {
      columnsOf.put(CharSet.EMPTY, new int[] {columns.size()});
      columns.add(CharSet.EMPTY);
    }
    nothing = automaton instanceof Nfa && !names.contains("∅") ? "∅" : "-";
  }

  static Grid grid(Automaton automaton) {
    Automaton entered = automaton.starts().length == 0 ? withOneStart(automaton) : automaton;
    TableWriter writer = new TableWriter(entered);
    return new Grid(entered.stateCount() + 1, r -> r == 0 ? writer.header() : writer.row(r - 1));
  }

  /** The automaton with a new last state, from which ε leads to the former start states. */
  static Nfa withOneStart(Automaton automaton) {
    int count = automaton.stateCount();
    List<String> names = new ArrayList<>(automaton.names(IntStream.range(0, count).toArray()));
    String name = "s";
    while (names.contains(name)) {
      name += "'";
    }
    names.add(name);
    Nfa.Builder nfa = new Nfa.Builder().names(names::get);
    nfa.addCopy(automaton.toNfa());
    IntStream.range(0, count).forEach(state -> nfa.setTag(state, automaton.tag(state)));
    nfa.addStart(nfa.addState());
    IntStream.of(automaton.starts()).forEach(start -> nfa.addEpsilon(count, start));
    return nfa.build();
  }

  private static String written(String name) {
    boolean risky = Csv.isFormula(name) || CONVERTED.matcher(name).matches();
    return risky ? Quoting.quote(name) : Quoting.name(name);
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("", "state"));
    columns.forEach(symbols -> header.add(Labels.write(symbols)));
    return header;
  }

  private List<String> row(int state) {
    StringJoiner[] targets = new StringJoiner[columns.size()];
    List<Transition> moves = new ArrayList<>(automaton.transitionsFrom(state));
    moves.sort(Comparator.comparingInt(Transition::to));
    for (Transition move : moves) {
      for (int c : columnsOf.computeIfAbsent(move.symbols(), automaton.alphabet()::classesOf)) {
        if (targets[c] == null) {
          targets[c] =
              automaton instanceof Nfa ? new StringJoiner(",", "{", "}") : new StringJoiner("");
        }
        targets[c].add(names.get(move.to()));
      }
    }
    String marks = (automaton.isStart(state) ? "→" : "") + (automaton.isFinal(state) ? "*" : "");
    String name = names.get(state);
    // At the start of a line these would open a comment or a declaration.
    boolean opens = marks.isEmpty() && (name.equals("#") || Declarations.isKeyword(name));
    List<String> row = new ArrayList<>();
    Collections.addAll(row, marks, opens ? Quoting.quote(name) : name);
    for (StringJoiner cell : targets) {
      row.add(cell == null ? nothing : cell.toString());
    }
    return row;
  }
}
