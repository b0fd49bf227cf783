package lexlab.shell;

import org.jspecify.annotations.Nullable;

/** The methods that a session has beside the commands. */
public final class Builtins {
  static volatile @Nullable Frontend frontend;

  private Builtins() {}

  /** Shows a value at once, as it would show at the end of a cell. */
  public static void display(@Nullable Object value) {
    Frontend current = frontend;
    if (current != null) {
      current.display(value);
    }
  }

  /** Shows each of several values. */
  public static void display(
      @Nullable Object first, @Nullable Object second, @Nullable Object... more) {
    display(first);
    display(second);
    for (Object value : more) {
      display(value);
    }
  }

  /** Prints a value as plain text. */
  public static void println(@Nullable Object value) {
    System.out.println(Values.plain(value));
  }

  /** Ends a line. */
  public static void println() {
    System.out.println();
  }
}
