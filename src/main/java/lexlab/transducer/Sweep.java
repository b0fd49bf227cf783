package lexlab.transducer;

import static lexlab.automata.Automaton.NONE;

import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.text.IntList;
import lexlab.text.Work;

/**
 * Runs a bimachine: a text in, the value of ψ at each symbol out, in linear time.
 *
 * <p>The right automaton's path is not kept whole. A first pass notes its state once a block, and
 * each block's part of the path is found again just before the left automaton gets there.
 */
final class Sweep {
  /** In {@code char}s; a block is one longer where it would end inside a surrogate pair. */
  static final int BLOCK = 1 << 13;

  /** Hears of each symbol, with the UTF-16 offset after it, and ψ there. */
  interface Listener {
    void output(int symbol, int end, int[] word);
  }

  private final Construction parts;
  private final Dfa left;
  private final Dfa right;
  private final Alphabet alphabet;
  private final int[] directClasses;
  private final String text;

  // By the offset in the block of a symbol's first char: its class, and the right state after it.
  private final int[] classes;
  private final int[] rights;

  private Sweep(Construction parts, String text) {
    this.parts = parts;
    this.text = text;
    left = parts.left();
    right = parts.right();
    alphabet = left.alphabet();
    directClasses = text.length() > BLOCK ? alphabet.directTable() : new int[0];
    classes = new int[Math.min(text.length(), BLOCK + 1)];
    rights = new int[classes.length];
  }

  /** Runs over a text, and returns false as soon as it turns out to have no output. */
  static boolean run(Construction parts, String text, Listener listener) {
    return new Sweep(parts, text).run(listener);
  }

  private boolean run(Listener listener) {
    int blocks = (int) ((text.length() + (BLOCK - 1L)) / BLOCK);
    IntList rightAtBlockEnd = new IntList();
    rightAtBlockEnd.add(right.start());
    for (int block = blocks - 1; block > 0; block--) {
      Work.progress("characters read from the right", text.length() - start(block));
      int state = readBackwards(block, rightAtBlockEnd.last());
      if (state == NONE) {
        return false;
      }
      rightAtBlockEnd.add(state);
    }
    int state = left.start();
    for (int block = 0; block < blocks && state != NONE; block++) {
      Work.progress("characters read from the left", start(block));
      if (readBackwards(block, rightAtBlockEnd.pop()) == NONE) {
        return false;
      }
      state = readForwards(block, state, listener);
    }
    return state != NONE;
  }

  private int start(int block) {
    int at = (int) Math.min(text.length(), (long) block * BLOCK);
    boolean splitsPair =
        at > 0
            && at < text.length()
            && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    return splitsPair ? at + 1 : at;
  }

  private int readBackwards(int block, int rightAtEnd) {
    int start = start(block);
    int state = rightAtEnd;
    for (int at = start(block + 1); at > start && state != NONE; ) {
      int symbol = text.codePointBefore(at);
      at -= Character.charCount(symbol);
      int symbolClass =
          symbol < directClasses.length ? directClasses[symbol] : alphabet.classOf(symbol);
      classes[at - start] = symbolClass;
      rights[at - start] = state;
      state = symbolClass == NONE ? NONE : right.next(state, symbolClass);
    }
    return state;
  }

  private int readForwards(int block, int leftAtStart, Listener listener) {
    int start = start(block);
    int end = start(block + 1);
    int state = leftAtStart;
    for (int at = start; at < end; ) {
      int symbolClass = classes[at - start];
      int[] word = parts.output(state, symbolClass, rights[at - start]);
      if (word == null) {
        return NONE;
      }
      int symbol = text.codePointAt(at);
      at += Character.charCount(symbol);
      listener.output(symbol, at, word);
      state = left.next(state, symbolClass);
    }
    return state;
  }
}
