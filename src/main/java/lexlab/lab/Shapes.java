package lexlab.lab;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Operations;
import lexlab.automata.Transition;
import lexlab.grammar.Grammar;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Work;

/** What keeps an answer with the right language from having the form that a task asks for. */
final class Shapes {
  private Shapes() {}

  /** The fault, as the rest of a sentence that starts "right language, but". */
  static Optional<String> fault(Task task, Language answer) {
    Kind kind = task.kind();
    if (kind.form == Form.AUTOMATON && answer instanceof Automaton automaton) {
      return fault(kind, automaton.toNfa()).or(() -> size(automaton, task.mostStates()));
    }
    if (kind.form == Form.PATTERN && answer instanceof Regex regex) {
      return unless(
          kind != Kind.CLASS || regex.tree().kind() == Node.Kind.CHARS,
          "not one class: write it in a single pair of brackets.");
    }
    if (kind.form == Form.GRAMMAR && answer instanceof Grammar grammar) {
      return unless(
              kind != Kind.RIGHT_LINEAR || grammar.isRightLinear(),
              "not right-linear: its nonterminals stand before the terminals.")
          .or(
              () ->
                  unless(
                      kind != Kind.LEFT_LINEAR || grammar.isLeftLinear(),
                      "not left-linear: its nonterminals stand after the terminals."));
    }
    return Optional.of(Marking.otherForm(task, answer));
  }

  private static Optional<String> unless(boolean fine, String fault) {
    return fine ? Optional.empty() : Optional.of(fault);
  }

  private static Optional<String> size(Automaton automaton, int most) {
    return unless(
        automaton.stateCount() <= most,
        "it has " + automaton.stateCount() + " states, and the task allows " + most + ".");
  }

  private static Optional<String> fault(Kind kind, Nfa nfa) {
    if (kind == Kind.NFA) {
      return Optional.empty();
    }
    if (kind == Kind.EPSILON_FREE_NFA) {
      return epsilon(nfa);
    }
    Optional<String> choice = starts(nfa).or(() -> epsilon(nfa)).or(() -> choice(nfa));
    if (choice.isPresent() || kind == Kind.DFA) {
      return choice.map(why -> "not deterministic: " + why);
    }
    return unreachable(nfa).or(() -> twins(Dfa.of(nfa))).map(why -> "not minimal: " + why);
  }

  private static Optional<String> starts(Nfa nfa) {
    return unless(nfa.starts().length == 1, "it has " + nfa.starts().length + " start states.");
  }

  private static Optional<String> epsilon(Nfa nfa) {
    return IntStream.range(0, nfa.stateCount())
        .filter(state -> nfa.transitionsFrom(state).stream().anyMatch(Transition::isEpsilon))
        .mapToObj(state -> "state " + nfa.name(state) + " has an ε-transition.")
        .findFirst();
  }

  private static Optional<String> choice(Nfa nfa) {
    for (int state = 0; state < nfa.stateCount(); state++) {
      CharSet seen = CharSet.EMPTY;
      for (Transition transition : nfa.transitionsFrom(state)) {
        Work.check();
        CharSet twice = seen.intersect(transition.symbols());
        if (!twice.isEmpty()) {
          int symbol = twice.sample();
          List<String> to = nfa.names(nfa.move(new int[] {state}, symbol));
          return Optional.of(
              "on %s, state %s goes both to %s and to %s."
                  .formatted(Escapes.visible(symbol), nfa.name(state), to.get(0), to.get(1)));
        }
        seen = seen.union(transition.symbols());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> unreachable(Nfa nfa) {
    boolean[] reachable = Operations.reachable(nfa);
    return IntStream.range(0, reachable.length)
        .filter(state -> !reachable[state])
        .mapToObj(state -> "no word leads to state " + nfa.name(state) + ".")
        .findFirst();
  }

  /** Two equivalent states. One dead state is no fault: books differ on whether to draw it. */
  private static Optional<String> twins(Dfa dfa) {
    boolean[] useful = Operations.useful(dfa.toNfa());
    int[] dead = IntStream.range(0, useful.length).filter(state -> !useful[state]).toArray();
    Dfa minimal = Minimization.minimize(dfa);
    Dfa.Members members = Objects.requireNonNull(minimal.members());
    return Stream.concat(
            IntStream.range(0, minimal.stateCount()).mapToObj(members.of()), Stream.of(dead))
        .filter(group -> group.length > 1)
        .map(group -> "states " + dfa.name(group[0]) + " and " + dfa.name(group[1]))
        .map(pair -> pair + " are equivalent.")
        .findFirst();
  }
}
