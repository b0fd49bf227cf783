package lexlab.shell;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import lexlab.view.View;
import lexlab.view.Views;
import org.jspecify.annotations.Nullable;

/** Any value in, what a front end shows out: lexlab's own by their views, others as Java would. */
public final class Values {
  private Values() {}

  /** The text for a terminal. */
  public static String text(@Nullable Object value, int width, boolean colour) {
    Optional<View> view = Views.find(value);
    return view.isPresent() ? view.get().text(width, colour) : plain(value);
  }

  /** The forms for a notebook, by MIME type. */
  public static Map<String, String> mimeBundle(@Nullable Object value) {
    Optional<View> view = Views.find(value);
    return view.isPresent() ? view.get().mimeBundle() : Map.of("text/plain", plain(value));
  }

  static String plain(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    String wrapped = Arrays.deepToString(new Object[] {value});
    return wrapped.substring(1, wrapped.length() - 1);
  }
}
