package lexlab.view;

import org.jspecify.annotations.Nullable;

/** Presents transducers and bimachines. */
final class TransducerViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    return null;
  }
}
