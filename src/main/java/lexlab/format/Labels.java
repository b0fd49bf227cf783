package lexlab.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.regex.Node;
import lexlab.regex.PatternParser;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Quoting;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes what heads a column or labels a transition: ε, a symbol, a range, a class, or
 * several of these with commas between them. The empty set stands for ε.
 */
final class Labels {
  private static final Set<String> EPSILON =
      Set.of("ε", "λ", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda");

  private static final Pattern MARKER_RANGE = Pattern.compile("(⊥[₀-₉]{1,5})(?:-(⊥[₀-₉]{1,5}))?");
  private static final Pattern HEX_MARKER = Pattern.compile("\\\\x\\{(1[1-9A-F]\\p{XDigit}{4})}");

  private final Map<String, CharSet> named = new HashMap<>();
  private final Map<String, List<CharSet>> known = new HashMap<>();
  private final List<Cell> typed = new ArrayList<>();

  /** Lets a name stand for some symbols. */
  void define(String name, CharSet symbols) {
    named.put(name, symbols);
  }

  /** Whether a text is meant as a label, though a class in it may be wrong. */
  boolean resembles(String text) {
    return !text.isEmpty() && items(text).stream().allMatch(this::resemblesItem);
  }

  private boolean resemblesItem(String item) {
    return isClass(item) || simple(item) != null;
  }

  /** The alternatives of a label: at most one set of symbols, and ε. */
  List<CharSet> read(Cell cell) {
    List<CharSet> result = known.get(cell.text());
    if (result == null) {
      result = new ArrayList<>();
      CharSet.Builder symbols = new CharSet.Builder();
      for (String item : items(cell.text())) {
        CharSet set = item(item, cell);
        symbols.add(set);
        if (set.isEmpty() && result.isEmpty()) {
          result.add(CharSet.EMPTY);
        }
      }
      CharSet all = symbols.build();
      if (!all.isEmpty()) {
        result.add(all);
      }
      known.put(cell.text(), result);
      typed.add(cell);
    }
    return result;
  }

  /** Warns of a stray Cyrillic letter among Latin ones, or the reverse. */
  void warnOfLookAlikes() {
    CharSet.Builder all = new CharSet.Builder();
    known.values().forEach(sets -> sets.forEach(all::add));
    CharSet symbols = all.build();
    for (Cell cell : typed) {
      Pasted.warnOfMixedScripts(cell.source(), cell.start(), cell.end(), symbols);
    }
  }

  private static List<String> items(String text) {
    List<String> items = Quoting.split(text, ",");
    return items.isEmpty() || text.startsWith(",") || text.endsWith(",") ? List.of(text) : items;
  }

  private CharSet item(String item, Cell cell) {
    CharSet set = simple(item);
    if (set == null && isClass(item)) {
      set = characterClass(item, cell);
    }
    if (set == null) {
      throw cell.error(
          item.isEmpty() ? "the symbol is missing" : Escapes.word(item) + " is not one symbol",
          item.contains("…")
              ? "the table was cut short in print; save(x, \"x.txt\") writes all of it"
              : "write a symbol, ε, a list such as a,b or a class such as [0-9];"
                  + " a line like  let digit = [0-9]  names a class");
    }
    if (item.length() == 1 && !set.isEmpty() && !named.containsKey(item)) {
      if (set.first() != item.charAt(0)) {
        String hint = "write '" + item + "' for the character itself";
        Work.warn(cell.warning("read " + item + " as " + Escapes.visible(set.first()), hint));
      }
    }
    return set;
  }

  private @Nullable CharSet simple(String item) {
    String plain = Pasted.plain(item);
    if (named.containsKey(plain)) {
      return named.get(plain);
    }
    if (EPSILON.contains(plain)) {
      return CharSet.EMPTY;
    }
    int symbol = symbol(item);
    if (symbol >= 0) {
      return CharSet.of(symbol);
    }
    for (String dash : List.of("-", "..", "…")) {
      int at = plain.indexOf(dash, 1);
      int first = at < 0 ? -1 : symbol(item.substring(0, at));
      int last = at < 0 ? -1 : symbol(item.substring(at + dash.length()));
      if (first >= 0 && first <= last) {
        return CharSet.range(first, last);
      }
    }
    return null;
  }

  /** The one symbol that a text stands for, or -1. */
  private static int symbol(String text) {
    if (Quoting.isQuoted(text)) {
      String word = Quoting.unquote(text);
      return word.codePointCount(0, word.length()) == 1 ? word.codePointAt(0) : -1;
    }
    if (text.codePointCount(0, text.length()) == 1) {
      return Pasted.plain(text.codePointAt(0));
    }
    if (!text.isEmpty() && EndMarkers.end(text, 0) == text.length()) {
      return EndMarkers.at(text, 0);
    }
    Matcher marker = HEX_MARKER.matcher(text);
    return marker.matches() ? Integer.parseInt(marker.group(1), 16) : -1;
  }

  private static boolean isClass(String item) {
    return item.length() > 1 && (item.startsWith("[") || item.startsWith("\\"));
  }

  /** The pattern parser reads a class, once the end markers that it does not know are out of it. */
  private static @Nullable CharSet characterClass(String item, Cell cell) {
    CharSet.Builder markers = new CharSet.Builder();
    String rest =
        MARKER_RANGE
            .matcher(item)
            .replaceAll(
                range -> {
                  int first = EndMarkers.at(range.group(1), 0);
                  int last = range.group(2) == null ? first : EndMarkers.at(range.group(2), 0);
                  markers.add(Math.min(first, last), Math.max(first, last));
                  return "";
                });
    if (rest.equals("[]") && !rest.equals(item)) {
      return markers.build();
    }
    try {
      Node tree = PatternParser.parse(rest).tree();
      return tree.chars().isEmpty() ? null : markers.add(tree.chars()).build();
    } catch (LexlabException wrong) {
      Diagnostic first = wrong.diagnostics().get(0);
      throw cell.error(first.message(), first.hint());
    }
  }

  /** A label that {@link #read} takes back, and that holds no bare blank. */
  static String write(CharSet set) {
    if (set.isEmpty()) {
      return "ε";
    }
    StringJoiner items = new StringJoiner(",");
    CharSet text = set.intersect(CharSet.ALL);
    if (text.size() == 1) {
      items.add(writeSymbol(text.first()));
    } else if (!text.isEmpty()) {
      String pattern = Escapes.pattern(text);
      items.add(pattern.equals(".") ? "[^\\n]" : pattern.replace(" ", "\\x{20}"));
    }
    CharSet markers = set.minus(CharSet.ALL);
    for (int range = 0; range < markers.rangeCount(); range++) {
      int last = markers.to(range);
      String rest = last > markers.from(range) ? "-" + Escapes.visible(last) : "";
      items.add(Escapes.visible(markers.from(range)) + rest);
    }
    return items.toString();
  }

  private static String writeSymbol(int symbol) {
    String text = Character.toString(symbol);
    boolean bare =
        (Character.isLetterOrDigit(symbol) || "._!?%&$^~/<⊥".contains(text))
            && Pasted.plain(symbol) == symbol
            && !EPSILON.contains(text);
    return bare ? text : Quoting.quote(text);
  }
}
