package lexlab.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Limit;

/** A tree in, a pattern out, with no more parentheses than its notation needs. */
final class Printer implements Node.Visitor {
  /** What the textbook notation reads as more than a symbol, beyond the default's operators. */
  private static final String TEXTBOOK_OPERATORS = " λ∪·∘Ø⁺" + TextbookParser.SUPERSCRIPTS;

  private final boolean textbook;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Node> path = new ArrayDeque<>();

  private Printer(boolean textbook) {
    this.textbook = textbook;
  }

  static String pattern(Node node) {
    return new Printer(false).print(node);
  }

  static String textbook(Node node) {
    return new Printer(true).print(node);
  }

  private String print(Node node) {
    Limit.PATTERN_SIZE.check(node.size(), "the pattern");
    node.walk(this);
    return out.toString();
  }

  @Override
  public void enter(Node node) {
    if (needsParentheses(node)) {
      out.append('(');
    }
    path.push(node);
  }

  @Override
  public void between(Node node) {
    if (node.kind() == Node.Kind.UNION) {
      out.append(textbook ? '+' : '|');
    }
  }

  @Override
  public void exit(Node node) {
    out.append(
        switch (node.kind()) {
          case EMPTY -> "∅";
          case EPSILON -> "ε";
          case CHARS -> symbols(node.chars());
          case CONCAT, UNION -> "";
          case STAR -> "*";
          case PLUS -> textbook ? "⁺" : "+";
          case OPTIONAL -> "?";
          case COUNTED -> (textbook ? "^" : "") + counts(node);
        });
    path.pop();
    if (needsParentheses(node)) {
      out.append(')');
    }
  }

  private String symbols(CharSet set) {
    String pattern = Escapes.pattern(set);
    if (!textbook) {
      return pattern;
    }
    if (set.size() == 1 && TEXTBOOK_OPERATORS.indexOf(set.first()) >= 0) {
      return "\\" + pattern;
    }
    return pattern.equals(".") ? "[^\\n]" : pattern;
  }

  private static String counts(Node node) {
    String upper = node.max() == Node.UNBOUNDED ? "" : Integer.toString(node.max());
    return "{" + node.min() + (node.min() == node.max() ? "" : "," + upper) + "}";
  }

  /** A repetition of a repetition gets them too: {@code a+?} and {@code a*+} mean other things. */
  private boolean needsParentheses(Node node) {
    Node parent = path.peek();
    if (parent == null || parent.kind() == Node.Kind.UNION) {
      return false;
    }
    return parent.kind() == Node.Kind.CONCAT
        ? node.kind() == Node.Kind.UNION
        : !node.children().isEmpty();
  }
}
