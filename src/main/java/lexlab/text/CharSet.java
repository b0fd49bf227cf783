package lexlab.text;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of code points, kept as sorted ranges, so that {@code [^a]} costs what {@code a}
 * costs.
 *
 * <p>A set may also hold markers: symbols above U+10FFFF, which no text can contain. {@link #ALL}
 * and {@link #complement()} leave them out.
 */
public final class CharSet implements Comparable<CharSet> {
  /** The greatest marker. */
  @Internal public static final int LAST_SYMBOL = 0x1FFFFF;

  /** No symbol. */
  public static final CharSet EMPTY = new CharSet(new int[0]);

  /** Every code point. */
  public static final CharSet ALL = new CharSet(new int[] {0, Character.MAX_CODE_POINT + 1});

  private static final CharSet[] ASCII = new CharSet[128];

  static {
    Arrays.setAll(ASCII, c -> new CharSet(new int[] {c, c + 1}));
  }

  /** Strictly ascending; membership flips at each bound, starting outside the set. */
  private final int[] bounds;

  private CharSet(int[] bounds) {
    this.bounds = bounds;
  }

  /** The set of one symbol. */
  public static CharSet of(int symbol) {
    return symbol >= 0 && symbol < ASCII.length ? ASCII[symbol] : range(symbol, symbol);
  }

  /** The code points that occur in a text. */
  public static CharSet of(String text) {
    Builder set = new Builder();
    text.codePoints().forEach(c -> set.add(c, c));
    return set.build();
  }

  /** The symbols from {@code first} to {@code last}, both included. */
  public static CharSet range(int first, int last) {
    if (first < 0 || first > last || last > LAST_SYMBOL) {
      throw new IllegalArgumentException("not a range of symbols: " + first + " to " + last);
    }
    return new CharSet(new int[] {first, last + 1});
  }

  /** The code points that pass a test. Tries all of them, so keep the result. */
  @Internal
  public static CharSet matching(IntPredicate test) {
    IntList bounds = new IntList();
    boolean inside = false;
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (test.test(c) != inside) {
        bounds.add(c);
        inside = !inside;
      }
    }
    if (inside) {
      bounds.add(Character.MAX_CODE_POINT + 1);
    }
    return new CharSet(bounds.toArray());
  }

  /** Whether the set holds a symbol, in O(log ranges). */
  public boolean contains(int symbol) {
    int at = Arrays.binarySearch(bounds, symbol);
    return ((at >= 0 ? at + 1 : -at - 1) & 1) == 1;
  }

  /** Whether the set holds every symbol of another. */
  public boolean containsAll(CharSet other) {
    return other.minus(this).isEmpty();
  }

  /** Whether the set holds nothing. */
  public boolean isEmpty() {
    return bounds.length == 0;
  }

  /** The number of symbols. */
  public int size() {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  /** The least symbol of a set that is not empty. */
  public int first() {
    return bounds[0];
  }

  /** The number of maximal ranges. */
  public int rangeCount() {
    return bounds.length / 2;
  }

  /** The first symbol of a range. */
  public int from(int range) {
    return bounds[2 * range];
  }

  /** The last symbol of a range. */
  public int to(int range) {
    return bounds[2 * range + 1] - 1;
  }

  /** A member that reads well in an example: a letter, a digit or a visible sign if it has one. */
  @Internal
  public int sample() {
    for (CharSet liked :
        new CharSet[] {
          range('a', 'z'), range('A', 'Z'), range('0', '9'), range('!', '~'), range(0xA1, 0xD7FF)
        }) {
      CharSet common = intersect(liked);
      if (!common.isEmpty()) {
        return common.first();
      }
    }
    return contains(' ') ? ' ' : first();
  }

  /** The symbols in either set. */
  public CharSet union(CharSet other) {
    return merge(other, 0b1110);
  }

  /** The symbols in both sets. */
  public CharSet intersect(CharSet other) {
    return merge(other, 0b1000);
  }

  /** The symbols in this set alone. */
  public CharSet minus(CharSet other) {
    return merge(other, 0b0010);
  }

  /** The code points that are not in this set. */
  public CharSet complement() {
    return ALL.minus(this);
  }

  /** Sweeps both sets. Bit (inThis + 2 × inOther) of the table says what the result holds. */
  private CharSet merge(CharSet other, int truthTable) {
    int[] merged = new int[bounds.length + other.bounds.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < bounds.length || j < other.bounds.length) {
      int mine = i < bounds.length ? bounds[i] : Integer.MAX_VALUE;
      int theirs = j < other.bounds.length ? other.bounds[j] : Integer.MAX_VALUE;
      int at = Math.min(mine, theirs);
      i += mine == at ? 1 : 0;
      j += theirs == at ? 1 : 0;
      if ((truthTable >> ((i & 1) + 2 * (j & 1)) & 1) != (count & 1)) {
        merged[count++] = at;
      }
    }
    return new CharSet(Arrays.copyOf(merged, count));
  }

  /** Orders sets by their least symbols. */
  @Override
  public int compareTo(CharSet other) {
    return Arrays.compare(bounds, other.bounds);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  /** The set as a pattern: {@code a}, {@code \*}, {@code [a-z]}, {@code [^"]}, {@code \p{L}}. */
  @Override
  public String toString() {
    return Escapes.pattern(this);
  }

  /** Collects ranges in any order, in O(n log n) for all of them. */
  @Internal
  public static final class Builder {
    private final IntList ranges = new IntList();

    /** Adds the symbols from {@code first} to {@code last}, both included. */
    public Builder add(int first, int last) {
      ranges.add(first);
      ranges.add(last + 1);
      return this;
    }

    /** Adds a whole set. */
    public Builder add(CharSet set) {
      ranges.addAll(set.bounds);
      return this;
    }

    /** The union of what was added. */
    public CharSet build() {
      long[] sorted = new long[ranges.size() / 2];
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = (long) ranges.get(2 * i) << 32 | ranges.get(2 * i + 1);
      }
      Arrays.sort(sorted);
      IntList bounds = new IntList();
      for (long range : sorted) {
        int from = (int) (range >> 32);
        if (bounds.isEmpty() || from > bounds.last()) {
          bounds.add(from);
          bounds.add((int) range);
        } else {
          bounds.add(Math.max(bounds.pop(), (int) range));
        }
      }
      return new CharSet(bounds.toArray());
    }
  }
}
