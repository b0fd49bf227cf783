package lexlab.transducer;

import java.util.List;
import java.util.Optional;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;
import org.jspecify.annotations.Nullable;

/** Whether a transducer gives each input at most one output; if not, an input that has two. */
public final class Functionality {
  private final @Nullable String witness;
  private final List<String> outputs;

  Functionality(Transducer t, Arcs arcs) {
    witness = Square.witness(arcs).orElse(null);
    outputs = witness == null ? List.of() : outputs(t, witness, 2);
  }

  /** Tests a transducer, in time quadratic in its real-time form. */
  @Internal
  public static Functionality of(Transducer t) {
    return new Functionality(t, new Arcs(t));
  }

  static List<String> outputs(Transducer t, String input, int most) {
    return t.outputs().some(Words.of(input), most).stream().map(Words::text).sorted().toList();
  }

  /** Whether the transducer is a function. */
  public boolean holds() {
    return witness == null;
  }

  /** A shortest input that has two outputs. */
  public Optional<String> counterexample() {
    return Optional.ofNullable(witness);
  }

  /** Two outputs of the counterexample, sorted; none for a function. */
  public List<String> outputs() {
    return outputs;
  }

  /** Throws unless the transducer, called {@code subject} in the message, is a function. */
  void require(String subject, String hint) {
    if (witness != null) {
      String message =
          subject
              + " is not functional: "
              + Escapes.word(witness)
              + " has the outputs "
              + Escapes.word(outputs.get(0))
              + " and "
              + Escapes.word(outputs.get(1));
      throw new LexlabException(Diagnostic.error(message).withHint(hint));
    }
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
