package lexlab.view;

import org.jspecify.annotations.Nullable;

/** Presents generated scanners and their runs. */
final class CppViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    return null;
  }
}
