package lexlab.view;

import lexlab.text.Internal;

/** A value that makes its own view, because its package comes after this one. */
@Internal
public interface Viewable {
  /** Returns what a front end shows for this value. */
  Block view();
}
