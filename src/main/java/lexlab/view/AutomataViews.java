package lexlab.view;

import org.jspecify.annotations.Nullable;

/** Presents automata and patterns. */
final class AutomataViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    return null;
  }
}
