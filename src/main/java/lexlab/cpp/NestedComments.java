package lexlab.cpp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import lexlab.spec.NestedComment;

/**
 * Extends an automaton so that it reads shallow nested comments by itself. Where it would have to
 * count further, or weigh the comment against another lexeme, it stops in a state that is not
 * final, which hands the lexeme to the matcher.
 */
final class NestedComments {
  private static final int DEEPEST = 2;

  /** Inside a comment, having read {@code unsure}, which may be the start of a bracket. */
  private record Place(int depth, String unsure) {}

  private final Rows rows;
  private final NestedComment comment;
  private final int giveUp;
  private final Map<Place, Integer> states = new HashMap<>();
  private final Deque<Place> unfinished = new ArrayDeque<>();

  private NestedComments(Rows rows, NestedComment comment) {
    this.rows = rows;
    this.comment = comment;
    giveUp = rows.add(0);
  }

  /** The rows' alphabet must tell the characters of both brackets apart. */
  static void extend(Rows rows, NestedComment comment) {
    new NestedComments(rows, comment).extend();
  }

  private void extend() {
    int[] opener = comment.open().codePoints().map(rows.alphabet()::classOf).toArray();
    int state = 0;
    // The opener gets states of its own, since other lexemes may share the present ones.
    for (int i = 0; i < opener.length - 1; i++) {
      int shared = rows.row(state)[opener[i]];
      int own = rows.add(rows.rule(shared), rows.label(shared));
      System.arraycopy(rows.row(shared), 0, rows.row(own), 0, rows.alphabet().size());
      rows.row(state)[opener[i]] = own;
      state = own;
    }
    rows.row(state)[opener[opener.length - 1]] = comment.hasRivals() ? giveUp : stateOf(1, "");
    while (!unfinished.isEmpty()) {
      Place place = unfinished.remove();
      int[] row = rows.row(stateOf(place.depth, place.unsure));
      for (int c = 0; place.depth > 0 && c < row.length; c++) {
        row[c] =
            read(place.depth, place.unsure + Character.toString(rows.alphabet().get(c).first()));
      }
    }
  }

  /** Consumes as much of the text as is decided, trying the closing bracket first. */
  private int read(int depthBefore, String text) {
    int depth = depthBefore;
    String rest = text;
    while (depth > 0 && depth <= DEEPEST) {
      if (rest.startsWith(comment.close())) {
        rest = rest.substring(comment.close().length());
        depth--;
      } else if (comment.close().startsWith(rest)) {
        return stateOf(depth, rest);
      } else if (rest.startsWith(comment.open())) {
        rest = rest.substring(comment.open().length());
        depth++;
      } else if (comment.open().startsWith(rest)) {
        return stateOf(depth, rest);
      } else {
        rest = rest.substring(rest.offsetByCodePoints(0, 1));
      }
    }
    return depth == 0 && rest.isEmpty() ? stateOf(0, "") : giveUp;
  }

  private int stateOf(int depth, String unsure) {
    return states.computeIfAbsent(
        new Place(depth, unsure),
        place -> {
          unfinished.add(place);
          return rows.add(depth == 0 ? comment.rule() + 1 : 0);
        });
  }
}
