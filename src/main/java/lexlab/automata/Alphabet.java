package lexlab.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * The coarsest partition of some symbols into classes such that each of some given sets is a union
 * of classes. Classes are numbered in the order of their least symbols, so a search that tries them
 * in order finds the least word first.
 */
@Internal
public final class Alphabet {
  /** From this length on, a text pays for building {@link #directTable()}. */
  private static final int LONG_TEXT = 4096;

  private static final int[] NO_TABLE = {};

  /** Interval i runs from {@code bounds[i]} up to the next bound; the first bound is 0. */
  private final int[] bounds;

  private final int[] classOfInterval;
  private final List<CharSet> classes;
  private volatile int @Nullable [] direct;

  private Alphabet(int[] bounds, int[] classOfInterval, List<CharSet> classes) {
    this.bounds = bounds;
    this.classOfInterval = classOfInterval;
    this.classes = classes;
  }

  /** The classes that these sets tell apart. A symbol in none of them is in no class. */
  public static Alphabet of(Collection<CharSet> sets) {
    Set<CharSet> distinct = new LinkedHashSet<>(sets);
    int[] bounds = boundsOf(distinct);
    // Each set splits every group of intervals that it meets. Group 0 is what no set has met.
    int[] group = new int[bounds.length];
    IntList splitInto = new IntList();
    splitInto.add(0);
    for (CharSet set : distinct) {
      Work.check();
      int firstNew = splitInto.size();
      for (int range = 0; range < set.rangeCount(); range++) {
        for (int i = interval(bounds, set.from(range)); bounds[i] <= set.to(range); i++) {
          if (splitInto.get(group[i]) < firstNew) {
            splitInto.set(group[i], splitInto.size());
            splitInto.add(0);
          }
          group[i] = splitInto.get(group[i]);
        }
      }
    }
    int[] classOfGroup = new int[splitInto.size()];
    Arrays.fill(classOfGroup, Automaton.NONE);
    List<CharSet.Builder> classes = new ArrayList<>();
    int[] classOfInterval = new int[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      if (group[i] != 0) {
        if (classOfGroup[group[i]] == Automaton.NONE) {
          classOfGroup[group[i]] = classes.size();
          classes.add(new CharSet.Builder());
        }
        classes.get(classOfGroup[group[i]]).add(bounds[i], bounds[i + 1] - 1);
      }
      classOfInterval[i] = classOfGroup[group[i]];
    }
    return new Alphabet(
        bounds, classOfInterval, classes.stream().map(CharSet.Builder::build).toList());
  }

  private static int[] boundsOf(Set<CharSet> sets) {
    IntList bounds = new IntList();
    bounds.add(0);
    for (CharSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        bounds.add(set.from(range));
        bounds.add(set.to(range) + 1);
      }
    }
    bounds.sortDistinct();
    return bounds.toArray();
  }

  private static int interval(int[] bounds, int symbol) {
    int at = Arrays.binarySearch(bounds, symbol);
    return at >= 0 ? at : -at - 2;
  }

  /** The classes that this alphabet or one of the sets tells apart. */
  public Alphabet refine(Collection<CharSet> sets) {
    List<CharSet> all = new ArrayList<>(classes);
    all.addAll(sets);
    return of(all);
  }

  /** The number of classes. */
  public int size() {
    return classes.size();
  }

  /** The symbols of a class. */
  public CharSet get(int index) {
    return classes.get(index);
  }

  /** All classes, in order. */
  public List<CharSet> classes() {
    return classes;
  }

  /** The symbols of all classes. */
  public CharSet symbols() {
    CharSet.Builder all = new CharSet.Builder();
    classes.forEach(all::add);
    return all.build();
  }

  /** Whether some symbol is a marker, which a word can only spell out. */
  boolean hasMarkers() {
    return bounds[bounds.length - 1] > Character.MAX_CODE_POINT + 1;
  }

  /** The class of a symbol, or {@link Automaton#NONE}. */
  public int classOf(int symbol) {
    return classOfInterval[interval(bounds, symbol)];
  }

  /** The classes that meet a set, ascending. */
  public int[] classesOf(CharSet set) {
    IntList found = new IntList();
    for (int range = 0; range < set.rangeCount(); range++) {
      int last = interval(bounds, set.to(range));
      for (int i = interval(bounds, set.from(range)); i <= last; i++) {
        if (classOfInterval[i] != Automaton.NONE) {
          found.add(classOfInterval[i]);
        }
      }
    }
    found.sortDistinct();
    return found.toArray();
  }

  /** {@link #classOf} as a table of the characters below the surrogates. Do not write to it. */
  public int[] directTable() {
    int[] table = direct;
    if (table == null) {
      table = new int[Character.MIN_SURROGATE];
      for (int i = 0; i < bounds.length && bounds[i] < table.length; i++) {
        int end = i + 1 < bounds.length ? Math.min(bounds[i + 1], table.length) : table.length;
        Arrays.fill(table, bounds[i], end, classOfInterval[i]);
      }
      direct = table;
    }
    return table;
  }

  /** {@link #directTable()}, or an empty one if the text is too short to pay for it. */
  int[] directTableFor(String text) {
    return text.length() >= LONG_TEXT ? directTable() : NO_TABLE;
  }
}
