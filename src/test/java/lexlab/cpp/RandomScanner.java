package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexlab.cpp.Expression.pick;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import lexlab.cpp.Expression.Atom;
import lexlab.cpp.Expression.Part;
import lexlab.cpp.NaiveScanner.Comment;
import lexlab.cpp.NaiveScanner.Kind;
import lexlab.cpp.NaiveScanner.Rule;

/**
 * A random description or rule table, the same as rules for the naive scanner, and texts for it.
 */
final class RandomScanner {
  private static final int[] SYMBOLS = "aaabbc0011..яяж€😀\"\"'\\*/()-#_ \n".codePoints().toArray();
  private static final List<String> JUNK =
      List.of(
          "00", "80", "ff", "c0af", "d0", "e282", "eda080", "f09f98", "f4908080", "efbfbd", "0d0a");

  private static final Atom DIGIT = new Atom("[:digits:]", "[0-9]", c -> c >= '0' && c <= '9');
  private static final Atom LETTER =
      new Atom(
          "[:letter:]",
          "[a-zа-яё]",
          c -> (c >= 'a' && c <= 'z') || (c >= 'а' && c <= 'я') || c == 'ё');
  private static final Atom NOT_QUOTE = new Atom("[:ndq:]", "[^\"]", c -> c != '"');
  private static final Atom NOT_APOSTROPHE = new Atom("[:nsq:]", "[^']", c -> c != '\'');
  private static final Atom IN_LINE = new Atom("", ".", c -> c != '\n');
  private static final Atom PRINTABLE =
      new Atom("", "[ -!#-~]", c -> c >= ' ' && c < 127 && c != '"');
  private static final Atom BLANK = new Atom("", "[\\x00- ]", c -> c <= ' ');

  private static final List<Comment> COMMENTS =
      List.of(
          new Comment("/*", "*/", false),
          new Comment("/*", "*/", true),
          new Comment("(*", "*)", true),
          new Comment("#", "€", true),
          new Comment("-€-", "--", true),
          new Comment("жж", "ж.ж", true));

  private final Random random;
  private final String name;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Comment> comments = new ArrayList<>();
  private final StringBuilder source = new StringBuilder();
  private final boolean table;

  /** Every third is a rule table, and of the descriptions every third has no character actions. */
  RandomScanner(int number, long seed) {
    random = new Random(new Random(seed + number).nextLong());
    name = "S" + number;
    table = number % 3 == 0;
    if (table) {
      table();
    } else {
      description(number % 9 > 2);
    }
  }

  String name() {
    return name;
  }

  String source() {
    return source.toString();
  }

  boolean isTable() {
    return table;
  }

  List<String> expected(byte[] text) {
    return NaiveScanner.scan(rules, comments, text);
  }

  private static List<Atom> atoms(String symbols, Atom... classes) {
    List<Atom> atoms = new ArrayList<>(List.of(classes));
    symbols.codePoints().forEach(c -> atoms.add(Atom.of(c)));
    return atoms;
  }

  private void table() {
    List<Atom> atoms = atoms("aab0.я€😀\"/ ", DIGIT, LETTER);
    List<String> none = List.of("");
    for (int i = 3 + random.nextInt(5); i >= 0; i--) {
      Expression e = new Expression(random, false);
      Atom wide = pick(random, List.of(NOT_QUOTE, IN_LINE, PRINTABLE));
      Part part =
          switch (i == 0 ? 0 : 1 + random.nextInt(6)) {
            case 0 -> e.repeat(e.leaf(BLANK, ""), '+');
            case 1 -> e.sequence(e.word("\""), e.repeat(e.leaf(wide, ""), '*'), e.word("\""));
            case 2 ->
                e.sequence(
                    e.word("#"),
                    e.repeat(e.leaf(pick(random, List.of(IN_LINE, PRINTABLE)), ""), '*'));
            default -> e.sequence(e.any(0, atoms, none), e.any(random.nextInt(4), atoms, none));
          };
      boolean skip = random.nextInt(8) < (i == 0 ? 7 : 2);
      rules.add(new Rule(skip ? Kind.SKIPPED : Kind.PLAIN, "R" + i, e.of(part), "", ""));
      source.append(skip ? "skip R" : "R").append(i).append(' ').append(e.text()).append('\n');
    }
  }

