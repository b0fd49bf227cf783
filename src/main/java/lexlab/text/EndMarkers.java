package lexlab.text;

/**
 * The end markers ⊥₁, ⊥₂, … of grammars and scanners. Each is written with several characters and
 * is one symbol, above U+10FFFF. A bare ⊥ is an ordinary character.
 */
@Internal
public final class EndMarkers {
  /** The greatest number of a marker. */
  public static final int LAST = 99_999;

  private static final int ZERO = 0x1E0000;

  /** All end markers. */
  public static final CharSet ALL = CharSet.range(ZERO, ZERO + LAST);

  private EndMarkers() {}

  /** The marker with this number, from 0 to {@link #LAST}. */
  public static int symbol(int number) {
    return ZERO + number;
  }

  /** Whether a symbol is an end marker. */
  public static boolean is(int symbol) {
    return symbol >= ZERO && symbol <= ZERO + LAST;
  }

  /** How a symbol is written in a word: a marker's name, or else the code point itself. */
  public static String spell(int symbol) {
    if (!is(symbol)) {
      return Character.toString(symbol);
    }
    StringBuilder name = new StringBuilder("⊥");
    Integer.toString(symbol - ZERO)
        .chars()
        .forEach(digit -> name.append((char) (digit - '0' + '₀')));
    return name.toString();
  }

  /** Where the marker ⊥₁, ⊥1 or ⊥_1 that starts at an offset ends; that offset if none starts. */
  public static int end(String text, int start) {
    if (!text.startsWith("⊥", start)) {
      return start;
    }
    int digits = text.startsWith("_", start + 1) ? start + 2 : start + 1;
    int end = digits;
    while (end < Math.min(text.length(), digits + 5) && digit(text.charAt(end)) >= 0) {
      end++;
    }
    return end > digits ? end : start;
  }

  /** The marker that starts at an offset where {@link #end} finds one. */
  public static int at(String text, int start) {
    int number = 0;
    for (int i = start + 1; i < end(text, start); i++) {
      number = 10 * number + Math.max(0, digit(text.charAt(i)));
    }
    return symbol(number);
  }

  /** The symbols of a word. Names of markers count only if the alphabet has some marker. */
  public static int[] symbols(String word, CharSet alphabet) {
    if (word.indexOf('⊥') < 0 || alphabet.intersect(ALL).isEmpty()) {
      return word.codePoints().toArray();
    }
    IntList symbols = new IntList();
    for (int i = 0; i < word.length(); ) {
      int end = end(word, i);
      symbols.add(end > i ? at(word, i) : word.codePointAt(i));
      i = end > i ? end : word.offsetByCodePoints(i, 1);
    }
    return symbols.toArray();
  }

  private static int digit(char c) {
    return c >= '0' && c <= '9' ? c - '0' : c >= '₀' && c <= '₉' ? c - '₀' : -1;
  }
}
