package lexlab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.regex.Regex;
import lexlab.text.CancelledException;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import org.junit.jupiter.api.Test;

/**
 * Large patterns pass through every command, on a stack far too small for any recursion on them.
 */
class LargeInputTest {
  private static void onASmallStack(Runnable work) throws Exception {
    FutureTask<Void> task = new FutureTask<>(work, null);
    new Thread(null, task, "small stack", 256 << 10).start();
    task.get();
  }

  private static void passThroughEveryCommand(Regex x, String word, int states, int words) {
    Dfa minimal = minimize(x);
    assertThat(minimal.stateCount()).isEqualTo(states);
    assertThat(minimize(x, MOORE).stateCount()).isEqualTo(states);
    assertThat(minimize(x, BRZOZOWSKI).stateCount()).isEqualTo(states);
    assertThatThrownBy(() -> minimize(x, TABLE_FILLING))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("limit(\"results\"");
    for (Language same :
        List.of(
            directDfa(x),
            removeEpsilon(x),
            toRegex(x),
            textbook(x.toTextbook()),
            union(x, x),
            concat(x, "ε"),
            intersect(x, x),
            minus(x, "ε"),
            reverse(reverse(x)),
            complete(x),
            complement(complement(x)))) {
      assertThat(equivalent(same, minimal).holds()).isTrue();
      assertThat(same.toString()).isNotEmpty();
    }
    assertThat(subset(x, star(x)).holds()).isTrue();
    assertThat(words(x, 20_000)).hasSize(words).contains(word);
    assertThat(count(x, word.length())).isEqualTo(BigInteger.valueOf(words));
    assertThat(isFinite(x) && !isEmpty(x)).isTrue();
    assertThat(simulate(x, word).path()).hasSizeGreaterThan(word.length());
    assertThat(distinguish(minimal, "A", "B")).isPresent();
    assertThat(pump(star(x), word + word).pumped(1)).isEqualTo(word + word);
    for (Object view :
        List.of(
            simulate(x, word),
            table(x),
            draw(x),
            draw(minimal),
            steps(nfa(x)),
            steps(dfa(x)),
            steps(directDfa(x)),
            steps(minimal),
            steps(minimize(x, MOORE)),
            steps(removeEpsilon(x)))) {
      assertThat(view.toString()).hasSizeBetween(1, 100_000);
    }
  }

  @Test
  void tenThousandAlternatives() throws Exception {
    String pattern =
        IntStream.range(10_000, 20_000).mapToObj(i -> "w" + i).collect(Collectors.joining("|"));
    onASmallStack(() -> passThroughEveryCommand(regex(pattern), "w19999", 7, 10_000));
  }

  @Test
  void twentyThousandRepetitions() throws Exception {
    onASmallStack(
        () -> passThroughEveryCommand(regex("[a]{20000}"), "a".repeat(20_000), 20_001, 1));
  }

  @Test
  void nestingCostsNoStackOnceItsLimitIsRaised() throws Exception {
    String pattern = "(a".repeat(100_000) + ")?".repeat(100_000);
    onASmallStack(
        () -> {
          Regex deep = Limit.within(Map.of(Limit.NESTING, 100_000L), () -> regex(pattern));
          assertThat(minimize(deep).stateCount()).isEqualTo(100_001);
          assertThat(directDfa(deep).stateCount()).isEqualTo(100_001);
          assertThat(deep.toTextbook()).startsWith("(a(a(a");
        });
  }

  @Test
  void anInterruptEndsAConstruction() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> dfa("(a|b)*a(a|b){18}")).isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
