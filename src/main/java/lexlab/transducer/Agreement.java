package lexlab.transducer;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import lexlab.automata.Comparison;
import lexlab.text.Internal;
import lexlab.text.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Whether two functional transducers are the same function; if not, an input on which they differ.
 * They are the same just when their domains are equal and their union is a function too.
 */
public final class Agreement {
  private final @Nullable String input;
  private final @Nullable String firstOutput;
  private final @Nullable String secondOutput;

  private Agreement(@Nullable String input, Transducer first, Transducer second) {
    this.input = input;
    firstOutput = input == null ? null : output(first, input);
    secondOutput = input == null ? null : output(second, input);
  }

  /** Compares two transducers. Refuses one that is not a function, with an input that shows it. */
  @Internal
  public static Agreement of(Transducer first, Transducer second) {
    String why = "only functions can be compared; for relations the question is undecidable";
    Functionality.of(first).require("the first transducer", why);
    Functionality.of(second).require("the second transducer", why);
    Optional<String> oneOutput =
        Comparison.equivalent(Relations.domain(first), Relations.domain(second)).counterexample();
    Optional<String> twoOutputs = Square.witness(new Arcs(Relations.union(first, second)));
    String shortest =
        Stream.concat(twoOutputs.stream(), oneOutput.stream())
            .min(
                Comparator.<String>comparingInt(word -> word.codePointCount(0, word.length()))
                    .thenComparing(Comparator.naturalOrder()))
            .orElse(null);
    return new Agreement(shortest, first, second);
  }

  private static @Nullable String output(Transducer t, String input) {
    return Functionality.outputs(t, input, 1).stream().findFirst().orElse(null);
  }

  /** Whether they are the same function. */
  public boolean holds() {
    return input == null;
  }

  /** A shortest input for which their outputs differ, or only one has an output. */
  public Optional<String> counterexample() {
    return Optional.ofNullable(input);
  }

  /** The first one's output for the counterexample, if it has one. */
  public Optional<String> firstOutput() {
    return Optional.ofNullable(firstOutput);
  }

  /** The second one's output for the counterexample, if it has one. */
  public Optional<String> secondOutput() {
    return Optional.ofNullable(secondOutput);
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
