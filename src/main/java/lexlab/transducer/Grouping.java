package lexlab.transducer;

import lexlab.text.Memory;

/** The numbers 0 to n − 1 grouped by a key, by a stable counting sort: an adjacency index. */
final class Grouping {
  private final int[] firsts;
  private final int[] items;

  private Grouping(int[] firsts, int[] items) {
    this.firsts = firsts;
    this.items = items;
  }

  /** Groups each {@code i} under {@code keys[i]}, which is below {@code keyCount}. */
  static Grouping of(int[] keys, int keyCount) {
    int[] firsts = Memory.ints(keyCount + 1L);
    for (int key : keys) {
      firsts[key]++;
    }
    for (int key = 0; key < keyCount; key++) {
      firsts[key + 1] += firsts[key];
    }
    int[] items = Memory.ints(keys.length);
    for (int i = keys.length - 1; i >= 0; i--) {
      items[--firsts[keys[i]]] = i;
    }
    return new Grouping(firsts, items);
  }

  int first(int key) {
    return firsts[key];
  }

  int end(int key) {
    return firsts[key + 1];
  }

  int item(int index) {
    return items[index];
  }

  /** Where each group starts, and last the number of items. */
  int[] firsts() {
    return firsts;
  }
}
