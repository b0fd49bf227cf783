package lexlab.shell;

import org.jspecify.annotations.Nullable;

/** Where an {@link Evaluator}'s results go. Its methods are called from more than one thread. */
public interface Frontend {
  /** Shows the value of an expression. An interrupt may stop this as it stops the user's code. */
  void result(@Nullable Object value);

  /** Shows a value that the code passed to {@code display}. */
  default void display(@Nullable Object value) {
    result(value);
  }

  /** Shows a warning or a remark. */
  void warning(String message);

  /**
   * Shows an error.
   *
   * @param kind one word, such as "CompileError"
   */
  void error(String kind, String message);

  /** Says how far long work has come; the empty string takes that away again. */
  void progress(String message);
}
