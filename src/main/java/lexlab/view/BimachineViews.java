package lexlab.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.transducer.Bimachine;
import lexlab.transducer.DirectConstruction;
import lexlab.transducer.GeneralConstruction;
import lexlab.transducer.Transducer;

/** A bimachine: its two automata, ψ as a table, and what its states stand for. */
final class BimachineViews {
  private static final String LEFT = "Left automaton";
  private static final String RIGHT = "Right automaton, which reads the text backwards";

  /** Up to this many right states, each gets a column of ψ. */
  private static final int MOST_COLUMNS = 16;

  /** Up to this many states in each automaton, all tables show unasked. */
  private static final int SHOWN_STATES = 32;

  /** A picture shows unasked with two arrows a state, and this many more. */
  private static final int SPARE_ARROWS = 16;

  private static final int MOST_CHOICES = 24;

  private BimachineViews() {}

  static Block show(Bimachine bimachine) {
    Block summary =
        Block.paragraph(
            "Bimachine, ",
            Phrases.count(bimachine.left().stateCount(), "left state"),
            ", ",
            Phrases.count(bimachine.right().stateCount(), "right state"),
            ", ",
            Phrases.number(bimachine.left().alphabet().size()),
            bimachine.left().alphabet().size() == 1 ? " class of symbols" : " classes of symbols");
    if (!isSmall(bimachine)) {
      return Block.of(
          summary,
          new Block.Cut(
              "Its tables are long", "table(x) lists them, and simulate(x, \"text\") shows a run"));
    }
    return Block.of(
        summary,
        new Block.Heading(LEFT),
        body(bimachine.left()),
        new Block.Heading(RIGHT),
        body(bimachine.right()),
        psi(bimachine));
  }

  private static boolean isSmall(Bimachine bimachine) {
    return Math.max(bimachine.left().stateCount(), bimachine.right().stateCount()) <= SHOWN_STATES;
  }

  static Block tables(Bimachine bimachine) {
    return Block.of(
        new Block.Heading(LEFT),
        table(bimachine.left()),
        new Block.Heading(RIGHT),
        table(bimachine.right()),
        psi(bimachine));
  }

  static Block draw(Bimachine bimachine) {
    return Block.of(
        new Block.Heading(LEFT),
        draw(bimachine.left()),
        new Block.Heading(RIGHT),
        draw(bimachine.right()));
  }

  private static Block draw(Dfa dfa) {
    return dfa.stateCount() > Graph.MAX_NODES ? Pager.tooLarge(dfa.stateCount()) : graph(dfa);
  }

  private static Block body(Dfa dfa) {
    Table table = table(dfa);
    return new Block.ByMedium(
        picture(dfa)
            .map(graph -> Block.of(graph, AutomatonViews.folded("Transition table", table)))
            .orElse(
                Block.of(table, new Block.Cut("The picture would be dense", "draw(x) draws it"))),
        table);
  }

  /** Returns the picture, unless so many arrows would hide what a table shows at a glance. */
  static Optional<Graph> picture(Dfa dfa) {
    return dfa.stateCount() > SHOWN_STATES
        ? Optional.empty()
        : Optional.of(graph(dfa))
            .filter(graph -> graph.edges().size() <= 2 * dfa.stateCount() + SPARE_ARROWS);
  }

  /** The states of a bimachine neither accept nor reject, so none gets a second ring. */
  private static Graph graph(Dfa dfa) {
    Graph graph = AutomatonGraphs.of(dfa);
    List<Graph.Node> nodes =
        graph.nodes().stream().map(n -> new Graph.Node(n.label(), "", n.start(), false)).toList();
    return new Graph(graph.title(), nodes, graph.edges());
  }

  private static Table table(Dfa dfa) {
    Table table = AutomatonTables.compact(dfa);
    List<List<Text>> rows =
        new LazyList<>(
            dfa.stateCount(),
            state -> {
              List<Text> row = new ArrayList<>(table.rows().get(state));
              row.set(0, Text.of(dfa.isStart(state) ? "→" : ""));
              return row;
            });
    return new Table(table.columns(), rows, table.keys());
  }

