package lexlab.regex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Operations;
import lexlab.automata.Step;
import lexlab.automata.Transition;
import lexlab.regex.StateElimination.Arc;
import lexlab.regex.StateElimination.Bypass;
import lexlab.text.IntList;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * One run of state elimination on an automaton whose arrows carry expressions. Unless told, it
 * takes the state that adds least to their total size, by the weight of Delgado and Morais.
 */
final class Elimination {
  /** A state's weight when it was queued; a later entry outdates it. */
  private record Candidate(int state, long weight, long size) {}

  /** Arrows can later merge and shrink, so together they may exceed the result this many times. */
  private static final int SLACK = 8;

  /** Arrows that have grown by this much and fourfold are exploding, and past anyone's reading. */
  private static final int READABLE = 20_000;

  private final Simplifier simplifier;
  private final @Nullable Consumer<Step> observer;
  private final long mostSize;
  private final int start;
  private final int end;
  private final List<Map<Integer, Term>> out = new ArrayList<>();
  private final List<Map<Integer, Term>> in = new ArrayList<>();
  private final boolean[] remaining;
  private final IntList order = new IntList();
  private long totalSize;
  private long explodingSize = Long.MAX_VALUE;

  /** Prepares a run that gives up once its result is bound to be larger than {@code mostSize}. */
  Elimination(
      Automaton automaton,
      Simplifier simplifier,
      long mostSize,
      @Nullable Consumer<Step> observer) {
    this.simplifier = simplifier;
    this.observer = observer;
    this.mostSize = mostSize;
    start = automaton.stateCount();
    end = start + 1;
    remaining = Operations.useful(automaton.toNfa());
    for (int state = 0; state <= end; state++) {
      Work.tick("states prepared", state);
      out.add(new TreeMap<>());
      in.add(new TreeMap<>());
    }
    for (int state : remainingStates()) {
      Work.tick("states prepared", state);
      if (automaton.isStart(state)) {
        add(start, state, simplifier.epsilon);
      }
      for (Transition move : automaton.transitionsFrom(state)) {
        if (remaining[move.to()]) {
          add(
              state,
              move.to(),
              move.isEpsilon() ? simplifier.epsilon : simplifier.symbols(move.symbols()));
        }
      }
      if (automaton.isFinal(state)) {
        add(state, end, simplifier.epsilon);
      }
    }
    explodingSize = READABLE + 4 * totalSize;
  }

  /** The useful states that are not eliminated yet. */
  int[] remainingStates() {
    return IntStream.range(0, start).filter(state -> remaining[state]).toArray();
  }

  /** The states eliminated so far. */
  List<Integer> order() {
    return IntStream.of(order.toArray()).boxed().toList();
  }

  /** Eliminates some states in order, then all others, and returns the last arrow's expression. */
  Term run(List<Integer> first) {
    if (observer != null) {
      observer.accept(new StateElimination.Prepared(arcs()));
    }
    for (int state : first) {
      if (remaining[state]) {
        eliminate(state);
      }
    }
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Candidate::weight)
                .thenComparingLong(Candidate::size)
                .thenComparingInt(Candidate::state));
    IntStream.of(remainingStates()).forEach(state -> queue.add(weigh(state)));
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      if (remaining[next.state] && next.equals(weigh(next.state))) {
        List<Integer> neighbours = new ArrayList<>(in.get(next.state).keySet());
        neighbours.addAll(out.get(next.state).keySet());
        eliminate(next.state);
        neighbours.stream()
            .filter(state -> state < start && remaining[state])
            .forEach(state -> queue.add(weigh(state)));
      }
    }
    return out.get(start).getOrDefault(end, simplifier.empty);
  }

  private Candidate weigh(int state) {
    Term loop = out.get(state).get(state);
    long loops = loop == null ? 0 : 1;
    long loopSize = loop == null ? 0 : bulk(loop);
    long ins = in.get(state).size() - loops;
    long outs = out.get(state).size() - loops;
    long inSize = in.get(state).values().stream().mapToLong(Elimination::bulk).sum() - loopSize;
    long outSize = out.get(state).values().stream().mapToLong(Elimination::bulk).sum() - loopSize;
    long weight = inSize * (outs - 1) + outSize * (ins - 1) + loopSize * (ins * outs - 1);
    return new Candidate(state, weight, inSize + outSize);
  }

  /** ε has to weigh something, or all states of Thompson's NFA would seem equally cheap. */
  private static long bulk(Term term) {
    return term.size() + 1;
  }

  private void eliminate(int state) {
    Work.progress("states eliminated", order.size());
    remaining[state] = false;
    order.add(state);
    Term loop = remove(state, state);
    Term around = simplifier.star(loop);
    Map<Integer, Term> entries = new TreeMap<>(in.get(state));
    Map<Integer, Term> exits = new TreeMap<>(out.get(state));
    entries.keySet().forEach(from -> remove(from, state));
    exits.keySet().forEach(to -> remove(state, to));
    List<Bypass> bypasses = new ArrayList<>();
    entries.forEach(
        (from, entry) -> {
          Term head = simplifier.concat(entry, around);
          exits.forEach(
              (to, exit) -> {
                Term before = out.get(from).getOrDefault(to, simplifier.empty);
                Term after = add(from, to, simplifier.concat(head, exit));
                if (observer != null) {
                  bypasses.add(
                      new Bypass(from, to, before.tree, entry.tree, exit.tree, after.tree));
                }
              });
        });
    if (observer != null) {
      observer.accept(new StateElimination.Eliminated(state, loop.tree, bypasses, arcs()));
    }
  }

  private Term add(int from, int to, Term term) {
    Term before = remove(from, to);
    // Factoring is what takes time, and would only put off the refusal of an explosion.
    Term joined =
        totalSize > explodingSize
            ? simplifier.unfactoredUnion(before, term)
            : simplifier.union(before, term);
    out.get(from).put(to, joined);
    in.get(to).put(from, joined);
    totalSize += joined.size();
    if (totalSize > Math.min(SLACK * (mostSize + start), Limit.PATTERN_SIZE.get())) {
      throw new LimitException(Limit.PATTERN_SIZE.exceeded("the pattern of this automaton"));
    }
    // Of three levels of terms, at most two are in parentheses; refuse what could not be read back.
    Limit.NESTING.check(joined.depth * 2L / 3, "the pattern of this automaton");
    return joined;
  }

  private Term remove(int from, int to) {
    Term term = out.get(from).remove(to);
    if (term == null) {
      return simplifier.empty;
    }
    in.get(to).remove(from);
    totalSize -= term.size();
    return term;
  }

  private List<Arc> arcs() {
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from <= end; from++) {
      for (Map.Entry<Integer, Term> arc : out.get(from).entrySet()) {
        arcs.add(new Arc(from, arc.getValue().tree, arc.getKey()));
      }
    }
    return arcs;
  }
}
