package lexlab.transducer;

import java.util.Objects;
import lexlab.text.Escapes;
import org.jspecify.annotations.Nullable;

/** A stretch of a text, as the thesis's triple ⟨prefix, infix, suffix⟩. */
public final class Occurrence {
  private final String text;
  private final int charStart;
  private final int charEnd;
  private final int start;

  Occurrence(String text, int charStart, int charEnd, int start) {
    this.text = text;
    this.charStart = charStart;
    this.charEnd = charEnd;
    this.start = start;
  }

  /** The text before it. */
  public String prefix() {
    return text.substring(0, charStart);
  }

  /** The stretch itself. */
  public String infix() {
    return text.substring(charStart, charEnd);
  }

  /** The text after it. */
  public String suffix() {
    return text.substring(charEnd);
  }

  /** Where it starts, in code points from 0. */
  public int start() {
    return start;
  }

  /** Where it ends, in code points, exclusive. */
  public int end() {
    return start + text.codePointCount(charStart, charEnd);
  }

  /** Whether it is another occurrence than this, and one of the two starts inside the other. */
  public boolean overlaps(Occurrence other) {
    return !equals(other) && !follows(other) && !other.follows(this);
  }

  private boolean follows(Occurrence other) {
    return charStart >= other.charEnd && charStart > other.charStart;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Occurrence that
        && charStart == that.charStart
        && charEnd == that.charEnd
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, charStart, charEnd);
  }

  @Override
  public String toString() {
    return "⟨" + shown(prefix()) + ", " + shown(infix()) + ", " + shown(suffix()) + "⟩";
  }

  private static String shown(String word) {
    return word.isEmpty() ? "ε" : Escapes.visible(word);
  }
}