  private static Block psi(Bimachine bimachine) {
    boolean matrix = isSmall(bimachine) && bimachine.right().stateCount() <= MOST_COLUMNS;
    boolean hasSets = bimachine.left().alphabet().classes().stream().anyMatch(s -> s.size() > 1);
    Optional<String> empty = bimachine.apply("");
    return Block.of(
        new Block.Heading("The output ψ(l, symbol, r)"),
        matrix ? matrix(bimachine) : list(bimachine),
        Block.paragraph(
            Text.muted("l is the left state before the symbol, and r the right state after it. "),
            Text.muted(hasSets ? "In the row of a class, & is the symbol itself. " : ""),
            Text.muted("The empty text gives "),
            empty.map(Phrases::word).orElse(Text.muted("no output")),
            Text.muted(".")));
  }

  /** Returns a column for each right state. Classes whose rows are equal share one. */
  private static Table matrix(Bimachine bimachine) {
    Alphabet alphabet = bimachine.left().alphabet();
    int rights = bimachine.right().stateCount();
    Table.Builder table = Table.with("l", "symbol").keys(2);
    IntStream.range(0, rights).forEach(r -> table.left("r=" + r));
    for (int left = 0; left < bimachine.left().stateCount(); left++) {
      Map<List<Text>, CharSet> rows = new LinkedHashMap<>();
      for (int symbolClass = 0; symbolClass < alphabet.size(); symbolClass++) {
        if (bimachine.left().next(left, symbolClass) != Automaton.NONE) {
          List<Text> cells = new ArrayList<>();
          for (int right = 0; right < rights; right++) {
            cells.add(cell(bimachine.psiOfClass(left, symbolClass, right)));
          }
          rows.merge(cells, alphabet.get(symbolClass), CharSet::union);
        }
      }
      for (Map.Entry<List<Text>, CharSet> entry : rows.entrySet()) {
        List<Text> row = Table.row(left, Symbols.column(entry.getValue()));
        for (int right = 0; right < rights; right++) {
          row.add(cell(psi(bimachine, left, entry.getValue(), right)));
        }
        table.add(row.toArray());
      }
    }
    return table.build();
  }

  /** Returns ψ for symbols on which it agrees. Only for several does & stand for the one read. */
  private static Optional<String> psi(Bimachine bimachine, int left, CharSet symbols, int right) {
    return symbols.size() == 1
        ? bimachine.psi(left, symbols.first(), right).map(TransducerViews::bare)
        : bimachine.psiOfClass(left, bimachine.left().alphabet().classOf(symbols.first()), right);
  }

  private static Text cell(Optional<String> output) {
    return output.map(word -> Text.code(Phrases.clip(word, 60))).orElse(Text.muted("-"));
  }

  /** Returns a row for each left state and class, which groups the right states by their output. */
  private static Table list(Bimachine bimachine) {
    Dfa left = bimachine.left();
    int width = left.alphabet().size();
    IntList cells = new IntList();
    for (int cell = 0; cell < left.stateCount() * width; cell++) {
      if (left.next(cell / width, cell % width) != Automaton.NONE) {
        cells.add(cell);
      }
    }
    return Table.with("l", "symbol", "output, for each r")
        .keys(2)
        .build(
            cells.size(),
            row -> {
              int state = cells.get(row) / width;
              int symbolClass = cells.get(row) % width;
              String symbols = Symbols.column(left.alphabet().get(symbolClass));
              return Table.row(state, symbols, outputs(bimachine, state, symbolClass));
            });
  }

  private static Text outputs(Bimachine bimachine, int left, int symbolClass) {
    int rights = bimachine.right().stateCount();
    CharSet symbols = bimachine.left().alphabet().get(symbolClass);
    Map<String, IntList> byOutput = new LinkedHashMap<>();
    for (int right = 0; right < rights; right++) {
      Optional<String> output = psi(bimachine, left, symbols, right);
      if (output.isPresent()) {
        byOutput.computeIfAbsent(output.get(), unused -> new IntList()).add(right);
      }
    }
    List<Object> parts = new ArrayList<>();
    byOutput.forEach(
        (output, states) -> {
          String which = states.size() == rights ? "all" : ranges(states);
          parts.add(
              Text.of(parts.isEmpty() ? "" : ";  ", cell(Optional.of(output)), " for ", which));
        });
    return Text.of(parts.toArray());
  }

