package lexlab.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * A node of the syntax tree. Union and concatenation are binary and group to the left, as in the
 * manual, so a tree is as deep as its pattern is long: visit it with {@link #walk}.
 *
 * <p>Nodes are immutable, may be shared, and compare by identity. They are not records because a
 * record's {@code equals} and {@code hashCode} recurse.
 */
@Internal
public final class Node {
  /** What a node means. */
  public enum Kind {
    /** No word. */
    EMPTY,
    /** The empty word. */
    EPSILON,
    /** Any one of some symbols. */
    CHARS,
    /** The left, then the right. */
    CONCAT,
    /** The left or the right. */
    UNION,
    /** The left, any number of times. */
    STAR,
    /** The left, at least once. */
    PLUS,
    /** The left, at most once. */
    OPTIONAL,
    /** The left, from min to max times. */
    COUNTED
  }

  /** Hears of each node before, between and after its children. */
  public interface Visitor {
    /** Before the children. */
    default void enter(Node node) {}

    /** Between the two children of a union or concatenation. */
    default void between(Node node) {}

    /** After the children. */
    default void exit(Node node) {}
  }

  /** As max: no upper bound. */
  public static final int UNBOUNDED = -1;

  /** ∅. */
  public static final Node EMPTY = new Node(Kind.EMPTY, CharSet.EMPTY, null, null, 0, 0);

  /** ε. */
  public static final Node EPSILON = new Node(Kind.EPSILON, CharSet.EMPTY, null, null, 0, 0);

  /** Sizes stop growing here, far above any limit and far below an overflow. */
  private static final long HUGE = 1L << 31;

  private final Kind kind;
  private final CharSet chars;
  private final @Nullable Node left;
  private final @Nullable Node right;
  private final int min;
  private final int max;
  private final long size;
  private final long expandedSize;

  private Node(
      Kind kind, CharSet chars, @Nullable Node left, @Nullable Node right, int min, int max) {
    this.kind = kind;
    this.chars = chars;
    this.left = left;
    this.right = right;
    this.min = min;
    this.max = max;
    long own = kind == Kind.CONCAT ? 0 : 1;
    long written = own + (left == null ? 0 : left.size) + (right == null ? 0 : right.size);
    long inner = (left == null ? 0 : left.expandedSize) + (right == null ? 0 : right.expandedSize);
    size = Math.min(HUGE, written);
    expandedSize =
        Math.min(
            HUGE, kind == Kind.COUNTED ? Math.max(1, inner * Math.max(min, max)) : own + inner);
  }

  /** A leaf; a new one each time, so that a caller can tell leaves apart. */
  public static Node chars(CharSet symbols) {
    return symbols.isEmpty() ? EMPTY : new Node(Kind.CHARS, symbols, null, null, 0, 0);
  }

  /** One word. */
  public static Node literal(String word) {
    return concat(word.codePoints().mapToObj(c -> chars(CharSet.of(c))).toList());
  }

  /** One after the other. */
  public static Node concat(Node left, Node right) {
    return new Node(Kind.CONCAT, CharSet.EMPTY, left, right, 0, 0);
  }

  /** All in a row; ε if there is none. */
  public static Node concat(List<Node> nodes) {
    return nodes.stream().reduce(Node::concat).orElse(EPSILON);
  }

  /** One or the other. */
  public static Node union(Node left, Node right) {
    return new Node(Kind.UNION, CharSet.EMPTY, left, right, 0, 0);
  }

  /** Any of them; ∅ if there is none. */
  public static Node union(List<Node> nodes) {
    return nodes.stream().reduce(Node::union).orElse(EMPTY);
  }

  /** From min to max times: a star, a plus, an option or a counted repetition. */
  public static Node repeat(Node node, int min, int max) {
    Kind kind = Kind.COUNTED;
    if (max == UNBOUNDED && min <= 1) {
      kind = min == 0 ? Kind.STAR : Kind.PLUS;
    } else if (min == 0 && max == 1) {
      kind = Kind.OPTIONAL;
    }
    return new Node(kind, CharSet.EMPTY, node, null, min, max);
  }

  /** What the node means. */
  public Kind kind() {
    return kind;
  }

  /** The symbols of a leaf. */
  public CharSet chars() {
    return chars;
  }

  /** The first or only child. */
  public Node left() {
    return Objects.requireNonNull(left);
  }

  /** The second child. */
  public Node right() {
    return Objects.requireNonNull(right);
  }

  /** None, one or two children. */
  public List<Node> children() {
    return left == null ? List.of() : right == null ? List.of(left) : List.of(left, right);
  }

  /** The least count of a repetition. */
  public int min() {
    return min;
  }

  /** The greatest count of a repetition, or {@link #UNBOUNDED}. */
  public int max() {
    return max;
  }

  /** The symbols and operators that it takes to write. */
  public long size() {
    return size;
  }

  /** The size with counted repetitions written out; Thompson's NFA has more states than this. */
  public long expandedSize() {
    return expandedSize;
  }

  /** Visits the tree as it is written. */
  public void walk(Visitor visitor) {
    walk(visitor, false);
  }

  /** Visits the tree with {@code r{2,4}} written out as {@code rr(rr?)?}. */
  public void walkExpanded(Visitor visitor) {
    walk(visitor, true);
  }

  private void walk(Visitor visitor, boolean expand) {
    Deque<Node> path = new ArrayDeque<>();
    IntList childrenDone = new IntList();
    Node next = this;
    do {
      if (next != null) {
        Work.check();
        while (expand && next.kind == Kind.COUNTED) {
          next = next.writtenOut();
        }
        visitor.enter(next);
        path.push(next);
        childrenDone.add(0);
      }
      Node node = path.element();
      int done = childrenDone.pop();
      next = done == 0 ? node.left : done == 1 ? node.right : null;
      if (next == null) {
        visitor.exit(path.pop());
      } else {
        childrenDone.add(done + 1);
        if (done == 1) {
          visitor.between(node);
        }
      }
    } while (!path.isEmpty());
  }

  /** Nesting the options keeps the subsets small: each copy can be left in one way only. */
  private Node writtenOut() {
    Node child = left();
    Node tail = max == UNBOUNDED ? repeat(child, 1, UNBOUNDED) : null;
    for (int i = min; i < max; i++) {
      tail = repeat(tail == null ? child : concat(child, tail), 0, 1);
    }
    List<Node> parts =
        new ArrayList<>(Collections.nCopies(max == UNBOUNDED ? min - 1 : min, child));
    if (tail != null) {
      parts.add(tail);
    }
    return concat(parts);
  }

  /** The tree in the default notation. */
  @Override
  public String toString() {
    return Printer.pattern(this);
  }
}
