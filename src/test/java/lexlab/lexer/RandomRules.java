package lexlab.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lexlab.testing.Warnings;

/** Seeded rules over a few letters, in patterns that java.util.regex reads too, and texts. */
public final class RandomRules {
  /** Of one, two and four bytes in UTF-8. */
  private static final List<String> SYMBOLS = List.of("a", "b", "c", "я", "😀");

  private static final List<String> CLASSES = List.of("[ab]", "[^a]", ".", "[bя😀]");

  private RandomRules() {}

  /** One to five rules, some of them skipped. */
  public static List<Rule> rules(Random random) {
    List<Rule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(5); rules.size() < count; ) {
      String pattern = pattern(random, 3);
      boolean skipped = random.nextInt(5) == 0;
      // A Latin letter beside я earns a warning.
      rules.add(Warnings.of(() -> Rule.of("R" + rules.size(), pattern, skipped)).value());
    }
    return rules;
  }

  /** A pattern whose tree is at most so deep. */
  public static String pattern(Random random, int depth) {
    if (depth == 0) {
      return random.nextInt(5) == 0 ? CLASSES.get(random.nextInt(CLASSES.size())) : symbol(random);
    }
    String first = pattern(random, depth - 1);
    return switch (random.nextInt(8)) {
      case 0 -> "(" + first + "|" + pattern(random, depth - 1) + ")";
      case 1 -> "(" + first + ")" + "*+?".charAt(random.nextInt(3));
      case 2 -> "(" + first + ")+" + pattern(random, 0);
      case 3, 4 -> first;
      default -> first + pattern(random, random.nextInt(depth));
    };
  }

  /** A text of so many code points, with a line end or a foreign letter here and there. */
  public static String text(Random random, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      int kind = random.nextInt(40);
      text.append(kind == 0 ? "\n" : kind == 1 ? "z" : symbol(random));
    }
    return text.toString();
  }

  /** All texts up to a length over what the rules can tell apart, the shorter first. */
  static List<String> allTexts(int longest) {
    List<String> symbols = new ArrayList<>(SYMBOLS);
    symbols.addAll(List.of("z", "\n"));
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).codePoints().count() < longest; i++) {
      for (String symbol : symbols) {
        texts.add(texts.get(i) + symbol);
      }
    }
    return texts;
  }

  private static String symbol(Random random) {
    return SYMBOLS.get(random.nextInt(random.nextInt(4) == 0 ? SYMBOLS.size() : 2));
  }
}
