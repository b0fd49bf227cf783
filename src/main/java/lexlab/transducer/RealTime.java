package lexlab.transducer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * A transducer in; out, one for the same relation whose every transition reads one symbol.
 *
 * <p>What is written without reading joins the transition before it, or at the start of the text
 * the one after it. Output for the empty text has no transition to join: it stays on a transition
 * that reads nothing, from a start state that nothing enters to a final one that nothing leaves.
 */
@Internal
public final class RealTime {
  /** A state reached without reading, and what was written on the way. */
  private record Arrival(int state, List<CharSet> written) {}

  private final Transducer t;
  private final int most;
  private final Map<Integer, List<Arrival>> closures = new HashMap<>();
  private final Transducer.Builder out = new Transducer.Builder();
  private long symbolsKept;

  private RealTime(Transducer transducer, int most) {
    t = Forms.letters(transducer);
    this.most = most;
  }

  /** The real-time form. Refuses a transducer that gives some input infinitely many outputs. */
  public static Transducer of(Transducer t) {
    if (!Forms.writingLoops(Forms.trim(t)).isEmpty()) {
      throw new LexlabException(
          "the transducer has no real-time form: a loop writes without reading, so some input has"
              + " infinitely many outputs");
    }
    return of(t, Integer.MAX_VALUE);
  }

  /**
   * A real-time part of the relation that always exists. It has the same domain, and keeps at least
   * two outputs of each input that has two; of a function it is the whole.
   */
  static Transducer upToTwoOutputs(Transducer t) {
    return of(t, 2);
  }

  private static Transducer of(Transducer t, int most) {
    return Forms.all(t, label -> label.input().size() == 1)
        ? Forms.trim(t)
        : new RealTime(t, most).build();
  }

  private Transducer build() {
    int fresh = out.addState();
    int end = t.stateCount() + 1;
    out.reach(end);
    out.addStart(fresh);
    out.addFinal(end);
    Forms.Parallel first = new Forms.Parallel();
    for (int start : t.starts()) {
      for (Arrival arrival : closure(start)) {
        if (arrival.written().isEmpty()) {
          out.addStart(arrival.state() + 1);
          continue;
        }
        addMoves(arrival.state(), arrival.written(), first);
        if (t.isFinal(arrival.state())) {
          first.add(Label.of(List.of(), arrival.written()), end);
        }
      }
    }
    first.addTo(out, fresh);
    for (int state = 0; state < t.stateCount(); state++) {
      if (t.isFinal(state)) {
        out.addFinal(state + 1);
      }
      Forms.Parallel moves = new Forms.Parallel();
      addMoves(state, List.of(), moves);
      moves.addTo(out, state + 1);
    }
    return Forms.compact(out.build());
  }

  private void addMoves(int state, List<CharSet> before, Forms.Parallel moves) {
    for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
      if (t.label(edge).reads()) {
        for (Arrival arrival : closure(t.target(edge))) {
          keep(before.size() + arrival.written().size());
          moves.add(t.label(edge).between(before, arrival.written()), arrival.state() + 1);
        }
      }
    }
  }

  /** The arrivals from a state at those that are final or can read. */
  private List<Arrival> closure(int from) {
    return closures.computeIfAbsent(from, this::search);
  }

  private List<Arrival> search(int from) {
    List<CharSet> sets = new ArrayList<>();
    Map<CharSet, Integer> setNumbers = new HashMap<>();
    Map<Integer, Integer> arrivalsAt = new HashMap<>(Map.of(from, 1));
    Words trie = new Words();
    IntArrayPool pairs = new IntArrayPool();
    pairs.internPair(from, Words.EMPTY);
    List<Arrival> arrivals = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Limit.STATES.check(i, "the real-time form");
      int state = pairs.get(i, 0);
      boolean matters = t.isFinal(state);
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        Label label = t.label(edge);
        matters |= label.reads();
        if (label.reads() || arrivalsAt.getOrDefault(t.target(edge), 0) == most) {
          continue;
        }
        int written = pairs.get(i, 1);
        for (CharSet set : label.output()) {
          if (setNumbers.putIfAbsent(set, sets.size()) == null) {
            sets.add(set);
          }
          written = trie.append(written, setNumbers.getOrDefault(set, -1));
        }
        int known = pairs.size();
        if (pairs.internPair(t.target(edge), written) == known) {
          arrivalsAt.merge(t.target(edge), 1, Integer::sum);
        }
      }
      Work.check();
      if (matters) {
        int[] written = trie.symbols(pairs.get(i, 1));
        keep(written.length);
        arrivals.add(new Arrival(state, Arrays.stream(written).mapToObj(sets::get).toList()));
      }
    }
    return arrivals;
  }

  private void keep(int symbols) {
    symbolsKept += symbols + 2L;
    Budget.table("the real-time form", t.stateCount(), symbolsKept);
    Memory.reserve(0);
  }
}
