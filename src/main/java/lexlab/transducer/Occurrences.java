package lexlab.transducer;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.text.Diagnostic;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of occurrences in one text, listed by start and then by length, with the
 * operators of definitions 3.4 to 3.6 of the thesis.
 */
public final class Occurrences extends AbstractList<Occurrence> implements RandomAccess {
  private final String text;

  /** The UTF-16 offsets of the start and the end of each occurrence. */
  private final int[] bounds;

  /** The offsets of the surrogate pairs, by which offsets become positions. */
  private final int[] pairs;

  private final @Nullable Occurrences chosenFrom;

  Occurrences(String text, IntList bounds) {
    this(text, bounds, surrogatePairs(text), null);
  }

  private Occurrences(String text, IntList bounds, int[] pairs, @Nullable Occurrences chosenFrom) {
    this.text = text;
    this.bounds = bounds.toArray();
    this.pairs = pairs;
    this.chosenFrom = chosenFrom;
  }

  private static int[] surrogatePairs(String text) {
    IntList pairs = new IntList();
    for (int at = 0; at < text.length(); at++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        pairs.add(at);
      }
    }
    return pairs.toArray();
  }

  /** All occurrences of a language's words, in time linear in the text and in their number. */
  @Internal
  public static Occurrences of(Language language, String text) {
    return new Occurrences(text, OccurrenceSearch.bounds(Minimization.minimize(language), text));
  }

  @Override
  public int size() {
    return bounds.length / 2;
  }

  @Override
  public Occurrence get(int index) {
    int start = start(Objects.checkIndex(index, size()));
    int found = Arrays.binarySearch(pairs, start);
    return new Occurrence(text, start, end(index), start - (found >= 0 ? found : -found - 1));
  }

  private int start(int index) {
    return bounds[2 * index];
  }

  private int end(int index) {
    return bounds[2 * index + 1];
  }

  /** The least offset at which an occurrence may start to come after this one. */
  private int after(int index) {
    return Math.max(end(index), start(index) + 1);
  }

  /** AFTER: those that start after every one of {@code others} has started and ended. */
  public Occurrences after(Occurrences others) {
    if (!text.equals(others.text)) {
      throw new LexlabException("these are occurrences in two different texts");
    }
    int earliest = IntStream.range(0, others.size()).map(others::after).max().orElse(0);
    return where(index -> start(index) >= earliest, null);
  }

  /** LEFT: those that start first. */
  public Occurrences leftmost() {
    return where(index -> start(index) == start(0), null);
  }

  /** LONG: of those that start at one place, the longest. */
  public Occurrences longest() {
    return where(this::isLongest, null);
  }

  private boolean isLongest(int index) {
    return index == size() - 1 || start(index + 1) > start(index);
  }

  /** LML: the longest of the leftmost, then the same of those after it, and so on. Linear. */
  public Occurrences leftmostLongest() {
    BitSet chosen = new BitSet();
    for (int index = 0, earliest = 0; index < size(); index++) {
      if (start(index) >= earliest && isLongest(index)) {
        chosen.set(index);
        earliest = after(index);
      }
    }
    return where(chosen::get, this);
  }

  /** Those with these indices in the list. */
  public Occurrences only(int... indices) {
    BitSet chosen = new BitSet();
    for (int index : indices) {
      if (index < 0 || index >= size()) {
        throw new LexlabException("there is no occurrence " + index + " among " + size());
      }
      chosen.set(index);
    }
    return where(chosen::get, null);
  }

  private Occurrences where(IntPredicate test, @Nullable Occurrences source) {
    IntList kept = new IntList();
    for (int index = 0; index < size(); index++) {
      if (test.test(index)) {
        kept.add(start(index));
        kept.add(end(index));
      }
    }
    return new Occurrences(text, kept, pairs, source);
  }

  /**
   * The canonical form: the text cut into what precedes the first occurrence, its infix, what lies
   * between it and the next, and so on. Refuses occurrences that overlap.
   */
  public List<String> canonicalForm() {
    List<String> pieces = new ArrayList<>();
    int at = 0;
    for (int index = 0; index < size(); index++) {
      Work.tick("occurrences cut out", index);
      if (index > 0 && start(index) < after(index - 1)) {
        throw new LexlabException(
            Diagnostic.error("occurrences " + (index - 1) + " and " + index + " overlap")
                .withHint("only a set without overlaps, such as lml(...), has a canonical form"));
      }
      pieces.add(text.substring(at, start(index)));
      pieces.add(text.substring(start(index), end(index)));
      at = end(index);
    }
    pieces.add(text.substring(at));
    return List.copyOf(pieces);
  }

  /** The whole text. */
  @Internal
  public String text() {
    return text;
  }

  /** If this is the result of {@link #leftmostLongest}, the set that it chose from. */
  @Internal
  public @Nullable Occurrences chosenFrom() {
    return chosenFrom;
  }
}
