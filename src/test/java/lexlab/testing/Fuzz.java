package lexlab.testing;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Work;

/**
 * Feeds a parser mutations of good inputs and demands a value or a diagnostic. A longer run is
 * {@code -Dfuzz.rounds=1000000 -Dfuzz.seed=7}.
 */
public final class Fuzz {
  private static final int[] SPICE =
      "()[]{}<>|*+?.\\^$\"'`:;,-=%#&/_ \t\n\r\0 019azAZεϵλ∅⊥→⁺я😀\u00A0\uFEFF\u0301"
          .codePoints()
          .toArray();

  private static final Work.Listener QUIET =
      new Work.Listener() {
        @Override
        public void warning(Diagnostic warning) {
          // Printing it could fail as well, so it is printed, to nowhere.
          warning.toString();
        }
      };

  private Fuzz() {}

  /** Fails with the input if the parser throws anything but a {@link LexlabException}. */
  public static void parser(List<String> samples, Consumer<String> parser) {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int round = Integer.getInteger("fuzz.rounds", 2000); round > 0; round--) {
      String input = mutate(samples, random);
      try {
        Work.observed(
            QUIET,
            () -> {
              parser.accept(input);
              return input;
            });
      } catch (LexlabException refusal) {
        if (refusal.diagnostics().isEmpty()) {
          throw new AssertionError("no diagnostic for " + Escapes.word(input), refusal);
        }
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError crash) {
        throw new AssertionError("crash on " + Escapes.word(input), crash);
      }
    }
  }

  private static String mutate(List<String> samples, Random random) {
    StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + 1 + random.nextInt(6));
      String other = samples.get(random.nextInt(samples.size()));
      int from = random.nextInt(other.length() + 1);
      switch (random.nextInt(8)) {
        case 0, 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3 -> text.setLength(at);
        case 4 -> text.insert(at, other, from, Math.min(other.length(), from + 20));
        default -> text.insert(at, Character.toString(SPICE[random.nextInt(SPICE.length)]));
      }
    }
    return text.toString();
  }
}
