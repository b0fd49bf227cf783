package lexlab.transducer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * A transducer, an input and an output in; a shortest successful path for them out. A breadth-first
 * search over a state and a position on each tape.
 */
final class PathSearch {
  private final Transducer t;
  private final int[] input;
  private final int @Nullable [] output;
  private final IntArrayPool nodes = new IntArrayPool();
  private final IntList parents = new IntList();
  private final IntList edges = new IntList();
  private int furthest;

  private PathSearch(Transducer t, int[] input, int @Nullable [] output) {
    this.t = t;
    this.input = input;
    this.output = output;
  }

  static Optional<List<TransducerRun.Move>> find(Transducer t, String input, String output) {
    int[] written = Words.of(output);
    PathSearch search = new PathSearch(t, Words.of(input), written);
    int end = search.run();
    return end < 0 ? Optional.empty() : Optional.of(search.path(end, written));
  }

  /** How many symbols of the input some path reads, whatever it writes. */
  static int readable(Transducer t, String input) {
    PathSearch search = new PathSearch(Forms.relabel(t, Label::letters), Words.of(input), null);
    search.run();
    return search.furthest;
  }

  private int run() {
    for (int start : t.starts()) {
      visit(start, 0, 0, -1, -1);
    }
    for (int node = 0; node < nodes.size(); node++) {
      Work.tick("configurations tried", node);
      int state = nodes.get(node, 0);
      int read = nodes.get(node, 1);
      int written = nodes.get(node, 2);
      furthest = Math.max(furthest, read);
      if (t.isFinal(state) && read == input.length && output != null && written == output.length) {
        return node;
      }
      for (int edge = t.firstEdge(state); edge < t.endEdge(state); edge++) {
        Label label = t.label(edge);
        if (fits(label, read, written)) {
          int nowWritten = output == null ? 0 : written + label.output().size();
          visit(t.target(edge), read + label.input().size(), nowWritten, node, edge);
        }
      }
    }
    return -1;
  }

  private boolean fits(Label label, int read, int written) {
    return matches(label.input(), input, read)
        && (output == null
            || (matches(label.output(), output, written)
                && (!label.copies() || output[written + label.copy()] == input[read])));
  }

  private static boolean matches(List<CharSet> sets, int[] tape, int at) {
    for (int i = 0; i < sets.size(); i++) {
      if (at + i >= tape.length || !sets.get(i).contains(tape[at + i])) {
        return false;
      }
    }
    return true;
  }

  private void visit(int state, int read, int written, int parent, int edge) {
    if (nodes.intern(new int[] {state, read, written}) == parents.size()) {
      parents.add(parent);
      edges.add(edge);
    }
  }

  private List<TransducerRun.Move> path(int end, int[] written) {
    List<TransducerRun.Move> moves = new ArrayList<>();
    for (int node = end; parents.get(node) >= 0; node = parents.get(node)) {
      Work.tick("moves found", moves.size());
      int parent = parents.get(node);
      Label label = t.label(edges.get(node));
      moves.add(
          new TransducerRun.Move(
              nodes.get(parent, 0),
              new String(input, nodes.get(parent, 1), label.input().size()),
              new String(written, nodes.get(parent, 2), label.output().size()),
              nodes.get(node, 0)));
    }
    Collections.reverse(moves);
    return moves;
  }
}
