package lexlab;

import lexlab.view.View;
import lexlab.view.Views;

/** Tables, pictures and steps. */
abstract class ViewCommands extends GeneratorCommands {
  /** Shows a value as a table. */
  public static View table(Object x) {
    return Views.table(x);
  }

  /** Shows a value as a picture. */
  public static View draw(Object x) {
    return Views.draw(x);
  }

  /** Shows how a result was built, step by step. */
  public static View steps(Object result) {
    return Views.steps(result);
  }
}
