package lexlab.trie;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Memory;
import lexlab.text.PlainText;
import lexlab.text.Work;

/**
 * A prefix tree of words, whose nodes lie in one array in the order in which they were made. A
 * word's index is that of its last node, and is the same in a generated C++ scanner. The layout
 * follows section 2.2 of "Генератор лексических анализаторов Мяука".
 *
 * <p>Unlike lexlab's other values, a trie changes. It is not safe for several threads.
 */
public final class Trie {
  /** One cell of the array. Index 0 is the root, and in a link it means "none". */
  @Internal
  public record Node(
      int symbol, int parent, int firstChild, int next, int length, int degree, boolean endsWord) {}

  private static final int SYMBOL = 0;
  private static final int PARENT = 1;
  private static final int FIRST_CHILD = 2;
  private static final int LAST_CHILD = 3;
  private static final int NEXT = 4;
  private static final int LENGTH = 5;
  private static final int DEGREE = 6;
  private static final int FIELDS = 7;

  private final IntList cells = new IntList();
  private final BitSet ends = new BitSet();
  private final IntList inserted = new IntList();

  /** The nodes hashed by parent and symbol, so that a long list of siblings is never walked. */
  private int[] slots = new int[16];

  private int maximalDegree;

  /** An empty trie: the root alone. */
  public Trie() {
    cells.addAll(new int[FIELDS]);
  }

  /** Adds a word unless it is there, and returns its index. Takes O(length). */
  public int insert(String word) {
    int node = 0;
    for (int at = 0; at < word.length(); at += Character.charCount(word.codePointAt(at))) {
      int child = slots[slot(node, word.codePointAt(at))];
      if (child == 0) {
        node = addPath(node, word.substring(at).codePoints().toArray());
        break;
      }
      node = child;
    }
    if (!ends.get(node)) {
      ends.set(node);
      inserted.add(node);
    }
    return node;
  }

  /** The word that the path from the root to a node spells. */
  public String get(int index) {
    if (index < 0 || index >= nodeCount()) {
      throw new LexlabException(
          "this trie has no node " + index + ": its indices are 0 to " + (nodeCount() - 1));
    }
    int[] symbols = new int[field(index, LENGTH)];
    for (int node = index; node != 0; node = field(node, PARENT)) {
      symbols[field(node, LENGTH) - 1] = field(node, SYMBOL);
    }
    return new String(symbols, 0, symbols.length);
  }

  /** Whether this very word was inserted, and not only a longer one. */
  public boolean contains(String word) {
    return indexOf(word) >= 0;
  }

  /** The index of a word that was inserted, or -1. */
  public int indexOf(String word) {
    int node = find(word);
    return node >= 0 && ends.get(node) ? node : -1;
  }

  /** The inserted words that start with a prefix, in alphabetical order. */
  public List<String> withPrefix(String prefix) {
    List<String> words = new ArrayList<>();
    IntList pending = new IntList();
    int top = find(prefix);
    if (top >= 0) {
      pending.add(top);
    }
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (ends.get(node)) {
        Work.tick("words listed", words.size());
        words.add(get(node));
      }
      for (int child = field(node, FIRST_CHILD); child != 0; child = field(child, NEXT)) {
        pending.add(child);
      }
    }
    return words.stream().sorted().toList();
  }

  /** The most children that a node other than the root has. */
  public int maximalDegree() {
    return maximalDegree;
  }

  /** The number of distinct words inserted. */
  public int size() {
    return inserted.size();
  }

  /** The number of nodes, the root included. */
  public int nodeCount() {
    return cells.size() / FIELDS;
  }

  /** The node at an index. */
  @Internal
  public Node node(int index) {
    return new Node(
        field(index, SYMBOL),
        field(index, PARENT),
        field(index, FIRST_CHILD),
        field(index, NEXT),
        field(index, LENGTH),
        field(index, DEGREE),
        ends.get(index));
  }

  /** The indices of the words, in the order of their first insertion. */
  @Internal
  public int[] wordIndices() {
    return inserted.toArray();
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }

  private int find(String path) {
    int node = 0;
    for (int symbol : path.codePoints().toArray()) {
      node = slots[slot(node, symbol)];
      if (node == 0) {
        return -1;
      }
    }
    return node;
  }

  private int addPath(int from, int[] symbols) {
    long nodes = (long) nodeCount() + symbols.length;
    Limit.STATES.check(nodes, "the trie");
    if (2 * nodes > slots.length) {
      slots = Memory.ints(4 * Long.highestOneBit(nodes));
      for (int node = 1; node < nodeCount(); node++) {
        slots[slot(field(node, PARENT), field(node, SYMBOL))] = node;
      }
    }
    int parent = from;
    for (int symbol : symbols) {
      int child = nodeCount();
      cells.addAll(new int[] {symbol, parent, 0, 0, 0, field(parent, LENGTH) + 1, 0});
      slots[slot(parent, symbol)] = child;
      int elder = field(parent, LAST_CHILD);
      cells.set(elder == 0 ? parent * FIELDS + FIRST_CHILD : elder * FIELDS + NEXT, child);
      cells.set(parent * FIELDS + LAST_CHILD, child);
      cells.set(parent * FIELDS + DEGREE, field(parent, DEGREE) + 1);
      maximalDegree = Math.max(maximalDegree, parent == 0 ? 0 : field(parent, DEGREE));
      parent = child;
    }
    return parent;
  }

  /** The slot that holds this child, or the empty one where it belongs. */
  private int slot(int parent, int symbol) {
    int mask = slots.length - 1;
    int slot = (int) ((((long) parent << 21 | symbol) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (slots[slot] != 0
        && (field(slots[slot], PARENT) != parent || field(slots[slot], SYMBOL) != symbol)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int field(int node, int field) {
    return cells.get(node * FIELDS + field);
  }
}
