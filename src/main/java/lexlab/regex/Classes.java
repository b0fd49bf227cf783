package lexlab.regex;

import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Spelling;
import lexlab.text.UnicodeProperties;
import org.jspecify.annotations.Nullable;

/** Reads what stands for one symbol in every notation: an escape, or a class in brackets. */
final class Classes {
  private static final CharSet DIGIT = ranges("09");
  private static final CharSet WORD = ranges("09AZaz__");
  private static final CharSet SPACE = ranges("\t\r  ");

  private static final Map<String, CharSet> POSIX =
      Map.ofEntries(
          Map.entry("alnum", ranges("09AZaz")),
          Map.entry("alpha", ranges("AZaz")),
          Map.entry("ascii", CharSet.range(0, 0x7F)),
          Map.entry("blank", ranges("\t\t  ")),
          Map.entry("cntrl", CharSet.range(0, 0x1F).union(CharSet.of(0x7F))),
          Map.entry("digit", DIGIT),
          Map.entry("graph", ranges("!~")),
          Map.entry("lower", ranges("az")),
          Map.entry("print", ranges(" ~")),
          Map.entry("punct", ranges("!/:@[`{~")),
          Map.entry("space", SPACE),
          Map.entry("upper", ranges("AZ")),
          Map.entry("word", WORD),
          Map.entry("xdigit", ranges("09AFaf")));

  private Classes() {}

  private static CharSet ranges(String pairs) {
    CharSet.Builder set = new CharSet.Builder();
    for (int i = 0; i < pairs.length(); i += 2) {
      set.add(pairs.charAt(i), pairs.charAt(i + 1));
    }
    return set.build();
  }

  /** Reads a class, an escape or a plain character. */
  static CharSet symbol(Cursor in, boolean anyCase) {
    return switch (in.peek()) {
      case '[' -> bracketed(in, anyCase);
      case '\\' -> escape(in, anyCase);
      default -> cased(in.typed(CharSet.of(in.literal())), anyCase);
    };
  }

  static CharSet cased(CharSet set, boolean anyCase) {
    return anyCase ? UnicodeProperties.inAnyCase(set) : set;
  }

  private static CharSet bracketed(Cursor in, boolean anyCase) {
    int open = in.at;
    if (posixName(in) != null) {
      String written = in.since(open);
      throw in.error(open, written + " works only inside a class", "write [" + written + "]");
    }
    in.next();
    boolean negated = in.skip('^');
    int first = in.at;
    int innerOpen = -1;
    CharSet.Builder members = new CharSet.Builder();
    while (in.at == first || !in.skip(']')) {
      if (in.atEnd()) {
        throw in.error(
            open, open + 1, "this [ is never closed", "write \\[ for the character itself");
      }
      if (in.lookingAt("&&") && in.at > first && !in.lookingAt("&&]")) {
        throw in.error(
            in.at, in.at + 2, "classes cannot be intersected", "use intersect(x, y), or write \\&");
      }
      int from = in.at;
      members.add(member(in, anyCase));
      innerOpen = in.since(from).equals("[") ? from : innerOpen;
    }
    if (innerOpen >= 0 && in.peek() == ']') {
      throw in.error(
          innerOpen,
          innerOpen + 1,
          "classes do not nest",
          "list all members in one class; write \\[ and \\] for the brackets themselves");
    }
    return negated ? members.build().complement() : members.build();
  }

  private static CharSet member(Cursor in, boolean anyCase) {
    int from = in.at;
    String name = posixName(in);
    if (name != null) {
      CharSet set = POSIX.get(name);
      if (set == null) {
        String hint =
            Spelling.nearest(name, new TreeSet<>(POSIX.keySet()))
                .map(near -> "did you mean [:" + near + ":]?")
                .orElse("the classes are " + String.join(", ", new TreeSet<>(POSIX.keySet())));
        throw in.error(from, "there is no class " + in.since(from), hint);
      }
      return cased(set, anyCase);
    }
    CharSet low = single(in);
    int dash = in.at;
    if (low.size() != 1 || !skipRangeDash(in, low.first())) {
      if (low.size() == 1) {
        return cased(in.typed(low), anyCase);
      }
      in.at = from;
      return escape(in, anyCase);
    }
    CharSet high = single(in);
    if (high.size() != 1) {
      throw in.error(dash, "a range must end in one character", "write \\- for the dash itself");
    }
    if (low.first() > high.first()) {
      String turned = Escapes.visible(high.first()) + "-" + Escapes.visible(low.first());
      throw in.error(
          from, "this range runs backwards", "write " + turned + ", or \\- for the dash itself");
    }
    return cased(in.typed(CharSet.range(low.first(), high.first())), anyCase);
  }

  /** In a class only spaces and quotes can be a paste's doing; ∗, ϵ and dashes are members. */
  private static CharSet single(Cursor in) {
    if (in.peek() == '\\') {
      return escape(in, false);
    }
    return CharSet.of(" \"'".indexOf(in.peek()) >= 0 ? in.literal() : in.nextRaw());
  }

