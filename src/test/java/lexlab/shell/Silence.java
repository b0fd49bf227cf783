package lexlab.shell;

import org.jspecify.annotations.Nullable;

/** A front end that shows nothing. */
class Silence implements Frontend {
  @Override
  public void result(@Nullable Object value) {}

  @Override
  public void warning(String message) {}

  @Override
  public void error(String kind, String message) {}

  @Override
  public void progress(String message) {}
}
