package lexlab.transducer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Memory;
import lexlab.text.PlainText;
import lexlab.text.Source;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * A finite transducer: an automaton whose transitions read one word and write another. It stands
 * for the relation of all inputs and outputs along its paths from a start state to a final one.
 *
 * <p>It is immutable. States are numbers from 0, and the transitions lie in flat arrays, grouped by
 * the state that they leave.
 */
public final class Transducer {
  /** One transition. */
  @Internal
  public record Transition(int from, Label label, int to) {}

  private final List<@Nullable String> names;
  private final int[] starts;
  private final BitSet finals;
  private final int[] firstEdge;
  private final int[] targets;
  private final Label[] labels;
  private final @Nullable Recipe recipe;
  private volatile @Nullable Outputs outputs;

  private Transducer(Builder parts) {
    names = new ArrayList<>(parts.names);
    starts = parts.starts.stream().toArray();
    finals = (BitSet) parts.finals.clone();
    Grouping edges = Grouping.of(parts.sources.toArray(), names.size());
    firstEdge = edges.firsts();
    targets = Memory.ints(parts.targets.size());
    labels = new Label[targets.length];
    for (int edge = 0; edge < targets.length; edge++) {
      targets[edge] = parts.targets.get(edges.item(edge));
      labels[edge] = parts.labels.get(edges.item(edge));
    }
    recipe = null;
  }

  private Transducer(Transducer same, Recipe recipe) {
    names = same.names;
    starts = same.starts;
    finals = same.finals;
    firstEdge = same.firstEdge;
    targets = same.targets;
    labels = same.labels;
    this.recipe = recipe;
  }

  /** Reads a list of transitions. */
  @Internal
  public static Transducer parse(Source source) {
    return new ListingParser(source).parse();
  }

  /**
   * Every output for a text, sorted. For a function this takes time linear in the text.
   *
   * @throws lexlab.text.LexlabException if there are infinitely many
   */
  public List<String> apply(String text) {
    TreeSet<String> sorted = new TreeSet<>();
    for (int[] word : outputs().all(Words.of(text))) {
      Work.tick("outputs sorted", sorted.size());
      sorted.add(Words.text(word));
    }
    return List.copyOf(sorted);
  }

  /** Whether {@code output} is one of the outputs for {@code input}, however many those are. */
  public boolean relates(String input, String output) {
    return PathSearch.find(this, input, output).isPresent();
  }

  /** The number of states. */
  public int stateCount() {
    return names.size();
  }

  /** The number of transitions. One over a class of symbols counts once. */
  public int transitionCount() {
    return targets.length;
  }

  /** The name of a state: the one it was typed with, or else its number. */
  @Internal
  public String name(int state) {
    return Objects.requireNonNullElse(names.get(state), Integer.toString(state));
  }

  /** The start states, ascending. */
  @Internal
  public int[] starts() {
    return starts.clone();
  }

  /** Whether a state is final. */
  @Internal
  public boolean isFinal(int state) {
    return finals.get(state);
  }

  /** The transitions that leave a state. */
  @Internal
  public List<Transition> transitions(int state) {
    List<Transition> leaving = new ArrayList<>();
    for (int edge = firstEdge(state); edge < endEdge(state); edge++) {
      leaving.add(new Transition(state, labels[edge], targets[edge]));
    }
    return leaving;
  }

  /** All transitions, by the state that they leave. */
  @Internal
  public List<Transition> transitions() {
    List<Transition> all = new ArrayList<>(targets.length);
    for (int state = 0; state < stateCount(); state++) {
      all.addAll(transitions(state));
    }
    return all;
  }

  /** The transducer as a list of transitions that {@code transducer(...)} reads back. */
  public String toListing() {
    return Listing.of(this);
  }

  /** How it was built, if that has steps to show. */
  @Internal
  public Optional<Recipe> recipe() {
    return Optional.ofNullable(recipe);
  }

  Transducer madeBy(Recipe how) {
    return new Transducer(this, how);
  }

  IntStream finals() {
    return finals.stream();
  }

  int firstEdge(int state) {
    return firstEdge[state];
  }

  int endEdge(int state) {
    return firstEdge[state + 1];
  }

  int target(int edge) {
    return targets[edge];
  }

  Label label(int edge) {
    return labels[edge];
  }

  /** For each edge, the state that it leaves. */
  int[] sources() {
    int[] sources = Memory.ints(targets.length);
    for (int state = 0; state < stateCount(); state++) {
      for (int edge = firstEdge(state); edge < endEdge(state); edge++) {
        sources[edge] = state;
      }
    }
    return sources;
  }

  /** The edges, grouped by the state that they enter. */
  Grouping incoming() {
    return Grouping.of(targets, stateCount());
  }

  Outputs outputs() {
    Outputs known = outputs;
    if (known == null) {
      known = new Outputs(this);
      outputs = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }

  /** Collects states and transitions in any order. */
  @Internal
  public static final class Builder {
    private final long mostStates = Limit.STATES.get();
    private final long mostTransitions = Limit.TRANSITIONS.get();
    private final List<@Nullable String> names = new ArrayList<>();
    private final BitSet starts = new BitSet();
    private final BitSet finals = new BitSet();
    private final IntList sources = new IntList();
    private final IntList targets = new IntList();
    private final List<Label> labels = new ArrayList<>();

    /** Adds a state that is named by its number, and returns that. */
    public int addState() {
      return addState(null);
    }

    /** Adds a state and returns its number. */
    public int addState(@Nullable String name) {
      if (names.size() >= mostStates) {
        throw new LimitException(Limit.STATES.exceeded("the transducer"));
      }
      names.add(name);
      return names.size() - 1;
    }

    /** Makes a state a start state. */
    public void addStart(int state) {
      starts.set(Objects.checkIndex(state, names.size()));
    }

    /** Makes a state final. */
    public void addFinal(int state) {
      finals.set(Objects.checkIndex(state, names.size()));
    }

    /** Adds a transition between two states that exist. */
    public void addTransition(int from, Label label, int to) {
      Work.tick("transitions built", labels.size());
      if (labels.size() >= mostTransitions) {
        throw new LimitException(Limit.TRANSITIONS.exceeded("the transducer"));
      }
      sources.add(Objects.checkIndex(from, names.size()));
      targets.add(Objects.checkIndex(to, names.size()));
      labels.add(label);
    }

    /** Adds transitions that lead one after another, through new states, to {@code to}. */
    void addChain(int from, List<Label> chain, int to) {
      int at = from;
      for (int i = 0; i < chain.size(); i++) {
        int next = i == chain.size() - 1 ? to : addState();
        addTransition(at, chain.get(i), next);
        at = next;
      }
    }

    /** Adds the states and transitions of another, none as start or final; returns their offset. */
    int addCopy(Transducer t) {
      int offset = names.size();
      reach(offset + t.stateCount() - 1);
      for (int state = 0; state < t.stateCount(); state++) {
        for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
          addTransition(offset + state, t.label(edge), offset + t.target(edge));
        }
      }
      return offset;
    }

    /** Adds states until there is one with this number. */
    void reach(int state) {
      while (names.size() <= state) {
        addState();
      }
    }

    /** The transducer. */
    public Transducer build() {
      return new Transducer(this);
    }
  }
}
