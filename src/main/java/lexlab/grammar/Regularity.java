package lexlab.grammar;

import static java.util.stream.Collectors.toSet;
import static lexlab.grammar.Production.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexlab.grammar.GrammarParser.Rule;
import lexlab.grammar.RightSides.Alternative;
import lexlab.grammar.RightSides.Item;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Spelling;
import lexlab.text.Work;

/**
 * Rules as they were typed in; a {@link Grammar} out, or a message that names the production that
 * is not regular. It also fills in ranges, as in {@code aA | … | zA}, and warns of likely slips.
 */
final class Regularity {
  private static final Set<String> ELLIPSES = Set.of("…", "...", "..", ". . .", "⋯");
  private static final int MOST_WARNINGS = 10;
  private static final int LONGEST_QUOTATION = 60;

  private final Source source;
  private final String text;
  private final List<Rule> rules;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<String> declared;
  private final Set<String> defined;
  private final List<String> words;
  private final List<Production> productions = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** The first production that has its nonterminal on one side, as typed; and that side. */
  private String sided = "";

  private boolean leftLinear;

  Regularity(Source source, String text, List<Rule> rules) {
    this.source = source;
    this.text = text;
    this.rules = rules;
    rules.forEach(rule -> numbers.putIfAbsent(rule.name(), numbers.size()));
    declared = List.copyOf(numbers.keySet());
    defined = rules.stream().filter(rule -> !isVoid(rule)).map(Rule::name).collect(toSet());
    words = declared.stream().filter(n -> Nonterminals.isLowerCase(n) && n.length() > 2).toList();
  }

  static LexlabException badLeftSide(Source source, int start, int end, int lineEnd) {
    String left = source.text().substring(start, end).stripTrailing();
    String production = quotation(source.text().substring(start, lineEnd));
    return new LexlabException(
        source
            .error(
                start,
                start + left.length(),
                production + " is not regular: its left side is not one nonterminal")
            .withHint("a name of several symbols or words goes in angle brackets: <name>"));
  }

  private static String quotation(String text) {
    return Escapes.visible(
        text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "…" : text);
  }

  Grammar grammar() {
    for (Rule rule : rules) {
      checkLeftSide(rule);
      List<Alternative> alternatives = rule.alternatives();
      for (int i = 0; i < alternatives.size(); i++) {
        Work.tick("productions read", productions.size());
        Alternative alternative = alternatives.get(i);
        if (ELLIPSES.contains(written(alternative))) {
          range(rule, i++);
        } else if (!written(alternative).equals("∅")) {
          productions.add(production(rule, alternative));
        }
      }
      checkParentheses(alternatives);
    }
    Grammar grammar = new Grammar(List.copyOf(numbers.keySet()), productions, leftLinear, null);
    warnings.forEach(Work::warn);
    Pasted.warnOfMixedScripts(source, rules.get(0).start(), text.length(), grammar.symbols());
    return grammar;
  }

  /** Where nonterminals are single capitals, aB and AB on a left side are not names. */
  private void checkLeftSide(Rule rule) {
    String name = rule.name();
    long letters = name.codePoints().filter(Character::isLetter).count();
    if (letters < 2 || letters > 3 || name.startsWith("<") || isVoid(rule)) {
      return;
    }
    boolean context = name.matches("\\p{Ll}+\\p{Lu}\\p{L}*");
    boolean known = name.chars().anyMatch(c -> Character.isUpperCase(c) && isDefined(c));
    if (known || (context && declared.get(0).length() == 1)) {
      int lineEnd = source.lineEnd(source.line(rule.start()));
      throw badLeftSide(source, rule.start(), rule.start() + name.length(), lineEnd);
    }
  }

  private boolean isDefined(int letter) {
    return defined.contains(Character.toString(letter));
  }

  /** A → ∅ only says that A is a nonterminal. */
  private boolean isVoid(Rule rule) {
    return rule.alternatives().stream().allMatch(alternative -> written(alternative).equals("∅"));
  }

  private Production production(Rule rule, Alternative alternative) {
    List<Item> items = alternative.items();
    List<Item> inner = items.stream().filter(Item::isNonterminal).toList();
    List<CharSet> terminals =
        items.stream().filter(item -> !item.isNonterminal()).map(Item::symbols).toList();
    int left = numbers.getOrDefault(rule.name(), NONE);
    checkSpelling(alternative);
    if (inner.isEmpty()) {
      return new Production(left, terminals, NONE);
    }
    if (inner.size() > 1) {
      throw notRegular(rule, alternative, "it has more than one nonterminal", inner);
    }
    boolean first = items.get(0).isNonterminal();
    if (!first && !items.get(items.size() - 1).isNonterminal()) {
      throw notRegular(rule, alternative, "it has terminals on both sides of a nonterminal", inner);
    }
    if (!terminals.isEmpty() && sided.isEmpty()) {
      sided = quotation(rule.name() + " → " + written(alternative));
      leftLinear = first;
    } else if (!terminals.isEmpty() && first != leftLinear) {
      String why = "it is " + side(first) + ", but " + sided + " is " + side(leftLinear);
      throw notRegular(rule, alternative, why, inner);
    }
    return new Production(left, terminals, number(inner.get(0)));
  }

