package lexlab.view;

import org.jspecify.annotations.Nullable;

/** Presents grammars and derivations. */
final class GrammarViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    return null;
  }
}
