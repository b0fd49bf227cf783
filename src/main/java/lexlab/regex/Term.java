package lexlab.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lexlab.text.CharSet;

/**
 * An expression in the form that {@link Simplifier} works on: rows and choices are flat lists, and
 * every repetition is a range of counts. A simplifier makes one object of each expression, so terms
 * compare by identity.
 */
final class Term {
  /** What a term is. ε is the empty row, and ∅ the empty choice. */
  enum Kind {
    SYMBOLS,
    ROW,
    CHOICE,
    REPEAT
  }

  /** A term's parts. Its equality is one level deep, because terms compare by identity. */
  record Shape(Kind kind, CharSet symbols, List<Term> items, int min, int max) {}

  /**
   * A repetition is written out if that takes no more symbols than this, as in aab or (a|b)(a|b).
   */
  private static final int WRITTEN_OUT = 6;

  /** Two of these are written a|b, as in a textbook; any others as a class, like [+-]. */
  private static final CharSet TEXTBOOK_SYMBOLS =
      CharSet.range('a', 'z').union(CharSet.range('0', '9'));

  /** What a loop inside a loop adds to the cost: (b*a)+bb is shorter than (a|b)*abb, but worse. */
  private static final int NESTED_LOOP = 2;

  private final Shape shape;
  final boolean nullable;

  /** The least symbol that occurs first, by which choices are sorted. */
  final int initial;

  /** Levels of terms inside terms. */
  final int depth;

  private final long loops;
  private final long nestedLoops;

  /** The tree that a person would write. */
  final Node tree;

  Term(Shape shape) {
    this.shape = shape;
    List<Term> items = shape.items;
    nullable =
        switch (shape.kind) {
          case SYMBOLS -> false;
          case CHOICE -> items.stream().anyMatch(item -> item.nullable);
          case ROW -> items.stream().allMatch(item -> item.nullable);
          case REPEAT -> shape.min == 0 || items.get(0).nullable;
        };
    initial =
        shape.symbols.isEmpty()
            ? items.isEmpty() ? -1 : items.get(0).initial
            : shape.symbols.first();
    depth = 1 + items.stream().mapToInt(item -> item.depth).max().orElse(0);
    long inner = items.stream().mapToLong(item -> item.loops).sum();
    boolean isLoop = shape.max == Node.UNBOUNDED;
    loops = inner + (isLoop ? 1 : 0);
    nestedLoops = isLoop ? inner : items.stream().mapToLong(item -> item.nestedLoops).sum();
    tree =
        switch (shape.kind) {
          case SYMBOLS -> symbolsTree(shape.symbols);
          case ROW -> Node.concat(items.stream().map(item -> item.tree).toList());
          case CHOICE -> Node.union(items.stream().map(item -> item.tree).toList());
          case REPEAT -> repeatTree(items.get(0).tree, shape.min, shape.max);
        };
  }

  static Comparator<Term> order() {
    return Comparator.<Term>comparingInt(term -> term.initial).thenComparingLong(Term::size);
  }

  private static Node symbolsTree(CharSet symbols) {
    if (symbols.size() != 2 || !TEXTBOOK_SYMBOLS.containsAll(symbols)) {
      return Node.chars(symbols);
    }
    CharSet first = CharSet.of(symbols.first());
    return Node.union(Node.chars(first), Node.chars(symbols.minus(first)));
  }

  private static Node repeatTree(Node base, int min, int max) {
    int copies = max == Node.UNBOUNDED ? min : max;
    boolean hasOptions = max != Node.UNBOUNDED && max > min + 1;
    if (copies <= 1 || hasOptions || copies > 3 || copies * base.size() > WRITTEN_OUT) {
      return Node.repeat(base, min, max);
    }
    List<Node> row = new ArrayList<>(Collections.nCopies(copies - 1, base));
    row.add(
        min == max
            ? base
            : max == Node.UNBOUNDED ? Node.repeat(base, 1, max) : Node.repeat(base, 0, 1));
    return Node.concat(row);
  }

  boolean is(Kind kind) {
    return shape.kind == kind;
  }

  CharSet symbols() {
    return shape.symbols;
  }

  /** The term as a row of factors. */
  List<Term> factors() {
    return is(Kind.ROW) ? shape.items : List.of(this);
  }

  /** The term as a choice of alternatives. */
  List<Term> alternatives() {
    return is(Kind.CHOICE) ? shape.items : List.of(this);
  }

  /** What is repeated; any other term counts as itself, once. */
  Term base() {
    return is(Kind.REPEAT) ? shape.items.get(0) : this;
  }

  int min() {
    return is(Kind.REPEAT) ? shape.min : 1;
  }

  int max() {
    return is(Kind.REPEAT) ? shape.max : 1;
  }

  boolean isStar() {
    return min() == 0 && max() == Node.UNBOUNDED;
  }

  /** How hard it is to read. */
  long cost() {
    return size() + NESTED_LOOP * nestedLoops;
  }

  /** Symbols and operators; ε counts as nothing. */
  long size() {
    return is(Kind.ROW) && shape.items.isEmpty() ? 0 : tree.size();
  }
}
