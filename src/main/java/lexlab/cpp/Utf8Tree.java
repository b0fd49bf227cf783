package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import lexlab.automata.Alphabet;
import lexlab.text.IntArrayPool;

/**
 * An alphabet as a decision tree over the bytes of UTF-8, with equal subtrees shared. An entry is a
 * class (not negative), {@link #INVALID}, or a node that branches on one continuation byte.
 */
final class Utf8Tree {
  static final int INVALID = -1;

  private final Alphabet alphabet;
  private final IntArrayPool nodes = new IntArrayPool();
  private final int[] roots = new int[256];

  Utf8Tree(Alphabet alphabet) {
    this.alphabet = alphabet;
    Arrays.setAll(roots, this::root);
  }

  static int firstByte(String text) {
    return Byte.toUnsignedInt(text.getBytes(UTF_8)[0]);
  }

  static boolean isNode(int entry) {
    return entry < INVALID;
  }

  /** The entry for a character's first byte. */
  int afterFirst(int b) {
    return roots[b];
  }

  /** The entry after the continuation byte with these six bits. */
  int after(int node, int bits) {
    return nodes.get(-2 - node, bits);
  }

  private int root(int b) {
    if (b < 0x80) {
      return alphabet.classOf(b);
    }
    if (b < 0xC2 || b > 0xF4) {
      return INVALID;
    }
    return b < 0xE0
        ? entry(b & 0x1F, 1, 0x80)
        : b < 0xF0 ? entry(b & 0x0F, 2, 0x800) : entry(b & 0x07, 3, 0x10000);
  }

  /** The entry for the characters that start with the bits {@code prefix}; at most three deep. */
  private int entry(int prefix, int bytesLeft, int least) {
    if (bytesLeft == 0) {
      boolean surrogate = prefix >= Character.MIN_SURROGATE && prefix <= Character.MAX_SURROGATE;
      boolean valid = prefix >= least && prefix <= Character.MAX_CODE_POINT && !surrogate;
      return valid ? alphabet.classOf(prefix) : INVALID;
    }
    int[] children = new int[64];
    for (int bits = 0; bits < children.length; bits++) {
      children[bits] = entry(prefix << 6 | bits, bytesLeft - 1, least);
    }
    return -2 - nodes.intern(children);
  }
}
