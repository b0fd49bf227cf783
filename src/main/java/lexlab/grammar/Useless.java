package lexlab.grammar;

import static lexlab.grammar.Production.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.text.Internal;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * A grammar in; the same without its unproductive nonterminals, and then without the unreachable
 * ones, out. In the other order some could remain. Linear in the grammar.
 */
@Internal
public final class Useless {
  /** The origin of such a grammar. Its steps are two {@link Pass}es. */
  public record Removed(Grammar source) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(source, observer);
    }
  }

  /**
   * One of the two passes.
   *
   * @param productive whether it looked for productive nonterminals, or else for reachable ones
   * @param before the grammar that it searched
   * @param rounds the nonterminals that each round found
   * @param removed the others
   * @param dropped the productions that went with them
   */
  public record Pass(
      boolean productive,
      Grammar before,
      List<List<String>> rounds,
      List<String> removed,
      List<Production> dropped)
      implements Step {}

  private Useless() {}

  /** The grammar without useless nonterminals. The start symbol always stays. */
  public static Grammar remove(Grammar grammar) {
    return construct(grammar, null).withOrigin(new Removed(grammar));
  }

  static Grammar construct(Grammar grammar, @Nullable Consumer<Step> observer) {
    List<List<Production>> uses = grammar.group(Production::nonterminal);
    List<Integer> ends = uses.get(uses.size() - 1).stream().map(Production::left).toList();
    Grammar productive = keep(grammar, rounds(ends, uses::get, Production::left), true, observer);
    List<List<Integer>> reached = rounds(List.of(0), productive::rulesOf, Production::nonterminal);
    return keep(productive, reached, false, observer);
  }

  /** A breadth-first search, level by level. */
  private static List<List<Integer>> rounds(
      List<Integer> first, IntFunction<List<Production>> links, ToIntFunction<Production> follow) {
    List<List<Integer>> rounds = new ArrayList<>();
    BitSet found = new BitSet();
    for (List<Integer> round = first; !round.isEmpty(); ) {
      Work.tick("rounds", rounds.size());
      List<Integer> distinct = round.stream().distinct().sorted().toList();
      distinct.forEach(found::set);
      rounds.add(distinct);
      round =
          distinct.stream()
              .flatMap(nonterminal -> links.apply(nonterminal).stream())
              .map(follow::applyAsInt)
              .filter(next -> next != NONE && !found.get(next))
              .toList();
    }
    return rounds;
  }

  private static Grammar keep(
      Grammar grammar,
      List<List<Integer>> rounds,
      boolean productive,
      @Nullable Consumer<Step> observer) {
    BitSet found = new BitSet();
    rounds.forEach(round -> round.forEach(found::set));
    List<String> all = grammar.nonterminals();
    List<String> names = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    int[] numbers = new int[all.size()];
    for (int n = 0; n < all.size(); n++) {
      numbers[n] = names.size();
      (found.get(n) || n == 0 ? names : removed).add(all.get(n));
    }
    List<Production> kept = new ArrayList<>();
    List<Production> dropped = new ArrayList<>();
    for (Production p : grammar.rules()) {
      if (found.get(p.left()) && (!p.hasNonterminal() || found.get(p.nonterminal()))) {
        int inner = p.hasNonterminal() ? numbers[p.nonterminal()] : NONE;
        kept.add(new Production(numbers[p.left()], p.terminals(), inner));
      } else {
        dropped.add(p);
      }
    }
    if (observer != null) {
      List<List<String>> named =
          rounds.stream().map(round -> round.stream().map(all::get).toList()).toList();
      observer.accept(new Pass(productive, grammar, named, removed, dropped));
    }
    return new Grammar(names, kept, grammar.growsLeft(), null);
  }
}
