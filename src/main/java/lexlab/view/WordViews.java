package lexlab.view;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import lexlab.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Words in plain lists and optionals, where Java would print the empty word as nothing. */
final class WordViews {
  private static final int MOST_WORDS = 1000;

  private WordViews() {}

  /** Returns null for any other value, and for a list that Java prints unmistakably. */
  static @Nullable Block show(Object value) {
    if (value instanceof Optional<?> optional) {
      if (optional.isEmpty()) {
        return new Block.Code("none");
      }
      return optional.get() instanceof String word ? new Block.Code(Escapes.word(word)) : null;
    }
    if (!(value instanceof List<?> list) || !list.stream().allMatch(String.class::isInstance)) {
      return null;
    }
    List<?> first = list.subList(0, Math.min(list.size(), MOST_WORDS));
    StringJoiner words = new StringJoiner(", ", "[", first.size() < list.size() ? ", …]" : "]");
    first.forEach(word -> words.add(spell((String) word)));
    Block line = new Block.Code(words.toString());
    if (first.size() < list.size()) {
      String what =
          "The first " + Phrases.number(MOST_WORDS) + " of " + Phrases.number(list.size());
      return Block.of(line, new Block.Cut(what, "println(x) prints them all"));
    }
    return words.toString().equals(list.toString()) ? null : line;
  }

  private static String spell(String word) {
    boolean clear =
        !word.isEmpty()
            && !word.equals("ε")
            && !word.contains(" ")
            && !word.contains(",")
            && Escapes.visible(word).equals(word);
    return clear ? word : Escapes.word(word);
  }
}
