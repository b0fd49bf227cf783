package lexlab.grammar;

import static lexlab.grammar.Production.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.text.Internal;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * A right-linear grammar in, a left-linear one for the same language out; or the other way.
 *
 * <p>A nonterminal that stood for the rest of a word comes to stand for its beginning: A → wB turns
 * into B → Aw, and A → w into Z → Aw for the new start symbol Z. The old start symbol stands for
 * the empty beginning too, so each of its productions also gives one without it. The way back is
 * the mirror image.
 */
@Internal
public final class Linearity {
  /** The origin of such a grammar. Its steps are one {@link Turn} for each production. */
  public record Turned(Grammar source) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(source, observer);
    }
  }

  /** A production of the source, and those of the result that it gave. */
  public record Turn(Production production, List<Production> results) implements Step {}

  private Linearity() {}

  /** The grammar itself if it is left-linear, else one that is. */
  public static Grammar toLeft(Grammar grammar) {
    return grammar.isLeftLinear() ? grammar : construct(grammar, null);
  }

  /** The grammar itself if it is right-linear, else one that is. */
  public static Grammar toRight(Grammar grammar) {
    return grammar.isRightLinear() ? grammar : construct(grammar, null);
  }

  private static Grammar construct(Grammar grammar, @Nullable Consumer<Step> observer) {
    // A start symbol that is on no right side drops out, and the new one takes its name.
    boolean recursive = grammar.rules().stream().anyMatch(p -> p.nonterminal() == 0);
    int shift = recursive ? 1 : 0;
    List<String> names = new ArrayList<>(grammar.nonterminals());
    if (recursive) {
      names.add(0, Nonterminals.fresh(grammar.start(), new HashSet<>(names)));
    }
    List<Production> productions = new ArrayList<>();
    for (Production production : grammar.rules()) {
      Work.tick("productions turned", productions.size());
      int left = production.hasNonterminal() ? production.nonterminal() + shift : 0;
      List<Production> results = new ArrayList<>();
      if (production.left() != 0 || recursive) {
        results.add(new Production(left, production.terminals(), production.left() + shift));
      }
      if (production.left() == 0) {
        results.add(new Production(left, production.terminals(), NONE));
      }
      productions.addAll(results);
      if (observer != null) {
        observer.accept(new Turn(production, results));
      }
    }
    return new Grammar(names, productions, !grammar.growsLeft(), new Turned(grammar));
  }
}
