package lexlab.regex;

import java.util.function.Consumer;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's construction, algorithm 1.3.4 of the manual: a tree in, an NFA out that has one final
 * state and at most two ways out of each state.
 *
 * <p>States are numbered from left to right. A subexpression starts in the newest state and ends in
 * the newest state, so concatenation merges two states by doing nothing.
 */
@Internal
public final class Thompson {
  /** The origin of Thompson's NFA. Its steps are one {@link Fragment} a node, children first. */
  public record Constructed(Node tree) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      Nfa.Builder nfa = new Nfa.Builder();
      addTo(nfa, tree, observer::accept);
    }
  }

  /**
   * The NFA of a subexpression: the states from start to end, and the edges out of all but the end.
   * A leaf's one edge goes from start to end.
   */
  public record Fragment(Node node, int start, int end) implements Step {}

  private Thompson() {}

  static Nfa construct(Node tree) {
    Nfa.Builder nfa = new Nfa.Builder();
    Fragment whole = addTo(nfa, tree, null);
    return nfa.addStart(whole.start).setFinal(whole.end).origin(new Constructed(tree)).build();
  }

  /** Adds the NFA of a tree on new states, none of them marked as start or final. */
  public static Fragment addTo(Nfa.Builder nfa, Node tree, @Nullable Consumer<Fragment> observer) {
    Limit.STATES.check(tree.expandedSize(), "the NFA");
    int start = nfa.addState();
    tree.walkExpanded(new Wiring(nfa, observer));
    return new Fragment(tree, start, nfa.stateCount() - 1);
  }

  private static final class Wiring implements Node.Visitor {
    private final Nfa.Builder nfa;
    private final @Nullable Consumer<Fragment> observer;

    /** The start of each open subexpression and, above a union's, the end of its left side. */
    private final IntList open = new IntList();

    Wiring(Nfa.Builder nfa, @Nullable Consumer<Fragment> observer) {
      this.nfa = nfa;
      this.observer = observer;
    }

    private int newest() {
      return nfa.stateCount() - 1;
    }

    @Override
    public void enter(Node node) {
      int start = newest();
      open.add(start);
      switch (node.kind()) {
        case CONCAT -> {}
        case EMPTY -> nfa.addState();
        case CHARS -> nfa.addEdge(start, node.chars(), nfa.addState());
        default -> nfa.addEpsilon(start, nfa.addState());
      }
    }

    @Override
    public void between(Node node) {
      if (node.kind() == Node.Kind.UNION) {
        int start = open.last();
        open.add(newest());
        nfa.addEpsilon(start, nfa.addState());
      }
    }

    @Override
    public void exit(Node node) {
      int innerEnd = newest();
      switch (node.kind()) {
        case UNION -> {
          int end = nfa.addState();
          nfa.addEpsilon(open.pop(), end).addEpsilon(innerEnd, end);
        }
        case STAR, PLUS, OPTIONAL -> {
          int end = nfa.addState();
          if (node.max() == Node.UNBOUNDED) {
            nfa.addEpsilon(innerEnd, open.last() + 1);
          }
          nfa.addEpsilon(innerEnd, end);
          if (node.min() == 0) {
            nfa.addEpsilon(open.last(), end);
          }
        }
        default -> {}
      }
      int start = open.pop();
      if (observer != null) {
        observer.accept(new Fragment(node, start, newest()));
      }
    }
  }
}
