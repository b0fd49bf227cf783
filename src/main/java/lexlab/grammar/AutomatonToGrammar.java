package lexlab.grammar;

import static lexlab.grammar.Production.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Origin;
import lexlab.automata.Step;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Internal;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * An automaton in, a right-linear grammar out, as in "Регулярные грамматики", section 2.5: δ(A, a)
 * = B gives A → aB, and A → a too if B is final; then useless nonterminals go. The start symbol
 * derives ε directly only if it stands on no right side.
 */
@Internal
public final class AutomatonToGrammar {
  private static final Pattern GOOD_NAME = Pattern.compile("[A-Z][0-9₀-₉]{0,9}'{0,3}");
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRTUVWXYZ";

  /** A class of at most this many symbols is written as one production for each. */
  private static final int LISTED = 4;

  /** The origin of such a grammar. Its steps are a {@link Written}, then {@link Useless}'s. */
  public record Converted(Automaton automaton, boolean keepsNames) implements Origin {
    @Override
    public void replay(Consumer<Step> observer) {
      construct(this, observer);
    }
  }

  /** What a transition gave. */
  public record Yield(Transition transition, List<Production> productions) {}

  /**
   * The grammar before anything is removed.
   *
   * @param grammar that grammar
   * @param nonterminals the number of each state's nonterminal
   * @param yields what each transition gave
   */
  public record Written(Grammar grammar, List<Integer> nonterminals, List<Yield> yields)
      implements Step {}

  private AutomatonToGrammar() {}

  /** A grammar for any language. A pattern goes by way of its minimal DFA, unless that is huge. */
  public static Grammar convert(Language language) {
    if (language instanceof Grammar grammar) {
      return grammar;
    } else if (language instanceof ScannerForm form) {
      return construct(new Converted(form.dfa(), true), null);
    } else if (language instanceof Automaton automaton) {
      return construct(new Converted(automaton, true), null);
    }
    return construct(new Converted(smallAutomaton(language.toNfa()), false), null);
  }

  private static Automaton smallAutomaton(Nfa nfa) {
    long most = Math.min(Limit.STATES.get(), 1000 + 4L * nfa.stateCount());
    try {
      return Limit.within(Map.of(Limit.STATES, most), () -> Minimization.minimize(nfa));
    } catch (LimitException exponential) {
      return nfa;
    }
  }

  private static Grammar construct(Converted origin, @Nullable Consumer<Step> observer) {
    Automaton automaton = origin.automaton();
    int[] starts = automaton.starts();
    boolean acceptsEmpty = Arrays.stream(starts).anyMatch(automaton::isFinal);
    boolean newStart = starts.length != 1 || (acceptsEmpty && isEntered(automaton, starts[0]));
    List<Integer> numbers =
        IntStream.range(0, automaton.stateCount())
            .mapToObj(s -> newStart || s < starts[0] ? s + 1 : s == starts[0] ? 0 : s)
            .toList();
    List<Production> productions = new ArrayList<>();
    List<Yield> yields = new ArrayList<>();
    for (int state = 0; state < automaton.stateCount(); state++) {
      Work.tick("states converted", state);
      for (Transition transition : automaton.transitionsFrom(state)) {
        List<Production> made = new ArrayList<>();
        for (List<CharSet> word : words(transition.symbols())) {
          made.add(new Production(numbers.get(state), word, numbers.get(transition.to())));
          if (automaton.isFinal(transition.to())) {
            made.add(new Production(numbers.get(state), word, NONE));
          }
        }
        productions.addAll(made);
        if (newStart && automaton.isStart(state)) {
          made.forEach(p -> productions.add(new Production(0, p.terminals(), p.nonterminal())));
        }
        Limit.RESULTS.check(productions.size(), "the grammar");
        if (observer != null) {
          yields.add(new Yield(transition, made));
        }
      }
    }
    if (acceptsEmpty) {
      productions.add(new Production(0, List.of(), NONE));
    }
    Grammar whole = new Grammar(names(origin, numbers, newStart), productions, false, null);
    if (observer != null) {
      observer.accept(new Written(whole, numbers, yields));
    }
    return Useless.construct(whole, observer).withOrigin(origin);
  }

  private static boolean isEntered(Automaton automaton, int state) {
    return IntStream.range(0, automaton.stateCount())
        .anyMatch(from -> automaton.transitionsFrom(from).stream().anyMatch(t -> t.to() == state));
  }

  /** The terminal words of a transition: ε, a few symbols, or a class; and each end marker. */
  private static List<List<CharSet>> words(CharSet symbols) {
    List<List<CharSet>> words = new ArrayList<>();
    CharSet listed = symbols;
    if (symbols.isEmpty()) {
      words.add(List.of());
    } else if (symbols.size() > LISTED && !EndMarkers.ALL.containsAll(symbols)) {
      words.add(List.of(symbols.minus(EndMarkers.ALL)));
      listed = symbols.intersect(EndMarkers.ALL);
    }
    for (int range = 0; range < listed.rangeCount(); range++) {
      for (int symbol = listed.from(range); symbol <= listed.to(range); symbol++) {
        words.add(List.of(CharSet.of(symbol)));
      }
    }
    return words;
  }

  /** The states' own names if all are capitals; else S, then A to Z, A1 to Z1 and so on. */
  private static List<String> names(Converted origin, List<Integer> numbers, boolean newStart) {
    String[] names = new String[numbers.size() + (newStart ? 1 : 0)];
    List<String> own =
        IntStream.range(0, numbers.size()).mapToObj(origin.automaton()::name).toList();
    if (origin.keepsNames() && own.stream().allMatch(name -> GOOD_NAME.matcher(name).matches())) {
      names[0] = Nonterminals.fresh("S", Set.copyOf(own));
      for (int state = 0; state < own.size(); state++) {
        names[numbers.get(state)] = own.get(state);
      }
    } else {
      Arrays.setAll(names, AutomatonToGrammar::standardName);
    }
    return List.of(names);
  }

  /** The name of the nonterminal with this number, where the start symbol has 0. */
  public static String standardName(int number) {
    int round = (number - 1) / LETTERS.length();
    return number == 0
        ? "S"
        : LETTERS.charAt((number - 1) % LETTERS.length()) + (round == 0 ? "" : "" + round);
  }
}
