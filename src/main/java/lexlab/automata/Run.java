package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.PlainText;
import lexlab.text.Work;

/**
 * An automaton's work on a word, by algorithms 1.3.2 and 1.3.3 of the manual. An NFA is in a set of
 * states at a time, so no DFA is built. Positions count code points from 0.
 */
public final class Run {
  /** How a run ended. */
  public enum Outcome {
    /** The word was read, and a final state reached. */
    ACCEPTED,
    /** The word was read, but no final state reached. */
    NOT_FINAL,
    /** No current state has a transition on the next symbol. */
    NO_TRANSITION,
    /** The next symbol is not in the automaton's alphabet. */
    UNKNOWN_SYMBOL
  }

  /**
   * A moment of a run.
   *
   * @param states the names of the current states
   * @param rest the part of the word that is not read yet
   */
  public record Configuration(List<String> states, String rest) {
    /** The pair (s, w), with a set for s unless there is just one state. */
    @Override
    public String toString() {
      String s = states.size() == 1 ? states.get(0) : "{" + String.join(",", states) + "}";
      return "(" + s + ", " + (rest.isEmpty() ? "ε" : Escapes.visible(rest)) + ")";
    }
  }

  private final Automaton automaton;
  private final int[] symbols;
  private final IntArrayPool sets = new IntArrayPool();

  /** For each position reached, the number of its set of states. */
  private final IntList setAt = new IntList();

  /** Runs a word: on the automaton itself, or on the NFA of any other description. */
  @Internal
  public Run(Language language, String word) {
    automaton = Automaton.of(language);
    symbols = EndMarkers.symbols(word, automaton.symbols());
    if (automaton instanceof Dfa dfa) {
      for (int state = dfa.start(); state != NONE && enter(new int[] {state}); ) {
        state = dfa.step(state, symbols[position()]);
      }
    } else {
      Nfa nfa = automaton.toNfa();
      Closure closure = new Closure(nfa);
      int[] states = closure.of(nfa.starts());
      while ((states.length > 0 || setAt.isEmpty()) && enter(states)) {
        states = closure.of(nfa.move(states, symbols[position()]));
      }
    }
  }

  /** Records the states at the next position, and tells whether there is more to read. */
  private boolean enter(int[] states) {
    Work.tick("symbols read", setAt.size());
    setAt.add(sets.intern(states));
    return position() < symbols.length;
  }

  /** The automaton that ran. */
  public Automaton automaton() {
    return automaton;
  }

  /** The word. */
  public String word() {
    return rest(0);
  }

  /** Whether the word is in the language. */
  public boolean accepted() {
    return position() == symbols.length
        && Arrays.stream(statesAt(position())).anyMatch(automaton::isFinal);
  }

  /** How the run ended. */
  public Outcome outcome() {
    if (position() == symbols.length) {
      return accepted() ? Outcome.ACCEPTED : Outcome.NOT_FINAL;
    }
    boolean known = automaton.alphabet().classOf(symbols[position()]) != NONE;
    return known ? Outcome.NO_TRANSITION : Outcome.UNKNOWN_SYMBOL;
  }

  /** How many symbols were read. If the run died, that is the position of the fatal one. */
  public int position() {
    return setAt.size() - 1;
  }

  /** The symbols that could have been read where the run ended. */
  public CharSet expected() {
    CharSet.Builder expected = new CharSet.Builder();
    for (int state : statesAt(position())) {
      automaton.moves(state).forEach(move -> expected.add(move.symbols()));
    }
    return expected.build();
  }

  /** The states after reading this many symbols, up to {@link #position()}, ascending. */
  @Internal
  public int[] statesAt(int position) {
    return sets.get(setAt.get(position));
  }

  /** All current states before the first symbol and after each one that was read. */
  public List<Configuration> configurations() {
    return lazily(setAt.size(), at -> new Configuration(automaton.names(statesAt(at)), rest(at)));
  }

  /** A shortest accepting path, one state and one transition at a time; empty if there is none. */
  public List<Configuration> path() {
    if (!accepted()) {
      return List.of();
    }
    if (!(automaton instanceof Nfa nfa)) {
      return configurations();
    }
    IntArrayPool pairs = new IntArrayPool();
    IntList parents = new IntList();
    for (int start : nfa.starts()) {
      pairs.internPair(start, 0);
      parents.add(NONE);
    }
    int pair = 0;
    for (; pairs.get(pair, 1) < symbols.length || !nfa.isFinal(pairs.get(pair, 0)); pair++) {
      Work.tick("configurations tried", pair);
      int state = pairs.get(pair, 0);
      int at = pairs.get(pair, 1);
      for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
        boolean reads = at < symbols.length && nfa.label(edge).contains(symbols[at]);
        if ((reads || nfa.edgeLabels[edge] == Nfa.EPSILON)
            && pairs.internPair(nfa.edgeTargets[edge], reads ? at + 1 : at) == parents.size()) {
          parents.add(pair);
        }
      }
    }
    IntList backwards = new IntList();
    for (; pair != NONE; pair = parents.get(pair)) {
      backwards.add(pair);
    }
    return lazily(
        backwards.size(),
        index -> {
          int[] moment = pairs.get(backwards.get(backwards.size() - 1 - index));
          return new Configuration(List.of(nfa.name(moment[0])), rest(moment[1]));
        });
  }

  private String rest(int position) {
    return Words.spell(symbols, position, symbols.length);
  }

  /** All the rests of a word together are quadratic in it, so they are made on demand. */
  private static List<Configuration> lazily(int size, IntFunction<Configuration> element) {
    return new AbstractList<>() {
      @Override
      public Configuration get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
