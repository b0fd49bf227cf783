package lexlab.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.regex.Node;
import lexlab.regex.PatternParser;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Source;

/**
 * Refuses a lazy quantifier in a rule, where the longest match would silently make it greedy, and
 * works out the pattern that was meant: the repetition, up to the first place where what follows it
 * matches.
 */
final class LazyQuantifiers {
  private static final Map<Limit, Long> SMALL =
      Map.of(Limit.STATES, 2000L, Limit.PATTERN_SIZE, 2000L);

  private static final int LONGEST_PATTERN = 1000;
  private static final CharSet DOT = CharSet.of('\n').complement();

  private boolean stopsAtLineEnds;
  private int replaced;

  private LazyQuantifiers() {}

  static Diagnostic unplaced() {
    return Diagnostic.error("a rule cannot have a lazy quantifier: a lexer takes the longest match")
        .withHint("repeat only what cannot end the lexeme, as in \"[^\"]*\"");
  }

  /** Throws if the pattern, which was parsed from a stretch of a source, has one. */
  static void refuse(
      Regex regex, Source source, int start, int end, Map<String, Node> definitions) {
    if (regex.firstLazy().isEmpty()) {
      return;
    }
    int from = regex.firstLazy().getAsInt();
    Diagnostic error = unplaced().at(source, from, source.text().indexOf('?', from + 1) + 1);
    String pattern = source.text().substring(start, end);
    throw new LexlabException(hint(pattern, definitions).map(error::withHint).orElse(error));
  }

  private static Optional<String> hint(String pattern, Map<String, Node> definitions) {
    if (pattern.length() > LONGEST_PATTERN) {
      return Optional.empty();
    }
    try {
      return Limit.within(SMALL, () -> new LazyQuantifiers().rewrite(pattern, definitions));
    } catch (LimitException tooLongToHelp) {
      return Optional.empty();
    }
  }

  private Optional<String> rewrite(String pattern, Map<String, Node> definitions) {
    // The tree does not tell lazy from greedy, so each lazy ? becomes {1}, which leaves a mark.
    StringBuilder marked = new StringBuilder(pattern);
    int marks = 0;
    Regex regex = parse(pattern, definitions);
    for (; regex.firstLazy().isPresent(); marks++) {
      int at = marked.indexOf("?", regex.firstLazy().getAsInt() + 1);
      regex = parse(marked.replace(at, at + 1, "{1}").toString(), definitions);
    }
    List<Node> alternatives = new ArrayList<>();
    for (Node alternative : operands(regex.tree(), Node.Kind.UNION)) {
      alternatives.add(rewrite(operands(alternative, Node.Kind.CONCAT)));
    }
    String note = stopsAtLineEnds ? "  (without its \\n's, if it may span lines)" : "";
    return replaced == marks
        ? Optional.of("write  " + Node.union(alternatives) + note)
        : Optional.empty();
  }

  private Node rewrite(List<Node> row) {
    List<Node> result = new ArrayList<>();
    int next = 0;
    while (next < row.size()) {
      int from = next++;
      if (!isMarked(row.get(from))) {
        result.add(row.get(from));
        continue;
      }
      replaced++;
      stopsAtLineEnds |= row.get(from).left().left().chars().equals(DOT);
      while (next < row.size() && row.get(next).kind() == Node.Kind.CHARS) {
        next++;
      }
      if (next == from + 1 && next < row.size() && !isMarked(row.get(next))) {
        next++;
      }
      result.add(shortest(Node.concat(row.subList(from, next))));
    }
    return Node.concat(result);
  }

  private static Regex parse(String pattern, Map<String, Node> definitions) {
    return PatternParser.parse(Source.of(pattern), 0, pattern.length(), definitions);
  }

  private static boolean isMarked(Node node) {
    return node.kind() == Node.Kind.COUNTED
        && node.min() == 1
        && node.max() == 1
        && node.left().children().size() == 1;
  }

  private static List<Node> operands(Node tree, Node.Kind kind) {
    Deque<Node> operands = new ArrayDeque<>();
    Node rest = tree;
    for (; rest.kind() == kind; rest = rest.left()) {
      operands.addFirst(rest.right());
    }
    operands.addFirst(rest);
    return List.copyOf(operands);
  }

  /** The words of which no proper prefix is a word. */
  private static Node shortest(Node tree) {
    Dfa dfa = Minimization.minimize(new Regex(tree));
    Dfa.Builder cut = new Dfa.Builder(dfa.alphabet()).start(dfa.start());
    for (int state = 0; state < dfa.stateCount(); state++) {
      cut.addState(dfa.tag(state));
      for (int c = 0; c < dfa.alphabet().size() && !dfa.isFinal(state); c++) {
        cut.set(state, c, dfa.next(state, c));
      }
    }
    return StateElimination.toRegex(Minimization.minimize(cut.build())).tree();
  }
}
