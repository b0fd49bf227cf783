package lexlab.transducer;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.LimitException;

/** The algebra of regular relations. But for composition, each operation is linear. */
@Internal
public final class Relations {
  /** A pattern's DFA is tried while it has at most this many states more than its NFA. */
  private static final int SPARE_STATES = 2000;

  private Relations() {}

  /** The language itself, unless it has a grammar's end markers, which no text holds. */
  public static Language ofTexts(Language language) {
    if (!CharSet.ALL.containsAll(language.symbols())) {
      throw new LexlabException(
          "this language has end markers such as ⊥₁, but a transducer reads and writes texts");
    }
    return language;
  }

  /** The relation of one pair of words. */
  public static Transducer pair(String input, String output) {
    return of(Label.of(input, output));
  }

  /** The relation of one label. */
  static Transducer of(Label label) {
    Transducer.Builder out = new Transducer.Builder();
    out.addStart(out.addState());
    out.addFinal(out.addState());
    out.addTransition(0, label, 1);
    return out.build();
  }

  /** Each word of a language, paired with itself. */
  public static Transducer identity(Language language) {
    return lift(language, Label::identity);
  }

  /** Each word of one language, paired with each word of another. */
  public static Transducer cross(Language inputs, Language outputs) {
    return Forms.removeEpsilon(concat(lift(inputs, Label::reading), lift(outputs, Label::writing)));
  }

  /** The rule E → β: each word of a language, paired with one word. */
  public static Transducer replace(Language language, String replacement) {
    return Forms.removeEpsilon(concat(lift(language, Label::reading), pair("", replacement)));
  }

  private static Transducer lift(Language language, Function<CharSet, Label> label) {
    Automaton automaton = language instanceof Automaton given ? given : small(language.toNfa());
    Transducer.Builder out = new Transducer.Builder();
    out.reach(automaton.stateCount() - 1);
    IntStream.of(automaton.starts()).forEach(out::addStart);
    for (int state = 0; state < automaton.stateCount(); state++) {
      if (automaton.isFinal(state)) {
        out.addFinal(state);
      }
      for (Transition move : automaton.transitionsFrom(state)) {
        out.addTransition(
            state, move.isEpsilon() ? Label.EPSILON : label.apply(move.symbols()), move.to());
      }
    }
    return out.build();
  }

  /** The minimal DFA, which makes the best picture, unless determinizing explodes. */
  private static Automaton small(Nfa nfa) {
    long states = Math.min(Limit.STATES.get(), (long) nfa.stateCount() + SPARE_STATES);
    try {
      return Limit.within(Map.of(Limit.STATES, states), () -> Minimization.minimize(nfa));
    } catch (LimitException tooLarge) {
      return nfa;
    }
  }

  /** The pairs of any of the relations: their transducers side by side. */
  public static Transducer union(Transducer... parts) {
    Transducer.Builder out = new Transducer.Builder();
    for (Transducer part : parts) {
      int offset = out.addCopy(part);
      IntStream.of(part.starts()).forEach(state -> out.addStart(offset + state));
      part.finals().forEach(state -> out.addFinal(offset + state));
    }
    return out.build();
  }

  /** A pair of each relation in turn, joined on both tapes. */
  public static Transducer concat(Transducer... parts) {
    Transducer.Builder out = new Transducer.Builder();
    int[] ends = {};
    for (int i = 0; i < parts.length; i++) {
      int offset = out.addCopy(parts[i]);
      int[] starts = IntStream.of(parts[i].starts()).map(state -> offset + state).toArray();
      if (i == 0) {
        IntStream.of(starts).forEach(out::addStart);
      } else if (ends.length > 1 && starts.length > 1) {
        int[] joint = {out.addState()};
        link(out, ends, joint);
        link(out, joint, starts);
      } else {
        link(out, ends, starts);
      }
      ends = parts[i].finals().map(state -> offset + state).toArray();
    }
    IntStream.of(ends).forEach(out::addFinal);
    return out.build();
  }

  /** Any number of pairs of the relation, joined on both tapes. */
  public static Transducer star(Transducer t) {
    Transducer.Builder out = new Transducer.Builder();
    int[] hub = {out.addState()};
    out.addStart(hub[0]);
    out.addFinal(hub[0]);
    int offset = out.addCopy(t);
    link(out, hub, IntStream.of(t.starts()).map(state -> offset + state).toArray());
    link(out, t.finals().map(state -> offset + state).toArray(), hub);
    return out.build();
  }

  /** The relation and the pair of empty words. */
  static Transducer optional(Transducer t) {
    return union(t, of(Label.EPSILON));
  }

  private static void link(Transducer.Builder out, int[] sources, int[] targets) {
    for (int from : sources) {
      for (int to : targets) {
        out.addTransition(from, Label.EPSILON, to);
      }
    }
  }

  /** The first relation, then the second on its output, and so on. A product of their sizes. */
  public static Transducer compose(Transducer... parts) {
    Transducer whole = parts[0];
    for (int i = 1; i < parts.length; i++) {
      whole = Composition.of(whole, parts[i]);
    }
    return whole.madeBy(new Recipe.Composed(List.of(parts)));
  }

  /** The relation with its tapes swapped. */
  public static Transducer invert(Transducer t) {
    return Forms.relabel(t, Label::inverse);
  }

  /** The inputs: the underlying automaton of definition 2.11 of the thesis. */
  public static Nfa domain(Transducer t) {
    return project(t, Label::input);
  }

  /** The outputs. */
  public static Nfa range(Transducer t) {
    return project(t, Label::output);
  }

  private static Nfa project(Transducer t, Function<Label, List<CharSet>> tape) {
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.addStates(t.stateCount());
    IntStream.of(t.starts()).forEach(nfa::addStart);
    t.finals().forEach(nfa::setFinal);
    for (int state = 0; state < t.stateCount(); state++) {
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        List<CharSet> word = tape.apply(t.label(edge));
        if (word.isEmpty()) {
          nfa.addEpsilon(state, t.target(edge));
        }
        for (int i = 0, from = state; i < word.size(); i++) {
          int to = i == word.size() - 1 ? t.target(edge) : nfa.addState();
          nfa.addEdge(from, word.get(i), to);
          from = to;
        }
      }
    }
    if (nfa.stateCount() == t.stateCount()) {
      nfa.names(t::name);
    }
    if (t.starts().length == 0) {
      // An automaton has a start state, even for the empty language.
      nfa.names(Integer::toString).addStart(nfa.addState());
    }
    return nfa.build();
  }
}
