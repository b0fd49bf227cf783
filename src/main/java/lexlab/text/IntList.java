package lexlab.text;

import java.util.Arrays;
import java.util.Objects;

/** A growable list or stack of {@code int}s that refuses to grow past the heap. */
@Internal
public final class IntList {
  private int[] items = new int[8];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == items.length) {
      grow(1);
    }
    items[size++] = value;
  }

  /** Appends values. */
  public void addAll(int[] values) {
    if (values.length > items.length - size) {
      grow(values.length);
    }
    System.arraycopy(values, 0, items, size, values.length);
    size += values.length;
  }

  /** Appends the values of another list. */
  public void addAll(IntList other) {
    if (other.size > items.length - size) {
      grow(other.size);
    }
    System.arraycopy(other.items, 0, items, size, other.size);
    size += other.size;
  }

  private void grow(int more) {
    int[] larger = Memory.ints((long) size + Math.max(more, size >> 1));
    System.arraycopy(items, 0, larger, 0, size);
    items = larger;
  }

  /** The value at an index. */
  public int get(int index) {
    return items[Objects.checkIndex(index, size)];
  }

  /** Replaces the value at an index. */
  public void set(int index, int value) {
    items[Objects.checkIndex(index, size)] = value;
  }

  /** The last value. */
  public int last() {
    return items[size - 1];
  }

  /** Removes and returns the last value. */
  public int pop() {
    return items[--size];
  }

  /** The number of values. */
  public int size() {
    return size;
  }

  /** Whether there is no value. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Removes all values and keeps the room. */
  public void clear() {
    size = 0;
  }

  /** Sorts the values and drops repeated ones, which makes the list a canonical set. */
  public void sortDistinct() {
    int ascending = 1;
    while (ascending < size && items[ascending - 1] < items[ascending]) {
      ascending++;
    }
    if (ascending >= size) {
      return;
    }
    Arrays.sort(items, 0, size);
    int kept = 1;
    for (int i = 1; i < size; i++) {
      if (items[i] != items[kept - 1]) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  /** A copy of the values. */
  public int[] toArray() {
    int[] copy = Memory.ints(size);
    System.arraycopy(items, 0, copy, 0, size);
    return copy;
  }

  /** The backing array, valid up to {@link #size()} and until the list grows. */
  int[] items() {
    return items;
  }
}
