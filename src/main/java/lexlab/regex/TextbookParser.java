package lexlab.regex;

import lexlab.text.Internal;
import lexlab.text.Source;

/**
 * The notation of the lecture and of most textbooks, in which + is union and blanks are nothing.
 */
@Internal
public final class TextbookParser {
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final Cursor in;
  private final Groups groups;

  /** The offset of a binary operator that still lacks its right side, or -1. */
  private int waiting = -1;

  private TextbookParser(Cursor in) {
    this.in = in;
    this.groups = new Groups(in);
  }

  /** Parses a whole text. */
  public static Regex parse(String pattern) {
    return parse(Source.of(pattern), 0, pattern.length());
  }

  /** Parses a stretch of a source. */
  public static Regex parse(Source source, int start, int end) {
    TextbookParser parser = new TextbookParser(new Cursor(source, start, end));
    for (parser.in.skipBlanks(); !parser.in.atEnd(); parser.in.skipBlanks()) {
      parser.item();
    }
    parser.requireRightSide();
    return new Regex(parser.groups.finish());
  }

  private void item() {
    int from = in.at;
    int c = in.peek();
    if (SUPERSCRIPTS.indexOf(c) >= 0) {
      requireRightSide();
      long count = 0;
      while (SUPERSCRIPTS.indexOf(in.peek()) >= 0) {
        count = Math.min(Integer.MAX_VALUE + 1L, count * 10 + SUPERSCRIPTS.indexOf(in.next()));
      }
      groups.repeat(from, in.checkedCount(count, from), (int) count);
    } else if ("+|∪·∘)*⁺?^{".indexOf(c) >= 0) {
      requireRightSide();
      operator(in.next(), from);
    } else {
      waiting = -1;
      if (in.skip('(')) {
        groups.open(from);
      } else {
        groups.operand(operand(in));
      }
    }
  }

  /** Reads ε, ∅ or a symbol; the postfix notation has the same. */
  static Node operand(Cursor in) {
    if (in.skip('ε') || in.skip('λ')) {
      return Node.EPSILON;
    }
    return in.skip('∅') || in.skip('Ø') ? Node.EMPTY : Node.chars(Classes.symbol(in, false));
  }

  private void operator(int c, int from) {
    switch (c) {
      case ')' -> groups.close(from);
      case '*' -> groups.repeat(from, 0, Node.UNBOUNDED);
      case '⁺' -> groups.repeat(from, 1, Node.UNBOUNDED);
      case '?' -> groups.repeat(from, 0, 1);
      case '{' -> groups.counted(from);
      case '^' -> power(from);
      default -> {
        if (!groups.hasOperand()) {
          throw in.error(
              from, "this " + (char) c + " has no left side", "write ε for the empty word");
        }
        waiting = from;
        if (c != '·' && c != '∘') {
          groups.bar();
        }
      }
    }
  }

  /** A bare exponent is one digit, since 0^21 could mean 001 as well as 21 zeros. */
  private void power(int from) {
    in.skipBlanks();
    if (in.skip('+') || in.skip("{+}")) {
      groups.repeat(from, 1, Node.UNBOUNDED);
    } else if (in.skip('*') || in.skip("{*}")) {
      groups.repeat(from, 0, Node.UNBOUNDED);
    } else if (in.skip('{')) {
      groups.counted(from);
    } else {
      int digit = in.next() - '0';
      if (digit < 0 || digit > 9) {
        throw in.error(
            from, "a power is ^+, ^*, ^3 or ^{12}", "write \\^ for the character itself");
      }
      if (in.peek() >= '0' && in.peek() <= '9') {
        in.next();
        throw in.error(
            from,
            "it is not clear where this power ends",
            "write ^{" + in.since(in.at - 2) + "} or ^{" + digit + "}" + in.since(in.at - 1));
      }
      groups.repeat(from, digit, digit);
    }
  }

  private void requireRightSide() {
    if (waiting >= 0) {
      char operator = in.source.text().charAt(waiting);
      throw in.error(
          waiting,
          waiting + 1,
          "this " + operator + " has no right side",
          operator == '+'
              ? "+ is union in this notation; one or more is ⁺ or ^+"
              : "write ε for the empty word");
    }
  }
}
