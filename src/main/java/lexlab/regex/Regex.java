package lexlab.regex;

import java.util.OptionalInt;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/** A regular expression, from any of the notations or computed from an automaton. */
public final class Regex implements Language {
  private final Node tree;
  private final @Nullable String written;
  private final int firstLazy;
  private final @Nullable Origin origin;
  private volatile @Nullable Nfa nfa;

  /** The expression of a tree. */
  @Internal
  public Regex(Node tree) {
    this(tree, null, -1, null);
  }

  Regex(Node tree, @Nullable String written, int firstLazy, @Nullable Origin origin) {
    this.tree = tree;
    this.written = written;
    this.firstLazy = firstLazy;
    this.origin = origin;
  }

  /** Thompson's NFA. */
  @Override
  public Nfa toNfa() {
    Nfa known = nfa;
    if (known == null) {
      known = Thompson.construct(tree);
      nfa = known;
    }
    return known;
  }

  /** The expression in the default notation; as it was typed, if it was typed in that. */
  public String pattern() {
    return written == null || written.isEmpty() ? Printer.pattern(tree) : written;
  }

  /** The expression in the textbook notation, where + is union. */
  public String toTextbook() {
    return Printer.textbook(tree);
  }

  /** The syntax tree. */
  @Internal
  public Node tree() {
    return tree;
  }

  /** The offset in its source of the first lazy quantifier, which the tree holds as greedy. */
  @Internal
  public OptionalInt firstLazy() {
    return firstLazy < 0 ? OptionalInt.empty() : OptionalInt.of(firstLazy);
  }

  /** How this was computed, or null if it was given. */
  @Internal
  public @Nullable Origin origin() {
    return origin;
  }

  /** The same as {@link #pattern()}. */
  @Override
  public String toString() {
    return pattern();
  }
}
