package lexlab.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Minimization;
import lexlab.automata.Minimizer;
import lexlab.automata.Nfa;
import lexlab.automata.Subsets;
import lexlab.text.CharSet;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import org.jspecify.annotations.Nullable;

/** Reads an automaton from JSON, with the chain of those that its states were made from. */
final class JsonAutomata {
  private final Function<Json, CharSet> label;

  JsonAutomata(Function<Json, CharSet> label) {
    this.label = label;
  }

  Automaton read(Json json) {
    List<Json> sources = json.optional("sources").map(Json::items).orElse(List.of());
    Automaton source = null;
    for (int i = sources.size() - 1; i >= 0; i--) {
      source = automaton(sources.get(i), source);
    }
    return automaton(json, source);
  }

  static List<String> names(List<Json> states) {
    Set<String> names = new LinkedHashSet<>();
    for (Json state : states) {
      if (!names.add(state.get("name").string())) {
        throw state.get("name").error("is that of an earlier state");
      }
    }
    return List.copyOf(names);
  }

  private Automaton automaton(Json json, @Nullable Automaton source) {
    List<Json> states = json.get("states").items();
    Nfa nfa = nfa(json, states);
    if (!json.get("kind").string().equals("dfa")) {
      return nfa;
    }
    if (!nfa.isDeterministic()) {
      throw json.error("is called a DFA, but has ε, a choice or not just one start state");
    }
    Dfa plain = Dfa.of(nfa);
    if (source == null) {
      return plain;
    }
    List<int[]> members = new ArrayList<>();
    for (Json state : states) {
      members.add(
          state.get("members").items().stream()
              .mapToInt(member -> member.below(source.stateCount()))
              .sorted()
              .toArray());
    }
    Dfa dfa = withMembers(plain, new Dfa.Members(source, members::get));
    return json.optional("madeBy")
        .flatMap(how -> remade(how.string(), source, dfa.stateCount()))
        .filter(remade -> same(remade, dfa))
        .orElse(dfa);
  }

  private Nfa nfa(Json json, List<Json> states) {
    if (states.isEmpty()) {
      throw json.get("states").error("is empty");
    }
    Nfa.Builder nfa = new Nfa.Builder().names(names(states)::get);
    for (Json state : states) {
      int number = nfa.addState();
      if (state.only("name", "start", "final", "tag", "members").flag("start")) {
        nfa.addStart(number);
      }
      if (state.flag("final")) {
        nfa.setTag(number, state.optional("tag").map(t -> t.below(Integer.MAX_VALUE)).orElse(0));
      }
    }
    json.optional("alphabet")
        .ifPresent(all -> all.items().stream().map(label).forEach(nfa::declare));
    for (Json transition : json.get("transitions").items()) {
      List<Json> parts = transition.items(3, 3);
      int from = parts.get(0).below(states.size());
      int to = parts.get(2).below(states.size());
      CharSet symbols = label.apply(parts.get(1));
      if (symbols.isEmpty()) {
        nfa.addEpsilon(from, to);
      } else {
        nfa.addEdge(from, symbols, to);
      }
    }
    return nfa.build();
  }

  private static Dfa withMembers(Dfa dfa, Dfa.Members members) {
    Dfa.Builder copy = new Dfa.Builder(dfa.alphabet()).start(dfa.start()).names(dfa::name);
    for (int state = 0; state < dfa.stateCount(); state++) {
      copy.addState(dfa.tag(state));
      for (int c = 0; c < dfa.alphabet().size(); c++) {
        copy.set(state, c, dfa.next(state, c));
      }
    }
    return copy.members(members).build();
  }

  /**
   * Runs the construction that the file names. Only a result that it confirms shows steps and is
   * called minimal, so an edited file cannot claim either.
   */
  private static Optional<Dfa> remade(String how, Automaton source, int states) {
    if (!how.equals("SUBSETS")) {
      return Arrays.stream(Minimizer.values())
          .filter(minimizer -> minimizer.name().equals(how) && source instanceof Dfa)
          .findFirst()
          .flatMap(
              minimizer ->
                  within(Limit.STATES.get(), () -> Minimization.minimize(source, minimizer)));
    }
    return within(states, () -> Subsets.determinize(source));
  }

  private static Optional<Dfa> within(long states, Supplier<Dfa> construction) {
    try {
      return Optional.of(Limit.within(Map.of(Limit.STATES, states), construction));
    } catch (LimitException larger) {
      return Optional.empty();
    }
  }

  private static boolean same(Dfa a, Dfa b) {
    return a.stateCount() == b.stateCount()
        && a.start() == b.start()
        && a.alphabet().classes().equals(b.alphabet().classes())
        && IntStream.range(0, a.stateCount())
            .allMatch(
                s ->
                    a.name(s).equals(b.name(s))
                        && a.tag(s) == b.tag(s)
                        && a.transitionsFrom(s).equals(b.transitionsFrom(s)));
  }
}
