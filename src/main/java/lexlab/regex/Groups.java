package lexlab.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Assembles a tree from operands, postfix operators, bars and parentheses in reading order. The
 * open parentheses are on a stack of its own, so nesting costs no call stack.
 */
final class Groups {
  /** An open parenthesis: the alternatives before the last bar, then a row and its last operand. */
  private static final class Group {
    final int open;
    @Nullable Node alternatives;
    @Nullable Node row;
    @Nullable Node last;

    Group(int open) {
      this.open = open;
    }
  }

  private final Cursor in;
  private final Deque<Group> outer = new ArrayDeque<>();
  private Group group = new Group(-1);
  private long operands;

  Groups(Cursor in) {
    this.in = in;
  }

  boolean atTopLevel() {
    return outer.isEmpty();
  }

  /** Whether the current alternative has an operand yet. */
  boolean hasOperand() {
    return group.last != null;
  }

  void operand(Node node) {
    Work.tick("symbols parsed", operands++);
    group.row = row();
    group.last = node;
  }

  /** Applies the postfix operator that runs from an offset up to the cursor. */
  void repeat(int from, int min, int max) {
    if (group.last == null) {
      String operator = in.since(from);
      throw in.error(
          from,
          "there is nothing before this " + operator + " to repeat",
          "write \\" + operator.charAt(0) + " for the character itself");
    }
    group.last = Node.repeat(group.last, min, max);
  }

  /** Reads the rest of {@code {n}}, {@code {n,}}, {@code {,m}} or {@code {n,m}}, and applies it. */
  void counted(int from) {
    in.skipBlanks();
    int min = in.count();
    int max = min;
    in.skipBlanks();
    if (in.skip(',')) {
      in.skipBlanks();
      max = in.count();
      in.skipBlanks();
    }
    if ((min < 0 && max < 0) || !in.skip('}')) {
      throw in.error(
          from,
          "this is not a count such as {3}, {3,} or {3,5}",
          "write \\{ for the character itself");
    }
    if (max >= 0 && min > max) {
      throw in.error(from, "the counts run backwards", "write {" + max + "," + min + "}");
    }
    repeat(from, Math.max(0, min), max < 0 ? Node.UNBOUNDED : max);
  }

  void bar() {
    group.alternatives = whole();
    group.row = null;
    group.last = null;
  }

  void open(int from) {
    if (outer.size() >= Limit.NESTING.get()) {
      throw new LimitException(Limit.NESTING.exceeded("the pattern").at(in.source, from, from + 1));
    }
    outer.push(group);
    group = new Group(from);
  }

  void close(int from) {
    if (outer.isEmpty()) {
      throw in.error(from, "this ) closes nothing", "write \\) for the character itself");
    }
    Node inner = whole();
    group = outer.pop();
    operand(inner);
  }

  Node finish() {
    if (!outer.isEmpty()) {
      throw in.error(
          group.open,
          group.open + 1,
          "this ( is never closed",
          "add a ), or write \\( for the character itself");
    }
    in.warnOfLookAlikes();
    return whole();
  }

  private @Nullable Node row() {
    return group.row == null || group.last == null
        ? group.last
        : Node.concat(group.row, group.last);
  }

  private Node whole() {
    Node row = row();
    Node last = row == null ? Node.EPSILON : row;
    return group.alternatives == null ? last : Node.union(group.alternatives, last);
  }
}
