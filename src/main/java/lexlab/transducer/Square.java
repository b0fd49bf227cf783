package lexlab.transducer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Work;

/**
 * A transducer in; out, a shortest input that has two outputs, if there is one.
 *
 * <p>The search runs two paths on one input, breadth first, and keeps their delay: what one has
 * written beyond the other. From a pair of states, one way to go on makes at most one delay good
 * again, so the first two delays of each pair are enough, and the search is O(transitions²).
 *
 * <p>Two members stand for a class of symbols. That loses nothing: where two outputs differ in a
 * copied symbol, one of the two members differs from the other output's symbol as well.
 */
final class Square {
  /** The delay of outputs that are equal. */
  private static final int EVEN = 0;

  /** The delay of outputs of which neither is a prefix of the other. */
  private static final int APART = -1;

  private static final int NO_DELAY = -2;
  private static final int FULL = -3;

  private final Arcs arcs;
  private final Transducer t;

  /** A delay is which path is ahead, 0 or 1, followed by the symbols that it is ahead by. */
  private final IntArrayPool delays = new IntArrayPool();

  private long cells;
  private final IntArrayPool pairs = new IntArrayPool();
  private final IntList firstDelayOfPair = new IntList();

  // The queue. The entries that one input leads to lie together, and are called a node.
  private final IntList queuedPairs = new IntList();
  private final IntList queuedDelays = new IntList();
  private final IntList nodeEnds = new IntList();
  private final IntList nodeParents = new IntList();
  private final IntList nodeSymbols = new IntList();
  private boolean found;

  private Square(Arcs arcs) {
    this.arcs = arcs;
    t = arcs.realTime();
    delays.intern(new int[] {0});
  }

  static Optional<String> witness(Arcs arcs) {
    boolean twoForEmptyText =
        arcs.emptyTextOutputs().stream()
            .anyMatch(word -> !Arrays.equals(word, arcs.emptyTextOutputs().get(0)));
    return twoForEmptyText ? Optional.of("") : new Square(arcs).search();
  }

  private Optional<String> search() {
    int[][] samples =
        IntStream.range(0, arcs.alphabet().size())
            .boxed()
            .flatMap(
                c ->
                    IntStream.of(Words.members(arcs.alphabet().get(c), 2))
                        .mapToObj(symbol -> new int[] {symbol, c}))
            .sorted(Comparator.comparingInt(sample -> sample[0]))
            .toArray(int[][]::new);
    int[] starts = t.starts();
    for (int p : starts) {
      for (int q : starts) {
        enqueue(p, q, new int[] {0});
      }
    }
    closeNode(-1, -1);
    for (int node = 0; node < nodeEnds.size(); node++) {
      for (int[] sample : samples) {
        for (int i = node == 0 ? 0 : nodeEnds.get(node - 1); i < nodeEnds.get(node); i++) {
          expand(i, sample[0], sample[1]);
        }
        if (found) {
          return Optional.of(input(node, sample[0]));
        }
        if (queuedPairs.size() > nodeEnds.last()) {
          closeNode(node, sample[0]);
        }
      }
    }
    return Optional.empty();
  }

  private void closeNode(int parent, int symbol) {
    nodeEnds.add(queuedPairs.size());
    nodeParents.add(parent);
    nodeSymbols.add(symbol);
  }

  private String input(int parent, int lastSymbol) {
    IntList reversed = new IntList();
    reversed.add(lastSymbol);
    for (int node = parent; node > 0; node = nodeParents.get(node)) {
      reversed.add(nodeSymbols.get(node));
    }
    StringBuilder input = new StringBuilder();
    while (!reversed.isEmpty()) {
      input.appendCodePoint(reversed.pop());
    }
    return input.toString();
  }

  private void expand(int entry, int symbol, int symbolClass) {
    int p = pairs.get(queuedPairs.get(entry), 0);
    int q = pairs.get(queuedPairs.get(entry), 1);
    int delay = queuedDelays.get(entry);
    for (int a = arcs.first(p, symbolClass); a < arcs.end(p, symbolClass); a++) {
      Work.check();
      for (int b = arcs.first(q, symbolClass); b < arcs.end(q, symbolClass); b++) {
        enqueue(
            arcs.target(a), arcs.target(b), advance(delay, arcs.output(a), arcs.output(b), symbol));
      }
    }
  }

  /** The delay after each path has written a word; an empty array if they are apart. */
  private int[] advance(int delay, int[] first, int[] second, int symbol) {
    if (delay == APART) {
      return new int[0];
    }
    int[] lead = delays.get(delay);
    int[] one = append(lead, lead[0] == 0, first, symbol);
    int[] other = append(lead, lead[0] == 1, second, symbol);
    int common = Math.min(one.length, other.length);
    if (!Arrays.equals(one, 0, common, other, 0, common)) {
      return new int[0];
    }
    int[] longer = one.length >= other.length ? one : other;
    int[] next = new int[1 + longer.length - common];
    next[0] = one.length >= other.length ? 0 : 1;
    System.arraycopy(longer, common, next, 1, longer.length - common);
    return next;
  }

  private static int[] append(int[] lead, boolean ahead, int[] word, int symbol) {
    int length = ahead ? lead.length - 1 : 0;
    int[] joined = new int[length + word.length];
    System.arraycopy(lead, 1, joined, 0, length);
    for (int i = 0; i < word.length; i++) {
      joined[length + i] = word[i] == Arcs.COPY ? symbol : word[i];
    }
    return joined;
  }

  private void enqueue(int p, int q, int[] lead) {
    // The two paths may swap places, which halves the pairs.
    int pair = pairs.internPair(Math.min(p, q), Math.max(p, q));
    if (pair == firstDelayOfPair.size()) {
      firstDelayOfPair.add(NO_DELAY);
    }
    int known = firstDelayOfPair.get(pair);
    if (known == FULL) {
      return;
    }
    if (p > q && lead.length > 1) {
      lead[0] = 1 - lead[0];
    }
    int delay = lead.length == 0 ? APART : delays.intern(lead);
    if (delay != known) {
      firstDelayOfPair.set(pair, known == NO_DELAY && delay != APART ? delay : FULL);
      queuedPairs.add(pair);
      queuedDelays.add(delay);
      found |= delay != EVEN && t.isFinal(p) && t.isFinal(q);
      // Long delays are rare; what counts is that they cannot fill the memory.
      cells += 1 + lead.length / 8;
      Budget.table("the test for functionality", queuedPairs.size(), cells);
    }
  }
}
