package lexlab.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sets behind {@code \p{...}} and case folding, from the running JDK's Unicode tables. */
@Internal
public final class UnicodeProperties {
  /** The properties by which a large set is printed, larger ones first. */
  static final List<String> COMMON = List.of("L", "Lu", "Ll", "N", "Nd", "P", "S", "M");

  /** General categories, at the index that {@link Character#getType(int)} gives them. */
  private static final List<String> CATEGORIES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  private static final Map<String, CharSet> KNOWN = new ConcurrentHashMap<>();

  private UnicodeProperties() {}

  /** A general category ({@code L}, {@code Nd}), a script ({@code Cyrillic}) or a block. */
  public static Optional<CharSet> named(String name) {
    IntPredicate test = test(name);
    return test == null
        ? Optional.empty()
        : Optional.of(KNOWN.computeIfAbsent(name, unused -> CharSet.matching(test)));
  }

  private static @Nullable IntPredicate test(String name) {
    String bare = name.replaceFirst("^(Is|gc=|sc=|[Ss]cript=)", "");
    int types = 0;
    for (int type = 0; type < CATEGORIES.size(); type++) {
      if (bare.matches("[A-Z][a-z]?") && CATEGORIES.get(type).startsWith(bare)) {
        types |= 1 << type;
      }
    }
    int mask = types;
    if (mask != 0) {
      return c -> (mask >> Character.getType(c) & 1) != 0;
    }
    return switch (bare) {
      case "Any" -> c -> true;
      case "Letter" -> Character::isLetter;
      case "Alphabetic" -> Character::isAlphabetic;
      case "Uppercase" -> Character::isUpperCase;
      case "Lowercase" -> Character::isLowerCase;
      default -> scriptOrBlock(bare);
    };
  }

  private static @Nullable IntPredicate scriptOrBlock(String name) {
    try {
      if (name.matches("In[A-Z].*")) {
        Character.UnicodeBlock block = Character.UnicodeBlock.forName(name.substring(2));
        return c -> block.equals(Character.UnicodeBlock.of(c));
      }
      Character.UnicodeScript script = Character.UnicodeScript.forName(name);
      return c -> Character.UnicodeScript.of(c) == script;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** The set, with the other cases of each of its letters. */
  public static CharSet inAnyCase(CharSet set) {
    CharSet.Builder folds = new CharSet.Builder();
    for (int c : Cased.SYMBOLS) {
      if (set.contains(c)) {
        folds.add(fold(c), fold(c));
      }
    }
    CharSet folded = folds.build();
    CharSet.Builder all = new CharSet.Builder().add(set).add(folded);
    for (int c : Cased.SYMBOLS) {
      if (folded.contains(fold(c))) {
        all.add(c, c);
      }
    }
    return all.build();
  }

  /** Simple case folding, except that nothing joins an ASCII letter, as the Kelvin sign would. */
  private static int fold(int c) {
    int folded = Character.toLowerCase(Character.toUpperCase(c));
    return c >= 0x80 && folded < 0x80 ? c : folded;
  }

  /** The code points that have another case; all lie in the first two planes. */
  private static final class Cased {
    static final int[] SYMBOLS =
        IntStream.range(0, 0x20000)
            .filter(c -> fold(c) != c)
            .flatMap(c -> IntStream.of(c, fold(c)))
            .distinct()
            .toArray();
  }
}
