package lexlab.text;

import java.util.List;
import java.util.stream.Collectors;

/** A fault in the user's input. The message is complete: front ends print it, and no trace. */
public class LexlabException extends RuntimeException {
  private final List<Diagnostic> diagnostics;

  /** One error that has no place. */
  @Internal
  public LexlabException(String message) {
    this(Diagnostic.error(message));
  }

  /** One diagnostic. */
  @Internal
  public LexlabException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Several diagnostics, reported at once. */
  @Internal
  public LexlabException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** What is wrong, where, and how to mend it. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
