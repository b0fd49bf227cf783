package lexlab.shell;

/**
 * How an evaluation ended.
 *
 * @param status the exit status that a process should have after it
 */
public record Outcome(Kind kind, int status) {
  /** The ways to end. */
  public enum Kind {
    DONE,
    FAILED,
    INTERRUPTED,
    /** By {@code /exit} or {@code System.exit}. */
    EXITED
  }

  static final Outcome DONE = new Outcome(Kind.DONE, 0);
  static final Outcome FAILED = new Outcome(Kind.FAILED, 1);
  static final Outcome INTERRUPTED = new Outcome(Kind.INTERRUPTED, 130);
}
