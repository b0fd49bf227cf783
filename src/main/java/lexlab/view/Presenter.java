package lexlab.view;

import org.jspecify.annotations.Nullable;

/**
 * Turns the values of one subject into blocks. Each method returns null for a value that it has
 * nothing to say about.
 *
 * <p>{@link Views} first asks the presenter of the value's package (for a list or an optional, of
 * its first element's), so showing a value loads no other subject. For {@code table}, {@code draw}
 * and {@code steps} it then asks the rest: the steps of an NFA may be a grammar's business.
 */
interface Presenter {
  /** What the value shows at a prompt or at the end of a cell. */
  @Nullable Block show(Object value);

  /** The value as tables. If no presenter answers, the tables within {@link #show} are taken. */
  default @Nullable Block table(Object value) {
    return null;
  }

  /** The value as pictures. If no presenter answers, those within {@link #show} are taken. */
  default @Nullable Block draw(Object value) {
    return null;
  }

  /** How the value was built. */
  default @Nullable Block steps(Object value) {
    return null;
  }
}
