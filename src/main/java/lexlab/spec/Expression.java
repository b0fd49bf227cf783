package lexlab.spec;

import java.util.List;
import java.util.Map;
import lexlab.regex.Node;

/**
 * A section's regular expression with its actions.
 *
 * @param tree the expression alone
 * @param uses the action of each leaf that has one
 * @param text the expression as written, on one line
 */
record Expression(Node tree, Map<Node, Use> uses, String text) {
  /**
   * One {@code $name}.
   *
   * @param action the action's index
   * @param start the offset of the dollar sign
   * @param end the offset after the name
   */
  record Use(int action, int start, int end) {}

  /** The indices of the actions that some character runs, ascending. */
  List<Integer> actions() {
    return uses.values().stream().map(Use::action).distinct().sorted().toList();
  }
}
