package lexlab.shell;

/** What {@link Instrumenter} makes the user's code call, so that the session stays in charge. */
@SuppressWarnings("DoNotCallSuggester")
public final class Guard {
  /** Unwinds the user's code. It is an Error so that {@code catch (Exception e)} lets it pass. */
  static final class Stop extends Error {
    Stop() {
      super("interrupted", null, false, false);
    }
  }

  /** Unwinds the user's code in place of ending the process. */
  static final class Exit extends Error {
    final int status;

    Exit(int status) {
      super("exit " + status, null, false, false);
      this.status = status;
    }
  }

  /** Set while an interrupt is being served. It reaches the threads that the user's code began. */
  static volatile boolean stopping;

  private Guard() {}

  /** Called on entering a method and on each turn of a loop. */
  public static void poll() {
    if (stopping || (Thread.currentThread() instanceof Worker.Job job && job.stopped)) {
      throw new Stop();
    }
  }

  /** Stands for {@code System.exit}. */
  public static void exit(int status) {
    throw new Exit(status);
  }

  /** Stands for {@code Runtime.exit} and {@code Runtime.halt}. */
  public static void exit(Runtime unused, int status) {
    throw new Exit(status);
  }
}
