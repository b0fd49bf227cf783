package lexlab.automata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * A finite automaton. States are numbered from 0, and each has a name for display.
 *
 * <p>Inside lexlab a final state also carries a tag, such as the number of a lexer's rule. Where
 * states are joined the least tag wins, and states with different tags are never merged.
 */
public abstract sealed class Automaton implements Language permits Nfa, Dfa {
  /** The tag of a state that is not final, the target of no transition, the class of no symbol. */
  @Internal public static final int NONE = -1;

  private static final int NAMES_IN_A_HINT = 12;

  final int[] tags;
  private final IntFunction<String> names;
  private final @Nullable Origin origin;

  Automaton(int[] tags, IntFunction<String> names, @Nullable Origin origin) {
    this.tags = tags;
    this.names = names;
    this.origin = origin;
  }

  /** The language itself if it is an automaton, else its NFA. */
  @Internal
  public static Automaton of(Language language) {
    return language instanceof Automaton automaton ? automaton : language.toNfa();
  }

  @Override
  public int stateCount() {
    return tags.length;
  }

  /** The name of a state. */
  public String name(int state) {
    return names.apply(Objects.checkIndex(state, tags.length));
  }

  /** The number of the state with this name. */
  public int state(String name) {
    for (int state = 0; state < tags.length; state++) {
      if (name(state).equals(name)) {
        return state;
      }
    }
    int shown = Math.min(tags.length, NAMES_IN_A_HINT);
    String known = String.join(", ", names(IntStream.range(0, shown).toArray()));
    throw new LexlabException(
        Diagnostic.error("there is no state " + Escapes.word(name))
            .withHint("the states are " + known + (shown < tags.length ? ", …" : "")));
  }

  /** The names of some states. */
  @Internal
  public List<String> names(int[] states) {
    return IntStream.of(states).mapToObj(this::name).toList();
  }

  /** Whether a state is final. */
  public boolean isFinal(int state) {
    return tags[state] != NONE;
  }

  /** Whether a run may begin in a state. */
  public abstract boolean isStart(int state);

  /** The start states, ascending. */
  @Internal
  public abstract int[] starts();

  /** The tag of a final state, or {@link #NONE}. */
  @Internal
  public int tag(int state) {
    return tags[state];
  }

  /** The classes of symbols that the transitions tell apart: the columns of the table. */
  @Internal
  public abstract Alphabet alphabet();

  @Override
  public CharSet symbols() {
    return alphabet().symbols();
  }

  /** How this was built, or null if it was given. */
  @Internal
  public @Nullable Origin origin() {
    return origin;
  }

  /** The arrows out of a state: for each target, at most one that reads symbols and one ε. */
  public List<Transition> transitionsFrom(int state) {
    List<Transition> merged = new ArrayList<>();
    Map<Integer, CharSet.Builder> byTarget = new LinkedHashMap<>();
    for (Transition move : moves(state)) {
      if (move.isEpsilon()) {
        merged.add(move);
      } else {
        byTarget.computeIfAbsent(move.to(), to -> new CharSet.Builder()).add(move.symbols());
      }
    }
    byTarget.forEach((to, symbols) -> merged.add(new Transition(state, symbols.build(), to)));
    return merged.stream().distinct().toList();
  }

  /** The transitions out of a state, as they are stored. */
  abstract List<Transition> moves(int state);

  /** The naming function, which does not keep this automaton alive. */
  IntFunction<String> naming() {
    return names;
  }

  /** The transition table. */
  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
