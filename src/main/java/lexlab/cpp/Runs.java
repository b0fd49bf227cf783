package lexlab.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.text.CharSet;

/**
 * Finds the states that stay as they are on nearly every character, as in a comment or a string.
 * The scanner crosses such a run 16 bytes at a time, looking for the few characters that end it.
 */
final class Runs {
  private static final int MOST_STOPS = 4;
  private static final int MOST_RUNS = 255;
  private static final CharSet ASCII = CharSet.range(0, 127);

  /** The C++ {@code Run}. Stopping at more characters than need be is always right. */
  record Run(List<Integer> stops, boolean stopsAtControls, boolean stopsAtNonAscii, int effect) {
    /** The run that passes all but the first characters of some words. */
    static Run upTo(String... words) {
      List<Integer> firsts = new ArrayList<>();
      for (String word : words) {
        firsts.add(word.codePointAt(0));
      }
      boolean nonAscii = firsts.removeIf(first -> !ASCII.contains(first));
      return new Run(firsts, false, nonAscii, 0);
    }
  }

  private final List<Run> runs = new ArrayList<>(List.of(new Run(List.of(), true, true, 0)));

  /** The runs by number. The first stands for none. */
  List<Run> all() {
    return runs;
  }

  /** The number of the run over the classes that {@code stay}, or 0 if they are too few. */
  int find(Alphabet alphabet, IntPredicate stay, int effect) {
    if (IntStream.range(0, alphabet.size()).noneMatch(stay)) {
      return 0;
    }
    List<Integer> stops =
        new ArrayList<>(
            IntStream.range(0, 128).filter(c -> !stay.test(alphabet.classOf(c))).boxed().toList());
    boolean controls = stops.size() > MOST_STOPS && stops.removeIf(c -> c < ' ');
    if (stops.size() > MOST_STOPS) {
      return 0;
    }
    boolean nonAscii =
        IntStream.range(0, alphabet.size())
            .anyMatch(c -> !stay.test(c) && !ASCII.containsAll(alphabet.get(c)));
    Run run = new Run(stops, controls, nonAscii, effect);
    if (!runs.contains(run) && runs.size() <= MOST_RUNS) {
      runs.add(run);
    }
    return Math.max(0, runs.indexOf(run));
  }
}
