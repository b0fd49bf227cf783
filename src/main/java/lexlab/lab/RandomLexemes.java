package lexlab.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Variants that ask for the lexemes of a small made-up language, as rules or in Myauka. */
final class RandomLexemes {
  private static final String KEYWORDS = "if in do for fun let loop while when end else def";
  private static final String OPERATORS =
      "Assign~:= Less~< AtMost~<= Arrow~-> Minus~- Colon~: Dots~.. Equal~== Shift~<<";

  /** One kind of lexeme: in words, as a pattern, and as a Myauka expression. */
  private record Shape(String words, String pattern, String myauka) {}

  private static final List<Shape> NAMES =
      List.of(
          new Shape("one or more small Latin letters", "[a-z]+", "{[:latin:]} {[:latin:]}"),
          new Shape(
              "a small Latin letter, then any number of those and digits",
              "[a-z][a-z0-9]*",
              "{[:latin:]} {[:latin:]|[:digits:]}"),
          new Shape(
              "a Latin letter of either case, then any number of those and `_`",
              "[A-Za-z][A-Za-z_]*",
              "{[:latin:]|[:Latin:]} {[:latin:]|[:Latin:]|_}"));

  private static final List<Shape> NUMBERS =
      List.of(
          new Shape("one or more digits", "[0-9]+", "[:digits:]+"),
          new Shape("`0b` and one or more binary digits", "0b[01]+", "0b[:bdigits:]+"),
          new Shape(
              "one or more digits, perhaps with a point and one or more digits after them",
              "[0-9]+(\\.[0-9]+)?",
              "[:digits:]+(.[:digits:]+)?"),
          new Shape(
              "one or more digits, with at most one `_` between any two of them",
              "[0-9](_?[0-9])*",
              "[:digits:](_?[:digits:])*"),
          new Shape(
              "one or more digits, or `0x` and one or more hexadecimal digits of either case",
              "[0-9]+|0x[0-9A-Fa-f]+",
              "[:digits:]+|0x[:xdigits:]+"));

  private final Difficulty level;
  private final Shape name;
  private final Shape number;
  private final String comment;

  /** From a type to its one lexeme. */
  private final Map<String, String> keywords = new LinkedHashMap<>();

  private final Map<String, String> operators = new LinkedHashMap<>();

  private RandomLexemes(Dice dice, Difficulty level) {
    this.level = level;
    name = NAMES.get(dice.below(NAMES.size()));
    number = NUMBERS.get(level == Difficulty.EASY ? dice.below(2) : dice.between(2, 4));
    comment = dice.oneOf("//", "--", ";", "!");
    for (String word : dice.some(level.pick(1, 2, 3), KEYWORDS)) {
      keywords.put(Character.toUpperCase(word.charAt(0)) + word.substring(1), word);
    }
    for (String operator : dice.some(level.pick(1, 3, 4), OPERATORS)) {
      int tilde = operator.indexOf('~');
      operators.put(operator.substring(0, tilde), operator.substring(tilde + 1));
    }
  }

  static Practice.Draft lexer(Dice dice, Difficulty level) {
    RandomLexemes lexemes = new RandomLexemes(dice, level);
    String task =
        "Write a rule table with these types. Spaces, tabs, CR and LF are skipped."
            + lexemes.list();
    return new Practice.Draft("Write a lexer", Kind.LEXER, task)
        .with("solution rules", lexemes.rules())
        .hint("The longest match wins, then the earlier rule. So where must the keywords stand?")
        .hint("A rule that starts with `skip` gives no token: `skip WS [ \\t\\r\\n]+`.");
  }

  static Practice.Draft scanner(Dice dice, Difficulty level) {
    RandomLexemes lexemes = new RandomLexemes(dice, level);
    String task = "Describe in Myauka a scanner with these codes." + lexemes.list();
    return new Practice.Draft("Describe a scanner", Kind.SCANNER, task)
        .with("solution myauka", lexemes.description())
        .hint("Take `%codes`, `%keywords`, `%delimiters`, `%ident_name`, `%idents` and `%numbers`.")
        .hint(
            "A number gets its code from an action: `%numbers \"token.code = Number;\" : \"\" {…}`.");
  }

  private String list() {
    List<String> items = new ArrayList<>();
    keywords.forEach((type, word) -> items.add("`" + type + "`: the keyword `" + word + "`"));
    operators.forEach((type, sign) -> items.add("`" + type + "`: `" + sign + "`"));
    items.add("`Name`: " + name.words + ", unless it is a keyword");
    items.add("`Number`: " + number.words);
    if (level == Difficulty.HARD) {
      items.add("`Text`: any characters between two `'`, line ends too; a `'` inside is doubled");
    }
    if (level != Difficulty.EASY) {
      items.add("no token: a comment, from `" + comment + "` up to the next LF or the text's end");
    }
    return "\n- " + String.join("\n- ", items);
  }

  private String rules() {
    List<String> lines = new ArrayList<>();
    keywords.forEach((type, word) -> lines.add(type + " " + word));
    operators.forEach((type, sign) -> lines.add(type + " " + sign.replace(".", "\\.")));
    lines.add("Name " + name.pattern);
    lines.add("Number " + number.pattern);
    if (level == Difficulty.HARD) {
      lines.add("Text '([^']|'')*'");
    }
    if (level != Difficulty.EASY) {
      lines.add("skip Comment " + comment + ".*");
    }
    lines.add("skip Blanks [ \\t\\r\\n]+");
    return String.join("\n", lines);
  }

  private String description() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%codes Number, Text, "
            + String.join(", ", keywords.keySet())
            + ", "
            + String.join(", ", operators.keySet()));
    lines.add("%ident_name Name");
    lines.add("%keywords " + entries(keywords));
    lines.add("%delimiters " + entries(operators));
    lines.add("%idents " + name.myauka);
    lines.add("%numbers \"token.code = Number;\" : \"\" {" + number.myauka + "}");
    if (level == Difficulty.HARD) {
      lines.add("%strings \"token.code = Text;\" : \"\" {'([:nsq:]|'')*'}");
    }
    if (level != Difficulty.EASY) {
      lines.add("%comments %single_lined \"" + comment + "\"");
    }
    return String.join("\n", lines);
  }

  private static String entries(Map<String, String> lexemes) {
    return lexemes.entrySet().stream()
        .map(entry -> "\"" + entry.getValue() + "\" : " + entry.getKey())
        .collect(Collectors.joining(", "));
  }
}