  /** Returns ascending numbers as {@code 0-3, 7}. */
  private static String ranges(IntList numbers) {
    StringJoiner ranges = new StringJoiner(", ");
    int listed = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (listed++ == MOST_CHOICES) {
        return ranges.add("… " + (numbers.size() - i) + " more").toString();
      }
      int first = numbers.get(i);
      while (i + 1 < numbers.size() && numbers.get(i + 1) == numbers.get(i) + 1) {
        i++;
      }
      ranges.add(first == numbers.get(i) ? "" + first : first + "-" + numbers.get(i));
    }
    return ranges.toString();
  }

  static Block steps(Bimachine bimachine) {
    Block states =
        bimachine.construction() instanceof GeneralConstruction general
            ? general(bimachine, general)
            : direct(bimachine, (DirectConstruction) bimachine.construction());
    return Block.of(states, psi(bimachine));
  }

  private static Block general(Bimachine bimachine, GeneralConstruction parts) {
    Transducer t = parts.realTime();
    IntFunction<String> choices =
        left -> {
          StringJoiner pairs = new StringJoiner(", ").setEmptyValue("∅");
          IntStream.range(0, bimachine.right().stateCount())
              .filter(right -> parts.choice(left, right) >= 0)
              .limit(MOST_CHOICES)
              .forEach(right -> pairs.add(right + "↦" + t.name(parts.choice(left, right))));
          return Symbols.set(parts.leftSet(left), t::name) + ";  " + pairs;
        };
    return Block.of(
        new Block.Heading("The real-time transducer: " + TransducerViews.size(t)),
        TransducerViews.body(t),
        new Block.Heading(RIGHT),
        Block.paragraph(
            "A state is the set of states from which the rest of the text is accepted."),
        states(bimachine.right(), "set", right -> Symbols.set(parts.rightSet(right), t::name)),
        new Block.Heading(LEFT),
        Block.paragraph(
            "A state is the set of states that the text so far leads to, and φ, which chooses one"
                + " of them for each right state. ψ is the output between two chosen states."),
        states(bimachine.left(), "set and φ", choices));
  }

  private static Block direct(Bimachine bimachine, DirectConstruction parts) {
    Dfa scanner = parts.scanner();
    IntFunction<String> attempts =
        left -> {
          List<String> names = scanner.names(parts.attempts(left));
          return names.isEmpty() ? "none" : String.join(", then ", names);
        };
    return Block.of(
        new Block.Heading("The lexer's DFA: " + Phrases.count(scanner.stateCount(), "state")),
        scanner(
            scanner, state -> scanner.isFinal(state) ? bimachine.ruleName(scanner.tag(state)) : ""),
        new Block.Heading(RIGHT),
        Block.paragraph(
            "A state is the set of DFA states that are alive: more of the text takes them to a"
                + " final state."),
        states(bimachine.right(), "alive", right -> Symbols.states(scanner, parts.alive(right))),
        new Block.Heading(LEFT),
        Block.paragraph(
            "A state lists attempts: where the DFA is in the current lexeme, where it would be if"
                + " that failed, and so on. The first that is alive is the true one; if none is, a"
                + " lexeme ends."),
        states(bimachine.left(), "attempts", attempts));
  }

  private static Block scanner(Dfa dfa, IntFunction<String> rules) {
    boolean small = !AutomatonGraphs.ifSmall(dfa).isEmpty();
    return Block.of(
        small ? Block.richOnly(AutomatonGraphs.of(dfa, rules)) : Block.NONE,
        meanings(dfa, "final for", rules));
  }

  private static Block states(Dfa dfa, String header, IntFunction<String> meaning) {
    return Block.of(
        picture(dfa).map(Block::richOnly).orElse(Block.NONE), meanings(dfa, header, meaning));
  }

  private static Table meanings(Dfa dfa, String header, IntFunction<String> meaning) {
    return Table.with("state", header, "transitions")
        .build(
            dfa.stateCount(),
            state ->
                Table.row(
                    dfa.name(state),
                    meaning.apply(state),
                    AutomatonTables.arrows(dfa, dfa.transitionsFrom(state))));
  }
}
