package lexlab.transducer;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.Supplier;
import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.text.CancelledException;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that cannot be finished ends at a limit, at an interrupt, or before the heap does. */
class ExplosionsTest {
  enum Explosion {
    DIRECT_RIGHT(() -> bimachine(lexer(rule("A", "[ab]"), rule("B", "[ab]{40}a")))),
    DIRECT_LEFT(() -> bimachine(lexer(rule("A", "[ab]"), rule("B", "a[ab]{40}c")))),
    GENERAL_RIGHT(() -> bimachine(identity("[ab]{40}a[ab]*"))),
    GENERAL_LEFT(() -> bimachine(identity(nfa("[ab]*a[ab]{40}")))),
    REWRITER(() -> leftmostLongest(replace("[ab]{40}a", "x"))),
    COMPOSITION(() -> compose(identity("(a{5003})*"), identity("(a{5009})*"))),
    FUNCTIONALITY(() -> isFunctional(identity(nfa("[ab]*a[ab]{5000}")))),
    OUTPUTS(() -> star(cross("a", "x|y")).apply("a".repeat(60))),
    OCCURRENCES(() -> occurrences("a+", "a".repeat(100_000)));

    final Supplier<Object> work;

    Explosion(Supplier<Object> work) {
      this.work = work;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLimitEndsIt(Explosion explosion) {
    Map<Limit, Long> low = Map.of(Limit.STATES, 20_000L, Limit.RESULTS, 20_000L);
    assertThatThrownBy(() -> Limit.within(low, explosion.work))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("more than 20,000")
        .hasMessageContaining("raise it with limit(");
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsIt(Explosion explosion) {
    assertInterruptible(explosion.work);
  }

  @Test
  void anInterruptEndsALongText() {
    String text = "a".repeat(200_000);
    LexerBimachine bimachine = bimachine(lexer(rule("A", "a")));
    Transducer rewriter = leftmostLongest(replace("a", "b"));
    assertInterruptible(() -> bimachine.tokenize(text));
    assertInterruptible(() -> simulate(bimachine, text));
    assertInterruptible(() -> rewriter.apply(text));
  }

  /** Interrupts the work when it reports that it is well under way. */
  private static void assertInterruptible(Supplier<Object> work) {
    Work.Listener impatient =
        new Work.Listener() {
          @Override
          public void progress(String unit, long done) {
            if (done > 30_000) {
              Thread.currentThread().interrupt();
            }
          }
        };
    try {
      assertThatThrownBy(() -> Work.observed(impatient, work))
          .isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx48m", "-Xmx112m"})
  void aSmallHeapEndsItWithAMessage(String heap) {
    String output =
        Command.of(Built.JDK.resolve("bin/java"), heap)
            .with("-cp", System.getProperty("java.class.path"), ExplosionsTest.class.getName())
            .run()
            .success();
    assertThat(output.lines().filter(line -> line.endsWith(" refused")))
        .hasSameSizeAs(Explosion.values());
  }

  /** The fork with the small heap. */
  public static void main(String[] arguments) {
    for (Explosion explosion : Explosion.values()) {
      try {
        explosion.work.get();
      } catch (LimitException refusal) {
        System.out.println(explosion + " refused");
      }
    }
  }
}
