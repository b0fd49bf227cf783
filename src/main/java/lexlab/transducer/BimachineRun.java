package lexlab.transducer;

import static lexlab.automata.Automaton.NONE;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.PlainText;
import lexlab.text.Work;

/** What a bimachine does on a text: the paths of both automata, and ψ at each symbol. */
public final class BimachineRun {
  private final Bimachine bimachine;
  private final String text;
  private final int[] symbols;
  private final int[] lefts;
  private final int[] rights;

  /** Runs a bimachine on a text. */
  @Internal
  public BimachineRun(Bimachine bimachine, String text) {
    this.bimachine = bimachine;
    this.text = text;
    symbols = Words.of(text);
    int length = symbols.length;
    lefts = Memory.ints(length + 1L);
    rights = Memory.ints(length + 1L);
    lefts[0] = bimachine.left().start();
    rights[length] = bimachine.right().start();
    for (int i = 0, j = length; i < length; i++, j--) {
      Work.tick("symbols read", i);
      lefts[i + 1] = lefts[i] == NONE ? NONE : bimachine.left().step(lefts[i], symbols[i]);
      rights[j - 1] = rights[j] == NONE ? NONE : bimachine.right().step(rights[j], symbols[j - 1]);
    }
  }

  /** Whether the text has an output. */
  public boolean accepted() {
    return output().isPresent();
  }

  /** The output: all values of ψ, joined. */
  public Optional<String> output() {
    return bimachine.apply(text);
  }

  /** The left state at each position from 0 to the text's length; -1 once the path has died. */
  public List<Integer> leftPath() {
    return boxed(lefts);
  }

  /** The right state at each position from 0 to the text's length; -1 once the path has died. */
  public List<Integer> rightPath() {
    return boxed(rights);
  }

  private static List<Integer> boxed(int[] path) {
    return new AbstractList<>() {
      @Override
      public Integer get(int position) {
        return path[position];
      }

      @Override
      public int size() {
        return path.length;
      }
    };
  }

  /** ψ at the code point with this index, if it is defined. */
  public Optional<String> psi(int index) {
    return lefts[index] == NONE || rights[index + 1] == NONE
        ? Optional.empty()
        : bimachine.psi(lefts[index], symbols[index], rights[index + 1]);
  }

  /** The code point with this index. */
  @Internal
  public int symbol(int index) {
    return symbols[index];
  }

  /** The bimachine that ran. */
  @Internal
  public Bimachine bimachine() {
    return bimachine;
  }

  /** The text that it ran on. */
  @Internal
  public String text() {
    return text;
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
