package lexlab.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.automata.Alphabet;
import lexlab.automata.Automaton;
import lexlab.automata.Comparison;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Nfa;
import lexlab.automata.Queries;
import lexlab.automata.Run;
import lexlab.automata.Words;
import lexlab.grammar.Derivation;
import lexlab.grammar.Grammar;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Pasted;
import lexlab.view.Block;
import lexlab.view.Phrases;
import lexlab.view.RunViews;
import lexlab.view.Views;

/** Marks a pattern, an automaton, a grammar or a word: first by its language, then by its form. */
final class LanguageMarker {
  /** A pattern's run is shown on its minimal DFA, if the subset construction stays this small. */
  private static final long STATES_OF_A_SHOWN_DFA = 500;

  private LanguageMarker() {}

  static Optional<String> objection(Task task) {
    Language solution = (Language) task.solution();
    if (task.form() == Form.WORD && Queries.isEmpty(solution)) {
      return Optional.of("this language is empty, so no word could be right");
    }
    if (task.kind() == Kind.CLASS && !Comparison.subset(solution, anySymbol()).holds()) {
      return Optional.of("a class matches one character, and this has words of another length");
    }
    boolean deterministic = task.kind() == Kind.DFA || task.kind() == Kind.MINIMAL_DFA;
    if (deterministic && task.mostStates() < Integer.MAX_VALUE) {
      int least = Minimization.minimize(solution).stateCount();
      if (least > task.mostStates()) {
        return Optional.of("a DFA for this needs " + least + " states, more than the task allows");
      }
    }
    return Optional.empty();
  }

  private static Language anySymbol() {
    return new Regex(Node.chars(CharSet.ALL));
  }

  static Mark mark(Task task, Language answer) {
    Language solution = (Language) task.solution();
    Comparison comparison = Comparison.equivalent(answer, solution);
    if (comparison.holds()) {
      return Shapes.fault(task, answer)
          .map(fault -> Mark.wrong("right language, but ", fault))
          .orElseGet(() -> Mark.right("this is ", task.kind().noun, " for the language."));
    }
    String word = legible(comparison.counterexample().orElseThrow(), answer, solution);
    Mark mark =
        comparison.inFirst()
            ? Mark.wrong("it accepts ", Phrases.word(word), ", which is not in the language.")
            : Mark.wrong("it rejects ", Phrases.word(word), ", which is in the language.");
    return mark.on(word).noting(strangers(word, answer, solution)).showing(() -> run(answer, word));
  }

  static Mark word(Task task, String word) {
    Language solution = (Language) task.solution();
    Pasted.warnOfLookAlikes(word, solution.symbols());
    if (!solution.accepts(word)) {
      return Mark.wrong(Phrases.word(word), " is not such a word.");
    }
    String shortest = Words.first(solution, 1).get(0);
    if (task.kind() == Kind.SHORTEST_WORD && length(word, solution) > length(shortest, solution)) {
      return Mark.wrong(Phrases.word(word), " is such a word, but there is a shorter one.");
    }
    return Mark.right(Phrases.word(word), " is such a word.");
  }

  private static int length(String word, Language language) {
    return EndMarkers.symbols(word, language.symbols()).length;
  }

  /** The least word of {@code [^a]} is U+0000; a symbol that neither tells from it reads better. */
  private static String legible(String word, Language answer, Language solution) {
    Alphabet both = answer.toNfa().alphabet().refine(solution.toNfa().alphabet().classes());
    StringBuilder legible = new StringBuilder();
    for (int c : word.codePoints().toArray()) {
      legible.appendCodePoint(c <= ' ' ? both.get(both.classOf(c)).sample() : c);
    }
    return legible.toString();
  }

  /** Explains a symbol of the word that only one of the two languages mentions. */
  private static List<String> strangers(String word, Language answer, Language solution) {
    CharSet known = solution.symbols();
    CharSet used = answer.symbols();
    for (int c : EndMarkers.symbols(word, known.union(used))) {
      int twin = Pasted.twin(c);
      CharSet lacking = known.contains(c) ? used : known;
      if (twin >= 0 && !lacking.contains(c) && lacking.contains(twin)) {
        String yours = Pasted.name(known.contains(c) ? twin : c);
        String tasks = Pasted.name(known.contains(c) ? c : twin);
        return List.of("Your answer has " + yours + " where the task has " + tasks + ".");
      }
      if (!known.contains(c)) {
        String note = Escapes.word(EndMarkers.spell(c)) + " is not a symbol of this task.";
        if (answer instanceof Regex && used.contains(Character.MAX_CODE_POINT)) {
          return List.of(note + " A dot or [^…] takes characters from all of Unicode.");
        }
        return List.of(c == ' ' ? note + " A space in a pattern stands for itself." : note);
      }
    }
    return List.of();
  }

  private static Block run(Language answer, String word) {
    if (answer instanceof Grammar grammar) {
      return Block.of(
          Block.paragraph("In your grammar:"), Views.of(Derivation.of(grammar, word)).block());
    }
    if (answer instanceof Automaton automaton) {
      Automaton shown =
          automaton instanceof Nfa nfa && nfa.isDeterministic() ? Dfa.of(nfa) : automaton;
      return Block.of(
          Block.paragraph("Its run in your automaton:"), RunViews.show(new Run(shown, word)));
    }
    Automaton shown = smallAutomaton(answer);
    String which = shown instanceof Dfa ? "minimal DFA" : "NFA";
    return Block.of(
        Block.paragraph("Its run in the ", which, " of your pattern:"),
        new Block.ByMedium(Block.NONE, Views.table(shown).block()),
        RunViews.show(new Run(shown, word)));
  }

  private static Automaton smallAutomaton(Language pattern) {
    Nfa nfa = pattern.toNfa();
    try {
      Dfa minimal =
          Limit.within(
              Map.of(Limit.STATES, STATES_OF_A_SHOWN_DFA), () -> Minimization.minimize(nfa));
      // Without what its states were merged from, which the student never saw.
      return Dfa.of(minimal.toNfa());
    } catch (LimitException tooLarge) {
      return nfa;
    }
  }
}
