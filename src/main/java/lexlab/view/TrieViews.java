package lexlab.view;

import org.jspecify.annotations.Nullable;

/** Presents tries. */
final class TrieViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    return null;
  }
}
