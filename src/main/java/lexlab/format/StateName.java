package lexlab.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.text.Pasted;
import lexlab.text.Quoting;

/** A state as it is typed: its name, and whether → or * stands beside it. */
record StateName(String name, boolean start, boolean isFinal) {
  private static final Pattern MARKS = Pattern.compile("(?:<->|<-|-++>|=>|[→⇒←↔>* ])*+");
  private static final Pattern NOTHING = Pattern.compile("-*+|[∅Øø⌀]|\\{ *+}");

  static StateName of(String text) {
    String plain = Pasted.plain(text);
    Matcher marks = MARKS.matcher(plain);
    int from = marks.lookingAt() ? marks.end() : 0;
    boolean starred = from < text.length() && plain.endsWith("*");
    String signs = plain.substring(0, from);
    return new StateName(
        name(text.substring(from, text.length() - (starred ? 1 : 0))),
        signs.chars().anyMatch(c -> "→⇒↔>".indexOf(c) >= 0),
        starred || signs.chars().anyMatch(c -> "←↔<*".indexOf(c) >= 0));
  }

  /** The name that a text without marks stands for. Blanks in brackets do not count. */
  static String name(String text) {
    if (Quoting.isQuoted(text)) {
      return Quoting.unquote(text);
    }
    StringBuilder name = new StringBuilder();
    boolean bracketed = !text.isEmpty() && "{([".indexOf(text.charAt(0)) >= 0;
    String plain = Pasted.plain(text).strip();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (!Pasted.isInvisible(c) && !(bracketed && c == ' ' && endsItem(name))) {
        name.append(c);
      }
    }
    return bracketed ? name.toString().replace(" }", "}") : name.toString();
  }

  private static boolean endsItem(StringBuilder name) {
    return "{([,;".indexOf(name.charAt(name.length() - 1)) >= 0;
  }

  /** Whether a text holds marks and nothing else. */
  static boolean isMarks(String text) {
    return MARKS.matcher(Pasted.plain(text)).matches();
  }

  /** Whether a text is a way to write "no state": nothing, a dash, ∅ or {}. */
  static boolean isNothing(String text) {
    return NOTHING.matcher(Pasted.plain(text)).matches();
  }

  static boolean isSet(String text) {
    return text.startsWith("{") && Quoting.groupEnd(text, 0, text.length()) == text.length();
  }

  /** The items of {@code {A, B}} or {@code A, B}, as they are typed. */
  static List<String> items(String text) {
    String spaced = text.replace('\u00A0', ' ');
    return isSet(text)
        ? Quoting.split(spaced.substring(1, text.length() - 1), ",; ")
        : Quoting.split(spaced, ",;");
  }

  boolean isMarked() {
    return start || isFinal;
  }
}
