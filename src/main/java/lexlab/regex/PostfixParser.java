package lexlab.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Source;
import lexlab.text.Work;

/** The lab report's notation: operands first, then + for union, . for concatenation, * for star. */
@Internal
public final class PostfixParser {
  private final Cursor in;
  private final Deque<Node> operands = new ArrayDeque<>();

  /** The offset at which each operand on the stack starts. */
  private final IntList starts = new IntList();

  private PostfixParser(Cursor in) {
    this.in = in;
  }

  /** Parses a whole text. */
  public static Regex parse(String pattern) {
    return parse(Source.of(pattern), 0, pattern.length());
  }

  /** Parses a stretch of a source. */
  public static Regex parse(Source source, int start, int end) {
    return new Regex(new PostfixParser(new Cursor(source, start, end)).read());
  }

  private Node read() {
    for (in.skipBlanks(); !in.atEnd(); in.skipBlanks()) {
      Work.tick("symbols parsed", in.at);
      int from = in.at;
      if ("+|.·*⁺?()".indexOf(in.peek()) >= 0) {
        operands.push(apply(in.next(), from));
      } else {
        starts.add(from);
        operands.push(TextbookParser.operand(in));
      }
    }
    if (operands.size() > 1) {
      throw in.error(
          starts.last(),
          "no operator joins this to what comes before it",
          "add . for concatenation or + for union");
    }
    in.warnOfLookAlikes();
    return operands.isEmpty() ? Node.EPSILON : operands.pop();
  }

  private Node apply(int operator, int from) {
    String hint = "operands come first, as in ab+ for a+b; for infix, use textbook(...)";
    if (operator == '(' || operator == ')') {
      throw in.error(from, "the postfix notation has no parentheses", hint);
    }
    boolean unary = "*⁺?".indexOf(operator) >= 0;
    if (operands.size() < (unary ? 1 : 2)) {
      String needed = unary ? "an operand" : "two operands";
      throw in.error(from, "this " + (char) operator + " needs " + needed + " before it", hint);
    }
    Node last = operands.pop();
    if (unary) {
      return Node.repeat(last, operator == '⁺' ? 1 : 0, operator == '?' ? 1 : Node.UNBOUNDED);
    }
    starts.pop();
    Node first = operands.pop();
    return operator == '+' || operator == '|' ? Node.union(first, last) : Node.concat(first, last);
  }
}
