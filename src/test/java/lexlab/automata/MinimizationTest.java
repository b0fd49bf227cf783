package lexlab.automata;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lexlab.testing.Samples;
import lexlab.text.CharSet;
import org.junit.jupiter.api.Test;

class MinimizationTest {
  /** States in the order of a breadth-first walk, so that isomorphic DFAs give the same text. */
  private static String canonical(Dfa dfa) {
    List<Integer> order = new ArrayList<>(List.of(dfa.start()));
    StringBuilder text = new StringBuilder(dfa.stateCount() + ":");
    for (int i = 0; i < order.size(); i++) {
      text.append(dfa.isFinal(order.get(i)) ? " *" : " -");
      for (char c = 'a'; c <= 'c'; c++) {
        int target = dfa.step(order.get(i), c);
        if (target >= 0 && !order.contains(target)) {
          order.add(target);
        }
        text.append(order.indexOf(target)).append(',');
      }
    }
    return text.toString();
  }

  private static void assertAllRoutesAgree(Language language, String what) {
    String expected = canonical(minimize(language));
    for (Minimizer algorithm : Minimizer.values()) {
      assertThat(canonical(minimize(language, algorithm)))
          .as("%s of %s", algorithm, what)
          .isEqualTo(expected);
    }
    for (Language route :
        List.of(
            directDfa(language),
            removeEpsilon(language),
            regex(toRegex(language).pattern()),
            textbook(toRegex(language).toTextbook()),
            complete(language),
            complement(complement(language)),
            reverse(reverse(language)))) {
      assertThat(canonical(minimize(route))).as(what).isEqualTo(expected);
    }
  }

  @Test
  void allRoutesGiveOneAutomatonOnRandomPatterns() {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      String pattern = Samples.pattern(random, 1 + random.nextInt(4));
      assertAllRoutesAgree(regex(pattern), pattern);
    }
  }

  @Test
  void allRoutesGiveOneAutomatonOnRandomAutomata() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      assertAllRoutesAgree(Samples.dfa(random, 7), "DFA " + i);
      assertAllRoutesAgree(Samples.nfa(random, 5), "NFA " + i);
    }
  }

  @Test
  void hasAsManyStatesAsThePeersMinimalDfa() {
    Random random = new Random(3);
    for (int i = 0; i < 1500; i++) {
      String pattern = Samples.pattern(random, 1 + random.nextInt(6));
      dk.brics.automaton.Automaton peer = new RegExp(pattern).toAutomaton();
      peer.minimize();
      assertThat(minimize(pattern).stateCount()).as(pattern).isEqualTo(peer.getNumberOfStates());
    }
  }

  @Test
  void hasOneStateForEachDistinctFutureOfAPartialDfa() {
    Random random = new Random(4);
    List<String> words = Samples.words("abc", 5);
    for (int i = 0; i < 400; i++) {
      Dfa dfa = Samples.dfa(random, 6);
      Set<Integer> reached = new HashSet<>();
      words.forEach(word -> reached.add(after(dfa, dfa.start(), word)));
      Set<List<String>> futures = new HashSet<>();
      for (int state : reached) {
        futures.add(words.stream().filter(word -> acceptsFrom(dfa, state, word)).toList());
      }
      futures.remove(List.of());
      for (Minimizer algorithm : Minimizer.values()) {
        Dfa minimal = minimize(dfa, algorithm);
        assertThat(minimal.stateCount()).isEqualTo(Math.max(1, futures.size()));
        assertThat(words)
            .allMatch(word -> minimal.accepts(word) == acceptsFrom(dfa, dfa.start(), word));
      }
    }
  }

  private static int after(Dfa dfa, int from, String word) {
    return word.chars().reduce(from, (state, c) -> state < 0 ? state : dfa.step(state, c));
  }

  private static boolean acceptsFrom(Dfa dfa, int from, String word) {
    int state = after(dfa, from, word);
    return state >= 0 && dfa.isFinal(state);
  }

  @Test
  void everyMinimizerMergesTheSameMembers() {
    Random random = new Random(5);
    for (int i = 0; i < 300; i++) {
      Dfa dfa = Samples.dfa(random, 30);
      for (Minimizer algorithm : Minimizer.values()) {
        assertThat(members(minimize(dfa, algorithm))).isEqualTo(members(minimize(dfa)));
      }
    }
  }

  private static List<List<String>> members(Dfa dfa) {
    return IntStream.range(0, dfa.stateCount()).mapToObj(s -> dfa.members(dfa.name(s))).toList();
  }

  @Test
  void keepsTagsAndColoursApart() {
    Nfa.Builder nfa = new Nfa.Builder().addStart(0);
    nfa.addStates(4);
    nfa.addEdge(0, CharSet.of('a'), 1)
        .addEdge(0, CharSet.of('b'), 2)
        .addEdge(0, CharSet.of('c'), 3);
    Dfa dfa = dfa(nfa.setTag(1, 7).setTag(2, 7).setTag(3, 9).build());
    assertThat(minimize(dfa).stateCount()).isEqualTo(3);
    assertThat(Minimization.minimize(dfa, new int[] {0, 0, 1, 0}).stateCount()).isEqualTo(4);
  }
}
