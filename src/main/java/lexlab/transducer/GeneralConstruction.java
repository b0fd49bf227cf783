package lexlab.transducer;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.automata.Subsets;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * A functional transducer in, the parts of its bimachine out, by the construction of Gerdjikov,
 * Mihov and Schulz in section 3.4 of the thesis.
 *
 * <p>A right state is the set of states from which the rest of the text is accepted. A left state
 * is the set of states that the text so far leads to, with a choice φ of one of them for each right
 * state. Along a text the chosen states form a successful path, and ψ is what that path writes.
 */
@Internal
public final class GeneralConstruction extends Construction {
  /** Up to this many classes, trying each costs about what storing a choice does. */
  private static final int CHEAP_CLASSES = 8;

  private final Arcs arcs;
  private final int width;
  private final List<BitSet> rightSets = new ArrayList<>();
  private final IntArrayPool leftSets = new IntArrayPool();

  /** A left state is φ of each right state, or NONE, followed by the number of its set. */
  private final IntArrayPool leftStates = new IntArrayPool();

  private final Dfa right;
  private final Dfa left;

  GeneralConstruction(Arcs arcs) {
    this.arcs = arcs;
    width = arcs.alphabet().size();
    right = buildRight();
    left = buildLeft();
  }

  private Dfa buildRight() {
    Transducer t = arcs.realTime();
    Nfa.Builder mirror = new Nfa.Builder();
    mirror.addStates(t.stateCount());
    t.finals().forEach(mirror::addStart);
    int[] sources = t.sources();
    for (int edge = 0; edge < sources.length; edge++) {
      if (t.label(edge).reads()) {
        mirror.addEdge(t.target(edge), t.label(edge).input().get(0), sources[edge]);
      }
    }
    Dfa subsets = Subsets.determinize(mirror.build(), arcs.alphabet());
    Budget.table(RIGHT, 1, subsets.stateCount() * (width + 8L + t.stateCount() / Integer.SIZE));
    Dfa.Builder dfa = new Dfa.Builder(arcs.alphabet()).names(Integer::toString);
    for (int state = 0; state < subsets.stateCount(); state++) {
      dfa.addState(0);
      BitSet members = new BitSet();
      for (int member : Objects.requireNonNull(subsets.members()).of().apply(state)) {
        members.set(member);
      }
      rightSets.add(members);
      for (int symbolClass = 0; symbolClass < width; symbolClass++) {
        dfa.set(state, symbolClass, subsets.next(state, symbolClass));
      }
    }
    return dfa.build();
  }

  private Dfa buildLeft() {
    int rights = right.stateCount();
    int[] starts = arcs.realTime().starts();
    int[] next = Memory.ints(rights + 1L);
    for (int r = 0; r < rights; r++) {
      next[r] = NONE;
      for (int i = 0; i < starts.length && next[r] == NONE; i++) {
        next[r] = rightSets.get(r).get(starts[i]) ? starts[i] : NONE;
      }
    }
    next[rights] = leftSets.intern(starts);
    leftStates.intern(next);
    long cellsAState = (long) rights * Math.max(1, width / CHEAP_CLASSES) + width;
    Dfa.Builder dfa = new Dfa.Builder(arcs.alphabet()).names(Integer::toString);
    for (int state = 0; state < leftStates.size(); state++) {
      Budget.table(LEFT, leftStates.size(), leftStates.size() * cellsAState);
      dfa.addState(0);
      int[] set = leftSet(state);
      for (int symbolClass = 0; symbolClass < width; symbolClass++) {
        Work.check();
        IntList moved = move(set, symbolClass);
        if (!moved.isEmpty()) {
          for (int r = 0; r < rights; r++) {
            int arc = chosenArc(state, symbolClass, r);
            next[r] = arc == NONE ? NONE : arcs.target(arc);
          }
          next[rights] = leftSets.intern(moved);
          dfa.set(state, symbolClass, leftStates.intern(next));
        }
      }
    }
    return dfa.build();
  }

  private IntList move(int[] states, int symbolClass) {
    IntList moved = new IntList();
    for (int state : states) {
      for (int arc = arcs.first(state, symbolClass); arc < arcs.end(state, symbolClass); arc++) {
        moved.add(arcs.target(arc));
      }
    }
    moved.sortDistinct();
    return moved;
  }

  /** The first arc from the state that φ chose before a symbol into the right state after it. */
  private int chosenArc(int leftState, int symbolClass, int rightAfter) {
    int rightBefore = right.next(rightAfter, symbolClass);
    int state = rightBefore == NONE ? NONE : choice(leftState, rightBefore);
    if (state != NONE) {
      for (int arc = arcs.first(state, symbolClass); arc < arcs.end(state, symbolClass); arc++) {
        if (rightSets.get(rightAfter).get(arcs.target(arc))) {
          return arc;
        }
      }
    }
    return NONE;
  }

  /** The real-time transducer whose states the sets hold. */
  public Transducer realTime() {
    return arcs.realTime();
  }

  /** The set of a left state. */
  public int[] leftSet(int leftState) {
    return leftSets.get(leftStates.get(leftState, right.stateCount()));
  }

  /** The set of a right state. */
  public int[] rightSet(int rightState) {
    return rightSets.get(rightState).stream().toArray();
  }

  /** φ of a left state at a right state, or -1 if their sets have nothing in common. */
  public int choice(int leftState, int rightState) {
    return leftStates.get(leftState, rightState);
  }

  @Override
  Dfa left() {
    return left;
  }

  @Override
  Dfa right() {
    return right;
  }

  @Override
  int @Nullable [] output(int leftState, int symbolClass, int rightState) {
    int arc = chosenArc(leftState, symbolClass, rightState);
    return arc == NONE ? null : arcs.output(arc);
  }

  @Override
  int @Nullable [] emptyTextOutput() {
    return arcs.emptyTextOutputs().isEmpty() ? null : arcs.emptyTextOutputs().get(0);
  }
}
