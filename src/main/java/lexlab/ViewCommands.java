package lexlab;

import lexlab.view.StockKernel;
import lexlab.view.View;
import lexlab.view.Views;

/** Tables, pictures and steps. */
abstract class ViewCommands extends GeneratorCommands {
  /**
   * Shows a value as a table: the transitions of an automaton, the two columns of a run.
   *
   * <p>For a pattern it is the table of its NFA. A long table shows 64 rows; {@code .page(2)} gives
   * the next, and {@code .all()} all of them.
   *
   * <pre>{@code
   * table(dfa("(a|b)*abb"))
   * }</pre>
   */
  public static View table(Object x) {
    return Views.table(orPattern(x));
  }

  /**
   * Shows a value as a picture: the diagram of an automaton, the syntax tree of a pattern.
   *
   * <p>A terminal lists the arrows instead; {@code save(x, "x.svg")} writes the picture to a file.
   *
   * <pre>{@code
   * draw(nfa("(a|b)*abb"))
   * }</pre>
   */
  public static View draw(Object x) {
    return Views.draw(orPattern(x));
  }

  /**
   * Shows how a result was built, step by step, as a student would write it down.
   *
   * <p>It shows the last construction: for {@code minimize(dfa(x))}, the minimization; {@code
   * .fromStart()} puts the earlier ones before it. In a notebook the steps can be walked back and
   * forth, with the current states lit.
   *
   * <pre>{@code
   * steps(minimize("(a|b)*abb", MOORE))
   * }</pre>
   */
  public static View steps(Object result) {
    return Views.steps(orPattern(result));
  }

  /**
   * Makes a stock IJava or JJava kernel show lexlab's values as pictures and tables.
   *
   * <p>Call it once. lexlab's own kernel does not need it.
   *
   * <pre>{@code
   * // In IJava or JJava: showPictures();
   * draw(minimize("(a|b)*abb"))
   * }</pre>
   */
  public static void showPictures() {
    StockKernel.register();
  }

  /** The same, for a kernel that is built on IJava's or JJava's, or for its renderer. */
  public static void showPictures(Object kernel) {
    StockKernel.register(kernel);
  }

  private static Object orPattern(Object x) {
    return x instanceof String pattern ? regex(pattern) : x;
  }
}
