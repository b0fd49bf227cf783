package lexlab.shell;

/** Where an input comes from, which decides what is shown and what an error stops. */
public enum Mode {
  /** A notebook cell or {@code -e}: shows only the closing value. */
  CELL,
  /** What was typed at a terminal: shows every value with no semicolon, declared ones too. */
  PROMPT,
  /** A file: shows every expression with no semicolon. */
  SCRIPT,
  /** Piped input: as a script, but goes on after an error. */
  PIPE;

  /** Whether a block with no closing line takes the rest of the input. */
  boolean isWhole() {
    return this == CELL || this == PROMPT;
  }
}
