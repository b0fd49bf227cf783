package lexlab.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import lexlab.text.PlainText;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A regular grammar: right-linear, with productions A → wB and A → w, or left-linear, with A → Bw
 * and A → w, where w is any word of terminals. The first nonterminal is the start symbol.
 */
public final class Grammar implements Language {
  private final List<String> names;
  private final List<Production> productions;
  private final List<List<Production>> byLeft;
  private final boolean leftLinear;
  private final GrammarPrinter printer;
  private final @Nullable Origin origin;
  private volatile @Nullable Nfa nfa;

  Grammar(
      List<String> names,
      List<Production> productions,
      boolean leftLinear,
      @Nullable Origin origin) {
    this.names = List.copyOf(names);
    this.productions = productions.stream().distinct().toList();
    this.leftLinear = leftLinear;
    this.origin = origin;
    byLeft = group(Production::left);
    printer = new GrammarPrinter(this.names, leftLinear);
  }

  /** Reads the notation of docs/grammars.md. */
  @Internal
  public static Grammar parse(Source source) {
    return new GrammarParser(source).parse();
  }

  /** Whether a text opens as a grammar does, with a name and an arrow. */
  @Internal
  public static boolean resembles(String line) {
    return GrammarParser.opensProduction(line);
  }

  /** The start symbol. */
  public String start() {
    return names.get(0);
  }

  /** The nonterminals, the start symbol first. */
  public List<String> nonterminals() {
    return names;
  }

  /** The productions, one alternative each, as in {@code S → dA}. */
  public List<String> productions() {
    return byLeft.stream().flatMap(List::stream).map(this::write).toList();
  }

  /** Whether no nonterminal stands after a terminal. */
  public boolean isLeftLinear() {
    return leftLinear || !hasSides();
  }

  /** Whether no nonterminal stands before a terminal. */
  public boolean isRightLinear() {
    return !leftLinear || !hasSides();
  }

  private boolean hasSides() {
    return productions.stream().anyMatch(p -> p.hasNonterminal() && !p.terminals().isEmpty());
  }

  /** The whole grammar, a line for each nonterminal, as {@code grammar} reads it. */
  public String text() {
    return IntStream.range(0, names.size())
        .mapToObj(n -> names.get(n) + " → " + alternatives(byLeft.get(n)) + "\n")
        .collect(Collectors.joining());
  }

  /** The productions as data, in the order in which they were given. */
  @Internal
  public List<Production> rules() {
    return productions;
  }

  /** The productions of one nonterminal. */
  @Internal
  public List<Production> rulesOf(int nonterminal) {
    return byLeft.get(nonterminal);
  }

  /** Whether a production's nonterminal stands before its terminals. */
  @Internal
  public boolean growsLeft() {
    return leftLinear;
  }

  /** A production in this grammar's notation. */
  @Internal
  public String write(Production production) {
    return names.get(production.left()) + " → " + printer.rightSide(production);
  }

  /** Right sides in this grammar's notation, with bars between them; ∅ for none. */
  @Internal
  public String alternatives(List<Production> some) {
    return some.isEmpty()
        ? "∅"
        : some.stream().map(printer::rightSide).collect(Collectors.joining(" | "));
  }

  /** How this was built, or null if it was typed. */
  @Internal
  public @Nullable Origin origin() {
    return origin;
  }

  /** The productions by a nonterminal's number; those whose key is NONE are in one more list. */
  List<List<Production>> group(ToIntFunction<Production> key) {
    List<List<Production>> groups = new ArrayList<>();
    for (int n = 0; n <= names.size(); n++) {
      groups.add(new ArrayList<>(0));
    }
    for (Production production : productions) {
      int number = key.applyAsInt(production);
      groups.get(number == Production.NONE ? names.size() : number).add(production);
    }
    groups.replaceAll(List::copyOf);
    return groups;
  }

  Grammar withOrigin(Origin how) {
    return new Grammar(names, productions, leftLinear, how);
  }

  @Override
  public Nfa toNfa() {
    Nfa known = nfa;
    if (known == null) {
      known = GrammarToNfa.construct(this, null);
      nfa = known;
    }
    return known;
  }

  @Override
  public CharSet symbols() {
    CharSet.Builder all = new CharSet.Builder();
    productions.forEach(production -> production.terminals().forEach(all::add));
    return all.build();
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
