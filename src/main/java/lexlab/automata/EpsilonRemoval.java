package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * ε-removal: each state takes over the transitions of its ε-closure, and is final if the closure
 * has a final state. States that only ε-transitions entered are dropped; the others keep their
 * names.
 */
@Internal
public final class EpsilonRemoval {
  /** The origin of an NFA without ε. Its steps are one {@link Closed} for each state it kept. */
  public record Removed(Nfa source) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(source, observer);
    }
  }

  /** A state, its closure and what it takes over from it, all in the source's numbers. */
  public record Closed(int state, StateSet closure, List<Transition> transitions, boolean isFinal)
      implements Step {}

  private EpsilonRemoval() {}

  /** An NFA without ε-transitions for the language. */
  public static Nfa remove(Language language) {
    return construct(language.toNfa(), null);
  }

  private static Nfa construct(Nfa nfa, @Nullable Consumer<Step> observer) {
    boolean[] entered = new boolean[nfa.stateCount()];
    for (int edge = 0; edge < nfa.edgeTargets.length; edge++) {
      entered[nfa.edgeTargets[edge]] |= nfa.edgeLabels[edge] != Nfa.EPSILON;
    }
    int[] kept =
        IntStream.range(0, entered.length).filter(s -> entered[s] || nfa.isStart(s)).toArray();
    int[] number = Memory.ints(entered.length);
    Nfa.Builder result = new Nfa.Builder();
    nfa.labels.forEach(result::declare);
    for (int state : kept) {
      number[state] = result.addState();
    }
    Closure closures = new Closure(nfa);
    for (int state : kept) {
      Work.progress("ε-closures taken", number[state]);
      int[] closure = closures.of(state);
      Set<Transition> transitions = new LinkedHashSet<>();
      for (int member : closure) {
        for (int edge = nfa.firstEdge[member]; edge < nfa.firstEdge[member + 1]; edge++) {
          if (nfa.edgeLabels[edge] != Nfa.EPSILON) {
            transitions.add(new Transition(state, nfa.label(edge), nfa.edgeTargets[edge]));
          }
        }
      }
      transitions.forEach(move -> result.addEdge(number[state], move.symbols(), number[move.to()]));
      int tag = Arrays.stream(closure).filter(nfa::isFinal).map(nfa::tag).min().orElse(NONE);
      result.setTag(number[state], tag);
      if (observer != null) {
        observer.accept(
            new Closed(state, StateSet.of(closure), new ArrayList<>(transitions), tag != NONE));
      }
    }
    IntStream.of(nfa.starts()).forEach(state -> result.addStart(number[state]));
    return result.names(state -> nfa.name(kept[state])).origin(new Removed(nfa)).build();
  }
}
