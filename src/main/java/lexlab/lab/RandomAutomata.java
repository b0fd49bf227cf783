package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Operations;

/** Variants that start from a random automaton or grammar. */
final class RandomAutomata {
  private static final String LETTERS = "ab";
  private static final String NONTERMINALS = "SABCD";

  private RandomAutomata() {}

  static Practice.Draft determinize(Dice dice, Difficulty level) {
    int size = level.pick(3, 4, 5);
    boolean epsilon = level == Difficulty.HARD;
    Sketch nfa = nfa(dice, size, epsilon, size + 1, level.pick(5, 7, 9));
    return new Practice.Draft("Determinize", Kind.DFA, "Build a DFA for the language of this NFA.")
        .with("given automaton", nfa.table(epsilon ? LETTERS + Sketch.EPSILON : LETTERS))
        .hint("A state of the DFA is a set of the NFA's. Begin with the ε-closure of q0.")
        .hint("A set is final if it holds a final state. The empty set need not be written.")
        .hint("`steps(dfa(x))`, where x is the exercise's `.given()`, works it out cell by cell.");
  }

  static Practice.Draft minimize(Dice dice, Difficulty level) {
    Sketch minimal;
    do {
      minimal = completeDfa(dice, level.pick(3, 4, 6));
    } while (!minimal.isTrim() || minimal.minimalSize() < minimal.size);
    Sketch larger;
    do {
      larger = split(dice, minimal, level.pick(5, 7, 10));
    } while (unreachable(larger) != level.pick(0, 0, 1));
    return new Practice.Draft("Minimize", Kind.MINIMAL_DFA, "Minimize this DFA.")
        .with("given automaton", larger.table(LETTERS))
        .hint("Drop the states that no word leads to, then part the final states from the others.")
        .hint("Split a group whenever one symbol leads its states into different groups.")
        .hint("The minimal DFA has " + minimal.size + " states.");
  }

  static Practice.Draft grammar(Dice dice, Difficulty level) {
    int size = level.pick(3, 3, 4);
    Sketch nfa = nfa(dice, size, false, size, size + 2);
    boolean left = level != Difficulty.EASY;
    String side = left ? "left-linear" : "right-linear";
    String hint =
        left
            ? "In a left-linear grammar, a nonterminal derives the words that lead to its state."
            : "In a right-linear grammar, a nonterminal derives the words accepted from its state.";
    String rule =
        "A transition from P to Q on a is the production " + (left ? "Q → Pa." : "P → aQ.");
    Practice.Draft draft;
    if (dice.oneIn(2)) {
      Kind kind = left ? Kind.LEFT_LINEAR : Kind.RIGHT_LINEAR;
      String task = "Write a " + side + " grammar for the language of this automaton.";
      draft = new Practice.Draft("From an automaton to a grammar", kind, task);
      draft.with("given automaton", nfa.table(LETTERS));
    } else {
      Kind kind = level == Difficulty.HARD ? Kind.DFA : Kind.NFA;
      String task = "Build " + kind.noun + " for the language of this " + side + " grammar.";
      draft = new Practice.Draft("From a grammar to an automaton", kind, task);
      draft.with("given grammar", productions(nfa, left));
    }
    return draft.hint(hint).hint(rule);
  }

  /** A grammar for the language or, if it is left-linear, for its reverse. */
  private static String productions(Sketch nfa, boolean left) {
    List<String> lines = new ArrayList<>();
    for (int state = 0; state < nfa.size; state++) {
      List<String> sides = new ArrayList<>();
      for (char letter : Sketch.each(LETTERS)) {
        for (int to : nfa.targets(state, letter)) {
          String name = NONTERMINALS.substring(to, to + 1);
          sides.add(left ? name + letter : letter + name);
        }
      }
      if (nfa.finals.contains(state)) {
        sides.add("ε");
      }
      lines.add(NONTERMINALS.charAt(state) + " -> " + String.join(" | ", sides));
    }
    return String.join("\n", lines);
  }

  /** A trim NFA with a choice in it, whose minimal DFA has from the least to the most states. */
  private static Sketch nfa(Dice dice, int size, boolean epsilon, int least, int most) {
    while (true) {
      Sketch nfa = new Sketch(size);
      for (int arrows = 2 * size - (epsilon ? 1 : 0); nfa.arrows.size() < arrows; ) {
        nfa.add(dice.below(size), dice.letter(LETTERS), dice.below(size));
      }
      for (int left = epsilon ? 2 : 0; left > 0; left--) {
        int from = dice.below(size);
        nfa.add(from, Sketch.EPSILON, (from + dice.between(1, size - 1)) % size);
      }
      nfa.finals.add(dice.between(1, size - 1));
      if (nfa.isTrim() && !nfa.nfa().isDeterministic()) {
        int minimal = nfa.minimalSize();
        if (minimal >= least && minimal <= most) {
          return nfa;
        }
      }
    }
  }

  private static Sketch completeDfa(Dice dice, int size) {
    Sketch dfa = new Sketch(size);
    for (int state = 0; state < size; state++) {
      for (char letter : Sketch.each(LETTERS)) {
        dfa.add(state, letter, dice.below(size));
      }
      if (dice.oneIn(3)) {
        dfa.finals.add(state);
      }
    }
    return dfa;
  }

  /** A DFA of more states, each of which is a copy of one of a minimal DFA's. */
  private static Sketch split(Dice dice, Sketch minimal, int size) {
    List<Integer> others = new ArrayList<>();
    for (int state = 1; state < size; state++) {
      others.add(state < minimal.size ? state : dice.below(minimal.size));
    }
    List<Integer> original = Stream.concat(Stream.of(0), dice.shuffled(others).stream()).toList();
    Sketch larger = new Sketch(size);
    for (int state = 0; state < size; state++) {
      for (char letter : Sketch.each(LETTERS)) {
        int target = minimal.targets(original.get(state), letter).get(0);
        int[] copies = IntStream.range(0, size).filter(s -> original.get(s) == target).toArray();
        larger.add(state, letter, copies[dice.below(copies.length)]);
      }
      if (minimal.finals.contains(original.get(state))) {
        larger.finals.add(state);
      }
    }
    return larger;
  }

  private static long unreachable(Sketch dfa) {
    boolean[] reachable = Operations.reachable(dfa.nfa());
    return IntStream.range(0, dfa.size).filter(state -> !reachable[state]).count();
  }
}
