package lexlab.transducer;

import java.util.List;
import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.Work;

/**
 * Two transducers in, one out that feeds the first one's output to the second: the product of their
 * letter forms, built from the start states on.
 *
 * <p>Between two moves that they make together, the first makes all of its lone moves before the
 * second makes any, so that no pair of paths gives more than one path.
 */
final class Composition {
  private final Transducer first;
  private final Transducer second;

  /** A state of the first, one of the second, and 1 if the first must wait for a common move. */
  private final IntArrayPool states = new IntArrayPool();

  private Composition(Transducer first, Transducer second) {
    this.first = Forms.removeEpsilon(Forms.letters(first));
    this.second = Forms.removeEpsilon(Forms.letters(second));
  }

  static Transducer of(Transducer first, Transducer second) {
    return new Composition(first, second).build();
  }

  private Transducer build() {
    Transducer.Builder out = new Transducer.Builder();
    int[] secondStarts = second.starts();
    for (int p : first.starts()) {
      for (int q : secondStarts) {
        state(p, q, false);
        out.addStart(out.addState());
      }
    }
    for (int from = 0; from < states.size(); from++) {
      int p = states.get(from, 0);
      int q = states.get(from, 1);
      if (first.isFinal(p) && second.isFinal(q)) {
        out.addFinal(from);
      }
      moves(p, q, states.get(from, 2) == 1).addTo(out, from);
    }
    return Forms.removeEpsilon(out.build());
  }

  private Forms.Parallel moves(int p, int q, boolean firstWaits) {
    Forms.Parallel moves = new Forms.Parallel();
    boolean firstHasLoneMoves = false;
    boolean firstCanWait = first.isFinal(p);
    for (int a = first.firstEdge(p); a < first.endEdge(p); a++) {
      Work.check();
      Label upper = first.label(a);
      if (!upper.writes()) {
        firstHasLoneMoves = true;
        if (!firstWaits) {
          moves.add(upper, state(first.target(a), q, false));
        }
        continue;
      }
      firstCanWait = true;
      for (int b = second.firstEdge(q); b < second.endEdge(q); b++) {
        Label lower = second.label(b);
        CharSet passed =
            lower.reads() ? upper.output().get(0).intersect(lower.input().get(0)) : CharSet.EMPTY;
        if (!passed.isEmpty()) {
          moves.add(join(upper, passed, lower), state(first.target(a), second.target(b), false));
        }
      }
    }
    for (int b = second.firstEdge(q); b < second.endEdge(q) && firstCanWait; b++) {
      if (!second.label(b).reads()) {
        moves.add(second.label(b), state(p, second.target(b), firstHasLoneMoves));
      }
    }
    return moves;
  }

  private static Label join(Label upper, CharSet passed, Label lower) {
    if (upper.copies() && lower.copies()) {
      return Label.identity(passed);
    }
    return Label.of(
        upper.copies() ? List.of(passed) : upper.input(),
        lower.copies() ? List.of(passed) : lower.output());
  }

  private int state(int p, int q, boolean firstWaits) {
    return states.intern(new int[] {p, q, firstWaits ? 1 : 0});
  }
}
