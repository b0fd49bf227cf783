package lexlab.text;

import java.util.ServiceLoader;

/**
 * Lets a value's {@code toString()} give what the REPL shows, though only the view package knows
 * how values look and nothing before it may import it. That package provides this service.
 */
@Internal
public interface PlainText {
  /** The value as text without colour, 80 columns wide. */
  String render(Object value);

  /** The value as the provider renders it. */
  static String of(Object value) {
    return ServiceLoader.load(PlainText.class, PlainText.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("lexlab.view is not on the class path"))
        .render(value);
  }
}
