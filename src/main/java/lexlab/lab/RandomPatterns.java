package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import lexlab.automata.Minimization;
import lexlab.regex.PatternParser;

/** Variants that start from a random pattern or a random rewriting rule. */
final class RandomPatterns {
  /** How tightly an expression's outermost operator binds. */
  private enum Top {
    UNION,
    CONCAT,
    REPEAT,
    LETTER
  }

  private record Written(String infix, String postfix, Top top) {
    String within(Top outer) {
      return top.compareTo(outer) < 0 ? "(" + infix + ")" : infix;
    }
  }

  private RandomPatterns() {}

  static Practice.Draft followpos(Dice dice, Difficulty level) {
    String repeats = level.pick("*", "**?", "**+?");
    Written pattern = pattern(dice, level.pick(4, 6, 9), repeats, 3, 12);
    String task = "Compute followpos for each position of this pattern, with # after it.";
    return new Practice.Draft("Compute followpos", Kind.FOLLOWPOS, task)
        .with("given pattern", pattern.infix)
        .hint("Draw the syntax tree, and write nullable, firstpos and lastpos at each node.")
        .hint("In a concatenation, firstpos of the right side follows each of lastpos of the left.")
        .hint("Under * or +, but not under ?, a node's firstpos follows each of its own lastpos.");
  }

  static Practice.Draft postfix(Dice dice, Difficulty level) {
    Written pattern =
        pattern(dice, level.pick(4, 5, 7), "*", level.pick(2, 4, 6), level.pick(3, 5, 9));
    String task =
        "Build the minimal DFA of this postfix expression, in which + is union and a dot is"
            + " concatenation.";
    return new Practice.Draft("From postfix to a minimal DFA", Kind.MINIMAL_DFA, task)
        .with("given postfix", pattern.postfix)
        .hint(
            "Read from the left with a stack: a letter is pushed, and an operator pops its sides.")
        .hint("In the default notation it is `" + pattern.infix + "`.");
  }

  static Practice.Draft rewriting(Dice dice, Difficulty level) {
    List<String> rules = new ArrayList<>();
    List<String> letters = dice.some(3, "a b c");
    String pair = letters.get(0) + dice.letter("abc");
    List<String> patterns =
        switch (level) {
          case EASY -> List.of(letters.get(0) + dice.oneOf("", "+"), letters.get(1));
          case MEDIUM -> List.of(pair, letters.get(1));
          case HARD ->
              List.of(pair, dice.oneOf(pair + letters.get(2), letters.get(1) + letters.get(0)));
        };
    rules.add(patterns.get(0) + " -> " + dice.word("xyz", 1, 3));
    rules.add(patterns.get(1) + " -> " + (dice.oneIn(3) ? "ε" : dice.word("xyz", 1, 2)));
    String task =
        "Write a transducer that applies these rules throughout a text, leftmost and longest, and"
            + " copies the rest.";
    return new Practice.Draft("Draw a rewriter", Kind.TRANSDUCER, task)
        .with("given rewriting", String.join("\n", rules))
        .with("alphabet", "[abc]")
        .hint("While the symbols read may still become a match, write nothing and remember them.")
        .hint("The text may end while you hold symbols back: write them on a transition `ε:…`.");
  }

  /** A pattern with a union and a star, whose minimal DFA has from the least to the most states. */
  private static Written pattern(Dice dice, int leaves, String repeats, int least, int most) {
    while (true) {
      String letters = dice.oneOf("ab", "abc");
      List<Written> row = new ArrayList<>();
      while (row.size() < leaves) {
        String letter = String.valueOf(dice.letter(letters));
        row.add(perhapsRepeated(dice, new Written(letter, letter, Top.LETTER), repeats));
      }
      while (row.size() > 1) {
        int at = dice.below(row.size() - 1);
        row.set(at, perhapsRepeated(dice, join(dice, row.get(at), row.remove(at + 1)), repeats));
      }
      String infix = row.get(0).infix;
      int size = Minimization.minimize(PatternParser.parse(infix)).stateCount();
      if (infix.contains("|") && infix.contains("*") && size >= least && size <= most) {
        return row.get(0);
      }
    }
  }

  private static Written join(Dice dice, Written left, Written right) {
    String sides = left.postfix + right.postfix;
    return dice.oneIn(3) && !left.infix.equals(right.infix)
        ? new Written(left.infix + "|" + right.infix, sides + "+", Top.UNION)
        : new Written(left.within(Top.CONCAT) + right.within(Top.CONCAT), sides + ".", Top.CONCAT);
  }

  private static Written perhapsRepeated(Dice dice, Written inner, String repeats) {
    boolean nullable = PatternParser.parse(inner.infix).accepts("");
    if (nullable || inner.top == Top.REPEAT || !dice.oneIn(inner.top == Top.LETTER ? 5 : 3)) {
      return inner;
    }
    char sign = dice.letter(repeats);
    return new Written(inner.within(Top.LETTER) + sign, inner.postfix + sign, Top.REPEAT);
  }
}
