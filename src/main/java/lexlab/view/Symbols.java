package lexlab.view;

import java.util.StringJoiner;
import java.util.function.IntFunction;
import lexlab.automata.Automaton;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.Pasted;
import lexlab.text.Quoting;

/** Writes what a transition reads, and sets of states. */
@Internal
public final class Symbols {
  /** Symbols that would be misread if they stood bare. */
  private static final String QUOTED = " ,εϵλ∅";

  private static final int MOST_LISTED = 6;
  private static final int LONGEST = 60;

  /** A set is written in full up to this size; of a larger one, the first few members are. */
  private static final int MOST_MEMBERS = 64;

  private static final int FIRST_MEMBERS = 8;

  private Symbols() {}

  /** Returns the label of an arrow: {@code ε}, {@code a, b}, {@code 0-9, a-z} or {@code [^"]}. */
  public static String label(CharSet set) {
    if (set.isEmpty() || set.rangeCount() > MOST_LISTED || set.contains(Character.MAX_CODE_POINT)) {
      return column(set);
    }
    StringJoiner items = new StringJoiner(", ");
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.from(range);
      int last = set.to(range);
      if (last - first < 2 || (last - first < 6 && !Character.isLetterOrDigit(first))) {
        for (int symbol = first; symbol <= last; symbol++) {
          // A bare dot is easily missed beside an arrow.
          items.add(symbol == '.' ? "'.'" : symbol(symbol));
        }
      } else {
        items.add(symbol(first) + "-" + symbol(last));
      }
    }
    return items.toString();
  }

  /** As {@link #column}, but so that {@code automaton} reads it back from a printed table. */
  static String inTable(CharSet set) {
    if (set.size() != 1) {
      return column(set).replace(" ", "\\x{20}");
    }
    int symbol = set.first();
    boolean misread = "'\";".indexOf(symbol) >= 0 || Pasted.plain(symbol) != symbol;
    return misread ? Quoting.quote(Character.toString(symbol)) : column(set);
  }

  /** Returns a state's name, in quotes if a table would take it for its own signs. */
  static String state(Automaton automaton, int state) {
    return Quoting.name(automaton.name(state));
  }

  /** Returns the symbols of a column or a move: ε, a symbol or a class. */
  public static String column(CharSet set) {
    if (set.size() <= 1) {
      return set.isEmpty() ? "ε" : symbol(set.first());
    }
    String pattern = Escapes.pattern(set);
    return pattern.equals(".") ? "[^\\n]" : Phrases.clip(pattern, LONGEST);
  }

  private static String symbol(int symbol) {
    String visible = Escapes.visible(symbol);
    return QUOTED.indexOf(symbol) >= 0 ? "'" + visible + "'" : visible;
  }

  /**
   * Returns states by their names, as {@code {A,C}} or {@code ∅}. Of very many, it says how many.
   */
  public static String states(Automaton automaton, int[] states) {
    return set(states, state -> state(automaton, state));
  }

  static String set(int[] states, IntFunction<String> name) {
    StringJoiner names = new StringJoiner(",", "{", "}").setEmptyValue("∅");
    int shown = states.length <= MOST_MEMBERS ? states.length : FIRST_MEMBERS;
    for (int i = 0; i < shown; i++) {
      names.add(name.apply(states[i]));
    }
    if (shown < states.length) {
      names.add("… " + Phrases.number(states.length - shown) + " more");
    }
    return names.toString();
  }
}
