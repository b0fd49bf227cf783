package lexlab.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.text.CharSet;

/** An automaton that is being read: its states by their names, in the order of first mention. */
final class Draft {
  private final Nfa.Builder nfa = new Nfa.Builder();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Integer> unnamed = new ArrayList<>();
  private boolean hasStart;
  private boolean hasFinal;
  private boolean staysNfa;

  /** The number of a state, which is added if it is new. */
  int state(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    numbers.put(name, names.size());
    names.add(name);
    return nfa.addState();
  }

  /** The same, and its marks take effect. */
  int state(StateName typed) {
    int state = state(typed.name());
    mark(state, typed.start(), typed.isFinal());
    return state;
  }

  void mark(int state, boolean start, boolean isFinal) {
    if (start) {
      nfa.addStart(state);
    }
    if (isFinal) {
      nfa.setFinal(state);
    }
    hasStart |= start;
    hasFinal |= isFinal;
  }

  boolean has(String name) {
    return numbers.containsKey(name);
  }

  Set<String> names() {
    return numbers.keySet();
  }

  boolean hasStart() {
    return hasStart;
  }

  boolean hasFinal() {
    return hasFinal;
  }

  void declare(CharSet symbols) {
    nfa.declare(symbols);
  }

  /** Adds a transition, on ε if there are no symbols. */
  void add(int from, CharSet symbols, int to) {
    if (symbols.isEmpty()) {
      nfa.addEpsilon(from, to);
    } else {
      nfa.addEdge(from, symbols, to);
    }
  }

  /** Adds a path that reads a word, through new states named after the one that it leaves. */
  void addWord(int from, String word, int to) {
    int[] symbols = word.codePoints().toArray();
    int at = from;
    for (int i = 0; i < symbols.length - 1; i++) {
      unnamed.add(names.size());
      names.add(names.get(from));
      int next = nfa.addState();
      add(at, CharSet.of(symbols[i]), next);
      at = next;
    }
    add(at, symbols.length == 0 ? CharSet.EMPTY : CharSet.of(symbols[symbols.length - 1]), to);
  }

  /** Makes the result an NFA even if it has no choice to make. */
  void stayNfa() {
    staysNfa = true;
  }

  /** The automaton: a DFA if it is deterministic. */
  Automaton build() {
    Map<String, Integer> counts = new HashMap<>();
    for (int state : unnamed) {
      String stem = names.get(state);
      do {
        names.set(state, stem + "." + counts.merge(stem, 1, Integer::sum));
      } while (numbers.putIfAbsent(names.get(state), state) != null);
    }
    Nfa built = nfa.names(List.copyOf(names)::get).build();
    return !staysNfa && built.isDeterministic() ? Dfa.of(built) : built;
  }
}
