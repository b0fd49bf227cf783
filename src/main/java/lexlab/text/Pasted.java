package lexlab.text;

import java.util.Locale;
import java.util.Optional;

/**
 * What a paste from a PDF or a word processor brings: a typographic character in, the one that was
 * meant out; and warnings about Cyrillic and Latin letters that look the same.
 *
 * <p>Every replacement is one {@code char} for one, so offsets into the original text hold.
 */
@Internal
public final class Pasted {
  /** Letters at the same index look the same. */
  private static final String CYRILLIC = "аеорсухіјѕАВЕКМНОРСТХІЈЅ";

  private static final String LATIN = "aeopcyxijsABEKMHOPCTXIJS";
  private static final CharSet TWINS = CharSet.of(CYRILLIC + LATIN);
  private static final CharSet CYRILLIC_LETTERS = CharSet.range(0x400, 0x4FF);
  private static final CharSet LATIN_LETTERS =
      CharSet.range('a', 'z').union(CharSet.range('A', 'Z'));

  private Pasted() {}

  /** The plain character that a typographic one stands for; any other is returned as it is. */
  public static int plain(int c) {
    if (c < 0xA0) {
      return c;
    }
    return switch (c) {
      case '‘', '’', '‚', '‛', '′', 'ʹ', 'ʼ', '´' -> '\'';
      case '“', '”', '„', '‟', '«', '»' -> '"';
      case '‐', '‑', '‒', '–', '—', '―', '−' -> '-';
      case '∗', '⋆', '⁎', '＊' -> '*';
      case '∣', '｜' -> '|';
      case 'ϵ', 'ɛ' -> 'ε';
      case '⟶', '➔', '➝', '➞' -> '→';
      case '⟂' -> '⊥';
      default -> Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c;
    };
  }

  /** A text of the same length, with each typographic character made plain. */
  public static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) plain(chars[i]);
    }
    return new String(chars);
  }

  /** Whether a character takes no room: a zero-width space, a soft hyphen, a direction mark. */
  public static boolean isInvisible(int c) {
    return c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
  }

  /** Whether a character is white space of any kind, no-break and invisible ones included. */
  public static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c);
  }

  /** The letter of the other script that looks the same, or -1. */
  public static int twin(int c) {
    int at = (CYRILLIC + LATIN).indexOf(c);
    return at < 0 ? -1 : (LATIN + CYRILLIC).charAt(at);
  }

  /** A warning, without a place, if a symbol is not in an alphabet that has its twin. */
  public static Optional<Diagnostic> lookAlike(int symbol, CharSet alphabet) {
    int twin = twin(symbol);
    if (twin < 0 || alphabet.contains(symbol) || !alphabet.contains(twin)) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.warning("this is " + name(symbol) + ", but the alphabet has " + name(twin))
            .withHint("they look the same and are different symbols"));
  }

  /** Warns of the first letter of a word that is not in an alphabet that has its twin. */
  public static void warnOfLookAlikes(String word, CharSet alphabet) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (TWINS.contains(c) && !alphabet.contains(c) && alphabet.contains(twin(c))) {
        Work.warn(lookAlike(c, alphabet).orElseThrow().at(Source.of(word), i, i + 1));
        return;
      }
    }
  }

  /**
   * Warns of a stray letter among the symbols that a stretch of a source uses. A script is stray if
   * the other is used too and all of its letters have twins: {@code (a|b)*аbb} with one Cyrillic а,
   * but not {@code [a-zа-я]}.
   */
  public static void warnOfMixedScripts(Source source, int start, int end, CharSet symbols) {
    CharSet cyrillic = symbols.intersect(CYRILLIC_LETTERS);
    CharSet latin = symbols.intersect(LATIN_LETTERS);
    if (cyrillic.isEmpty() || latin.isEmpty()) {
      return;
    }
    CharSet stray =
        TWINS.containsAll(cyrillic) ? cyrillic : TWINS.containsAll(latin) ? latin : CharSet.EMPTY;
    for (int i = start; i < end; i++) {
      char c = source.text().charAt(i);
      if (stray.contains(c)) {
        Work.warn(
            source
                .warning(i, i + 1, "this is " + name(c) + ", not " + name(twin(c)))
                .withHint("they look the same, and the other letters here are " + script(twin(c))));
        return;
      }
    }
  }

  /** Names a letter that has a twin, as in "the Cyrillic а (U+0430)". */
  public static String name(int letter) {
    return String.format(Locale.ROOT, "the %s %c (U+%04X)", script(letter), letter, letter);
  }

  private static String script(int letter) {
    return CYRILLIC_LETTERS.contains(letter) ? "Cyrillic" : "Latin";
  }
}