  private void description(boolean characterActions) {
    source.append("%scanner_name " + name + " %ident_name Id\n");
    source.append("%codes Number, Str, K0, K1, K2, K3, D0, D1, D2, D3, D4\n");
    source.append("%class_members \"public: std::string trace;\"\n");
    boolean newlines = random.nextInt(4) == 0;
    comments(newlines);
    words("keywords", "K", List.of("ab", "a", "abc", "яж", "bяb", "ba0"), 4);
    words(
        "delimiters",
        "D",
        List.of(".", "...", "(", "-", "-€", "/", "*", "(*)", "0.", "'", "#-"),
        5);
    List<String> some = characterActions ? List.of("", "", "x", "y", "write") : List.of("");
    Expression number = new Expression(random, true);
    List<Atom> numeric = atoms("01.a-я", DIGIT, DIGIT);
    Part digits = number.sequence(number.any(0, numeric, some), number.any(3, numeric, some));
    section("numbers", Kind.VALUED, "Number", number.of(digits));
    string(characterActions);
    identifier(some);
    Expression blanks = new Expression(random, false);
    Atom blank = newlines ? new Atom("", "", c -> c <= ' ' && c != '\n' && c != '\r') : BLANK;
    if (newlines) {
      source.append("%newline_is_lexem\n");
      Expression end = new Expression(random, false);
      end.of(end.sequence(end.repeat(end.word("\r"), '?'), end.word("\n")));
      rules.add(new Rule(Kind.PLAIN, "Newline", end, "", ""));
    }
    blanks.of(blanks.either(blanks.repeat(blanks.leaf(blank, ""), '+'), blanks.word("\r")));
    rules.add(new Rule(Kind.SKIPPED, "", blanks, "", ""));
  }

  private void comments(boolean newlines) {
    Comment comment = pick(random, COMMENTS);
    comments.add(comment);
    source.append("%comments ");
    if (!newlines) {
      String opener = pick(random, List.of("//", "--"));
      Expression e = new Expression(random, false);
      e.of(e.sequence(e.word(opener), e.repeat(e.leaf(IN_LINE, ""), '*')));
      rules.add(new Rule(Kind.SKIPPED, "", e, "", ""));
      source.append("%single_lined \"" + opener + "\"");
    }
    source.append(" %multilined " + (comment.nested() ? "%nested" : ""));
    source.append(" \"" + comment.open() + "\" : \"" + comment.close() + "\"\n");
  }

  private void words(String section, String code, List<String> choices, int count) {
    List<String> words = new ArrayList<>(choices);
    Collections.shuffle(words, random);
    String last = random.nextInt(4) == 0 ? code : "";
    source.append("%" + section + (last.isEmpty() ? "" : " \"trace += '" + code + "';\" :"));
    for (int i = 0; i < count; i++) {
      Expression e = new Expression(random, false);
      rules.add(new Rule(Kind.VALUED, code + i, e.of(e.word(words.get(i))), "", last));
      source.append(i == 0 ? " \"" : ", \"").append(words.get(i)).append("\" : " + code + i);
    }
    source.append('\n');
  }

  private void string(boolean characterActions) {
    Expression e = new Expression(random, true);
    List<String> names = characterActions ? List.of("", "x", "put", "write") : List.of("");
    String body = characterActions ? pick(random, List.of("write", "write", "write", "y", "")) : "";
    boolean apostrophes = random.nextInt(3) == 0;
    String quote = apostrophes ? "'" : "\"";
    Part open = e.sequence(e.repeat(e.any(0, atoms("ab"), names), '?'), e.word(quote));
    Part escape =
        e.sequence(
            e.leaf(Atom.of(random.nextBoolean() ? '\\' : quote.charAt(0)), pick(random, names)),
            e.leaf(Atom.of(quote.charAt(0)), pick(random, names)));
    Part inside = e.either(escape, e.leaf(apostrophes ? NOT_APOSTROPHE : NOT_QUOTE, body));
    section(
        "strings",
        Kind.STRING,
        "Str",
        e.of(e.sequence(open, e.repeat(inside, '*'), e.word(quote))));
  }

