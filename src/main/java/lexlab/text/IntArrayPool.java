package lexlab.text;

import java.util.Arrays;

/**
 * Numbers sequences of {@code int}s from 0, in order of first appearance: the map from subsets or
 * pairs to new states that every construction needs.
 *
 * <p>Sequences lie end to end in pages, so growth never copies them, and there is no object a
 * sequence.
 */
@Internal
public final class IntArrayPool {
  private static final int PAGE_BITS = 16;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int MAX_PAGES = 1 << (31 - PAGE_BITS);

  /**
   * Leaves room for the array's header. With pages just over a power of two, a quarter of each of
   * G1's regions stays empty, and {@link Memory} takes that for free heap.
   */
  private static final int FULL_PAGE = PAGE_SIZE - 8;

  /** Each sequence is its length, then its values. One longer than a page has its own page. */
  private int[][] pages = {new int[64]};

  private int pageCount = 1;
  private int used;
  private long allocated;
  private final IntList addresses = new IntList();

  /** Open addressing; a slot is two cells, the hash and the number plus one. */
  private int[] slots = new int[32];

  private final int[] pair = new int[2];

  /** Java has no prefetch; a load whose result is stored somewhere serves as one. */
  @SuppressWarnings("UnusedVariable")
  private int sink;

  /** The number of the sequence, which is the former {@link #size()} if it is new. */
  public int intern(IntList sequence) {
    return intern(sequence.items(), sequence.size());
  }

  /** The number of the sequence, which is the former {@link #size()} if it is new. */
  public int intern(int[] sequence) {
    return intern(sequence, sequence.length);
  }

  /** The number of a sequence of two values. */
  public int internPair(int first, int second) {
    pair[0] = first;
    pair[1] = second;
    return intern(pair, 2);
  }

  /**
   * Numbers many sequences, each given as its length and then its values, and puts their numbers
   * into a list. In a large pool each look-up is a cache miss; here they overlap.
   */
  public void internAll(IntList sequences, IntList numbers) {
    int[] values = sequences.items();
    numbers.clear();
    for (int at = 0; at < sequences.size(); at += values[at] + 1) {
      numbers.add(hash(values, at + 1, values[at]));
    }
    int fetched = 0;
    for (int i = 0; i < numbers.size(); i++) {
      fetched += slots[numbers.get(i) & (slots.length - 2)];
    }
    sink = fetched;
    for (int i = 0, at = 0; i < numbers.size(); i++, at += values[at] + 1) {
      numbers.set(i, intern(values, at + 1, values[at], numbers.get(i)));
    }
  }

  private int intern(int[] values, int length) {
    return intern(values, 0, length, hash(values, 0, length));
  }

  private int intern(int[] values, int from, int length, int hash) {
    int mask = slots.length - 2;
    int slot = hash & mask;
    for (; slots[slot + 1] != 0; slot = (slot + 2) & mask) {
      if (slots[slot] == hash && holds(slots[slot + 1] - 1, values, from, length)) {
        return slots[slot + 1] - 1;
      }
    }
    store(values, from, length);
    slots[slot] = hash;
    slots[slot + 1] = size();
    if (size() > slots.length / 3) {
      rehash();
    }
    return size() - 1;
  }

  private static int hash(int[] values, int from, int length) {
    long mixed = length;
    for (int i = from; i < from + length; i++) {
      mixed = (mixed + values[i]) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> 29;
    }
    return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private boolean holds(int number, int[] values, int from, int length) {
    int address = addresses.get(number);
    int[] page = pages[address >>> PAGE_BITS];
    int at = address & (PAGE_SIZE - 1);
    return Arrays.equals(page, at + 1, at + 1 + page[at], values, from, from + length);
  }

  private void store(int[] values, int from, int length) {
    int[] page = pages[pageCount - 1];
    if (length >= page.length - used) {
      if (pageCount == MAX_PAGES) {
        throw Memory.exhausted();
      }
      if (pageCount == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pageCount);
      }
      page = Memory.ints(Math.max(length + 1, Math.min(FULL_PAGE, 2L * page.length)));
      pages[pageCount++] = page;
      allocated += page.length;
      used = 0;
    }
    addresses.add((pageCount - 1) << PAGE_BITS | used);
    page[used] = length;
    System.arraycopy(values, from, page, used + 1, length);
    used += length + 1;
  }

  private void rehash() {
    int[] larger = Memory.ints(2L * slots.length);
    int mask = larger.length - 2;
    for (int old = 0; old < slots.length; old += 2) {
      if (slots[old + 1] != 0) {
        int slot = slots[old] & mask;
        while (larger[slot + 1] != 0) {
          slot = (slot + 2) & mask;
        }
        larger[slot] = slots[old];
        larger[slot + 1] = slots[old + 1];
      }
    }
    slots = larger;
  }

  /** The number of distinct sequences so far. */
  public int size() {
    return addresses.size();
  }

  /** The {@code int}s that the sequences take, roughly. */
  public long footprint() {
    return allocated;
  }

  /** The length of a sequence. */
  public int length(int number) {
    return get(number, -1);
  }

  /** One value of a sequence. */
  public int get(int number, int index) {
    int address = addresses.get(number);
    return pages[address >>> PAGE_BITS][(address & (PAGE_SIZE - 1)) + 1 + index];
  }

  /** A copy of a sequence. */
  public int[] get(int number) {
    int address = addresses.get(number);
    int[] page = pages[address >>> PAGE_BITS];
    int at = address & (PAGE_SIZE - 1);
    return Arrays.copyOfRange(page, at + 1, at + 1 + page[at]);
  }
}
