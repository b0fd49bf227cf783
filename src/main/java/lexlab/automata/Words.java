package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * Lists a language's words by length, then by code points. It knows from which states a word of
 * each exact length is accepted, so the search never enters a branch that has no word.
 */
@Internal
public final class Words {
  /** A range of symbols that all lie in one class. */
  private record Range(int from, int to, int symbolClass) {}

  private final Dfa dfa;
  private final List<Range> ranges = new ArrayList<>();

  /** At index k, the states from which some word of k symbols is accepted, ascending. */
  private final List<int[]> finishing = new ArrayList<>();

  private final List<String> words = new ArrayList<>();

  private Words(Dfa dfa) {
    this.dfa = dfa;
    for (int symbolClass = 0; symbolClass < dfa.width; symbolClass++) {
      CharSet symbols = dfa.alphabet().get(symbolClass);
      for (int i = 0; i < symbols.rangeCount(); i++) {
        ranges.add(new Range(symbols.from(i), symbols.to(i), symbolClass));
      }
    }
    ranges.sort((a, b) -> Integer.compare(a.from, b.from));
  }

  /** The first words, or all if there are fewer. */
  public static List<String> first(Language language, int most) {
    if (most < 0) {
      throw new LexlabException("the number of words cannot be " + most);
    }
    return new Words(Minimization.minimize(language)).list(most);
  }

  /** Some symbols as a word, in which an end marker is its name. */
  static String spell(int[] symbols, int from, int to) {
    StringBuilder word = new StringBuilder();
    for (int i = from; i < to; i++) {
      word.append(EndMarkers.spell(symbols[i]));
    }
    return word.toString();
  }

  private List<String> list(int most) {
    Predecessors into = new Predecessors(dfa);
    int[] states = Operations.finals(dfa).toArray();
    while (states.length > 0 && words.size() < most) {
      Work.tick("lengths tried", finishing.size());
      finishing.add(states);
      if (Arrays.binarySearch(states, dfa.start()) >= 0) {
        addWords(finishing.size() - 1, most);
      }
      IntList earlier = new IntList();
      for (int state : states) {
        for (int in = into.first[state]; in < into.first[state + 1]; in++) {
          earlier.add(into.sources[in]);
        }
      }
      earlier.sortDistinct();
      states = earlier.toArray();
    }
    return List.copyOf(words);
  }

  /** Counts through the words of one length, like an odometer. */
  private void addWords(int length, int most) {
    int[] word = new int[length];
    int[] states = new int[length + 1];
    states[0] = dfa.start();
    int at = 0;
    int least = 0;
    while (at >= 0 && words.size() < most) {
      Work.check();
      int symbol = at == length ? NONE : nextSymbol(states[at], least, length - at - 1);
      if (symbol != NONE) {
        word[at] = symbol;
        states[at + 1] = dfa.step(states[at], symbol);
        at++;
        least = 0;
      } else {
        if (at == length) {
          Limit.RESULTS.check(words.size() + 1L, "the list of words");
          Memory.reserve(4L * length);
          words.add(spell(word, 0, length));
        }
        least = --at >= 0 ? word[at] + 1 : 0;
      }
    }
  }

  /** The first symbol from {@code least} on after which {@code rest} more can be accepted. */
  private int nextSymbol(int state, int least, int rest) {
    for (Range range : ranges) {
      int target = dfa.next(state, range.symbolClass);
      if (range.to >= least && Arrays.binarySearch(finishing.get(rest), target) >= 0) {
        return Math.max(range.from, least);
      }
    }
    return NONE;
  }
}
