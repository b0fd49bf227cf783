package lexlab.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A grammar in, an NFA whose states are its nonterminals out, as in "Регулярные грамматики",
 * section 2.5.
 *
 * <p>Right-linear: A → aB leads from A to B, and A → a to a new final state #; A → ε makes A final.
 * Left-linear: A → Ba leads from B to A, and A → a from a new start state H; the start symbol is
 * final. The states within a production of several terminals are called A.1, A.2 and so on.
 */
@Internal
public final class GrammarToNfa {
  /** The origin of a grammar's NFA. Its steps are one {@link Path} for each production. */
  public record Converted(Grammar grammar) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(grammar, observer);
    }
  }

  /** The transitions that a production became; none if it made its left side final. */
  public record Path(Production production, List<Transition> transitions) implements Step {}

  private GrammarToNfa() {}

  static Nfa construct(Grammar grammar, @Nullable Consumer<Step> observer) {
    boolean left = grammar.growsLeft();
    List<String> names = new ArrayList<>(grammar.nonterminals());
    int extra = names.size();
    names.add(Nonterminals.fresh(left ? "H" : "#", new HashSet<>(names)));
    Nfa.Builder nfa = new Nfa.Builder();
    nfa.addStates(names.size());
    nfa.addStart(left ? extra : 0).setFinal(left ? 0 : extra);
    int[] innerStates = new int[extra];
    for (Production production : grammar.rules()) {
      int own = production.left();
      int other = production.hasNonterminal() ? production.nonterminal() : extra;
      int from = left ? other : own;
      int last = left ? own : other;
      List<CharSet> word = production.terminals();
      List<Transition> path = new ArrayList<>();
      if (word.isEmpty() && last == extra) {
        nfa.setFinal(own);
      } else if (word.isEmpty()) {
        nfa.addEpsilon(from, last);
        path.add(new Transition(from, CharSet.EMPTY, last));
      }
      for (int i = 0; i < word.size(); i++) {
        int to = last;
        if (i + 1 < word.size()) {
          to = nfa.addState();
          innerStates[own]++;
          names.add(names.get(own) + "." + innerStates[own]);
        }
        nfa.addEdge(from, word.get(i), to);
        path.add(new Transition(from, word.get(i), to));
        from = to;
      }
      if (observer != null) {
        observer.accept(new Path(production, path));
      }
    }
    return nfa.names(names::get).origin(new Converted(grammar)).build();
  }
}
