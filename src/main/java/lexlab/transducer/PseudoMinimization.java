package lexlab.transducer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.LexlabException;

/**
 * A transducer in; out, the least one that is deterministic when each label counts as a symbol.
 *
 * <p>Labels are split along the classes of their input sets and numbered, the automaton over those
 * numbers is minimized, and the pieces are joined again. The relation stays the same, though a
 * smaller transducer with other labels may exist.
 */
@Internal
public final class PseudoMinimization {
  /** The part of a label that reads one class; the class is -1 if it does not read one symbol. */
  private record Piece(Label shape, int symbolClass) {}

  private final Transducer t;
  private final Alphabet alphabet;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Piece, Integer> numbers = new HashMap<>();

  private PseudoMinimization(Transducer t) {
    this.t = t;
    alphabet = Arcs.alphabetOf(t);
  }

  /** The smaller transducer. Exponential at worst, like the subset construction. */
  public static Transducer of(Transducer t) {
    Transducer trimmed = Forms.compact(t);
    if (trimmed.stateCount() == 0) {
      return trimmed;
    }
    PseudoMinimization coding = new PseudoMinimization(trimmed);
    return coding.decode(Minimization.minimize(coding.encode()));
  }

  private Nfa encode() {
    Map<Label, CharSet> codes = new HashMap<>();
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.addStates(t.stateCount());
    IntStream.of(t.starts()).forEach(nfa::addStart);
    t.finals().forEach(nfa::setFinal);
    for (int state = 0; state < t.stateCount(); state++) {
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        if (t.label(edge).isEpsilon()) {
          nfa.addEpsilon(state, t.target(edge));
        } else {
          nfa.addEdge(state, codes.computeIfAbsent(t.label(edge), this::code), t.target(edge));
        }
      }
    }
    return nfa.build();
  }

  private CharSet code(Label label) {
    int[] classes =
        label.input().size() == 1 ? alphabet.classesOf(label.input().get(0)) : new int[] {-1};
    CharSet.Builder code = new CharSet.Builder();
    Label shape = label.shape();
    for (int symbolClass : classes) {
      Piece piece = new Piece(shape, symbolClass);
      int number = numbers.computeIfAbsent(piece, unused -> pieces.size());
      if (number > CharSet.LAST_SYMBOL) {
        throw new LexlabException("the transducer has too many different labels to be minimized");
      }
      if (number == pieces.size()) {
        pieces.add(piece);
      }
      code.add(number, number);
    }
    return code.build();
  }

  private Transducer decode(Dfa dfa) {
    record Key(Label shape, int to) {}
    Transducer.Builder out = new Transducer.Builder();
    out.reach(dfa.stateCount() - 1);
    out.addStart(dfa.start());
    for (int state = 0; state < dfa.stateCount(); state++) {
      if (dfa.isFinal(state)) {
        out.addFinal(state);
      }
      Map<Key, CharSet.Builder> inputs = new LinkedHashMap<>();
      for (int number = 0; number < pieces.size(); number++) {
        int to = dfa.step(state, number);
        if (to != Automaton.NONE) {
          Piece piece = pieces.get(number);
          inputs
              .computeIfAbsent(new Key(piece.shape(), to), unused -> new CharSet.Builder())
              .add(piece.symbolClass() < 0 ? CharSet.EMPTY : alphabet.get(piece.symbolClass()));
        }
      }
      for (Map.Entry<Key, CharSet.Builder> entry : inputs.entrySet()) {
        CharSet input = entry.getValue().build();
        Label shape = entry.getKey().shape();
        out.addTransition(
            state, input.isEmpty() ? shape : shape.withInput(input), entry.getKey().to());
      }
    }
    return out.build();
  }
}
