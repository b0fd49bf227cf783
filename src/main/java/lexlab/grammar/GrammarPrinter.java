package lexlab.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.Pasted;

/**
 * A production in, its right side out: as tight as a textbook sets it, with quotes and blanks only
 * where {@link GrammarParser} would otherwise read something else.
 */
final class GrammarPrinter {
  private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}[₀-₉]*'*|<.*>");
  private static final Pattern NUMBERED_CAPITAL = Pattern.compile("\\p{Lu}[0-9₀-₉]*'*|<.*>");
  private static final String BARE_SIGNS = "+-*/=_!?:@%&^~${}";

  private final List<String> names;
  private final boolean leftLinear;
  private final String gap;

  /** With a nonterminal such as {@code digits}, a bare word could be taken for one. */
  private final boolean quotesWords;

  GrammarPrinter(List<String> names, boolean leftLinear) {
    this.names = names;
    this.leftLinear = leftLinear;
    Pattern tight = leftLinear ? CAPITAL : NUMBERED_CAPITAL;
    gap = names.stream().allMatch(name -> tight.matcher(name).matches()) ? "" : " ";
    quotesWords = names.stream().anyMatch(Nonterminals::isLowerCase);
  }

  String rightSide(Production production) {
    String word = word(production.terminals());
    if (!production.hasNonterminal()) {
      return word.isEmpty() ? "ε" : word;
    }
    String name = names.get(production.nonterminal());
    if (word.isEmpty()) {
      return name;
    }
    return leftLinear ? name + gap + word : word + gap + name;
  }

  private String word(List<CharSet> terminals) {
    List<String> pieces = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (CharSet terminal : terminals) {
      if (terminal.size() == 1 && !EndMarkers.is(terminal.first())) {
        run.appendCodePoint(terminal.first());
        continue;
      }
      flush(run, pieces);
      String pattern = Escapes.pattern(terminal);
      pieces.add(
          terminal.size() == 1
              ? EndMarkers.spell(terminal.first())
              : pattern.equals(".") ? "[^\\n]" : pattern);
    }
    flush(run, pieces);
    return String.join(" ", pieces);
  }

  private void flush(StringBuilder run, List<String> pieces) {
    if (!run.isEmpty()) {
      String word = run.toString();
      pieces.add(isBare(word) ? word : Escapes.word(word));
      run.setLength(0);
    }
  }

  private boolean isBare(String word) {
    if (word.length() == 1 && BARE_SIGNS.contains(word)) {
      return true;
    }
    String letters = word.endsWith("⊥") ? word.substring(0, word.length() - 1) : word;
    return !RightSides.EMPTY_WORDS.contains(word) && letters.codePoints().allMatch(this::isBare);
  }

  private boolean isBare(int c) {
    boolean small = Character.isLowerCase(c) && Character.isLetter(c) && c != 'ε' && c != 'λ';
    return (Character.isDigit(c) || (small && !quotesWords)) && Pasted.plain(c) == c;
  }
}
