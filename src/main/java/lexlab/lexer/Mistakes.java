package lexlab.lexer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;

/** Collects the errors of one text, so that they are reported at once and in reading order. */
@Internal
public final class Mistakes {
  /** A text with more is not what its reader takes it for. */
  private static final int MOST = 100;

  private final List<Diagnostic> errors = new ArrayList<>();

  /** Notes an error; throws them all if there are too many to go on. */
  public void add(Diagnostic error) {
    errors.add(error);
    if (errors.size() == MOST) {
      sort();
      errors.add(Diagnostic.error("stopped after " + MOST + " mistakes"));
      throw new LexlabException(errors);
    }
  }

  /** Throws the errors, if there are any. */
  public void throwIfAny() {
    if (!errors.isEmpty()) {
      sort();
      throw new LexlabException(errors);
    }
  }

  private void sort() {
    errors.sort(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
  }
}
