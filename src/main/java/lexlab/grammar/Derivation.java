package lexlab.grammar;

import static lexlab.grammar.Production.NONE;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.IntArrayPool;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Pasted;
import lexlab.text.PlainText;
import lexlab.text.Work;

/**
 * A shortest derivation of a word, or the attempt that got furthest into it. Positions count
 * symbols from 0.
 *
 * <p>The word is read from the left. For a right-linear grammar that builds the tree top-down, from
 * the start symbol; for a left-linear one bottom-up, by reducing the word to the start symbol.
 */
public final class Derivation {
  /** A production that was applied, with the word's symbols for its classes; and their end. */
  private record Move(Production production, int end) {}

  /** The moves in reading order, how far any attempt got, and what it could have read there. */
  private record Outcome(List<Move> moves, boolean accepted, int position, CharSet expected) {}

  private final Grammar grammar;
  private final int[] symbols;
  private final Outcome outcome;
  private final boolean bottomUp;

  private Derivation(Grammar grammar, int[] symbols, Outcome outcome, boolean bottomUp) {
    this.grammar = grammar;
    this.symbols = symbols;
    this.outcome = outcome;
    this.bottomUp = bottomUp;
  }

  /** Derives a word, in time proportional to its length times the size of the grammar at worst. */
  @Internal
  public static Derivation of(Grammar grammar, String word) {
    CharSet alphabet = grammar.symbols();
    Pasted.warnOfLookAlikes(word, alphabet);
    int[] symbols = EndMarkers.symbols(word, alphabet);
    return new Derivation(
        grammar, symbols, new Search(grammar, symbols).run(), grammar.growsLeft());
  }

  /** The grammar. */
  public Grammar grammar() {
    return grammar;
  }

  /** The word. */
  public String word() {
    return spell(0, symbols.length);
  }

  /** Whether the grammar derives the word. */
  public boolean accepted() {
    return outcome.accepted;
  }

  /**
   * How many symbols were matched. If the word got stuck, that is the position of the fatal one.
   */
  public int position() {
    return outcome.position;
  }

  /** The terminals that could have come at {@link #position()}. */
  public CharSet expected() {
    return outcome.expected;
  }

  /** Whether the steps lead from the word to the start symbol. */
  public boolean isBottomUp() {
    return bottomUp;
  }

  /** The steps from the start symbol to the word. A failed attempt keeps its direction. */
  public Derivation topDown() {
    return accepted() ? new Derivation(grammar, symbols, outcome, false) : this;
  }

  /** The steps from the word to the start symbol. A failed attempt keeps its direction. */
  public Derivation bottomUp() {
    return accepted() ? new Derivation(grammar, symbols, outcome, true) : this;
  }

  /** The productions in the order of their use, with the word's own symbols in place of classes. */
  public List<String> productions() {
    return lazily(outcome.moves.size(), step -> grammar.write(production(step)));
  }

  /** The sentential forms: the first, and the one after each production. */
  public List<String> forms() {
    return lazily(outcome.moves.size() + 1, step -> form(step, symbols.length));
  }

  /** The production of a step. */
  @Internal
  public Production production(int step) {
    return outcome.moves.get(isReadingOrder() ? step : outcome.moves.size() - 1 - step).production;
  }

  /** The form after so many steps, with at most so many terminals next to its nonterminal. */
  @Internal
  public String form(int steps, int most) {
    int done = isReadingOrder() ? steps : outcome.moves.size() - steps;
    Move last = done == 0 ? null : outcome.moves.get(done - 1);
    int at = last == null ? 0 : last.end;
    List<String> names = grammar.nonterminals();
    if (grammar.growsLeft()) {
      int end = (int) Math.min(symbols.length, (long) at + most);
      String name = last == null ? "" : names.get(last.production.left());
      return name + spell(at, end) + (end < symbols.length ? "…" : "");
    }
    int nonterminal = last == null ? 0 : last.production.nonterminal();
    int start = Math.max(0, at - most);
    return (start > 0 ? "…" : "")
        + spell(start, at)
        + (nonterminal == NONE ? "" : names.get(nonterminal));
  }

