package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Memory;

/**
 * The DFA of an NFA, one row at a time: the engine of the subset construction, of matching and of
 * comparing. Subsets are numbered as they are found.
 *
 * <p>A subset is stored as its kernel: those of its states that are start states or the target of a
 * symbol. The kernel's ε-closure is the subset, so the two determine each other, and the kernel is
 * much the smaller. In Thompson's NFAs no ε-transition enters such a state, so the result of a move
 * is a kernel already, and a closure is taken once a row instead of once a cell.
 */
final class Powerset {
  private final Nfa nfa;
  private final int[][] classesOfLabel;
  private final boolean[] inKernels;
  private final boolean movesAreKernels;

  /** From a state to the end of the chain of bare ε-transitions that starts there. */
  private final int[] shortcut;

  private IntArrayPool kernels = new IntArrayPool();

  private final int[] seenIn;
  private int turn;
  private final IntList closure = new IntList();
  private final IntList[] moves;

  /** The kernels that the rows in hand lead to, their cells in those rows, and their numbers. */
  private final IntList targets = new IntList();

  private final IntList cells = new IntList();
  private final IntList numbers = new IntList();

  /** The alphabet must tell apart at least what the NFA's own does. */
  Powerset(Nfa nfa, Alphabet alphabet) {
    this.nfa = nfa;
    classesOfLabel = nfa.labels.stream().map(alphabet::classesOf).toArray(int[][]::new);
    seenIn = Memory.ints(nfa.stateCount());
    moves = new IntList[alphabet.size()];
    Arrays.setAll(moves, unused -> new IntList());
    inKernels = new boolean[nfa.stateCount()];
    for (int start : nfa.starts()) {
      inKernels[start] = true;
    }
    for (int edge = 0; edge < nfa.edgeTargets.length; edge++) {
      inKernels[nfa.edgeTargets[edge]] |= nfa.edgeLabels[edge] != Nfa.EPSILON;
    }
    boolean entered = false;
    for (int edge = 0; edge < nfa.edgeTargets.length; edge++) {
      entered |= nfa.edgeLabels[edge] == Nfa.EPSILON && inKernels[nfa.edgeTargets[edge]];
    }
    movesAreKernels = !entered;
    shortcut = shortcuts();
  }

  /** Without these, each of n alternatives would walk a chain of n states to the common end. */
  private int[] shortcuts() {
    int[] end = Memory.ints(nfa.stateCount());
    Arrays.fill(end, NONE);
    IntList chain = new IntList();
    for (int first = 0; first < end.length; first++) {
      int state = first;
      while (end[state] == NONE) {
        end[state] = state;
        if (onlyPassesOn(state)) {
          chain.add(state);
          state = nfa.edgeTargets[nfa.firstEdge[state]];
        }
      }
      for (int last = end[state]; !chain.isEmpty(); ) {
        end[chain.pop()] = last;
      }
    }
    return end;
  }

  private boolean onlyPassesOn(int state) {
    int edge = nfa.firstEdge[state];
    return nfa.firstEdge[state + 1] == edge + 1
        && nfa.edgeLabels[edge] == Nfa.EPSILON
        && !inKernels[state]
        && !nfa.isFinal(state);
  }

  /** The number of the subset that is the ε-closure of some start states or kernel states. */
  int subsetOf(int[] states) {
    IntList list = new IntList();
    list.addAll(states);
    toKernel(list);
    return kernels.intern(list);
  }

  /** The number of subsets found so far. */
  int size() {
    return kernels.size();
  }

  /** The kernels of the subsets found so far. */
  IntArrayPool kernels() {
    return kernels;
  }

  /** Forgets all subsets. */
  void clear() {
    kernels = new IntArrayPool();
  }

  /**
   * Computes the rows of the subsets from {@code first} up to {@code end}, and writes them from the
   * start of an array. A row is the target, or NONE, for each class, and then the subset's tag.
   */
  void expand(int first, int end, int[] rows) {
    int stride = moves.length + 1;
    Arrays.fill(rows, 0, (end - first) * stride, NONE);
    targets.clear();
    cells.clear();
    for (int subset = first, row = 0; subset < end; subset++, row += stride) {
      rows[row + moves.length] = collectMoves(subset);
      for (int symbolClass = 0; symbolClass < moves.length; symbolClass++) {
        IntList move = moves[symbolClass];
        if (!move.isEmpty()) {
          toKernel(move);
          targets.add(move.size());
          targets.addAll(move);
          cells.add(row + symbolClass);
          move.clear();
        }
      }
    }
    kernels.internAll(targets, numbers);
    for (int i = 0; i < cells.size(); i++) {
      rows[cells.get(i)] = numbers.get(i);
    }
  }

  /** Gathers where each class leads from a subset, and returns the subset's tag. */
  private int collectMoves(int subset) {
    beginClosure();
    for (int i = kernels.length(subset) - 1; i >= 0; i--) {
      visit(kernels.get(subset, i));
    }
    int tag = NONE;
    // Depth first and in the order of the edges, so that moves tend to come out sorted.
    while (!closure.isEmpty()) {
      int state = closure.pop();
      if (nfa.tags[state] != NONE && (tag == NONE || nfa.tags[state] < tag)) {
        tag = nfa.tags[state];
      }
      for (int edge = nfa.firstEdge[state + 1] - 1; edge >= nfa.firstEdge[state]; edge--) {
        if (nfa.edgeLabels[edge] == Nfa.EPSILON) {
          visit(shortcut[nfa.edgeTargets[edge]]);
        } else {
          for (int symbolClass : classesOfLabel[nfa.edgeLabels[edge]]) {
            moves[symbolClass].add(nfa.edgeTargets[edge]);
          }
        }
      }
    }
    return tag;
  }

  /** Turns the states into their closure's kernel, in place. */
  private void toKernel(IntList states) {
    if (!movesAreKernels) {
      beginClosure();
      while (!states.isEmpty()) {
        visit(states.pop());
      }
      while (!closure.isEmpty()) {
        int state = closure.pop();
        if (inKernels[state]) {
          states.add(state);
        }
        for (int edge = nfa.firstEdge[state]; edge < nfa.firstEdge[state + 1]; edge++) {
          if (nfa.edgeLabels[edge] == Nfa.EPSILON) {
            visit(shortcut[nfa.edgeTargets[edge]]);
          }
        }
      }
    }
    states.sortDistinct();
  }

  private void beginClosure() {
    if (++turn == Integer.MAX_VALUE) {
      Arrays.fill(seenIn, 0);
      turn = 1;
    }
  }

  private void visit(int state) {
    if (seenIn[state] != turn) {
      seenIn[state] = turn;
      closure.add(state);
    }
  }
}
