package lexlab.transducer;

import lexlab.text.CharSet;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Memory;

/**
 * Words of symbols, which unlike a String can hold markers. An instance is a trie: it numbers words
 * so that equal ones get one number, and appending to a word of any length costs the same.
 */
final class Words {
  /** The number of the empty word. */
  static final int EMPTY = -1;

  private final IntArrayPool nodes = new IntArrayPool();

  int append(int word, int symbol) {
    return nodes.internPair(word, symbol);
  }

  int size() {
    return nodes.size();
  }

  int[] symbols(int word) {
    int length = 0;
    for (int node = word; node != EMPTY; node = nodes.get(node, 0)) {
      length++;
    }
    int[] symbols = Memory.ints(length);
    for (int node = word; node != EMPTY; node = nodes.get(node, 0)) {
      symbols[--length] = nodes.get(node, 1);
    }
    return symbols;
  }

  /** The code points of a text. */
  static int[] of(String text) {
    int[] symbols = Memory.ints(text.codePointCount(0, text.length()));
    for (int i = 0, at = 0; i < symbols.length; i++) {
      symbols[i] = text.codePointAt(at);
      at += Character.charCount(symbols[i]);
    }
    return symbols;
  }

  /** The text of a word without markers. */
  static String text(int[] symbols) {
    Memory.reserve(3L * symbols.length);
    return new String(symbols, 0, symbols.length);
  }

  /** The members of a set, or at most so many of those that read best. */
  static int[] members(CharSet set, int most) {
    IntList members = new IntList();
    if (set.size() <= most) {
      for (int range = 0; range < set.rangeCount(); range++) {
        for (int symbol = set.from(range); symbol <= set.to(range); symbol++) {
          members.add(symbol);
        }
      }
    } else {
      for (CharSet rest = set; members.size() < most; ) {
        members.add(rest.sample());
        rest = rest.minus(CharSet.of(members.last()));
      }
    }
    return members.toArray();
  }
}
