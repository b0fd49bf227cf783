package lexlab.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Run;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.Internal;

/**
 * A run: its verdict, the lecture's two columns of unread input and current states, and its
 * configurations (s, w). In a notebook it can be walked, with the current states lit.
 */
@Internal
public final class RunViews {
  private static final int LONGEST_REST = 32;
  private static final int LONGEST_CHAIN = 64;

  /** The most pairs of a state and a position among which one accepting path is looked for. */
  private static final long LARGEST_SEARCH = 1_000_000;

  private static final int[] NO_STATES = {};

  private final Run run;
  private final Automaton automaton;
  private final int[] word;

  /** A run that dies has one more moment, in no state, after the fatal symbol. */
  private final int moments;

  private RunViews(Run run) {
    this.run = run;
    automaton = run.automaton();
    word = EndMarkers.symbols(run.word(), automaton.symbols());
    moments = run.position() + (run.position() < word.length ? 2 : 1);
  }

  /** Returns all that a run shows by itself. */
  public static Block show(Run run) {
    RunViews views = new RunViews(run);
    Table columns = views.columns();
    Block walk = Block.of(views.walk(), AutomatonViews.folded("As two columns", columns));
    return Block.of(views.verdict(), new Block.ByMedium(walk, columns), views.chain());
  }

  static Block steps(Run run) {
    RunViews views = new RunViews(run);
    return Block.of(views.walk(), views.verdict());
  }

  private Block verdict() {
    Text quoted = Phrases.word(Phrases.clip(run.word(), LONGEST_REST));
    int at = run.position();
    String states = states(at);
    boolean one = automaton instanceof Dfa;
    if (at == word.length && run.accepted()) {
      int[] finals = Arrays.stream(statesAt(at)).filter(automaton::isFinal).toArray();
      String which = automaton.name(finals[0]);
      String where = one ? "the final state " + which : states + ", where " + which + " is final";
      return Block.paragraph(Text.good("Accepted"), ": ", quoted, " ends in ", where, ".");
    }
    Text rejected = Text.of(Text.bad("Rejected"), ": ", quoted);
    if (at == word.length) {
      String why = one ? ", which is not final." : ", where no state is final.";
      return Block.paragraph(rejected, " ends in ", states, why);
    }
    Text symbol = Text.code(Symbols.column(CharSet.of(word[at])));
    Text why =
        run.outcome() == Run.Outcome.UNKNOWN_SYMBOL
            ? Text.of(symbol, " is not in the alphabet")
            : Text.of(states, " has no transition on ", symbol);
    Text expected =
        run.expected().isEmpty()
            ? Text.of("The word would have to end there.")
            : Text.of("Expected: ", Text.code(Symbols.label(run.expected())), ".");
    return Block.paragraph(
        rejected, " stops at symbol ", Phrases.number(at + 1L), ": ", why, ". ", expected);
  }

  private Table columns() {
    return Table.with()
        .right("unread")
        .left(automaton instanceof Dfa ? "state" : "states")
        .build(moments, at -> Table.row(rest(at), states(at)));
  }

  private Stepper walk() {
    List<Diagram> graphs = AutomatonGraphs.ifSmall(automaton);
    return new Stepper(graphs, new LazyList<>(moments, at -> frame(graphs, at)), 0);
  }

  private Stepper.Frame frame(List<Diagram> graphs, int at) {
    int symbol = at == 0 ? -1 : word[at - 1];
    String how = at == 0 ? "at the start" : "after " + Symbols.column(CharSet.of(symbol));
    Block line = Block.paragraph(Text.code(configuration(at)), " ", Text.muted(how));
    return Stepper.Frame.of(
        line, AutomatonGraphs.step(graphs, 0, automaton, statesAt(at - 1), symbol, statesAt(at)));
  }

  /** For an NFA that accepts, the configurations are those of one path, a state at a time. */
  private Block chain() {
    boolean searchable = (word.length + 1L) * automaton.stateCount() <= LARGEST_SEARCH;
    if (automaton instanceof Dfa || !run.accepted() || !searchable) {
      List<String> all = new LazyList<>(run.position() + 1, this::configuration);
      return new Block.ByMedium(Block.NONE, Block.paragraph(joined(all)));
    }
    List<Run.Configuration> path = run.path();
    List<String> all =
        new LazyList<>(
            path.size(),
            i -> {
              Run.Configuration moment = path.get(i);
              String rest = Phrases.clip(moment.rest(), LONGEST_REST);
              return new Run.Configuration(moment.states(), rest).toString();
            });
    return Block.paragraph("An accepting path: ", joined(all));
  }

  private static String joined(List<String> chain) {
    if (chain.size() <= LONGEST_CHAIN) {
      return String.join(" ⊢ ", chain);
    }
    List<String> first = new ArrayList<>(chain.subList(0, 8));
    return String.join(" ⊢ ", first) + " ⊢* " + chain.get(chain.size() - 1);
  }

  private String configuration(int at) {
    return "(" + states(at) + ", " + rest(at) + ")";
  }

  private int[] statesAt(int at) {
    return at < 0 || at > run.position() ? NO_STATES : run.statesAt(at);
  }

  private String states(int at) {
    int[] states = statesAt(at);
    boolean single = automaton instanceof Dfa && states.length == 1;
    return single ? automaton.name(states[0]) : Symbols.states(automaton, states);
  }

  private String rest(int at) {
    int end = word.length - at <= LONGEST_REST ? word.length : at + LONGEST_REST - 1;
    StringBuilder rest = new StringBuilder();
    Arrays.stream(word, at, end).forEach(symbol -> rest.append(Escapes.visible(symbol)));
    return at == word.length ? "ε" : rest + (end < word.length ? "…" : "");
  }
}
