package lexlab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class InterruptTest {
  private final List<Object> shown = new CopyOnWriteArrayList<>();
  private final Evaluator evaluator = new Evaluator(new Interrupter());

  /** Interrupts a moment after the code has displayed "now". */
  private final class Interrupter extends Silence {
    @Override
    public void result(@Nullable Object value) {
      if ("now".equals(value)) {
        CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(evaluator::interrupt);
      } else {
        shown.add(String.valueOf(value));
      }
    }
  }

  @AfterEach
  void close() {
    evaluator.close();
  }

  private Outcome.Kind run(String code) {
    return evaluator.evaluate(Source.of(code), Mode.CELL).kind();
  }

  /** The catch block sees what ended the code: had it been ended by force, a ThreadDeath. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "do {} while (kept > 0);",
        "for (;;) try { Thread.sleep(10_000); } catch (Throwable swallowed) {}",
        "fib(100);",
        "LongStream.iterate(0, n -> n + 1).sum();",
        "LongStream.range(0, 4).parallel().forEach(n -> { while (true) {} });",
        "Thread.sleep(1_000_000);",
        "while (true) dfa(\"(a|b)*a(a|b){19}\");"
      })
  void stopsWithoutForceAndKeepsTheVariables(String endless) {
    run(
        "int kept = 5; Throwable cause; long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }");
    String code =
        "try { display(\"now\"); %s } catch (Throwable t) { cause = t; throw t; } kept = 0;";
    assertThat(run(code.formatted(endless))).isEqualTo(Outcome.Kind.INTERRUPTED);
    run("display(kept, cause.getClass().getSimpleName())");
    assertThat(shown.get(0)).isEqualTo("5");
    assertThat(shown.get(1)).isIn("Stop", "InterruptedException", "CancelledException");
  }

  @Test
  void getsPastLibraryCodeThatHeedsNothing() {
    run(
        "int kept = 5; int slow() { display(\"now\"); "
            + " new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); return 0; }");
    assertThat(run("int kept = slow();")).isEqualTo(Outcome.Kind.INTERRUPTED);
    run("kept");
    assertThat(shown).containsExactly("5");
  }

  @Test
  void stopsTheShowingOfValues() {
    assertThat(run("new Object() { public String toString() { display(\"now\"); for (;;) {} } }"))
        .isEqualTo(Outcome.Kind.INTERRUPTED);
  }

  @Test
  void interruptWhileIdleIsForgotten() {
    evaluator.interrupt();
    assertThat(run("for (int i = 0; i < 9; i++) {}")).isEqualTo(Outcome.Kind.DONE);
  }
}
