package lexlab.shell;

import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lexlab.text.Diagnostic;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's code on a thread of its own, reports its progress, and stops it on demand.
 *
 * <p>There are three ways to stop. Snippets poll {@link Guard}; lexlab's constructions, and
 * whatever waits, see the thread's interrupt; and code that heeds neither, such as a loop inside
 * the JDK, is left behind after a short grace, so that the session goes on in any case.
 */
final class Worker {
  private static final long STACK_BYTES = 16 << 20;
  private static final long LOOK_MILLIS = 50;
  private static final long GRACE_MILLIS = 500;
  private static final long QUIET_MILLIS = 1000;
  private static final long REPORT_MILLIS = 250;

  /** What a task returned, or else what it threw. */
  record Result(@Nullable Object value, @Nullable Throwable thrown) {}

  private record Progress(String unit, long done) {}

  /** The thread of one task. */
  static final class Job extends Thread implements Work.Listener, Supplier<Result> {
    volatile boolean stopped;
    private final Callable<@Nullable Object> task;
    private final Frontend frontend;
    private volatile @Nullable Progress progress;
    private volatile @Nullable Result result;

    private Job(Callable<@Nullable Object> task, Frontend frontend) {
      super(null, null, "lexlab-snippet", STACK_BYTES);
      this.task = task;
      this.frontend = frontend;
      setDaemon(true);
    }

    @Override
    public void run() {
      result = Work.observed(this, this);
    }

    @Override
    public Result get() {
      try {
        return new Result(task.call(), null);
      } catch (InvocationTargetException wrapper) {
        return new Result(null, wrapper.getCause());
      } catch (Throwable thrown) {
        return new Result(null, thrown);
      }
    }

    @Override
    public void progress(String unit, long done) {
      progress = new Progress(unit, done);
    }

    @Override
    public void warning(Diagnostic warning) {
      frontend.warning(warning.toString());
    }
  }

  private final Frontend frontend;
  private volatile boolean interrupted;
  private volatile @Nullable Job running;

  Worker(Frontend frontend) {
    this.frontend = frontend;
  }

  /** Forgets an earlier interrupt. */
  void resume() {
    interrupted = false;
  }

  boolean isInterrupted() {
    return interrupted;
  }

  /** Stops the running task, and refuses others until {@link #resume}. Any thread may call it. */
  void interrupt() {
    interrupted = true;
    Job job = running;
    if (job != null) {
      job.stopped = true;
      job.interrupt();
    }
  }

  /** Runs a task and waits for it. One that was interrupted has thrown {@link Guard.Stop}. */
  Result run(Callable<@Nullable Object> task) {
    Job job = new Job(task, frontend);
    running = job;
    try {
      if (!interrupted) {
        job.start();
        watch(job);
      }
      if (job.isAlive()) {
        stop(job);
      }
    } finally {
      running = null;
    }
    Result result = job.result;
    return result == null || (interrupted && result.thrown() != null)
        ? new Result(null, new Guard.Stop())
        : result;
  }

  private void watch(Job job) {
    long start = System.nanoTime();
    long nextReport = QUIET_MILLIS;
    while (!interrupted && !ends(job, LOOK_MILLIS)) {
      long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      Progress progress = job.progress;
      if (progress != null && elapsed >= nextReport) {
        nextReport = elapsed + REPORT_MILLIS;
        frontend.progress(
            String.format(
                Locale.ROOT, "%,d %s (%d s)", progress.done(), progress.unit(), elapsed / 1000));
      }
    }
    if (nextReport > QUIET_MILLIS) {
      frontend.progress("");
    }
  }

  private void stop(Job job) {
    job.stopped = true;
    job.interrupt();
    Guard.stopping = true;
    try {
      if (!ends(job, GRACE_MILLIS) && !(kill(job) && ends(job, LOOK_MILLIS))) {
        frontend.warning(
            Diagnostic.warning("the code is in a library call that cannot be stopped")
                .withHint("it runs on in the background until that call returns")
                .toString());
      }
    } finally {
      Guard.stopping = false;
    }
  }

  /** The last resort, on the JDKs that still have it. */
  private static boolean kill(Job job) {
    try {
      Thread.class.getMethod("stop").invoke(job);
      return true;
    } catch (ReflectiveOperationException gone) {
      return false;
    }
  }

  private boolean ends(Job job, long millis) {
    try {
      job.join(millis);
    } catch (InterruptedException passedOn) {
      interrupt();
    }
    return !job.isAlive();
  }
}
