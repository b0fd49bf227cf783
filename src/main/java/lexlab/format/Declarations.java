package lexlab.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.text.CharSet;
import lexlab.text.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a typed automaton that are not transitions: {@code start q0}, {@code final: q1, q2},
 * {@code states …}, {@code alphabet …} and {@code let digit = [0-9]}.
 */
final class Declarations {
  /** What a line declares. */
  enum Kind {
    START("start|starts|initial|начальное|начальные"),
    FINAL(
        "final|finals|accept|accepting|(?:конечн|заключительн|допускающ)(?:ое|ые)|F(?= *=[^→]*$)"),
    STATES("states|состояния|Q(?= *=[^→]*$)"),
    ALPHABET("alphabet|алфавит|Σ(?= *=)");

    private final Pattern head;

    Kind(String words) {
      head =
          Pattern.compile(
              "(?iu)(" + words + ")(?: +(?:states?|состояни[ея]))?(?: *([:=])|[\\s,;]|$)");
    }

    boolean opens(String line) {
      return head.matcher(line).lookingAt();
    }

    /** Whether a text is one of the words for this, and no more. */
    boolean isCalled(String text) {
      return head.matcher(text).matches();
    }
  }

  /** A state that a line names. */
  record Entry(Kind kind, String name, Cell place) {}

  private static final Pattern LET = Pattern.compile("let +(\\p{L}[\\p{L}\\d_]*+) *=");

  private final Labels labels;
  private final List<Cell> others = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Kind> kinds = new HashSet<>();
  private final List<CharSet> alphabet = new ArrayList<>();

  /**
   * Sorts lines. A keyword needs a colon after it where it could be a state or the corner of a
   * table, and always if {@code strict}.
   */
  Declarations(List<Cell> lines, Labels labels, boolean strict) {
    this.labels = labels;
    Set<String> states = keywordsUsedAsStates(lines);
    boolean listed = lines.stream().anyMatch(l -> Kind.START.opens(l.plain()));
    for (Cell line : lines) {
      if (!define(line) && !declare(line, states, strict, listed)) {
        others.add(line);
      }
    }
  }

  private static Set<String> keywordsUsedAsStates(List<Cell> lines) {
    Set<String> used = new HashSet<>();
    for (Cell line : lines) {
      String[] words = line.plain().split("[\\s,;{}|*>→:=]+", -1);
      boolean declares = kindOf(words[0]) != null;
      for (int i = declares && words.length > 3 ? 2 : 1; i < words.length; i++) {
        if (words[i].length() > 4 && kindOf(words[i]) != null) {
          used.add(words[i]);
        }
      }
    }
    return used;
  }

  /** Whether a line that starts with this name could be taken for a declaration. */
  static boolean isKeyword(String name) {
    return name.equals("let") || Arrays.stream(Kind.values()).anyMatch(kind -> kind.opens(name));
  }

  private static @Nullable Kind kindOf(String word) {
    for (Kind kind : Kind.values()) {
      if (kind.isCalled(word)) {
        return kind;
      }
    }
    return null;
  }

  private boolean define(Cell line) {
    Matcher let = LET.matcher(line.plain());
    if (!let.lookingAt()) {
      return false;
    }
    Cell value = line.part(let.end(), line.text().length());
    labels.define(let.group(1), labels.read(value).stream().reduce(CharSet.EMPTY, CharSet::union));
    return true;
  }

  private boolean declare(Cell line, Set<String> states, boolean strict, boolean listed) {
    for (Kind kind : Kind.values()) {
      Matcher head = kind.head.matcher(line.plain());
      if (!head.lookingAt()) {
        continue;
      }
      Cell rest = line.part(head.end(), line.text().length());
      String text = rest.text().replace('\t', ' ').replace('\u00A0', ' ');
      List<String> items =
          StateName.isSet(text) ? StateName.items(text) : Quoting.split(text, ",; ");
      boolean doubtful =
          strict
              || (states.contains(head.group(1)) && items.size() > 1)
              || (kind == Kind.STATES && !listed);
      if (head.group(2) == null && doubtful) {
        return false;
      }
      kinds.add(kind);
      for (String item : items) {
        if (kind == Kind.ALPHABET) {
          alphabet.addAll(labels.read(rest.with(item)));
        } else if (!StateName.isNothing(item)) {
          entries.add(new Entry(kind, StateName.name(item), rest));
        }
      }
      return true;
    }
    return false;
  }

  /** The lines that declare nothing. */
  List<Cell> others() {
    return others;
  }

  List<Entry> entries() {
    return entries;
  }

  boolean has(Kind kind) {
    return kinds.contains(kind);
  }

  /** The declared symbols, one set for each item. */
  List<CharSet> alphabet() {
    return alphabet;
  }
}
