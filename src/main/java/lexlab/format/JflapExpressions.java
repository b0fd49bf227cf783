package lexlab.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Pasted;
import lexlab.text.Work;

/**
 * Regular expressions in JFLAP's files. They have + for union, * and parentheses, ! for the empty
 * word and no escapes: every other character is a symbol.
 */
final class JflapExpressions {
  private static final String EMPTY_WORD = "!λεϵ";
  private static final String EMPTY_LANGUAGE = "ø∅Ø";
  private static final CharSet WRITABLE =
      Xml.WRITABLE
          .intersect(CharSet.range(' ', 0xFFFF))
          .minus(CharSet.of("+*()" + EMPTY_WORD + EMPTY_LANGUAGE));

  /** Symbols to JFLAP that are operators elsewhere. */
  private static final String SUSPECT = " |?[{^\\∪∗⁺";

  /** An open parenthesis: its finished alternatives, and the factors of the current one. */
  private record Group(List<Node> alternatives, List<Node> factors) {
    Group() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private JflapExpressions() {}

  static Regex read(Xml expression) {
    String text = expression.text().replaceAll("^\\s*\\n\\s*|\\n\\s*$", "");
    Cell place = expression.place();
    Deque<Group> open = new ArrayDeque<>(List.of(new Group()));
    for (int c : text.codePoints().toArray()) {
      Work.check();
      List<Node> factors = open.element().factors;
      if (c == '(') {
        Limit.NESTING.check(open.size(), "the expression");
        open.push(new Group());
      } else if (c == ')') {
        if (open.size() == 1) {
          throw place.error("the expression has a ) that closes nothing", "");
        }
        Node inner = close(open.pop(), place);
        open.element().factors.add(inner);
      } else if (c == '+') {
        endAlternative(open.element(), place);
      } else if (c == '*') {
        if (factors.isEmpty()) {
          throw place.error("the expression has a * with nothing before it", "");
        }
        factors.add(Node.repeat(factors.remove(factors.size() - 1), 0, Node.UNBOUNDED));
      } else {
        factors.add(leaf(c));
      }
    }
    if (open.size() > 1) {
      throw place.error("the expression has a ( that is never closed", "");
    }
    Regex regex = new Regex(close(open.pop(), place));
    warn(text, place);
    return regex;
  }

  private static Node leaf(int c) {
    if (EMPTY_WORD.indexOf(c) >= 0) {
      return Node.EPSILON;
    }
    return EMPTY_LANGUAGE.indexOf(c) >= 0 ? Node.EMPTY : Node.chars(CharSet.of(c));
  }

  private static void endAlternative(Group group, Cell place) {
    if (group.factors.isEmpty()) {
      throw place.error(
          "the expression has an empty alternative", "in JFLAP + is union, and ! the empty word");
    }
    group.alternatives.add(Node.concat(group.factors));
    group.factors.clear();
  }

  private static Node close(Group group, Cell place) {
    endAlternative(group, place);
    return Node.union(group.alternatives);
  }

  private static void warn(String text, Cell place) {
    for (int i = 0; i < SUSPECT.length(); i++) {
      char c = SUSPECT.charAt(i);
      if (text.indexOf(c) >= 0) {
        String message = Escapes.word(String.valueOf(c)) + " is read as a symbol, as JFLAP does";
        Work.warn(place.warning(message, "its only operators are +, * and parentheses"));
      }
    }
    Pasted.warnOfMixedScripts(place.source(), place.start(), place.end(), CharSet.of(text));
  }

  static void write(Regex regex, Output out) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(regex.tree()));
    while (!pending.isEmpty()) {
      Work.check();
      Limit.PATTERN_SIZE.check((long) text.length() + pending.size(), "JFLAP's expression");
      Object next = pending.pop();
      if (next instanceof Node node) {
        List<Object> parts = parts(node);
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      } else {
        text.append(next);
      }
    }
    out.add(Jflap.element(1, "expression", text.toString()));
  }

  /** A node as texts and smaller nodes. */
  private static List<Object> parts(Node node) {
    return switch (node.kind()) {
      case EMPTY -> List.of("ø");
      case EPSILON -> List.of("!");
      case CHARS -> List.of(symbols(node.chars()));
      case UNION -> List.of(node.left(), "+", node.right());
      case CONCAT -> joined(factor(node.left()), factor(node.right()));
      case STAR -> starred(node.left());
      case PLUS -> joined(factor(node.left()), starred(node.left()));
      case OPTIONAL -> List.of(node.left(), "+!");
      case COUNTED -> counted(node);
    };
  }

  private static List<Object> counted(Node node) {
    List<Node> factors = new ArrayList<>(Collections.nCopies(node.min(), node.left()));
    if (node.max() == Node.UNBOUNDED) {
      factors.add(Node.repeat(node.left(), 0, Node.UNBOUNDED));
    } else {
      factors.addAll(Collections.nCopies(node.max() - node.min(), Node.repeat(node.left(), 0, 1)));
    }
    return factor(Node.concat(factors));
  }

  /** JFLAP lets no ! stand beside another factor, so that gets parentheses as a union does. */
  private static List<Object> factor(Node node) {
    boolean bare =
        switch (node.kind()) {
          case UNION, OPTIONAL, EPSILON -> false;
          case CHARS -> node.chars().size() == 1;
          default -> true;
        };
    return bare ? List.of(node) : List.of("(", node, ")");
  }

  private static List<Object> starred(Node node) {
    boolean single = node.kind() == Node.Kind.CHARS && node.chars().size() == 1;
    return single ? List.of(node, "*") : List.of("(", node, ")*");
  }

  private static List<Object> joined(List<Object> first, List<Object> second) {
    List<Object> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static String symbols(CharSet set) {
    return String.join("+", members(set, WRITABLE, "an expression"));
  }

  /** The symbols of a set one by one, if JFLAP can hold them all in what is named. */
  static List<String> members(CharSet set, CharSet writable, String what) {
    CharSet rest = set.minus(writable);
    if (!rest.isEmpty()) {
      throw new LexlabException(
          Diagnostic.error(
                  what + " of JFLAP cannot hold the symbol " + Escapes.visible(rest.sample()))
              .withHint(Jflap.AS_AUTOMATON));
    }
    List<String> members = new ArrayList<>();
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int c = set.from(range); c <= set.to(range); c++) {
        members.add(Character.toString(c));
      }
    }
    return members;
  }
}
