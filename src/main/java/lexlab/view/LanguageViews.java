package lexlab.view;

import lexlab.automata.Automaton;
import lexlab.automata.Comparison;
import lexlab.automata.Completion;
import lexlab.automata.Dfa;
import lexlab.automata.EpsilonRemoval;
import lexlab.automata.Minimization;
import lexlab.automata.Origin;
import lexlab.automata.Product;
import lexlab.automata.Pumping;
import lexlab.automata.Run;
import lexlab.automata.Subsets;
import lexlab.regex.Definitions;
import lexlab.regex.Followpos;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import lexlab.regex.Thompson;
import org.jspecify.annotations.Nullable;

/** Presents automata, patterns and the answers about them, by handing each to its own view. */
final class LanguageViews implements Presenter {
  @Override
  public @Nullable Block show(Object value) {
    if (value instanceof Automaton automaton) {
      return AutomatonViews.show(automaton);
    } else if (value instanceof Regex regex) {
      return RegexViews.show(regex);
    } else if (value instanceof Run run) {
      return RunViews.show(run);
    } else if (value instanceof Comparison comparison) {
      return AnswerViews.show(comparison);
    } else if (value instanceof Pumping pumping) {
      return AnswerViews.show(pumping);
    }
    return value instanceof Definitions definitions ? RegexViews.show(definitions) : null;
  }

  @Override
  public @Nullable Block table(Object value) {
    if (value instanceof Regex regex) {
      return AutomatonTables.of(regex.toNfa());
    }
    return value instanceof Automaton automaton ? AutomatonTables.of(automaton) : null;
  }

  @Override
  public @Nullable Block draw(Object value) {
    if (value instanceof Regex regex) {
      return RegexViews.draw(regex);
    } else if (value instanceof Run run) {
      return AutomatonViews.draw(run.automaton());
    }
    return value instanceof Automaton automaton ? AutomatonViews.draw(automaton) : null;
  }

  @Override
  public @Nullable Block steps(Object value) {
    if (value instanceof Automaton automaton) {
      return steps(automaton.origin(), automaton);
    } else if (value instanceof Regex regex
        && regex.origin() instanceof StateElimination.Derived origin) {
      return EliminationSteps.of(origin, regex);
    } else if (value instanceof Run run) {
      return RunViews.steps(run);
    } else if (value instanceof Pumping pumping) {
      return AnswerViews.steps(pumping);
    }
    return value instanceof Definitions definitions ? RegexViews.steps(definitions) : null;
  }

  private static @Nullable Block steps(@Nullable Origin origin, Automaton result) {
    if (origin instanceof Thompson.Constructed constructed) {
      return ThompsonSteps.of(constructed, result);
    } else if (origin instanceof EpsilonRemoval.Removed removed) {
      return ConstructionSteps.epsilonRemoval(removed, result);
    } else if (origin instanceof Subsets.Determinized determinized) {
      return ConstructionSteps.subsets(determinized, (Dfa) result);
    } else if (origin instanceof Followpos.Direct direct) {
      return FollowposSteps.of(direct, (Dfa) result);
    } else if (origin instanceof Minimization.Minimized minimized) {
      return MinimizationSteps.of(minimized, (Dfa) result);
    } else if (origin instanceof Product.Paired paired) {
      return ConstructionSteps.product(paired, (Dfa) result);
    } else if (origin instanceof Completion.Completed completed) {
      return ConstructionSteps.completion(completed, (Dfa) result);
    } else if (origin instanceof Completion.Complemented complemented) {
      return ConstructionSteps.complement(complemented, (Dfa) result);
    }
    return null;
  }
}
