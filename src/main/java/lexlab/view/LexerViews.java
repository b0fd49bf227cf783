package lexlab.view;

import org.jspecify.annotations.Nullable;

/** Presents lexers, tokens, findings and scanner descriptions. */
final class LexerViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    return null;
  }
}
