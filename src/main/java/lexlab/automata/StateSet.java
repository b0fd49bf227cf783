package lexlab.automata;

import java.util.Arrays;
import java.util.stream.Collectors;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/** An immutable set of state numbers, as steps report them. */
@Internal
public final class StateSet {
  private final int[] states;

  private StateSet(int[] states) {
    this.states = states;
  }

  /** The set of these distinct states. */
  public static StateSet of(int... states) {
    int[] sorted = states.clone();
    Arrays.sort(sorted);
    return new StateSet(sorted);
  }

  /** The states, ascending. */
  public int[] toArray() {
    return states.clone();
  }

  /** The number of states. */
  public int size() {
    return states.length;
  }

  /** The set as the textbook writes it, by an automaton's names: {@code {A,C}} or {@code ∅}. */
  public String in(Automaton automaton) {
    return states.length == 0 ? "∅" : "{" + String.join(",", automaton.names(states)) + "}";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateSet set && Arrays.equals(states, set.states);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(states);
  }

  /** The set by numbers: {@code {1,2,3}} or {@code ∅}. */
  @Override
  public String toString() {
    return states.length == 0
        ? "∅"
        : Arrays.stream(states)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", "{", "}"));
  }
}
