package lexlab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lexlab.text.Diagnostic;
import lexlab.text.Work;

/** The value of some work, with the warnings that it gave, as they print. */
public record Warnings<T>(T value, List<String> messages) {
  /** Runs work and keeps its warnings off standard error. */
  public static <T> Warnings<T> of(Supplier<T> work) {
    List<String> messages = new ArrayList<>();
    Work.Listener listener =
        new Work.Listener() {
          @Override
          public void warning(Diagnostic warning) {
            messages.add(warning.toString());
          }
        };
    return new Warnings<>(Work.observed(listener, work), messages);
  }

  /** The warnings of work that has no value. */
  public static List<String> from(Runnable work) {
    return of(() -> {
          work.run();
          return true;
        })
        .messages();
  }
}
