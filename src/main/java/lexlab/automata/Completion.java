package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lexlab.text.CharSet;
import lexlab.text.Internal;

/** Completing a DFA with a dead state, and the complement, which needs that first. */
@Internal
public final class Completion {
  /** The origin of a complete DFA. It has no steps: the dead state, if any, is the last. */
  public record Completed(Dfa source, CharSet over) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {}
  }

  /** The origin of a complement. It has no steps: the complete DFA's final states are swapped. */
  public record Complemented(Dfa complete, CharSet over) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {}
  }

  private Completion() {}

  /**
   * A DFA that has a transition on each of these symbols, and on no other, from every state. A dead
   * state is added only if one is missing.
   */
  public static Dfa complete(Language language, CharSet over) {
    Dfa dfa = Subsets.determinize(language);
    Alphabet alphabet =
        Alphabet.of(
            dfa.alphabet().refine(List.of(over)).classes().stream()
                .filter(symbols -> over.contains(symbols.first()))
                .toList());
    // The lone state of an empty language is dead already.
    int dead = dfa.stateCount() == 1 && !dfa.isFinal(0) ? 0 : dfa.stateCount();
    boolean missing = false;
    Dfa.Builder complete = new Dfa.Builder(alphabet).start(dfa.start());
    for (int state = 0; state < dfa.stateCount(); state++) {
      complete.addState(dfa.tag(state));
      for (int symbolClass = 0; symbolClass < alphabet.size(); symbolClass++) {
        int target = dfa.step(state, alphabet.get(symbolClass).first());
        missing |= target == NONE;
        complete.set(state, symbolClass, target == NONE ? dead : target);
      }
    }
    if (missing && dead == dfa.stateCount()) {
      complete.addState(NONE);
      for (int symbolClass = 0; symbolClass < alphabet.size(); symbolClass++) {
        complete.set(dead, symbolClass, dead);
      }
    }
    String name = deadName(dfa);
    return complete
        .names(state -> state < dfa.stateCount() ? dfa.name(state) : name)
        .origin(new Completed(dfa, over))
        .build();
  }

  /** The words over these symbols that are not in the language. */
  public static Dfa complement(Language language, CharSet over) {
    Dfa dfa = complete(language, over);
    int[] tags = IntStream.of(dfa.tags).map(tag -> tag == NONE ? 0 : NONE).toArray();
    Origin origin = new Complemented(dfa, over);
    return new Dfa(dfa.alphabet(), dfa.start(), dfa.table, tags, dfa.naming(), null, origin);
  }

  /** Not ∅, which in a table's cell means no transition. */
  private static String deadName(Dfa dfa) {
    Set<String> taken = new HashSet<>();
    for (int state = 0; state < dfa.stateCount(); state++) {
      if (dfa.name(state).startsWith("dead")) {
        taken.add(dfa.name(state));
      }
    }
    String name = "dead";
    for (int i = 2; taken.contains(name); i++) {
      name = "dead" + i;
    }
    return name;
  }
}
