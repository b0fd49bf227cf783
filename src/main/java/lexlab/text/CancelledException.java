package lexlab.text;

/** The work stopped because its thread was interrupted. The thread's flag stays set. */
public final class CancelledException extends RuntimeException {
  /** The sign of a cancellation. */
  @Internal
  public CancelledException() {
    super("interrupted");
  }
}
