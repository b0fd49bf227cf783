package lexlab.text;

import java.util.Locale;

/** Writes symbols, sets and words so that a person can see them and a pattern parser reads them. */
@Internal
public final class Escapes {
  private static final String OPERATORS = "\\|*+?.()[]{}^$ε∅";
  private static final String CLASS_OPERATORS = "\\[]^-&";

  /** A set of more ranges than this is worth a look-up among the Unicode properties. */
  private static final int MANY_RANGES = 16;

  private Escapes() {}

  /** The symbol itself if it shows in print, else an escape: {@code \n}, {@code \x{A0}}. */
  public static String visible(int symbol) {
    return switch (symbol) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> shows(symbol) || EndMarkers.is(symbol) ? EndMarkers.spell(symbol) : hex(symbol);
    };
  }

  /** A text with each invisible code point escaped. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> out.append(visible(c)));
    return out.toString();
  }

  /** A word for a message: in quotes, or ε. */
  public static String word(String word) {
    return word.isEmpty()
        ? "ε"
        : '"' + visible(word.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The set in the default pattern notation. */
  public static String pattern(CharSet set) {
    if (set.isEmpty()) {
      return "∅";
    }
    if (set.size() == 1) {
      return escape(set.first(), OPERATORS);
    }
    CharSet rest = set.complement();
    if (rest.isEmpty()) {
      return "[\\s\\S]";
    }
    if (rest.equals(CharSet.of('\n'))) {
      return ".";
    }
    boolean negated = set.contains(Character.MAX_CODE_POINT) && CharSet.ALL.containsAll(set);
    CharSet listed = negated ? rest : set;
    if (listed.rangeCount() > MANY_RANGES) {
      for (String name : UnicodeProperties.COMMON) {
        CharSet property = UnicodeProperties.named(name).orElseThrow();
        if (listed.equals(property)) {
          return (negated ? "\\P{" : "\\p{") + name + "}";
        }
        if (listed.containsAll(property)) {
          return (negated ? "[^" : "[") + "\\p{" + name + "}" + items(listed.minus(property)) + "]";
        }
      }
    }
    return (negated ? "[^" : "[") + items(listed) + "]";
  }

  private static String items(CharSet set) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < set.rangeCount(); i++) {
      int length = set.to(i) - set.from(i) + 1;
      out.append(escape(set.from(i), CLASS_OPERATORS));
      if (length > 1) {
        out.append(length > 2 ? "-" : "").append(escape(set.to(i), CLASS_OPERATORS));
      }
    }
    return out.toString();
  }

  private static String escape(int symbol, String operators) {
    boolean special = operators.indexOf(symbol) >= 0 || Pasted.plain(symbol) != symbol;
    return special && shows(symbol) ? "\\" + Character.toString(symbol) : visible(symbol);
  }

  private static String hex(int symbol) {
    return "\\x{" + Integer.toHexString(symbol).toUpperCase(Locale.ROOT) + "}";
  }

  private static boolean shows(int symbol) {
    if (symbol > Character.MAX_CODE_POINT) {
      return false;
    }
    return switch (Character.getType(symbol)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> symbol == ' ';
      default -> true;
    };
  }
}
