package lexlab.shell;

import java.util.List;
import lexlab.text.Diagnostic;

/** Why a piece of input gave no value. It is thrown inside this package and never leaves it. */
abstract sealed class Failure extends Exception {
  private Failure() {
    super(null, null, false, false);
  }

  /** The input was not run. The diagnostics have their places. */
  static final class Rejected extends Failure {
    final List<Diagnostic> diagnostics;

    Rejected(List<Diagnostic> diagnostics) {
      this.diagnostics = diagnostics;
    }

    Rejected(Diagnostic diagnostic) {
      this(List.of(diagnostic));
    }
  }

  /** The input was run, and threw. */
  static final class Threw extends Failure {
    final Throwable thrown;

    Threw(Throwable thrown) {
      this.thrown = thrown;
    }
  }
}
