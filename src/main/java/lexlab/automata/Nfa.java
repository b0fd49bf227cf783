package lexlab.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/** A nondeterministic automaton, with ε-transitions and any number of start states. */
public final class Nfa extends Automaton {
  /** The label number of an ε-transition. */
  static final int EPSILON = -1;

  private final int[] starts;

  /** The edges of state s are those from {@code firstEdge[s]} up to {@code firstEdge[s + 1]}. */
  final int[] firstEdge;

  /** For each edge, an index into {@link #labels}, or {@link #EPSILON}. */
  final int[] edgeLabels;

  final int[] edgeTargets;
  final List<CharSet> labels;

  private volatile @Nullable Alphabet alphabet;
  private volatile @Nullable Matcher matcher;

  private Nfa(Builder built) {
    super(built.tags.toArray(), built.names, built.origin);
    built.starts.sortDistinct();
    starts = built.starts.toArray();
    labels = List.copyOf(built.labels);
    int edges = built.sources.size();
    firstEdge = Memory.ints(tags.length + 1L);
    edgeLabels = Memory.ints(edges);
    edgeTargets = Memory.ints(edges);
    // A counting sort by source, which keeps each state's edges in the order they were added.
    for (int edge = 0; edge < edges; edge++) {
      firstEdge[built.sources.get(edge)]++;
    }
    for (int state = 1; state <= tags.length; state++) {
      firstEdge[state] += firstEdge[state - 1];
    }
    for (int edge = edges - 1; edge >= 0; edge--) {
      int at = --firstEdge[built.sources.get(edge)];
      edgeLabels[at] = built.edgeLabels.get(edge);
      edgeTargets[at] = built.targets.get(edge);
    }
  }

  @Override
  public Nfa toNfa() {
    return this;
  }

  @Override
  public boolean accepts(String word) {
    if (alphabet().hasMarkers()) {
      return new Run(this, word).accepted();
    }
    Matcher known = matcher;
    if (known == null) {
      known = new Matcher(this);
      matcher = known;
    }
    return known.accepts(word);
  }

  @Override
  public boolean isStart(int state) {
    return Arrays.binarySearch(starts, state) >= 0;
  }

  @Internal
  @Override
  public int[] starts() {
    return starts.clone();
  }

  @Internal
  @Override
  public Alphabet alphabet() {
    Alphabet known = alphabet;
    if (known == null) {
      known = Alphabet.of(labels);
      alphabet = known;
    }
    return known;
  }

  /** Whether some transition reads nothing. */
  public boolean hasEpsilon() {
    return Arrays.stream(edgeLabels).anyMatch(label -> label == EPSILON);
  }

  /** Whether it has one start state, no ε-transition and never a choice of transitions. */
  public boolean isDeterministic() {
    if (starts.length != 1 || hasEpsilon()) {
      return false;
    }
    for (int state = 0; state < stateCount(); state++) {
      Work.check();
      CharSet.Builder all = new CharSet.Builder();
      long total = 0;
      for (Transition transition : transitionsFrom(state)) {
        all.add(transition.symbols());
        total += transition.symbols().size();
      }
      if (all.build().size() < total) {
        return false;
      }
    }
    return true;
  }

  /** The first edge of a state; its edges end at the first edge of the next number. */
  @Internal
  public int firstEdge(int state) {
    return firstEdge[state];
  }

  /** What an edge reads; empty for ε. */
  @Internal
  public CharSet label(int edge) {
    return edgeLabels[edge] == EPSILON ? CharSet.EMPTY : labels.get(edgeLabels[edge]);
  }

  /** The state that an edge enters. */
  @Internal
  public int target(int edge) {
    return edgeTargets[edge];
  }

