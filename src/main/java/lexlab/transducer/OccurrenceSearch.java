package lexlab.transducer;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import lexlab.automata.Dfa;
import lexlab.text.IntList;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * A DFA and a text in, every stretch that the DFA accepts out, in one pass.
 *
 * <p>A run starts at each offset. Runs that meet in a state go on as one, with their lists of
 * starts joined, so a symbol costs a step for each state at most, however many runs are open.
 */
final class OccurrenceSearch {
  private final Dfa dfa;
  private final long most = Limit.RESULTS.get();

  /** For each start, the next one in its list. */
  private final int[] following;

  /** For each state, the last start in the list of its run; NONE if it has no run. */
  private final int[] lastStart;

  /** Pairs of a state and the first start in its list. */
  private final IntList runs = new IntList();

  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  private OccurrenceSearch(Dfa dfa, int length) {
    this.dfa = dfa;
    following = Memory.ints(length + 1L);
    lastStart = Memory.ints(dfa.stateCount());
    Arrays.fill(lastStart, NONE);
  }

  /** The UTF-16 offsets of the start and the end of each occurrence, by start and then by end. */
  static IntList bounds(Dfa dfa, String text) {
    OccurrenceSearch search = new OccurrenceSearch(dfa, text.length());
    search.arriveAt(0);
    for (int at = 0; at < text.length(); ) {
      Work.tick("characters searched", at);
      int symbol = text.codePointAt(at);
      at += Character.charCount(symbol);
      search.read(symbol);
      search.arriveAt(at);
    }
    Grouping byStart = Grouping.of(search.starts.toArray(), text.length() + 1);
    IntList bounds = new IntList();
    for (int i = 0; i < search.starts.size(); i++) {
      bounds.add(search.starts.get(byStart.item(i)));
      bounds.add(search.ends.get(byStart.item(i)));
    }
    return bounds;
  }

  /** Opens a run at an offset, and notes the occurrences that end there. */
  private void arriveAt(int offset) {
    following[offset] = NONE;
    join(dfa.start(), offset, offset);
    for (int i = 0; i < runs.size(); i += 2) {
      if (dfa.isFinal(runs.get(i))) {
        for (int start = runs.get(i + 1); start != NONE; start = following[start]) {
          Work.tick("occurrences found", starts.size());
          starts.add(start);
          ends.add(offset);
        }
      }
    }
    if (starts.size() > most) {
      throw new LimitException(Limit.RESULTS.exceeded("the list of occurrences"));
    }
  }

  private void read(int symbol) {
    int[] open = runs.toArray();
    int[] lasts = new int[open.length / 2];
    for (int run = 0; run < lasts.length; run++) {
      lasts[run] = lastStart[open[2 * run]];
      lastStart[open[2 * run]] = NONE;
    }
    runs.clear();
    for (int run = 0; run < lasts.length; run++) {
      int to = dfa.step(open[2 * run], symbol);
      if (to != NONE) {
        join(to, open[2 * run + 1], lasts[run]);
      }
    }
  }

  private void join(int state, int first, int last) {
    if (lastStart[state] == NONE) {
      runs.add(state);
      runs.add(first);
    } else {
      following[lastStart[state]] = first;
    }
    lastStart[state] = last;
  }
}
