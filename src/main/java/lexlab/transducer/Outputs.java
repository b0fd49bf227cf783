package lexlab.transducer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lexlab.text.Diagnostic;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.Work;

/**
 * Applies a transducer to a word: the word in, its distinct outputs out.
 *
 * <p>A pass from the right finds, for each position, the states from which the rest of the word
 * leads to a final state. The pass from the left then enters only those, so no effort goes into
 * paths that fail, and paths that meet with equal outputs go on as one.
 */
final class Outputs {
  private static final int ALL = Integer.MAX_VALUE;

  /** Output that all paths agree on leaves the trie when that has grown to this size. */
  private static final int TRIE_SIZE = 1 << 10;

  private final Transducer t;
  private final Grouping incoming;
  private final int[] sources;
  private final BitSet looping;

  Outputs(Transducer transducer) {
    t = Forms.letters(transducer);
    incoming = t.incoming();
    sources = t.sources();
    looping = Forms.writingLoops(t);
  }

  /** Every output, or an error if there are infinitely many. */
  List<int[]> all(int[] word) {
    return new Walk(word, ALL).outputs();
  }

  /** Every output if there are at most {@code most}, and otherwise that many of them. */
  List<int[]> some(int[] word, int most) {
    return new Walk(word, most).outputs();
  }

  /** The pass from the right: a subset construction, made only as far as the word needs it. */
  private final class Live {
    private final IntArrayPool sets = new IntArrayPool();
    private final int[] setAt;
    private final int[] visitedBy = Memory.ints(t.stateCount());
    private int visit;

    Live(int[] word) {
      IntArrayPool steps = new IntArrayPool();
      IntList results = new IntList();
      setAt = Memory.ints(word.length + 1L);
      IntList finals = new IntList();
      t.finals().forEach(finals::add);
      setAt[word.length] = close(finals);
      for (int i = word.length - 1; i >= 0; i--) {
        Work.tick("symbols read", word.length - i);
        int step = steps.internPair(setAt[i + 1], word[i]);
        if (step == results.size()) {
          results.add(close(before(setAt[i + 1], word[i])));
        }
        setAt[i] = results.get(step);
      }
    }

    private IntList before(int set, int symbol) {
      IntList states = new IntList();
      for (int state : sets.get(set)) {
        for (int i = incoming.first(state); i < incoming.end(state); i++) {
          Label label = t.label(incoming.item(i));
          if (label.reads() && label.input().get(0).contains(symbol)) {
            states.add(sources[incoming.item(i)]);
          }
        }
      }
      return states;
    }

    private int close(IntList stack) {
      visit++;
      IntList closure = new IntList();
      while (!stack.isEmpty()) {
        int state = stack.pop();
        if (visitedBy[state] != visit) {
          visitedBy[state] = visit;
          closure.add(state);
          for (int i = incoming.first(state); i < incoming.end(state); i++) {
            if (!t.label(incoming.item(i)).reads()) {
              stack.add(sources[incoming.item(i)]);
            }
          }
        }
      }
      closure.sortDistinct();
      return sets.intern(closure);
    }

    boolean has(int position, int state) {
      int set = setAt[position];
      int low = 0;
      int high = sets.length(set);
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (sets.get(set, middle) < state) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low < sets.length(set) && sets.get(set, low) == state;
    }
  }

  /** The pass from the left, over pairs of a state and the output so far. */
  private final class Walk {
    private final int[] word;
    private final int most;
    private final Live live;
    private final long limit = Limit.RESULTS.get();
    private final int[] pairsOfState = Memory.ints(t.stateCount());
    private final IntList agreed = new IntList();
    private Words trie = new Words();
    private IntArrayPool pairs = new IntArrayPool();
    private int position;
    private long followed;

    Walk(int[] word, int most) {
      this.word = word;
      this.most = most;
      live = new Live(word);
    }

    List<int[]> outputs() {
      for (int start : t.starts()) {
        if (live.has(0, start)) {
          add(start, Words.EMPTY);
        }
      }
      close();
      while (position < word.length && pairs.size() > 0) {
        read(word[position++]);
        close();
      }
      IntList ends = new IntList();
      for (int i = 0; i < pairs.size(); i++) {
        if (t.isFinal(pairs.get(i, 0))) {
          ends.add(pairs.get(i, 1));
        }
      }
      ends.sortDistinct();
      int[] head = agreed.toArray();
      List<int[]> outputs = new ArrayList<>();
      for (int i = 0; i < Math.min(most, ends.size()); i++) {
        Work.check();
        int[] tail = trie.symbols(ends.get(i));
        Memory.reserve((long) Integer.BYTES * (head.length + tail.length));
        int[] output = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, output, head.length, tail.length);
        outputs.add(output);
      }
      return outputs;
    }

    private void read(int symbol) {
      IntArrayPool before = pairs;
      for (int i = 0; i < before.size(); i++) {
        pairsOfState[before.get(i, 0)] = 0;
      }
      pairs = new IntArrayPool();
      for (int i = 0; i < before.size(); i++) {
        int state = before.get(i, 0);
        for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
          Label label = t.label(edge);
          if (label.reads() && label.input().get(0).contains(symbol)) {
            follow(edge, before.get(i, 1));
          }
        }
      }
      if (pairs.size() == 1 && trie.size() > TRIE_SIZE) {
        int state = pairs.get(0, 0);
        agreed.addAll(trie.symbols(pairs.get(0, 1)));
        trie = new Words();
        pairs = new IntArrayPool();
        pairs.internPair(state, Words.EMPTY);
      }
    }

    private void close() {
      for (int i = 0; i < pairs.size(); i++) {
        int state = pairs.get(i, 0);
        if (most == ALL && looping.get(state)) {
          throw new LexlabException(
              Diagnostic.error(
                      "this text has infinitely many outputs: a loop writes without reading")
                  .withHint(
                      "t.relates(input, output) tests one output; simulate(t, input) shows some"));
        }
        for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
          if (!t.label(edge).reads()) {
            follow(edge, pairs.get(i, 1));
          }
        }
      }
    }

    private void follow(int edge, int output) {
      Label label = t.label(edge);
      int target = t.target(edge);
      if (!live.has(position, target)) {
        return;
      }
      if (!label.writes()) {
        add(target, output);
      } else if (label.copies()) {
        add(target, trie.append(output, word[position - 1]));
      } else {
        for (int symbol : Words.members(label.output().get(0), most)) {
          add(target, trie.append(output, symbol));
        }
      }
    }

    private void add(int state, int output) {
      Work.tick("outputs followed", followed++);
      int known = pairs.size();
      if (pairsOfState[state] < most && pairs.internPair(state, output) == known) {
        // The state is live, so each of its pairs goes on to an output of its own.
        if (++pairsOfState[state] > limit) {
          Limit.RESULTS.check(pairsOfState[state], "the list of outputs");
        }
      }
    }
  }
}
