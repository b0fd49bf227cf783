package lexlab.view;

import java.util.List;
import lexlab.automata.Nfa;
import lexlab.grammar.Derivation;
import lexlab.grammar.Grammar;
import lexlab.grammar.GrammarToNfa;
import lexlab.grammar.Production;
import lexlab.grammar.Scan;
import lexlab.grammar.ScannerForm;
import org.jspecify.annotations.Nullable;

/** Presents grammars, and hands their derivations, constructions and scanner forms on. */
final class GrammarViews implements Presenter {
  private static final int MOST_ALTERNATIVES = 60;
  private static final int LONGEST_LINE = 800;

  @Override
  public @Nullable Block show(Object value) {
    if (value instanceof Grammar grammar) {
      return Block.of(Block.paragraph(summary(grammar)), lines(grammar));
    } else if (value instanceof Derivation derivation) {
      return DerivationViews.show(derivation);
    } else if (value instanceof ScannerForm form) {
      return ScannerFormViews.show(form);
    }
    return value instanceof Scan scan ? ScannerFormViews.show(scan) : null;
  }

  @Override
  public @Nullable Block table(Object value) {
    if (value instanceof Grammar grammar) {
      List<Production> rules = grammar.rules();
      return Table.with()
          .right("no.")
          .left("production")
          .build(rules.size(), i -> Table.row(i + 1, production(grammar, rules.get(i))));
    }
    return value instanceof ScannerForm form ? AutomatonTables.of(form.dfa()) : null;
  }

  @Override
  public @Nullable Block draw(Object value) {
    if (value instanceof Grammar grammar) {
      return AutomatonViews.draw(grammar.toNfa());
    } else if (value instanceof Derivation derivation) {
      return DerivationViews.picture(derivation);
    }
    return value instanceof ScannerForm form ? AutomatonViews.draw(form.dfa()) : null;
  }

  @Override
  public @Nullable Block steps(Object value) {
    if (value instanceof Grammar grammar) {
      return GrammarSteps.of(grammar);
    } else if (value instanceof Nfa nfa && nfa.origin() instanceof GrammarToNfa.Converted origin) {
      return GrammarSteps.toNfa(origin, nfa);
    } else if (value instanceof Derivation derivation) {
      return DerivationViews.steps(derivation);
    } else if (value instanceof ScannerForm form) {
      return ScannerFormViews.steps(form);
    }
    return value instanceof Scan scan ? ScannerFormViews.show(scan) : null;
  }

  private static String summary(Grammar grammar) {
    return (grammar.isRightLinear() ? "Right" : "Left")
        + "-linear grammar, "
        + Phrases.count(grammar.nonterminals().size(), "nonterminal")
        + ", "
        + Phrases.count(grammar.rules().size(), "production");
  }

  /** Returns a line for each nonterminal. */
  static Block lines(Grammar grammar) {
    List<String> names = grammar.nonterminals();
    return new Block.Items(
        new LazyList<>(names.size(), n -> line(grammar, names.get(n), grammar.rulesOf(n))));
  }

  /** Returns {@code A → a | bB}, cut short if it is very long. */
  static Text line(Grammar grammar, String left, List<Production> productions) {
    List<Production> shown =
        productions.subList(0, Math.min(productions.size(), MOST_ALTERNATIVES));
    String whole = left + " → " + grammar.alternatives(shown);
    String line = Phrases.clip(whole, LONGEST_LINE);
    if (shown.size() == productions.size() && line.equals(whole)) {
      return Text.code(line);
    }
    String count = Phrases.count(productions.size(), "alternative");
    return Text.of(Text.code(line), Text.muted(" … → " + count + "; .text() has it all"));
  }

  static Text production(Grammar grammar, Production production) {
    return Text.code(Phrases.clip(grammar.write(production), LONGEST_LINE));
  }
}
