package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.Optional;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.automata.Queries;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Work;

/**
 * Whether a scanner that backs up and remembers nothing, as flex does, takes quadratic time on some
 * text.
 *
 * <p>Such a scanner reads a character once for each failing look-ahead that passes over it. Their
 * number is unbounded just if {@link Splits} has a cycle on which one doomed state lives for ever
 * and others keep joining it. The search follows one doomed state through the configurations, and
 * looks for a join inside a strongly connected component.
 */
final class Quadratic {
  /** Texts of the form {@code start repeated repeated …} take quadratic time. */
  record Witness(String start, String repeated) {}

  /**
   * The answer.
   *
   * @param possible false if no text is quadratic
   * @param witness absent although possible if the search grew too large to settle the matter
   */
  record Verdict(boolean possible, Optional<Witness> witness) {}

  /** Witnesses are short as a rule, so small searches go first. */
  private static final int[] CONFIGURATIONS = {1 << 8, 1 << 11, 1 << 14, 1 << 16};

  private static final int MOST_EDGES = 1 << 20;

  private final Dfa dfa;
  private final int[] symbols;
  private final Splits splits;
  private final Trail trail = new Trail();

  /** Pairs of a configuration and the doomed state that is followed. */
  private final IntArrayPool nodes = new IntArrayPool();

  private final Nfa.Builder graph = new Nfa.Builder();

  /** The edges on which another doomed state joins, as triples of source, symbol and target. */
  private final IntList joins = new IntList();

  private int expanded;
  private int edges;

  private Quadratic(Dfa dfa) {
    this.dfa = dfa;
    symbols = Trail.samples(dfa.alphabet());
    splits = new Splits(dfa);
  }

  static Verdict decide(Dfa dfa, Loops loops) {
    if (loops.count() == 0) {
      return new Verdict(false, Optional.empty());
    }
    Quadratic search = new Quadratic(dfa);
    for (int most : CONFIGURATIONS) {
      search.expandUpTo(most);
      Optional<Witness> witness = search.witness();
      if (witness.isPresent() || search.expanded == search.splits.size()) {
        return new Verdict(witness.isPresent(), witness);
      }
    }
    return new Verdict(true, Optional.empty());
  }

  private void expandUpTo(int most) {
    for (; expanded < Math.min(most, splits.size()) && edges < MOST_EDGES; expanded++) {
      Work.tick("configurations searched", expanded);
      for (int symbol : symbols) {
        follow(expanded, symbol, true);
        follow(expanded, symbol, false);
      }
    }
  }

  private void follow(int from, int symbol, boolean ends) {
    int to = splits.step(from, symbol, ends);
    if (to == NONE) {
      return;
    }
    trail.reach(to, from, symbol);
    int count = splits.doomedCount(from);
    int[] targets = new int[count + 1];
    for (int i = 0; i < count; i++) {
      targets[i] = dfa.step(splits.doomed(from, i), symbol);
    }
    targets[count] = ends ? dfa.step(splits.current(from), symbol) : NONE;
    for (int i = 0; i < count; i++) {
      if (targets[i] != NONE && !dfa.isFinal(splits.doomed(from, i))) {
        int source = node(from, splits.doomed(from, i));
        int target = node(to, targets[i]);
        graph.addEdge(source, CharSet.of(symbol), target);
        edges++;
        if (isShared(targets, i)) {
          joins.addAll(new int[] {source, symbol, target});
        }
      }
    }
  }

  private static boolean isShared(int[] values, int index) {
    for (int other = 0; other < values.length; other++) {
      if (other != index && values[other] == values[index]) {
        return true;
      }
    }
    return false;
  }

  private int node(int configuration, int doomed) {
    int node = nodes.internPair(configuration, doomed);
    return node < graph.stateCount() ? node : graph.addState();
  }

  private Optional<Witness> witness() {
    if (joins.isEmpty()) {
      return Optional.empty();
    }
    Nfa built = graph.addStart(0).build();
    int[] component = Queries.components(built);
    for (int i = 0; i < joins.size(); i += 3) {
      int source = joins.get(i);
      int target = joins.get(i + 2);
      if (component[source] == component[target]) {
        String cycle = Character.toString(joins.get(i + 1)) + path(built, target, source);
        return Optional.of(shortened(trail.text(nodes.get(source, 0)), cycle));
      }
    }
    return Optional.empty();
  }

  private static String path(Nfa graph, int from, int to) {
    IntArrayPool seen = new IntArrayPool();
    Trail way = new Trail();
    seen.internPair(from, 0);
    int turn = 0;
    for (; seen.get(turn, 0) != to; turn++) {
      int node = seen.get(turn, 0);
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        way.reach(seen.internPair(graph.target(edge), 0), turn, graph.label(edge).first());
      }
    }
    return way.text(turn);
  }

  /** The same endless text with the shortest start. */
  private static Witness shortened(String longStart, String cycle) {
    int[] start = longStart.codePoints().toArray();
    int[] repeated = cycle.codePoints().toArray();
    int length = start.length;
    int shift = repeated.length;
    while (length > 0 && start[length - 1] == repeated[shift - 1]) {
      length--;
      shift = shift == 1 ? repeated.length : shift - 1;
    }
    return new Witness(
        new String(start, 0, length),
        new String(repeated, shift, repeated.length - shift) + new String(repeated, 0, shift));
  }
}
