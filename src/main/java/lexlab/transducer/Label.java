package lexlab.transducer;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.LexlabException;

/**
 * What one transition reads and writes: on each tape a word whose places are sets of symbols.
 *
 * <p>The places are independent of each other, but for one: the output at index {@code copy}
 * repeats the symbol that was read. That keeps the identity over a class one transition.
 *
 * @param copy an index into the output, or {@link #NO_COPY}; a label that copies reads one symbol,
 *     and has the same set at that index
 */
@Internal
public record Label(List<CharSet> input, List<CharSet> output, int copy) {
  /** The {@code copy} of a label whose output does not depend on the symbol read. */
  public static final int NO_COPY = -1;

  static final Label EPSILON = of(List.of(), List.of());

  /**
   * Checks the label. Of one known symbol just {@code a:a} is a copy, so that a label has one form.
   */
  public Label {
    input = List.copyOf(input);
    output = List.copyOf(output);
    if (input.contains(CharSet.EMPTY) || output.contains(CharSet.EMPTY)) {
      throw new LexlabException("a label of a transducer has a set without symbols");
    }
    if (copy != NO_COPY
        && (copy < 0
            || copy >= output.size()
            || input.size() != 1
            || !input.get(0).equals(output.get(copy)))) {
      throw new LexlabException("a label that copies must read one symbol, and write its set");
    }
    if (input.size() == 1 && input.get(0).size() == 1) {
      copy = input.equals(output) ? 0 : NO_COPY;
    }
  }

  static Label of(List<CharSet> input, List<CharSet> output) {
    return new Label(input, output, NO_COPY);
  }

  static Label of(String input, String output) {
    return of(word(input), word(output));
  }

  static Label identity(CharSet set) {
    return new Label(List.of(set), List.of(set), 0);
  }

  static Label reading(CharSet set) {
    return of(List.of(set), List.of());
  }

  static Label writing(CharSet set) {
    return of(List.of(), List.of(set));
  }

  static List<CharSet> word(String text) {
    return text.codePoints().mapToObj(CharSet::of).toList();
  }

  boolean copies() {
    return copy != NO_COPY;
  }

  boolean reads() {
    return !input.isEmpty();
  }

  boolean writes() {
    return !output.isEmpty();
  }

  boolean isEpsilon() {
    return !reads() && !writes();
  }

  /** Whether there is at most one symbol on each tape. */
  boolean isLetter() {
    return input.size() <= 1 && output.size() <= 1;
  }

  /** The same output for other symbols read. For a label that reads one symbol. */
  Label withInput(CharSet set) {
    if (!copies()) {
      return of(List.of(set), output);
    }
    List<CharSet> written = new ArrayList<>(output);
    written.set(copy, set);
    return new Label(List.of(set), written, copy);
  }

  /** The label without its input set: equal for labels that may be merged into one. */
  Label shape() {
    return input.size() == 1 ? withInput(CharSet.ALL) : this;
  }

  /** This label with more output before and after its own. */
  Label between(List<CharSet> before, List<CharSet> after) {
    if (before.isEmpty() && after.isEmpty()) {
      return this;
    }
    List<CharSet> written = new ArrayList<>(before);
    written.addAll(output);
    written.addAll(after);
    return new Label(input, written, copies() ? copy + before.size() : NO_COPY);
  }

  /** A chain of letter labels that does the same. */
  List<Label> letters() {
    if (isLetter()) {
      return List.of(this);
    }
    List<Label> chain = new ArrayList<>();
    for (int i = 0; i < Math.max(input.size(), output.size()); i++) {
      if (copies()) {
        chain.add(i == copy ? identity(output.get(i)) : writing(output.get(i)));
      } else {
        chain.add(of(place(input, i), place(output, i)));
      }
    }
    return chain;
  }

  private static List<CharSet> place(List<CharSet> word, int index) {
    return index < word.size() ? List.of(word.get(index)) : List.of();
  }

  /** A chain of labels that reads what this one writes, and writes what it reads. */
  List<Label> inverse() {
    if (!copies()) {
      return List.of(of(output, input));
    }
    return letters().stream().map(l -> l.copies() ? l : of(l.output, l.input)).toList();
  }

  /** The label as it is typed: {@code ab:d}, {@code [a-z]} for a copy, {@code [a-z]:(&)}. */
  @Override
  public String toString() {
    return Listing.label(this);
  }
}
