package lexlab.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/**
 * A random expression with actions, as text and as its position automaton. It shares no code with
 * the product: a set of positions is the bits of a long, in the order of the text.
 */
final class Expression {
  /** A character or a class: as a description writes it, as a rule table does, and its members. */
  record Atom(String myauka, String pattern, IntPredicate members) {
    static Atom of(int c) {
      String text = Character.toString(c);
      return new Atom(
          "*()\"\\".contains(text) ? "\\" + text : text,
          "\\x{" + Integer.toHexString(c) + "}",
          other -> other == c);
    }
  }

  /** A subexpression, and the positions that it starts and ends with. */
  record Part(String text, boolean nullable, long first, long last) {}

  private final Random random;
  private final boolean myauka;
  private final List<Atom> atoms = new ArrayList<>();
  private final List<String> actions = new ArrayList<>();
  private final long[] follow = new long[64];
  private Part whole;

  Expression(Random random, boolean myauka) {
    this.random = random;
    this.myauka = myauka;
  }

  Expression of(Part part) {
    whole = part;
    return this;
  }

  String text() {
    return whole.text;
  }

  boolean has(String action) {
    return actions.contains(action);
  }

  /** One position. The action may be "". */
  Part leaf(Atom atom, String action) {
    long bit = 1L << atoms.size();
    atoms.add(atom);
    actions.add(action);
    String text =
        myauka ? atom.myauka + (action.isEmpty() ? "" : "$" + action + " ") : atom.pattern;
    return new Part(text, false, bit, bit);
  }

  Part word(String word) {
    return sequence(word.codePoints().mapToObj(c -> leaf(Atom.of(c), "")).toArray(Part[]::new));
  }

  Part sequence(Part... parts) {
    Part a = parts[0];
    for (Part b : List.of(parts).subList(1, parts.length)) {
      link(a.last, b.first);
      a =
          new Part(
              a.text + b.text,
              a.nullable && b.nullable,
              a.first | (a.nullable ? b.first : 0),
              b.last | (b.nullable ? a.last : 0));
    }
    return a;
  }

  Part either(Part a, Part b) {
    String text = "(" + a.text + "|" + b.text + ")";
    return new Part(text, a.nullable || b.nullable, a.first | b.first, a.last | b.last);
  }

  Part repeat(Part a, char operator) {
    if (operator != '?') {
      link(a.last, a.first);
    }
    return new Part("(" + a.text + ")" + operator, a.nullable || operator != '+', a.first, a.last);
  }

  Part any(int depth, List<Atom> choices, List<String> names) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> leaf(pick(random, choices), pick(random, names));
      case 1, 2, 3 -> sequence(any(depth - 1, choices, names), any(depth - 1, choices, names));
      case 4 -> either(any(depth - 1, choices, names), any(depth - 1, choices, names));
      default -> repeat(any(depth - 1, choices, names), "*++?".charAt(random.nextInt(4)));
    };
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void link(long from, long to) {
    for (long rest = from; rest != 0; rest &= rest - 1) {
      follow[Long.numberOfTrailingZeros(rest)] |= to;
    }
  }

  /** The positions that may come after these, or first if there are none yet. */
  private long after(long positions) {
    long next = positions == 0 ? whole.first : 0;
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      next |= follow[Long.numberOfTrailingZeros(rest)];
    }
    return next;
  }

  /** The positions that read {@code c} after these. */
  long step(long positions, int c) {
    long next = 0;
    for (long rest = after(positions); rest != 0; rest &= rest - 1) {
      next |= atoms.get(Long.numberOfTrailingZeros(rest)).members.test(c) ? rest & -rest : 0;
    }
    return next;
  }

  /** The end of the longest match from {@code start}; {@code start} if there is none. */
  int longest(int[] text, int start) {
    int end = start;
    long positions = 0;
    for (int i = start; i < text.length && (positions = step(positions, text[i])) != 0; i++) {
      end = (positions & whole.last) != 0 ? i + 1 : end;
    }
    return end;
  }

  /** The action of the first of these positions that has one, or "". */
  String action(long positions) {
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      if (!actions.get(Long.numberOfTrailingZeros(rest)).isEmpty()) {
        return actions.get(Long.numberOfTrailingZeros(rest));
      }
    }
    return "";
  }

  /** A lexeme of about this length over the symbols, or the start of one. */
  String sample(int length, int[] symbols) {
    StringBuilder out = new StringBuilder();
    long positions = 0;
    for (int tries = 0; tries < 40 * length + 200; tries++) {
      int c = symbols[random.nextInt(symbols.length)];
      long next = step(positions, c);
      boolean tooEarly = after(next) == 0 && out.length() + 1 < length && tries < 30 * length;
      if (next != 0 && !tooEarly) {
        out.appendCodePoint(c);
        positions = next;
        if (after(next) == 0 || (out.length() >= length && (next & whole.last) != 0)) {
          break;
        }
      }
    }
    return out.toString();
  }
}
