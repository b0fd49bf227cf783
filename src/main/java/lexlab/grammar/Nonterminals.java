package lexlab.grammar;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds nonterminals in right sides, where nothing but the names on the left sides tells them from
 * terminals. It also finds those that have no productions, if they look like the others.
 */
final class Nonterminals {
  /** A name on a left side: {@code S}, {@code A'}, {@code q₀}, {@code digits}, {@code <a b>}. */
  static final String NAME = "(?:\\p{L}[\\p{L}\\p{N}_]{0,80}+'{0,9}+|<\\p{L}[^<>|\\n]{0,80}+>)";

  private static final Pattern BRACKETED = Pattern.compile("<\\p{L}[^<>|]{0,80}>");
  private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}\\p{L}{0,80}");
  private static final Pattern NUMBERED = Pattern.compile("(\\p{L})[0-9]{1,9}");

  /** A quote after a name is a prime, unless it opens a quoted character, as in {@code A'+'}. */
  private static final Pattern DECORATION = Pattern.compile("[₀-₉]{0,9}(?:'(?![^'| ]')){0,9}");

  private final Set<String> declared;
  private final Set<String> numberedStems = new HashSet<>();
  private final int longest;
  private final boolean brackets;
  private final boolean bareCapitals;
  private final boolean capitalizedWords;

  Nonterminals(Collection<String> names) {
    declared = Set.copyOf(names);
    longest = names.stream().mapToInt(String::length).max().orElse(0);
    brackets = names.stream().anyMatch(name -> name.startsWith("<"));
    bareCapitals = names.stream().anyMatch(name -> isCapital(name, 0) && !name.endsWith("'"));
    capitalizedWords = names.stream().anyMatch(name -> isCapital(name, 0) && isWord(name));
    for (String name : names) {
      Matcher numbered = NUMBERED.matcher(name);
      if (numbered.matches()) {
        numberedStems.add(numbered.group(1));
      }
    }
  }

  /** Whether a name starts as a terminal might. */
  static boolean isLowerCase(String name) {
    return !isCapital(name, 0) && !name.startsWith("<");
  }

  /** A name that is not taken: the wanted one, or that with primes. */
  static String fresh(String wanted, Set<String> taken) {
    String name = wanted;
    while (taken.contains(name)) {
      name = name.startsWith("<") ? name.replace(">", "'>") : name + "'";
    }
    return name;
  }

  boolean isDeclared(String name) {
    return declared.contains(name);
  }

  /** Where the nonterminal that starts at an offset ends; that offset if none starts there. */
  int end(String text, int start, int limit) {
    for (int end = Math.min(limit, start + longest); end > start; end--) {
      String name = text.substring(start, end);
      if (declared.contains(name) && !isPartOfWord(text, start, end, name)) {
        return name.startsWith("<") ? end : match(DECORATION, text, end, limit);
      }
    }
    if (text.charAt(start) == '<') {
      return brackets ? match(BRACKETED, text, start, limit) : start;
    }
    int letter = text.offsetByCodePoints(start, 1);
    int end = start;
    if (numberedStems.contains(text.substring(start, letter))) {
      end = match(NUMBERED, text, start, limit);
    }
    if (end == start && isCapital(text, start)) {
      end = capitalizedWords ? match(CAPITALIZED, text, start, limit) : letter;
      boolean primed = match(DECORATION, text, end, limit) > end;
      end = bareCapitals || primed ? end : start;
    }
    return end == start ? start : match(DECORATION, text, end, limit);
  }

  /** The nonterminal {@code id} is not in the terminals {@code void}. */
  private static boolean isPartOfWord(String text, int start, int end, String name) {
    return isLowerCase(name)
        && isWord(name)
        && ((start > 0 && Character.isLetter(text.codePointBefore(start)))
            || (end < text.length() && Character.isLetter(text.codePointAt(end))));
  }

  private static boolean isWord(String name) {
    return name.codePoints().filter(Character::isLetter).count() > 1;
  }

  private static boolean isCapital(String text, int at) {
    return Character.getType(text.codePointAt(at)) == Character.UPPERCASE_LETTER;
  }

  private static int match(Pattern pattern, String text, int start, int limit) {
    Matcher matcher = pattern.matcher(text).region(start, limit);
    return matcher.lookingAt() ? matcher.end() : start;
  }
}
