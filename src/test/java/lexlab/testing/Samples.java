package lexlab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lexlab.automata.Alphabet;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.text.CharSet;

/** Random patterns, automata and words over a, b and c, for seeded property tests. */
public final class Samples {
  private static final String[] ATOMS = {"a", "a", "b", "b", "c", "[ab]", "[bc]", "[a-c]", "()"};
  private static final String[] REPEATS = {"*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"};

  private Samples() {}

  /** A pattern that java.util.regex, RE2/J and dk.brics.automaton read as lexlab does. */
  public static String pattern(Random random, int depth) {
    if (depth == 0) {
      return ATOMS[random.nextInt(ATOMS.length)];
    }
    String first = pattern(random, depth - 1);
    return switch (random.nextInt(6)) {
      case 0, 1, 2 -> first + pattern(random, random.nextInt(depth));
      case 3 -> "(" + first + "|" + pattern(random, random.nextInt(depth)) + ")";
      default -> "(" + first + ")" + REPEATS[random.nextInt(REPEATS.length)];
    };
  }

  /** A partial DFA. It often has unreachable or dead states, no final state or only final ones. */
  public static Dfa dfa(Random random, int mostStates) {
    int symbols = 1 + random.nextInt(3);
    List<CharSet> classes = "abc".chars().limit(symbols).mapToObj(CharSet::of).toList();
    Dfa.Builder dfa = new Dfa.Builder(Alphabet.of(classes));
    int states = 1 + random.nextInt(mostStates);
    double finals = new double[] {0, 0.2, 0.4, 0.4, 0.6, 1}[random.nextInt(6)];
    double density = new double[] {0.5, 0.8, 0.8, 1}[random.nextInt(4)];
    for (int state = 0; state < states; state++) {
      dfa.addState(random.nextDouble() < finals ? 0 : Automaton.NONE);
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (random.nextDouble() < density) {
          dfa.set(state, symbol, random.nextInt(states));
        }
      }
    }
    return dfa.start(random.nextInt(states)).build();
  }

  /** An NFA with ε-transitions and their cycles, overlapping labels and one or two start states. */
  public static Nfa nfa(Random random, int mostStates) {
    Nfa.Builder nfa = new Nfa.Builder();
    int states = 1 + random.nextInt(mostStates);
    nfa.addStates(states);
    for (int edges = random.nextInt(3 * states); edges > 0; edges--) {
      int from = random.nextInt(states);
      int first = 'a' + random.nextInt(3);
      if (random.nextInt(4) == 0) {
        nfa.addEpsilon(from, random.nextInt(states));
      } else {
        int last = Math.min('c', first + random.nextInt(2));
        nfa.addEdge(from, CharSet.range(first, last), random.nextInt(states));
      }
    }
    nfa.setFinal(random.nextInt(states)).setFinal(random.nextInt(states));
    return nfa.addStart(0).addStart(random.nextBoolean() ? 0 : random.nextInt(states)).build();
  }

  /** All words over some letters up to a length, shortest first, then in the letters' order. */
  public static List<String> words(String letters, int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < longest; i++) {
      for (char letter : letters.toCharArray()) {
        words.add(words.get(i) + letter);
      }
    }
    return words;
  }
}
