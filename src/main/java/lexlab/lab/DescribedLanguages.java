package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lexlab.automata.Comparison;
import lexlab.automata.Completion;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Operations;
import lexlab.automata.Product;
import lexlab.automata.Queries;
import lexlab.regex.PatternParser;
import lexlab.text.CharSet;

/** Variants whose language is given in words, by conditions such as "it ends with ab". */
final class DescribedLanguages {
  /** The first so many kinds of conditions translate straight into a pattern. */
  private static final int DIRECT = 7;

  private static final int ALL = 10;

  private record Condition(String words, Language language) {}

  private final Dice dice;
  private final String letters;

  private DescribedLanguages(Dice dice) {
    this.dice = dice;
    letters = dice.oneOf("ab", "01", "xy", "abc");
  }

  static Practice.Draft regex(Dice dice, Difficulty level) {
    DescribedLanguages writer = new DescribedLanguages(dice);
    Condition chosen =
        switch (level) {
          case EASY -> writer.draw(1, DIRECT, false, 2, 8);
          case MEDIUM -> writer.draw(2, DIRECT, true, 3, 7);
          case HARD -> writer.draw(2, ALL, false, 4, 6);
        };
    return writer
        .draft("Write a pattern", Kind.PATTERN, "Write a pattern for", chosen)
        .hint("List the shortest words of the language, and the shortest that are not in it.")
        .hint("Cut a word into the parts that the task names. Mind that two parts may overlap.")
        .hint("If no pattern comes to mind, draw a DFA and eliminate its states one by one.");
  }

  static Practice.Draft dfa(Dice dice, Difficulty level) {
    DescribedLanguages writer = new DescribedLanguages(dice);
    Condition chosen =
        switch (level) {
          case EASY -> writer.draw(1, ALL, false, 2, 4);
          case MEDIUM -> writer.draw(2, ALL, true, 4, 7);
          case HARD -> writer.draw(3, ALL, false, 7, 10);
        };
    return writer
        .draft("Draw a DFA", Kind.DFA, "Draw a DFA for", chosen)
        .hint("A state is all that must be remembered of the symbols read. Name each after that.")
        .hint("Draw a DFA for each condition, and take one state of each for a state of yours.")
        .hint("It can be done with " + size(chosen.language) + " states, a dead one not counted.");
  }

  private Practice.Draft draft(String title, Kind kind, String verb, Condition chosen) {
    String alphabet = String.join(", ", letters.split(""));
    String task =
        verb + " this language. A word over {" + alphabet + "} is in it just if" + chosen.words;
    return new Practice.Draft(title, kind, task)
        .with("solution automaton", Sketch.minimal(chosen.language, letters).table(letters));
  }

  /** Conditions that all matter, and whose minimal DFA has from the least to the most states. */
  private Condition draw(int count, int kinds, boolean mayBeUnion, int least, int most) {
    while (true) {
      List<Condition> parts = new ArrayList<>();
      while (parts.size() < count) {
        parts.add(condition(dice.below(kinds)));
      }
      boolean union = mayBeUnion && dice.oneIn(3);
      Language whole = join(parts, union);
      int size = size(whole);
      if (size >= least && size <= most && !Queries.isFinite(whole) && allMatter(parts, union)) {
        String items =
            parts.stream().map(part -> "\n- " + part.words).collect(Collectors.joining(";"));
        String lead = union ? " at least one of these holds:" : " all of these hold:";
        return new Condition((count == 1 ? ":" : lead) + items + ".", whole);
      }
    }
  }

  private static boolean allMatter(List<Condition> parts, boolean union) {
    for (int i = 0; i < parts.size() && parts.size() > 1; i++) {
      List<Condition> others = new ArrayList<>(parts);
      others.remove(i);
      if (Comparison.equivalent(join(others, union), join(parts, union)).holds()) {
        return false;
      }
    }
    return true;
  }

  private static Language join(List<Condition> parts, boolean union) {
    return parts.stream()
        .map(Condition::language)
        .reduce((x, y) -> union ? Operations.union(x, y) : Product.intersect(x, y))
        .orElseThrow();
  }

  private static int size(Language language) {
    return Minimization.minimize(language).stateCount();
  }

  private Condition condition(int kind) {
    String word = dice.word(letters, 2, 3);
    char letter = dice.letter(letters);
    int n = dice.between(2, 3);
    int rest = dice.below(n);
    String other = "[" + letters.replace(String.valueOf(letter), "") + "]*";
    String next = "(" + letter + other + ")";
    String count = "the number of `" + letter + "` is ";
    String remainder = n == 2 ? rest == 0 ? "even" : "odd" : rest + " modulo 3";
    String place = n == 2 ? "second" : "third";
    return switch (kind) {
      case 0 -> where("it starts with `" + word + "`", word + ".*");
      case 1 -> where("it ends with `" + word + "`", ".*" + word);
      case 2 -> where("it contains the substring `" + word + "`", ".*" + word + ".*");
      case 3 -> where(count + "exactly " + n, other + next + "{" + n + "}");
      case 4 -> where(count + "at least " + n, other + next + "{" + n + ",}");
      case 5 ->
          where(
              "it has a " + place + " symbol from the end, and that is `" + letter + "`",
              ".*" + letter + ".{" + (n - 1) + "}");
      case 6 -> where("its length is " + remainder, "(.{" + n + "})*.{" + rest + "}");
      case 7 ->
          where(count + remainder, other + "(" + next + "{" + n + "})*" + next + "{" + rest + "}");
      case 8 -> unless("it does not contain the substring `" + word + "`", ".*" + word + ".*");
      default -> unless("it does not end with `" + word + "`", ".*" + word);
    };
  }

  /** In the pattern, a dot is any letter of the alphabet. */
  private Condition where(String words, String pattern) {
    return new Condition(words, PatternParser.parse(pattern.replace(".", "[" + letters + "]")));
  }

  private Condition unless(String words, String pattern) {
    Language excluded = where(words, pattern).language;
    return new Condition(words, Completion.complement(excluded, CharSet.of(letters)));
  }
}
