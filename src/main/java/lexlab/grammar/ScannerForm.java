package lexlab.grammar;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Subsets;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;

/**
 * A DFA as a scanner runs it, after "Регулярные грамматики", section 2.5: it stops in a final
 * state, so no final state has a way out. A final state that had one becomes an inner state, from
 * which an end marker leads to a new final state. The marker stands for any character that cannot
 * continue the lexeme, and that character is given back to the input.
 *
 * <p>Inner states are numbered from 0 and final states from -1 down. As a language, this is the
 * lexemes, each with its marker.
 */
public final class ScannerForm implements Language {
  /**
   * A way to finish a lexeme.
   *
   * @param source the final state of the source DFA
   * @param from the inner state that it became, or NONE if it had no way out and stayed final
   * @param marker the symbol that leads on from there, or NONE
   * @param continuing the symbols that the marker does not stand for
   * @param to the final state
   */
  @Internal
  public record Exit(int source, int from, int marker, CharSet continuing, int to) {}

  private final Dfa source;
  private final Dfa dfa;
  private final List<Exit> exits;

  /** The scanner form of a DFA; of another automaton or a grammar by subsets; else the least. */
  @Internal
  public static ScannerForm of(Language language) {
    if (language instanceof ScannerForm form) {
      return form;
    }
    boolean hasStates = language instanceof Automaton || language instanceof Grammar;
    return new ScannerForm(
        hasStates ? Subsets.determinize(language) : Minimization.minimize(language));
  }

  private ScannerForm(Dfa source) {
    this.source = source;
    int count = source.stateCount();
    List<CharSet> ways = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int[] numbers = new int[count];
    for (int state = 0; state < count; state++) {
      CharSet.Builder out = new CharSet.Builder();
      source.transitionsFrom(state).forEach(transition -> out.add(transition.symbols()));
      ways.add(out.build());
      if (!source.isFinal(state) || !ways.get(state).isEmpty()) {
        numbers[state] = names.size();
        names.add(Integer.toString(names.size()));
      }
    }
    Map<CharSet, Integer> markers = markers(source, ways);
    List<Exit> found = new ArrayList<>();
    for (int state = 0; state < count; state++) {
      if (source.isFinal(state)) {
        int marker = markers.getOrDefault(ways.get(state), NONE);
        int from = marker == NONE ? NONE : numbers[state];
        numbers[state] = marker == NONE ? names.size() : from;
        found.add(new Exit(state, from, marker, ways.get(state), names.size()));
        names.add("-" + found.size());
      }
    }
    exits = List.copyOf(found);
    dfa = build(source, numbers, names, exits);
  }

  /** One marker for each distinct set of continuations: ⊥ if that is one, else ⊥₁, ⊥₂ and on. */
  private static Map<CharSet, Integer> markers(Dfa source, List<CharSet> ways) {
    CharSet used = source.symbols().intersect(EndMarkers.ALL);
    int first = used.isEmpty() ? EndMarkers.symbol(1) : used.to(used.rangeCount() - 1) + 1;
    Map<CharSet, Integer> markers = new LinkedHashMap<>();
    for (int state = 0; state < ways.size(); state++) {
      if (source.isFinal(state) && !ways.get(state).isEmpty()) {
        markers.putIfAbsent(ways.get(state), first + markers.size());
      }
    }
    if (!EndMarkers.is(first + markers.size() - 1)) {
      throw new LexlabException("this needs more end markers than there are: " + EndMarkers.LAST);
    }
    if (markers.size() == 1 && used.isEmpty() && !source.symbols().contains('⊥')) {
      markers.replaceAll((continuing, marker) -> (int) '⊥');
    }
    return markers;
  }

  private static Dfa build(Dfa source, int[] numbers, List<String> names, List<Exit> exits) {
    Nfa.Builder form = new Nfa.Builder().names(names::get).addStart(numbers[source.start()]);
    form.addStates(names.size());
    source.alphabet().classes().forEach(form::declare);
    for (int state = 0; state < source.stateCount(); state++) {
      for (Transition transition : source.transitionsFrom(state)) {
        form.addEdge(numbers[state], transition.symbols(), numbers[transition.to()]);
      }
    }
    for (Exit exit : exits) {
      form.setFinal(exit.to);
      if (exit.marker != NONE) {
        form.addEdge(exit.from, CharSet.of(exit.marker), exit.to);
      }
    }
    return Dfa.of(form.build());
  }

  /** The automaton, in which each marker is one symbol. */
  public Dfa dfa() {
    return dfa;
  }

  /** The number of states, inner and final. */
  @Override
  public int stateCount() {
    return dfa.stateCount();
  }

  /** Reads one lexeme from the start of a text. */
  public Scan scan(String text) {
    return new Scan(this, text);
  }

  /**
   * Whether a word is a lexeme with its marker, or with one character that the marker stands for.
   */
  @Override
  public boolean accepts(String word) {
    return scan(word).isWholeText();
  }

  /** The DFA that this was made from. */
  @Internal
  public Dfa source() {
    return source;
  }

  /** One exit for each final state, -1 first. */
  @Internal
  public List<Exit> exits() {
    return exits;
  }

  @Override
  public Nfa toNfa() {
    return dfa.toNfa();
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
