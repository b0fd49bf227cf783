package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.grammar.Grammar;
import lexlab.grammar.Production;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * Grammars in JFLAP's files, where each capital letter is a nonterminal, each other character a
 * terminal, and the first left side the start symbol.
 */
final class JflapGrammars {
  private static final String LETTERS = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
  private static final String EMPTY_WORD = "λεϵ";
  private static final CharSet TERMINALS =
      Xml.WRITABLE
          .intersect(CharSet.matching(c -> c >= ' ' && c <= 0xFFFF && !Character.isUpperCase(c)))
          .minus(CharSet.of(EMPTY_WORD));

  private JflapGrammars() {}

  /** Writes each production in lexlab's notation, on its line in the file, and parses that. */
  static Grammar read(Xml root) {
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Xml production : root.children("production")) {
      Xml left = production.child("left");
      String name = left.text().strip();
      Xml right = production.child("right");
      if (!name.matches("\\p{Lu}")) {
        String written = Escapes.visible(name + " → " + right.text());
        throw left.place()
            .error(written + " is not regular", "a left side is one capital letter in JFLAP");
      }
      int gap = Math.max(text.isEmpty() ? 0 : 1, right.place().line() - line);
      text.append("\n".repeat(gap)).append(name).append(" → ").append(rightSide(right));
      line += gap;
    }
    return Grammar.parse(new Source(root.place().source().name(), text.toString()));
  }

  private static String rightSide(Xml right) {
    String text = right.text();
    if (text.contains(" ") || text.contains("|")) {
      String message = "blanks and bars are read as terminals, as JFLAP does";
      Work.warn(right.place().warning(message, "give each alternative a production of its own"));
    }
    if (text.matches("[a-z0-9]*+[A-Z]?|[A-Z][a-z0-9]*+") && !text.matches("eps|epsilon|lambda")) {
      return text.isEmpty() ? "ε" : text;
    }
    StringJoiner items = new StringJoiner(" ");
    for (int c : text.codePoints().toArray()) {
      String item = Character.toString(c);
      boolean bare = item.matches("[\\p{Lu}a-z0-9" + EMPTY_WORD + "]");
      items.add(bare ? item : Escapes.word(item));
    }
    return items.toString();
  }

  static void write(Grammar grammar, Output out) {
    List<String> names = letters(grammar.nonterminals());
    for (int n = 0; n < names.size(); n++) {
      List<Production> productions = grammar.rulesOf(n);
      if (productions.isEmpty()) {
        write(names.get(n), names.get(n), out); // It derives nothing, and keeps its place.
      }
      for (Production production : productions) {
        String next = production.hasNonterminal() ? names.get(production.nonterminal()) : "";
        for (String word : words(production.terminals())) {
          write(names.get(n), grammar.growsLeft() ? next + word : word + next, out);
        }
      }
    }
  }

  private static void write(String left, String right, Output out) {
    out.add("\t<production>\n")
        .add(Jflap.element(2, "left", left))
        .add(Jflap.element(2, "right", right))
        .add("\t</production>\n");
  }

  /** A capital for each nonterminal: its own name if that is one. */
  private static List<String> letters(List<String> names) {
    if (names.size() > LETTERS.length()) {
      throw new LexlabException(
          Diagnostic.error("a grammar of JFLAP has at most 26 nonterminals, not " + names.size())
              .withHint(Jflap.AS_AUTOMATON));
    }
    List<String> free = new ArrayList<>(LETTERS.chars().mapToObj(Character::toString).toList());
    free.removeAll(names);
    List<String> letters = new ArrayList<>();
    for (String name : names) {
      letters.add(name.matches("[A-Z]") ? name : free.remove(0));
    }
    String renamed =
        IntStream.range(0, names.size())
            .filter(n -> !names.get(n).equals(letters.get(n)))
            .mapToObj(n -> names.get(n) + " as " + letters.get(n))
            .collect(Collectors.joining(", "));
    if (!renamed.isEmpty()) {
      Work.warn(Diagnostic.warning("JFLAP's nonterminals are single capitals; wrote " + renamed));
    }
    return letters;
  }

  /** Every word that a row of classes stands for. */
  private static List<String> words(List<CharSet> terminals) {
    List<String> words = List.of("");
    for (CharSet terminal : terminals) {
      List<String> members = JflapExpressions.members(terminal, TERMINALS, "a grammar");
      long size = (long) words.size() * members.size() * terminals.size();
      Limit.PATTERN_SIZE.check(size, "a production with its classes written out");
      words = words.stream().flatMap(word -> members.stream().map(word::concat)).toList();
    }
    return words;
  }
}
