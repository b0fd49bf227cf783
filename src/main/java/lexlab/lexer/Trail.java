package lexlab.lexer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lexlab.automata.Alphabet;
import lexlab.text.CharSet;
import lexlab.text.IntList;

/** How a breadth-first search reached each of its nodes, which are numbered as found, from 0. */
final class Trail {
  private final IntList parents = new IntList();
  private final IntList symbols = new IntList();

  /** A code point of each class and one of none, those that read best in an example first. */
  static int[] samples(Alphabet alphabet) {
    List<CharSet> classes = new ArrayList<>(alphabet.classes());
    classes.add(alphabet.symbols().complement());
    return classes.stream()
        .filter(set -> !set.isEmpty())
        .map(CharSet::sample)
        .sorted(Comparator.comparingInt(Trail::rank).thenComparingInt(c -> c))
        .mapToInt(c -> c)
        .toArray();
  }

  /** Zero goes last among the digits, because it so often starts a number of another kind. */
  private static int rank(int c) {
    if (Character.isLetter(c)) {
      return Character.isLowerCase(c) ? 0 : 1;
    }
    return Character.isDigit(c) ? (c == '0' ? 3 : 2) : c > ' ' ? 4 : c == ' ' ? 5 : 6;
  }

  /** Notes the step to a node, if this is the first time that the search reaches it. */
  void reach(int node, int parent, int symbol) {
    if (node > parents.size()) {
      parents.add(parent);
      symbols.add(symbol);
    }
  }

  /** The text that leads from node 0 to a node. */
  String text(int node) {
    StringBuilder text = new StringBuilder();
    for (int at = node; at > 0; at = parents.get(at - 1)) {
      text.appendCodePoint(symbols.get(at - 1));
    }
    return text.reverse().toString();
  }
}
