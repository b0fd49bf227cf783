package lexlab.view;

import lexlab.text.Internal;
import lexlab.text.PlainText;

/** Serves the {@code toString()} of values whose packages cannot import this one. */
@Internal
public final class PlainTextService implements PlainText {
  @Override
  public String render(Object value) {
    // Views.of would call toString() on a value that has no view, and so come back here.
    return Views.find(value).map(View::toString).orElse(value.getClass().getSimpleName());
  }
}
