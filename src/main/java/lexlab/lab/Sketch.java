package lexlab.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Operations;
import lexlab.text.CharSet;

/** A small automaton that a variant is drawn from. State 0 starts. */
final class Sketch {
  static final char EPSILON = 'ε';

  /** A transition on one letter, or on {@link #EPSILON}. */
  record Arrow(int from, char letter, int to) {}

  final int size;
  final Set<Integer> finals = new TreeSet<>();
  final Set<Arrow> arrows =
      new TreeSet<>(
          Comparator.comparingInt(Arrow::from)
              .thenComparing(Arrow::letter)
              .thenComparingInt(Arrow::to));

  Sketch(int size) {
    this.size = size;
  }

  /** The minimal DFA of a language, numbered breadth first, whatever the minimizer's order. */
  static Sketch minimal(Language language, String letters) {
    Dfa dfa = Minimization.minimize(language);
    Sketch sketch = new Sketch(dfa.stateCount());
    List<Integer> found = new ArrayList<>(List.of(dfa.start()));
    for (int from = 0; from < found.size(); from++) {
      for (char letter : each(letters)) {
        int to = dfa.step(found.get(from), letter);
        if (to != Dfa.NONE) {
          if (!found.contains(to)) {
            found.add(to);
          }
          sketch.add(from, letter, found.indexOf(to));
        }
      }
      if (dfa.isFinal(found.get(from))) {
        sketch.finals.add(from);
      }
    }
    return sketch;
  }

  static List<Character> each(String letters) {
    return letters.chars().mapToObj(letter -> (char) letter).toList();
  }

  void add(int from, char letter, int to) {
    arrows.add(new Arrow(from, letter, to));
  }

  List<Integer> targets(int from, char letter) {
    return arrows.stream()
        .filter(a -> a.from == from && a.letter == letter)
        .map(Arrow::to)
        .toList();
  }

  Nfa nfa() {
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.addStart(nfa.addStates(size));
    finals.forEach(nfa::setFinal);
    for (Arrow arrow : arrows) {
      if (arrow.letter == EPSILON) {
        nfa.addEpsilon(arrow.from, arrow.to);
      } else {
        nfa.addEdge(arrow.from, CharSet.of(arrow.letter), arrow.to);
      }
    }
    return nfa.build();
  }

  int minimalSize() {
    return Minimization.minimize(nfa()).stateCount();
  }

  /** Whether every state lies on a way from the start to a final state. */
  boolean isTrim() {
    boolean[] useful = Operations.useful(nfa());
    return IntStream.range(0, size).allMatch(state -> useful[state]);
  }

  /** The transition table, with a column for each of the letters. */
  String table(String letters) {
    List<String> lines = new ArrayList<>();
    lines.add(row("state", letters.chars().mapToObj(Character::toString)));
    for (int state = 0; state < size; state++) {
      int from = state;
      String head = (state == 0 ? "->" : "") + (finals.contains(state) ? "*" : "") + "q" + state;
      lines.add(row(head, each(letters).stream().map(letter -> cell(targets(from, letter)))));
    }
    return String.join("\n", lines);
  }

  private static String row(String head, Stream<String> cells) {
    return Stream.concat(Stream.of(head), cells).collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String cell(List<Integer> states) {
    String names = states.stream().map(state -> "q" + state).collect(Collectors.joining(","));
    return states.isEmpty() ? "-" : states.size() == 1 ? names : "{" + names + "}";
  }
}