  private static String side(boolean left) {
    return left ? "left-linear" : "right-linear";
  }

  private LexlabException notRegular(
      Rule rule, Alternative alternative, String why, List<Item> inner) {
    String hint =
        inner.stream()
            .map(item -> text.substring(item.start(), item.end()))
            .filter(name -> !declared.contains(name))
            .map(name -> name + " has no productions; " + mend(name))
            .findFirst()
            .orElse("productions are all like A → abB and A → ab, or all like A → Bab and A → ab");
    String production = quotation(rule.name() + " → " + written(alternative));
    return new LexlabException(
        source
            .error(alternative.start(), alternative.end(), production + " is not regular: " + why)
            .withHint(hint));
  }

  private int number(Item nonterminal) {
    String name = text.substring(nonterminal.start(), nonterminal.end());
    if (numbers.putIfAbsent(name, numbers.size()) == null && warnings.size() < MOST_WARNINGS) {
      String message = name + " has no productions, so it derives nothing";
      warn(nonterminal.start(), nonterminal.end(), message, mend(name));
    }
    return numbers.getOrDefault(name, NONE);
  }

  private String mend(String name) {
    int twin = Pasted.twin(name.charAt(0));
    if (twin >= 0 && declared.contains((char) twin + name.substring(1))) {
      return "this is "
          + Pasted.name(name.charAt(0))
          + ", but the left side is "
          + Pasted.name(twin);
    }
    return Spelling.nearest(name, name.length() > 2 ? declared : List.of())
        .map(near -> "did you mean " + near + "?")
        .orElse("quote it if it is a terminal: \"" + name + "\"");
  }

  /** Replaces the production before an ellipsis by one whose class reaches the one after it. */
  private void range(Rule rule, int at) {
    List<Alternative> all = rule.alternatives();
    if (at > 0 && at + 1 < all.size()) {
      Production low = production(rule, all.get(at - 1));
      Production high = production(rule, all.get(at + 1));
      List<CharSet> word = new ArrayList<>(low.terminals());
      boolean alike =
          low.nonterminal() == high.nonterminal() && word.size() == high.terminals().size();
      for (int i = 0; alike && i < word.size(); i++) {
        CharSet from = word.get(i);
        CharSet to = high.terminals().get(i);
        word.set(i, to);
        if (word.equals(high.terminals())
            && from.size() + to.size() == 2
            && from.first() < to.first()) {
          word.set(i, CharSet.range(from.first(), to.first()));
          productions.remove(productions.lastIndexOf(low));
          productions.add(new Production(low.left(), word, low.nonterminal()));
          return;
        }
        word.set(i, from);
      }
    }
    throw new LexlabException(
        source
            .error(all.get(at).start(), all.get(at).end(), "it is not clear what this leaves out")
            .withHint(
                "its neighbours must differ in one terminal, as in aB | … | zB; or use [a-z]B"));
  }

  /** Among nonterminals such as "digits", the terminals "digts" are more likely a slip. */
  private void checkSpelling(Alternative alternative) {
    if (words.isEmpty() || warnings.size() >= MOST_WARNINGS) {
      return;
    }
    int at = alternative.start();
    for (String word : written(alternative).split(" ", -1)) {
      int start = at;
      if (word.matches("\\p{L}{3,}") && !numbers.containsKey(word)) {
        Spelling.nearest(word, words)
            .map(near -> "did you mean " + near + "? Else quote it")
            .ifPresent(
                hint -> warn(start, start + word.length(), "this is read as terminals", hint));
      }
      at += word.length() + 1;
    }
  }

  /** In S → (a|b)S the parentheses are terminals, which is hardly what was meant. */
  private void checkParentheses(List<Alternative> alternatives) {
    int open = -1;
    for (Alternative alternative : alternatives) {
      String written = written(alternative).replaceAll("\"[^\"]*\"|'.'|\\[[^]]*]|\\\\.", "");
      if (open >= 0 && written.indexOf(')') > 0 && !written.contains("(")) {
        warn(
            open,
            open + 1,
            "parentheses are terminals and group nothing",
            "write aS | bS, or [ab]S");
        return;
      }
      if (written.matches("[^)]*\\([^)]+")) {
        open = text.indexOf('(', alternative.start());
      }
    }
  }

  private void warn(int start, int end, String message, String hint) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(source.warning(start, end, message).withHint(hint));
    }
  }

  private String written(Alternative alternative) {
    return text.substring(alternative.start(), alternative.end());
  }
}
