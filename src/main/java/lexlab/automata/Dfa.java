package lexlab.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/** A deterministic automaton. It may be partial: where a transition is missing, a run dies. */
public final class Dfa extends Automaton {
  /** Characters read between two checks for cancellation. */
  static final int STRIDE = 1 << 16;

  /**
   * What each state stands for in the automaton that this one was made from.
   *
   * @param source that automaton
   * @param of from a state to its subset or its merged states, ascending
   */
  @Internal
  public record Members(Automaton source, IntFunction<int[]> of) {}

  private final Alphabet alphabet;
  private final int start;
  private final @Nullable Members members;

  /** The target of state s on class c, or NONE, is at {@code s * width + c}. */
  final int[] table;

  final int width;

  Dfa(
      Alphabet alphabet,
      int start,
      int[] table,
      int[] tags,
      IntFunction<String> names,
      @Nullable Members members,
      @Nullable Origin origin) {
    super(tags, names, origin);
    this.alphabet = alphabet;
    this.start = start;
    this.table = table;
    this.width = alphabet.size();
    this.members = members;
  }

  /** An NFA that {@link Nfa#isDeterministic() is deterministic}, with all its states and names. */
  @Internal
  public static Dfa of(Nfa nfa) {
    if (!nfa.isDeterministic()) {
      throw new IllegalArgumentException("not deterministic");
    }
    Alphabet alphabet = nfa.alphabet();
    int[][] classes = nfa.labels.stream().map(alphabet::classesOf).toArray(int[][]::new);
    Builder dfa = new Builder(alphabet).start(nfa.starts()[0]).names(nfa.naming());
    for (int state = 0; state < nfa.stateCount(); state++) {
      dfa.addState(nfa.tag(state));
      for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
        for (int symbolClass : classes[nfa.edgeLabels[edge]]) {
          dfa.set(state, symbolClass, nfa.edgeTargets[edge]);
        }
      }
    }
    return dfa.build();
  }

  /** The textbook's name for a state: A to Z, then AA, AB and so on. */
  @Internal
  public static String letters(int state) {
    StringBuilder name = new StringBuilder();
    for (int rest = state; rest >= 0; rest = rest / 26 - 1) {
      name.append((char) ('A' + rest % 26));
    }
    return name.reverse().toString();
  }

  /** The start state. */
  public int start() {
    return start;
  }

  @Override
  public boolean isStart(int state) {
    return state == start;
  }

  @Internal
  @Override
  public int[] starts() {
    return new int[] {start};
  }

  @Internal
  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  /** The state after reading a code point, or -1 if there is no such transition. */
  public int step(int state, int codePoint) {
    int symbolClass = alphabet.classOf(codePoint);
    return symbolClass == NONE ? NONE : next(state, symbolClass);
  }

  /** The state after reading a symbol of a class, or {@link #NONE}. */
  @Internal
  public int next(int state, int symbolClass) {
    return table[state * width + symbolClass];
  }

  /** Whether every state has a transition on every symbol of the alphabet. */
  public boolean isComplete() {
    return Arrays.stream(table).noneMatch(target -> target == NONE);
  }

  /**
   * What a state stands for: the NFA states or positions of its subset, or the states that were
   * merged into it. A state that was not made from others stands for itself.
   */
  public List<String> members(String state) {
    int number = state(state);
    return members == null ? List.of(state) : members.source.names(members.of.apply(number));
  }

  /** What all states stand for, or null if they were not made from others. */
  @Internal
  public @Nullable Members members() {
    return members;
  }

  /** The same automaton, recorded as built in another way. */
  @Internal
  public Dfa withOrigin(Origin origin) {
    return new Dfa(alphabet, start, table, tags, naming(), members, origin);
  }

  /** The same states and transitions, entered at another state. */
  Dfa withStart(int state) {
    return new Dfa(alphabet, state, table, tags, naming(), members, null);
  }

  @Override
  public boolean accepts(String word) {
    if (alphabet.hasMarkers()) {
      return new Run(this, word).accepted();
    }
    int[] direct = alphabet.directTableFor(word);
    int state = start;
    int at = 0;
    while (at < word.length()) {
      Work.check();
      // The inner loop takes the common case only, so that it compiles to a few instructions.
      int end = (int) Math.min(word.length(), (long) at + STRIDE);
      for (; at < end; at++) {
        char c = word.charAt(at);
        if (c >= direct.length || direct[c] == NONE) {
          break;
        }
        state = table[state * width + direct[c]];
        if (state == NONE) {
          return false;
        }
      }
      if (at < end) {
        int codePoint = word.codePointAt(at);
        at += Character.charCount(codePoint);
        state = step(state, codePoint);
        if (state == NONE) {
          return false;
        }
      }
    }
    return isFinal(state);
  }

  @Override
  public Nfa toNfa() {
    Nfa.Builder nfa = new Nfa.Builder().addStart(start).names(naming());
    alphabet.classes().forEach(nfa::declare);
    for (int state = 0; state < stateCount(); state++) {
      nfa.setTag(nfa.addState(), tags[state]);
      for (Transition move : moves(state)) {
        nfa.addEdge(state, move.symbols(), move.to());
      }
    }
    return nfa.build();
  }

  @Override
  List<Transition> moves(int state) {
    List<Transition> moves = new ArrayList<>();
    for (int symbolClass = 0; symbolClass < width; symbolClass++) {
      if (next(state, symbolClass) != NONE) {
        moves.add(new Transition(state, alphabet.get(symbolClass), next(state, symbolClass)));
      }
    }
    return moves;
  }

  /** Collects states and transitions. State 0 starts and states are lettered, unless told. */
  @Internal
  public static final class Builder {
    private final long mostStates = Limit.STATES.get();
    private final Alphabet alphabet;
    private final int[] emptyRow;
    private final IntList table = new IntList();
    private final IntList tags = new IntList();
    private int start;
    private IntFunction<String> names = Dfa::letters;
    private @Nullable Members members;
    private @Nullable Origin origin;

    /** A builder of an automaton over these classes. */
    public Builder(Alphabet alphabet) {
      this.alphabet = alphabet;
      emptyRow = new int[alphabet.size()];
      Arrays.fill(emptyRow, NONE);
    }

    /** Adds a state with a tag (0 for plainly final, or {@link #NONE}) and returns its number. */
    public int addState(int tag) {
      if (tags.size() >= mostStates) {
        throw new LimitException(Limit.STATES.exceeded("the DFA"));
      }
      Work.tick("DFA states built", tags.size());
      table.addAll(emptyRow);
      tags.add(tag);
      return tags.size() - 1;
    }

    /** The number of states so far. */
    public int stateCount() {
      return tags.size();
    }

    /** Sets a transition. Its target may be added later. */
    public Builder set(int from, int symbolClass, int to) {
      table.set(from * emptyRow.length + symbolClass, to);
      return this;
    }

    /** Chooses the start state. */
    public Builder start(int state) {
      start = state;
      return this;
    }

    /** Names the states. Names must be distinct. */
    public Builder names(IntFunction<String> names) {
      this.names = names;
      return this;
    }

    /** Records what the states stand for. */
    public Builder members(Members members) {
      this.members = members;
      return this;
    }

    /** Records how the result was built. */
    public Builder origin(Origin origin) {
      this.origin = origin;
      return this;
    }

    /** The automaton. */
    public Dfa build() {
      return new Dfa(alphabet, start, table.toArray(), tags.toArray(), names, members, origin);
    }
  }
}