  private void identifier(List<String> actions) {
    Expression e = new Expression(random, true);
    boolean later = random.nextInt(3) == 0;
    List<String> names = later ? actions : List.of("");
    Part start = e.leaf(LETTER, pick(random, names));
    Part body = e.either(e.leaf(LETTER, pick(random, names)), e.leaf(DIGIT, pick(random, names)));
    body = e.either(body, e.sequence(e.word("-"), e.leaf(LETTER, "")));
    e.of(e.sequence(start, e.repeat(body, '*')));
    if (later) {
      section("idents", Kind.IDENTIFIER, "Id", e);
    } else {
      rules.add(new Rule(Kind.IDENTIFIER, "Id", e, "", ""));
      source.append("%idents {[:letter:]} {[:letter:]|[:digits:]|-[:letter:]}\n");
    }
  }

  private void section(String section, Kind kind, String code, Expression expression) {
    // Half of the sections only name their code, so that their tokens may need no building.
    boolean quiet = random.nextBoolean();
    List<String> lasts = List.of("", ">", NaiveScanner.BUFFER_SIZE, NaiveScanner.LINE);
    String last = quiet && random.nextInt(4) > 0 ? "" : pick(random, lasts);
    String finish =
        switch (last) {
          case "" -> "";
          case NaiveScanner.BUFFER_SIZE -> "trace += std::to_string(buffer.size());";
          case NaiveScanner.LINE -> "trace += std::to_string(loc->current_line);";
          default -> "trace += '>';";
        };
    rules.add(new Rule(kind, code, expression, quiet ? "" : "<", last));
    source.append("%" + section + (quiet ? " \"buffer.clear();" : " \"trace += '<';"));
    source.append(" token.code = " + code + ";\" : \"" + finish + "\"\n");
    for (String action : List.of("x", "y")) {
      source.append(
          "  %action " + action + " \"trace += '" + action + "' + std::to_string(ch);\"\n");
    }
    source.append(kind == Kind.STRING ? "  %action put \"buffer += U'!';\"\n" : "");
    source.append("  {" + expression.text() + "}\n");
  }

  /** About {@code size} bytes of lexemes, with a mistake after one in {@code calm} of them. */
  byte[] text(int size, int calm) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(random.nextInt(4) == 0 ? "\uFEFF".getBytes(UTF_8) : new byte[0]);
    List<String> earlier = new ArrayList<>(List.of("ab"));
    while (out.size() < size) {
      int length = 1 + random.nextInt(pick(random, List.of(3, 3, 6, 6, 6, 12, 40, 80)));
      length *= random.nextInt(300) == 0 ? 100 : 1;
      earlier.add(random.nextInt(3) == 0 ? pick(random, earlier) : lexeme(length));
      byte[] piece = earlier.get(earlier.size() - 1).getBytes(UTF_8);
      int cut = random.nextInt(calm) == 0 ? random.nextInt(piece.length + 1) : piece.length;
      out.write(piece, 0, cut);
      if (cut < piece.length) {
        out.writeBytes(
            random.nextBoolean() ? HexFormat.of().parseHex(pick(random, JUNK)) : new byte[0]);
        out.write(piece, cut, random.nextBoolean() ? piece.length - cut : 0);
      }
      out.writeBytes(
          pick(random, List.of("", " ", " ", "\n", "\r\n", " ".repeat(20))).getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  private String lexeme(int length) {
    if (comments.isEmpty() || random.nextInt(10) > 0) {
      return pick(random, rules).expression().sample(length, SYMBOLS);
    }
    Comment comment = comments.get(0);
    StringBuilder body = new StringBuilder();
    random
        .ints(length, 0, 6)
        .forEach(i -> body.append(List.of("a", "я", "\n", "\"", "中", " ").get(i)));
    int depth = comment.nested() ? 1 + random.nextInt(3) : 1;
    return (comment.open() + body).repeat(depth) + comment.close().repeat(depth);
  }
}