  /** The states that one symbol leads to from any of some states, ascending and not closed. */
  @Internal
  public int[] move(int[] states, int symbol) {
    IntList reached = new IntList();
    for (int state : states) {
      for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        if (label(edge).contains(symbol)) {
          reached.add(edgeTargets[edge]);
        }
      }
    }
    reached.sortDistinct();
    return reached.toArray();
  }

  @Override
  List<Transition> moves(int state) {
    List<Transition> moves = new ArrayList<>();
    for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      moves.add(new Transition(state, label(edge), edgeTargets[edge]));
    }
    return moves;
  }

  /** Collects states and edges in any order. States are named by their numbers unless told. */
  @Internal
  public static final class Builder {
    private final long mostStates = Limit.STATES.get();
    private final long mostEdges = Limit.TRANSITIONS.get();
    private final IntList tags = new IntList();
    private final IntList starts = new IntList();
    private final IntList sources = new IntList();
    private final IntList edgeLabels = new IntList();
    private final IntList targets = new IntList();
    private final List<CharSet> labels = new ArrayList<>();
    private final Map<CharSet, Integer> labelNumbers = new HashMap<>();
    private IntFunction<String> names = Integer::toString;
    private @Nullable Origin origin;

    /** Adds a state that is not final, and returns its number. */
    public int addState() {
      if (tags.size() >= mostStates) {
        throw new LimitException(Limit.STATES.exceeded("the NFA"));
      }
      Work.tick("NFA states built", tags.size());
      tags.add(NONE);
      return tags.size() - 1;
    }

    /** Adds states that are not final, and returns the number of the first. */
    public int addStates(int count) {
      for (int i = 0; i < count; i++) {
        addState();
      }
      return tags.size() - count;
    }

    /** Copies an NFA's states and edges, none as start or final, and returns their offset. */
    public int addCopy(Nfa nfa) {
      int offset = addStates(nfa.stateCount());
      nfa.labels.forEach(this::declare);
      for (int state = 0; state < nfa.stateCount(); state++) {
        for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
          addLike(offset + state, nfa, edge, offset + nfa.edgeTargets[edge]);
        }
      }
      return offset;
    }

    /** The number of states so far. */
    public int stateCount() {
      return tags.size();
    }

    /** Makes a state a start state. */
    public Builder addStart(int state) {
      starts.add(state);
      return this;
    }

    /** Makes a state final, with tag 0. */
    public Builder setFinal(int state) {
      return setTag(state, 0);
    }

    /** Makes a state final with a tag, or not final with {@link #NONE}. */
    public Builder setTag(int state, int tag) {
      tags.set(state, tag);
      return this;
    }

    /** Adds an edge that reads any one of some symbols. With no symbols there is no edge. */
    public Builder addEdge(int from, CharSet symbols, int to) {
      return symbols.isEmpty() ? this : add(from, number(symbols), to);
    }

    /** Adds an edge that reads nothing. */
    public Builder addEpsilon(int from, int to) {
      return add(from, EPSILON, to);
    }

    /** Adds an edge that reads what an edge of another NFA reads. */
    public Builder addLike(int from, Nfa nfa, int edge, int to) {
      return nfa.edgeLabels[edge] == EPSILON
          ? addEpsilon(from, to)
          : addEdge(from, nfa.label(edge), to);
    }

    /** Puts symbols into the alphabet, whether or not an edge reads them. */
    public Builder declare(CharSet symbols) {
      if (!symbols.isEmpty()) {
        number(symbols);
      }
      return this;
    }

    /** Names the states. Names must be distinct. */
    public Builder names(IntFunction<String> names) {
      this.names = names;
      return this;
    }

    /** Records how the result was built. */
    public Builder origin(Origin origin) {
      this.origin = origin;
      return this;
    }

    /** The automaton. */
    public Nfa build() {
      return new Nfa(this);
    }

    private int number(CharSet symbols) {
      Integer known = labelNumbers.get(symbols);
      if (known != null) {
        return known;
      }
      labelNumbers.put(symbols, labels.size());
      labels.add(symbols);
      return labels.size() - 1;
    }

    private Builder add(int from, int label, int to) {
      if (sources.size() >= mostEdges) {
        throw new LimitException(Limit.TRANSITIONS.exceeded("the NFA"));
      }
      Work.check();
      sources.add(from);
      edgeLabels.add(label);
      targets.add(to);
      return this;
    }
  }
}
