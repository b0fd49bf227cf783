package lexlab.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.automata.StateSet;
import lexlab.automata.Step;
import lexlab.automata.Subsets;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * The direct construction, algorithm 1.3.5 of the manual: a tree in, a DFA of sets of positions
 * out.
 *
 * <p>The positions are the states of an NFA, in which position p goes on its own symbol to each of
 * followpos(p). The manual's loop over sets of positions is the subset construction of that NFA.
 */
@Internal
public final class Followpos {
  /** The leaf # that closes the extended expression. */
  public static final Node END = Node.chars(CharSet.of(CharSet.LAST_SYMBOL));

  /**
   * The origin of a direct DFA. Its steps are one {@link Annotated} for each node of (r)#, children
   * first; one {@link Follows} a position; then those of {@link Subsets}, in which state number s
   * of the NFA is position s + 1.
   */
  public record Direct(Node tree) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      new Subsets.Determinized(positions(tree, observer)).replay(observer);
    }
  }

  /** A node's three functions. Positions count from 1; that of a node that has none is 0. */
  public record Annotated(
      Node node, int position, boolean nullable, StateSet firstpos, StateSet lastpos)
      implements Step {}

  /** A row of the followpos table. */
  public record Follows(int position, Node leaf, StateSet followpos) implements Step {}

  /** The functions of a subtree. A parent takes over its children's lists. */
  private record Functions(boolean nullable, IntList first, IntList last) {}

  private final @Nullable Consumer<Step> observer;
  private final Deque<Functions> done = new ArrayDeque<>();
  private final List<Node> leaves = new ArrayList<>();
  private final List<IntList> follow = new ArrayList<>();
  private long entries;

  private Followpos(@Nullable Consumer<Step> observer) {
    this.observer = observer;
  }

  /** The DFA; its states remember their positions. */
  public static Dfa construct(Regex regex) {
    return Subsets.determinize(positions(regex.tree(), null)).withOrigin(new Direct(regex.tree()));
  }

  private static Nfa positions(Node tree, @Nullable Consumer<Step> observer) {
    Limit.STATES.check(tree.expandedSize(), "the direct construction");
    Followpos table = new Followpos(observer);
    Node.concat(tree, END)
        .walkExpanded(
            new Node.Visitor() {
              @Override
              public void exit(Node node) {
                table.annotate(node);
              }
            });
    return table.toNfa();
  }

  private void annotate(Node node) {
    Functions functions =
        switch (node.kind()) {
          case EMPTY -> new Functions(false, new IntList(), new IntList());
          case EPSILON -> new Functions(true, new IntList(), new IntList());
          case CHARS -> leaf(node);
          case UNION, CONCAT -> {
            Functions right = done.pop();
            yield binary(node, done.pop(), right);
          }
          default -> {
            Functions inner = done.pop();
            if (node.max() == Node.UNBOUNDED) {
              link(inner.last, inner.first);
            }
            yield new Functions(inner.nullable || node.min() == 0, inner.first, inner.last);
          }
        };
    done.push(functions);
    if (observer != null) {
      int position = node.kind() == Node.Kind.CHARS ? leaves.size() : 0;
      observer.accept(
          new Annotated(
              node, position, functions.nullable, set(functions.first), set(functions.last)));
    }
  }

  private Functions leaf(Node node) {
    Work.tick("positions numbered", leaves.size());
    leaves.add(node);
    follow.add(new IntList());
    Functions leaf = new Functions(false, new IntList(), new IntList());
    leaf.first.add(leaves.size());
    leaf.last.add(leaves.size());
    return leaf;
  }

  private Functions binary(Node node, Functions left, Functions right) {
    if (node.kind() == Node.Kind.UNION) {
      return new Functions(
          left.nullable || right.nullable,
          join(left.first, right.first),
          join(left.last, right.last));
    }
    link(left.last, right.first);
    return new Functions(
        left.nullable && right.nullable,
        left.nullable ? join(left.first, right.first) : left.first,
        right.nullable ? join(left.last, right.last) : right.last);
  }

  /** Adds the shorter list to the longer, which keeps all joins together O(n log n). */
  private static IntList join(IntList one, IntList other) {
    IntList longer = one.size() >= other.size() ? one : other;
    longer.addAll(one.size() >= other.size() ? other : one);
    return longer;
  }

  private void link(IntList from, IntList to) {
    entries += (long) from.size() * to.size();
    Limit.TRANSITIONS.check(entries, "the followpos table");
    int[] targets = to.toArray();
    for (int i = 0; i < from.size(); i++) {
      Work.tick("positions linked", i);
      follow.get(from.get(i) - 1).addAll(targets);
    }
  }

  private Nfa toNfa() {
    Nfa.Builder nfa = new Nfa.Builder().names(state -> Integer.toString(state + 1));
    nfa.addStates(leaves.size());
    for (int state = 0; state < leaves.size(); state++) {
      IntList targets = follow.get(state);
      targets.sortDistinct();
      if (state + 1 < leaves.size()) {
        nfa.declare(leaves.get(state).chars());
      }
      for (int target : targets.toArray()) {
        nfa.addEdge(state, leaves.get(state).chars(), target - 1);
      }
      if (observer != null) {
        observer.accept(new Follows(state + 1, leaves.get(state), set(targets)));
      }
    }
    for (int position : done.pop().first.toArray()) {
      nfa.addStart(position - 1);
    }
    return nfa.setFinal(leaves.size() - 1).build();
  }

  private static StateSet set(IntList positions) {
    return StateSet.of(positions.toArray());
  }
}
