package lexlab.transducer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Pasted;
import lexlab.text.Work;

/** A transducer or a label in; out, the text that {@link ListingParser} reads back. */
final class Listing {
  /** Stand for themselves only in quotes. */
  static final String RESERVED = "\\\":/&.[]ελ∅";

  /** Stand for themselves only in quotes or alone, so that a pattern is not taken for a word. */
  static final String OPERATORS = "|*+?(){}";

  static final Set<String> KEYWORDS = Set.of("start", "final");

  /** The markers of replacement, which only the steps of a rewriter show. */
  private static final String MARKER_SIGNS = "∧⟨⟩";

  private Listing() {}

  static String of(Transducer t) {
    StringBuilder out = new StringBuilder("start");
    IntStream.of(t.starts()).forEach(state -> out.append(' ').append(name(t, state)));
    out.append("\nfinal");
    t.finals().forEach(state -> out.append(' ').append(name(t, state)));
    out.append('\n');
    for (int state = 0; state < t.stateCount(); state++) {
      Work.tick("states listed", state);
      for (Transducer.Transition move : t.transitions(state)) {
        out.append(name(t, state)).append(' ').append(label(move.label()));
        out.append(' ').append(name(t, move.to())).append('\n');
      }
    }
    return out.toString();
  }

  private static String name(Transducer t, int state) {
    String name = t.name(state);
    boolean bare =
        !name.isEmpty()
            && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT))
            && name.codePoints().allMatch(ListingParser::inName);
    return bare ? name : quoted(name);
  }

  static String label(Label label) {
    String input = side(label.input(), Label.NO_COPY);
    if (label.copies() && label.output().size() == 1) {
      return input;
    }
    return input + ":" + side(label.output(), label.copy());
  }

  /** A word of ψ as the output side of a label. */
  static String output(int[] word, IntFunction<String> markers) {
    List<CharSet> sets = new ArrayList<>();
    int copy = Label.NO_COPY;
    for (int symbol : word) {
      if (symbol == Arcs.COPY) {
        copy = sets.size();
        sets.add(CharSet.ALL);
      } else if (symbol > Character.MAX_CODE_POINT) {
        sets.addAll(Label.word(markers.apply(symbol)));
      } else {
        sets.add(CharSet.of(symbol));
      }
    }
    return side(sets, copy);
  }

  private static String side(List<CharSet> sets, int copy) {
    StringBuilder out = new StringBuilder();
    StringBuilder run = new StringBuilder();
    for (int i = 0; i < sets.size(); i++) {
      CharSet set = sets.get(i);
      if (i != copy && set.size() == 1 && set.first() <= Character.MAX_CODE_POINT) {
        run.appendCodePoint(set.first());
      } else {
        out.append(literal(run.toString(), false)).append(i == copy ? "&" : set(set));
        run.setLength(0);
      }
    }
    return sets.isEmpty() ? "ε" : out.append(literal(run.toString(), sets.size() == 1)).toString();
  }

  private static String literal(String word, boolean alone) {
    boolean bare =
        word.codePoints()
            .allMatch(
                c ->
                    (RESERVED + MARKER_SIGNS + ",-→#'").indexOf(c) < 0
                        && (alone || OPERATORS.indexOf(c) < 0)
                        && Pasted.plain(c) == c
                        && !Pasted.isBlank(c)
                        && Escapes.visible(c).equals(Character.toString(c)));
    return bare ? word : quoted(word);
  }

  private static String quoted(String word) {
    return word.isEmpty() ? "\"\"" : Escapes.word(word);
  }

  private static String set(CharSet set) {
    CharSet text = set.intersect(CharSet.ALL);
    if (text.equals(set)) {
      String pattern = set.toString();
      return pattern.equals(".") ? "[^\\n]" : pattern;
    }
    StringJoiner members =
        new StringJoiner("|", set.size() > 1 ? "(" : "", set.size() > 1 ? ")" : "");
    if (!text.isEmpty()) {
      members.add(side(List.of(text), Label.NO_COPY));
    }
    for (int i = 0; i < MARKER_SIGNS.length(); i++) {
      if (set.contains(Markers.CARET + i)) {
        members.add(MARKER_SIGNS.substring(i, i + 1));
      }
    }
    return members.toString();
  }
}