  /** A typographic dash makes a range only between two letters or digits. */
  private static boolean skipRangeDash(Cursor in, int low) {
    int dash = in.at;
    boolean typographic = in.peekRaw() != '-';
    if (in.skip('-')
        && !in.atEnd()
        && in.peek() != ']'
        && (!typographic
            || (Character.isLetterOrDigit(low) && Character.isLetterOrDigit(in.peek())))) {
      return true;
    }
    in.at = dash;
    return false;
  }

  /** Reads {@code [:name:]} if it is next. */
  private static @Nullable String posixName(Cursor in) {
    int from = in.at;
    if (in.skip("[:")) {
      while (Character.isLetter(in.peek())) {
        in.next();
      }
      String name = in.since(from + 2);
      if (!name.isEmpty() && in.skip(":]")) {
        return name;
      }
    }
    in.at = from;
    return null;
  }

  private static CharSet escape(Cursor in, boolean anyCase) {
    int from = in.at;
    in.next();
    int c = in.nextRaw();
    CharSet set =
        switch (c) {
          case Cursor.END ->
              throw in.error(from, "the pattern ends in a \\", "write \\\\ for a backslash");
          case 'd', 'D' -> DIGIT;
          case 'w', 'W' -> WORD;
          case 's', 'S' -> SPACE;
          case 'p', 'P' -> property(in, from);
          case 'n' -> CharSet.of('\n');
          case 'r' -> CharSet.of('\r');
          case 't' -> CharSet.of('\t');
          case 'f' -> CharSet.of('\f');
          case 'v' -> CharSet.of(0x0B);
          case 'a' -> CharSet.of(0x07);
          case 'e' -> CharSet.of(0x1B);
          case '0' -> CharSet.of(digits(in, 8, 0, 3, from));
          case 'x' -> CharSet.of(in.skip('{') ? braced(in, from) : digits(in, 16, 2, 2, from));
          case 'u' -> CharSet.of(in.skip('{') ? braced(in, from) : utf16(in, from));
          default -> CharSet.of(itself(in, c, from));
        };
    return "DWSP".indexOf(c) >= 0 ? cased(set, anyCase).complement() : cased(set, anyCase);
  }

  private static int itself(Cursor in, int c, int from) {
    String written = in.since(from);
    if ((c >= '1' && c <= '9') || c == 'k') {
      throw in.error(
          from,
          written + " is a back-reference, which no finite automaton can match",
          "it would have to remember a word of any length; spell the cases out, as in aa|bb");
    }
    if ("bBAzZG".indexOf(c) >= 0) {
      throw in.error(
          from,
          written + " tests the text around a match, but a pattern here describes whole words",
          "leave it out");
    }
    if (c < 0x80 && Character.isLetter(c)) {
      throw in.error(
          from,
          "there is no escape " + written,
          "write " + (char) c + " for the letter, or \\" + written + " for a backslash and it");
    }
    return c;
  }

  private static CharSet property(Cursor in, int from) {
    int nameStart = in.at;
    String name;
    if (in.skip('{')) {
      int close = in.find("}");
      if (close < 0) {
        throw in.error(from, "this property is never closed", "write it like \\p{L}");
      }
      in.at = close;
      name = in.since(nameStart + 1);
      in.next();
    } else {
      in.next();
      name = in.since(nameStart);
    }
    CharSet posix = POSIX.get(name.toLowerCase(Locale.ROOT));
    if (posix != null) {
      return posix;
    }
    return UnicodeProperties.named(name)
        .orElseThrow(
            () ->
                in.error(
                    from,
                    "there is no Unicode property " + Escapes.word(name),
                    "use a category such as L, Lu or Nd, or a script such as Cyrillic"));
  }

  private static int braced(Cursor in, int from) {
    int value = digits(in, 16, 1, 7, from);
    if (!in.skip('}') || value > Character.MAX_CODE_POINT) {
      throw in.error(from, "this is not a code point", "they run from \\x{0} to \\x{10FFFF}");
    }
    return value;
  }

  private static int utf16(Cursor in, int from) {
    char high = (char) digits(in, 16, 4, 4, from);
    int second = in.at;
    if (Character.isHighSurrogate(high) && in.skip("\\u") && in.peek() != '{') {
      char low = (char) digits(in, 16, 4, 4, second);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(high, low);
      }
    }
    in.at = second;
    return high;
  }

  private static int digits(Cursor in, int radix, int least, int most, int from) {
    int value = 0;
    int count = 0;
    for (; count < most && in.peek() < 0x80 && Character.digit(in.peek(), radix) >= 0; count++) {
      value = value * radix + Character.digit(in.next(), radix);
    }
    if (count < least) {
      throw in.error(
          from, "this escape lacks hexadecimal digits", "write it like \\x41 or \\x{1F600}");
    }
    return value;
  }
}
