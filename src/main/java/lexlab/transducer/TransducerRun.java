package lexlab.transducer;

import java.util.List;
import lexlab.text.Internal;
import lexlab.text.PlainText;

/** What a transducer does on a text: a path for each of its first outputs, or where it stops. */
public final class TransducerRun {
  private static final int MOST_OUTPUTS = 10;

  /** One transition taken, with the symbols that it read and wrote. */
  @Internal
  public record Move(int from, String read, String written, int to) {}

  private final Transducer transducer;
  private final String text;
  private final List<String> outputs;
  private final boolean more;

  /** Runs a transducer on a text. */
  @Internal
  public TransducerRun(Transducer transducer, String text) {
    this.transducer = transducer;
    this.text = text;
    List<int[]> found = transducer.outputs().some(Words.of(text), MOST_OUTPUTS + 1);
    outputs = found.stream().limit(MOST_OUTPUTS).map(Words::text).sorted().toList();
    more = found.size() > MOST_OUTPUTS;
  }

  /** Whether the text has an output. */
  public boolean accepted() {
    return !outputs.isEmpty();
  }

  /** The outputs, sorted; ten of them if there are more. */
  public List<String> outputs() {
    return outputs;
  }

  /** Whether there are outputs beside those of {@link #outputs()}. */
  public boolean hasMoreOutputs() {
    return more;
  }

  /** The transducer that ran. */
  @Internal
  public Transducer transducer() {
    return transducer;
  }

  /** The text that it ran on. */
  @Internal
  public String text() {
    return text;
  }

  /** A shortest path that writes one of the outputs. */
  @Internal
  public List<Move> path(String output) {
    return PathSearch.find(transducer, text, output).orElseThrow();
  }

  /** How many code points of the text the longest path reads. */
  @Internal
  public int readable() {
    return PathSearch.readable(transducer, text);
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
