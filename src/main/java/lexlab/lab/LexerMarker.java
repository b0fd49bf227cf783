package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexlab.lexer.Lexer;
import lexlab.lexer.LexerComparison;
import lexlab.lexer.Token;
import lexlab.lexer.Tokens;
import lexlab.spec.Spec;
import lexlab.text.LexlabException;
import lexlab.text.LimitException;
import lexlab.view.Phrases;
import lexlab.view.Text;

/**
 * Marks a rule table or a description by the tokens that it gives for every text. A description's
 * actions are C++, whose meaning cannot be decided: only the codes that they assign are read.
 */
final class LexerMarker {
  private static final int MOST_TOKENS = 6;
  private static final String NOT_CHECKED =
      "Not checked: whether the C++ compiles, and the values that actions build.";

  private LexerMarker() {}

  static Optional<String> objection(Task task) {
    Lexer solution = (Lexer) task.solution();
    return IntStream.range(0, solution.rules().size())
        .mapToObj(rule -> undecided(solution, rule))
        .flatMap(Optional::stream)
        .map(why -> "a solution must have one code for each section, but " + why)
        .findFirst();
  }

  static Mark mark(Task task, Lexer answer) {
    if (task.kind() == Kind.SCANNER && Spec.of(answer).isEmpty()) {
      return Mark.wrong(Marking.otherForm(task, answer));
    }
    Lexer solution = (Lexer) task.solution();
    Optional<String> text;
    try {
      text = new LexerComparison(answer, solution).counterexample();
    } catch (LimitException tooLarge) {
      throw tooLarge;
    } catch (LexlabException incomparable) {
      return Mark.of(
          Mark.Verdict.UNDECIDED,
          "its nested comments differ from the task's, though no text was found that shows it.");
    }
    if (text.isPresent()) {
      return wrong(answer.tokenize(text.get()), solution.tokenize(text.get()));
    }
    return Mark.right("it splits every text into the right tokens.")
        .noting(Spec.of(answer).isPresent() ? List.of(NOT_CHECKED) : List.of());
  }

  private static Mark wrong(Tokens got, Tokens right) {
    int at = 0;
    while (at < Math.min(got.size(), right.size()) && got.get(at).equals(right.get(at))) {
      at++;
    }
    Lexer answer = got.lexer();
    Optional<String> undecided =
        at < got.size() ? undecided(answer, got.rule(at)) : Optional.empty();
    boolean chosen = undecided.filter(why -> !why.startsWith("no action")).isPresent();
    if (chosen && at < right.size() && mayBe(got.get(at), right.get(at))) {
      return Mark.of(
              Mark.Verdict.UNDECIDED,
              undecided.orElseThrow(),
              ", and answers are never run. Set token.code once, in the section's first action.")
          .on(got.text());
    }
    List<String> notes = new ArrayList<>();
    undecided.ifPresent(why -> notes.add("Here " + why + "."));
    if (at < right.size()) {
      cause(answer, right.get(at).type()).ifPresent(notes::add);
    }
    return Mark.wrong(
            Phrases.word(got.text()),
            " gives ",
            listed(got),
            ", but must give ",
            listed(right),
            ".")
        .on(got.text())
        .noting(notes);
  }

  /** The type of a token whose code an action chooses lists the choices; others are its section. */
  private static boolean mayBe(Token got, Token right) {
    List<String> choices = List.of(got.type().split("\\|"));
    return got.start() == right.start()
        && got.end() == right.end()
        && (choices.contains(right.type()) || choices.contains("?") || got.type().startsWith("%"));
  }

  private static Optional<String> undecided(Lexer lexer, int rule) {
    return rule == Lexer.NO_RULE
        ? Optional.empty()
        : Spec.of(lexer).flatMap(spec -> spec.undecided(rule));
  }

  /** Why the answer cannot give a type at all, if it cannot. */
  private static Optional<String> cause(Lexer answer, String type) {
    if (type.equals(Token.UNKNOWN)) {
      return Optional.empty();
    }
    if (answer.rules().stream().noneMatch(rule -> rule.name().equals(type))) {
      return Optional.of("Nothing in your answer has the type " + type + ".");
    }
    return answer.check().warnings().stream()
        .filter(finding -> finding.rules().contains(type))
        .map(finding -> "Warning: " + finding.message() + ".")
        .findFirst();
  }

  private static Text listed(Tokens tokens) {
    List<Object> parts = new ArrayList<>();
    for (Token token : tokens.subList(0, Math.min(tokens.size(), MOST_TOKENS))) {
      parts.add(Text.of(parts.isEmpty() ? "" : " ", token.type(), " ", Phrases.word(token.text())));
    }
    parts.add(tokens.isEmpty() ? "no token" : tokens.size() > MOST_TOKENS ? " …" : "");
    return Text.of(parts.toArray());
  }
}
