package lexlab.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.text.CharSet;

/**
 * Finds the states that stay as they are on nearly every character, as in a comment or a string.
 * The scanner crosses such a run 16 bytes at a time, looking for the few characters that end it.
 */
final class Runs {
  static final int MOST_STOPS = 4;

  private static final int ANY = 255;
  static final Stop NO_STOP = new Stop(ANY, ANY);

  /** Each run is a loop of its own in the compiled scanner. */
  private static final int MOST_RUNS = 15;

  private static final CharSet ASCII = CharSet.range(0, 127);

  /** The C++ {@code Stop}. */
  record Stop(int character, int follower) {}

  /** The C++ {@code Run}. Stopping at more characters than need be is always right. */
  record Run(List<Stop> stops, boolean stopsAtControls, boolean stopsAtNonAscii, int effect) {}

  private final List<Run> runs = new ArrayList<>(List.of(new Run(List.of(), true, true, 0)));

  /** The runs by number. The first stands for none. */
  List<Run> all() {
    return runs;
  }

  /** The number of a run that stops wherever one of these words may start. */
  int upTo(String... words) {
    List<Stop> stops = new ArrayList<>();
    for (String word : words) {
      boolean pair = word.length() > 1 && ASCII.contains(word.charAt(1));
      stops.add(new Stop(word.codePointAt(0), pair ? word.charAt(1) : ANY));
    }
    boolean nonAscii = stops.removeIf(stop -> !ASCII.contains(stop.character));
    return number(new Run(stops, false, nonAscii, 0));
  }

  /**
   * The number of the run on which a state stays with this effect, or 0 if too much stops it.
   *
   * @param effects the effect of a state's transition on a class
   */
  int find(Rows rows, int state, IntBinaryOperator effects, int effect) {
    Alphabet alphabet = rows.alphabet();
    IntPredicate stay = c -> rows.row(state)[c] == state && effects.applyAsInt(state, c) == effect;
    if (IntStream.range(0, alphabet.size()).noneMatch(stay)) {
      return 0;
    }
    List<Integer> leaving =
        new ArrayList<>(
            IntStream.range(0, 128).filter(c -> !stay.test(alphabet.classOf(c))).boxed().toList());
    boolean controls = leaving.size() > MOST_STOPS && leaving.removeIf(c -> c < ' ');
    if (leaving.size() > MOST_STOPS) {
      return 0;
    }
    List<Stop> stops = new ArrayList<>();
    for (int character : leaving) {
      boolean quiet = effects.applyAsInt(state, alphabet.classOf(character)) == effect;
      stops.add(new Stop(character, quiet ? follower(rows, state, character, effects) : ANY));
    }
    boolean nonAscii =
        IntStream.range(0, alphabet.size())
            .anyMatch(c -> !stay.test(c) && !ASCII.containsAll(alphabet.get(c)));
    return number(new Run(stops, controls, nonAscii, effect));
  }

  /**
   * The only character that tells the state from the one that {@code character} leads to, as the
   * slash after a star in a comment. Before any other the scanner need not notice the difference.
   */
  private static int follower(Rows rows, int state, int character, IntBinaryOperator effects) {
    int other = rows.next(state, character);
    if (other == 0
        || rows.rule(other) != rows.rule(state)
        || rows.label(other) != rows.label(state)) {
      return ANY;
    }
    CharSet telling = CharSet.EMPTY;
    for (int c = 0; c < rows.alphabet().size(); c++) {
      if (rows.row(state)[c] != rows.row(other)[c]
          || effects.applyAsInt(state, c) != effects.applyAsInt(other, c)) {
        telling = telling.union(rows.alphabet().get(c));
      }
    }
    return telling.size() == 1 && ASCII.containsAll(telling) ? telling.first() : ANY;
  }

  private int number(Run run) {
    if (!runs.contains(run) && runs.size() <= MOST_RUNS) {
      runs.add(run);
    }
    return Math.max(0, runs.indexOf(run));
  }
}
