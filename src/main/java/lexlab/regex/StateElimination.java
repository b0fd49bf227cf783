package lexlab.regex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Operations;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * An automaton in, a short expression out.
 *
 * <p>The length of the result depends less on the simplifier than on the automaton and on the order
 * of elimination. So three automata are tried: the given one, the minimal DFA, and the minimal DFA
 * of the reversed language turned back, which is what gives (a|b)*abb. Of a small one, all orders
 * are tried. The shortest result wins, and the given automaton on a tie.
 */
@Internal
public final class StateElimination {
  /** Up to this many states, every order is tried. */
  private static final int FEW_STATES = 5;

  /** A DFA is not tried if building it takes this many states more than twice the given ones. */
  private static final int SPARE_STATES = 1000;

  /** Which automaton the states were eliminated from. */
  public enum Route {
    /** The given automaton, or the NFA of the given description. */
    GIVEN,
    /** The minimal DFA. */
    MINIMAL,
    /** The reverse of the minimal DFA of the reversed language. */
    REVERSED
  }

  /**
   * The origin of a computed expression. Its steps are one {@link Prepared}, then one {@link
   * Eliminated} for each useful state. For n states, number n is the new start and n + 1 the new
   * final state.
   */
  public record Derived(Route route, Automaton automaton, List<Integer> order) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      new Elimination(automaton, new Simplifier(), Integer.MAX_VALUE, observer).run(order);
    }
  }

  /** An arrow that carries an expression. */
  public record Arc(int from, Node label, int to) {}

  /** The arrows at first: those between useful states, and ε from the new start and to the end. */
  public record Prepared(List<Arc> arcs) implements Step {}

  /** A new label: {@code after = before | entry loop* exit}, simplified. No arrow is ∅. */
  public record Bypass(int from, int to, Node before, Node entry, Node exit, Node after) {}

  /** A state goes, with its loop (∅ if none); then come the new labels, and all arrows left. */
  public record Eliminated(int state, Node loop, List<Bypass> bypasses, List<Arc> arcs)
      implements Step {}

  private record Result(Derived origin, Term term) {}

  private @Nullable Result best;
  private @Nullable LimitException refusal;

  private StateElimination() {}

  /** The shortest expression found. */
  public static Regex toRegex(Language language) {
    Automaton given = Automaton.of(language);
    List<Derived> routes = new ArrayList<>(List.of(new Derived(Route.GIVEN, given, List.of())));
    addIfSmall(routes, Route.MINIMAL, () -> Minimization.minimize(given));
    addIfSmall(
        routes,
        Route.REVERSED,
        () -> Operations.reverse(Minimization.minimize(Operations.reverse(given))));
    // The smallest first: its result bounds the work spent on the others.
    routes.sort(Comparator.comparingInt(route -> route.automaton.stateCount()));
    StateElimination search = new StateElimination();
    routes.forEach(search::tryOrders);
    return search.result();
  }

  /** The expression from eliminating these states of this very automaton first, in this order. */
  public static Regex toRegex(Language language, List<String> order) {
    Automaton given = Automaton.of(language);
    StateElimination search = new StateElimination();
    search.attempt(new Derived(Route.GIVEN, given, order.stream().map(given::state).toList()));
    return search.result();
  }

  private static void addIfSmall(List<Derived> routes, Route route, Supplier<Automaton> build) {
    long most =
        Math.min(Limit.STATES.get(), 2L * routes.get(0).automaton.stateCount() + SPARE_STATES);
    try {
      routes.add(new Derived(route, Limit.within(Map.of(Limit.STATES, most), build), List.of()));
    } catch (LimitException tooLarge) {
      // An automaton that large would not give the shortest expression.
    }
  }

  private void tryOrders(Derived route) {
    attempt(route);
    int states = route.automaton.stateCount();
    if (states <= FEW_STATES) {
      List<List<Integer>> orders = List.of(List.of());
      for (int state = 0; state < states; state++) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> order : orders) {
          for (int at = state; at >= 0; at--) {
            longer.add(new ArrayList<>(order));
            longer.get(longer.size() - 1).add(at, state);
          }
        }
        orders = longer;
      }
      orders.forEach(order -> attempt(new Derived(route.route, route.automaton, order)));
    }
  }

  private void attempt(Derived plan) {
    try {
      long most = best == null ? Integer.MAX_VALUE : best.term.size();
      Elimination elimination = new Elimination(plan.automaton, new Simplifier(), most, null);
      Term term = elimination.run(plan.order);
      if (best == null
          || term.cost() < best.term.cost()
          || (term.cost() == best.term.cost() && plan.route.compareTo(best.origin.route) < 0)) {
        best = new Result(new Derived(plan.route, plan.automaton, elimination.order()), term);
      }
    } catch (LimitException tooLarge) {
      refusal = tooLarge;
    }
  }

  private Regex result() {
    if (best == null) {
      throw Objects.requireNonNull(refusal);
    }
    return new Regex(best.term.tree, null, -1, best.origin);
  }
}
