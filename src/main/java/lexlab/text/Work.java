package lexlab.text;

import java.util.function.Supplier;

/**
 * What running work shares with whoever started it: cancellation comes in as the thread's
 * interrupt, and progress and warnings go out to the thread's {@link Listener}.
 */
@Internal
public final class Work {
  /** Hears from the work on one thread. */
  public interface Listener {
    /** Called very often; it is for the listener to wait and to throttle. */
    default void progress(String unit, long done) {}

    /** Something looks wrong, but the work goes on. */
    default void warning(Diagnostic warning) {
      System.err.println(warning);
    }
  }

  private static final Listener STANDARD = new Listener() {};
  private static final ThreadLocal<Listener> LISTENER = new ThreadLocal<>();
  private static final int TICKS_A_REPORT = 1 << 10;
  private static final int TICKS_A_HEAP_CHECK = 1 << 14;

  private Work() {}

  /** Runs work on this thread with a listener. */
  public static <T> T observed(Listener listener, Supplier<T> work) {
    Listener outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Throws {@link CancelledException} if the thread was interrupted. Costs a field read. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancelledException();
    }
  }

  /**
   * Call once a turn of a long loop: checks for cancellation and, now and then, reports progress
   * and checks that the heap is not about to run out.
   *
   * @param unit what is counted, such as "DFA states built"
   * @param done the number of the turn
   */
  public static void tick(String unit, long done) {
    check();
    if (done % TICKS_A_REPORT == TICKS_A_REPORT - 1) {
      progress(unit, done);
      if (done % TICKS_A_HEAP_CHECK == TICKS_A_HEAP_CHECK - 1) {
        Memory.reserve(0);
      }
    }
  }

  /** Checks for cancellation and reports progress, for loops that advance in large strides. */
  public static void progress(String unit, long done) {
    check();
    listener().progress(unit, done);
  }

  /** Passes a warning on; with no listener, to standard error. */
  public static void warn(Diagnostic warning) {
    listener().warning(warning);
  }

  private static Listener listener() {
    Listener listener = LISTENER.get();
    return listener == null ? STANDARD : listener;
  }
}