  /** The number of symbols in the word. */
  @Internal
  public int length() {
    return symbols.length;
  }

  /** The word's symbols from one position up to another. */
  @Internal
  public String spell(int start, int end) {
    return Arrays.stream(symbols, start, end)
        .mapToObj(EndMarkers::spell)
        .collect(Collectors.joining());
  }

  private boolean isReadingOrder() {
    return bottomUp == grammar.growsLeft();
  }

  /** All forms together are quadratic in the word, so they are made on demand. */
  private static List<String> lazily(int size, IntFunction<String> element) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }

  /** A breadth-first search over pairs of a nonterminal, or none, and a position in the word. */
  private static final class Search {
    private final int[] symbols;
    private final boolean left;
    private final int none;
    private final List<List<Production>> choices;
    private final IntArrayPool pairs = new IntArrayPool();
    private final IntList parents = new IntList();
    private final IntList choicesMade = new IntList();
    private CharSet.Builder expected = new CharSet.Builder();
    private int furthest;
    private int furthestPair;

    Search(Grammar grammar, int[] symbols) {
      this.symbols = symbols;
      left = grammar.growsLeft();
      none = grammar.nonterminals().size();
      choices = grammar.group(left ? Production::nonterminal : Production::left);
    }

    Outcome run() {
      long most = Limit.RESULTS.get();
      int goal = NONE;
      reach(left ? none : 0, 0, NONE, NONE);
      for (int pair = 0; pair < pairs.size(); pair++) {
        Work.tick("sentential forms tried", pair);
        if (pair > most) {
          throw new LimitException(Limit.RESULTS.exceeded("the search for a derivation"));
        }
        int at = pairs.get(pair, 1);
        note(pair, at, CharSet.EMPTY);
        if (at == symbols.length && pairs.get(pair, 0) == (left ? 0 : none)) {
          goal = pair;
        }
        List<Production> productions = choices.get(pairs.get(pair, 0));
        for (int choice = 0; choice < productions.size(); choice++) {
          attempt(pair, at, choice, productions.get(choice));
        }
      }
      return new Outcome(
          moves(goal != NONE ? goal : furthestPair), goal != NONE, furthest, expected.build());
    }

    private void attempt(int pair, int start, int choice, Production production) {
      int at = start;
      for (CharSet terminal : production.terminals()) {
        if (at == symbols.length || !terminal.contains(symbols[at])) {
          note(pair, at, terminal);
          return;
        }
        at++;
      }
      int next = left ? production.left() : production.nonterminal();
      reach(next == NONE ? none : next, at, pair, choice);
    }

    private void reach(int nonterminal, int at, int parent, int choice) {
      if (pairs.internPair(nonterminal, at) == parents.size()) {
        parents.add(parent);
        choicesMade.add(choice);
      }
    }

    /** Keeps the attempt that got furthest; of those, one that could have gone on. */
    private void note(int pair, int at, CharSet wanted) {
      if (at > furthest) {
        furthest = at;
        furthestPair = pair;
        expected = new CharSet.Builder();
      }
      if (at == furthest && !wanted.isEmpty()) {
        expected.add(wanted);
        furthestPair = choices.get(pairs.get(furthestPair, 0)).isEmpty() ? pair : furthestPair;
      }
    }

    private List<Move> moves(int last) {
      List<Move> moves = new ArrayList<>();
      for (int pair = last; pair != 0; pair = parents.get(pair)) {
        Work.tick("steps traced", moves.size());
        int parent = parents.get(pair);
        Production used = choices.get(pairs.get(parent, 0)).get(choicesMade.get(pair));
        int end = pairs.get(pair, 1);
        List<CharSet> read =
            Arrays.stream(symbols, pairs.get(parent, 1), end).mapToObj(CharSet::of).toList();
        moves.add(new Move(new Production(used.left(), read, used.nonterminal()), end));
      }
      Collections.reverse(moves);
      return moves;
    }
  }
}
