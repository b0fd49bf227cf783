package lexlab.bench;

import static lexlab.Commands.*;

import com.google.re2j.Pattern;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** {@code accepts} on long texts, beside dk.brics.automaton's RunAutomaton and RE2/J. */
final class MatchingSuite implements Suite {
  private static final int LENGTH = 20_000_000;

  /** A pattern, and the pieces of which a text that it accepts is made. */
  private record Work(String pattern, List<String> pieces, String ending) {}

  private static final List<Work> WORKS =
      List.of(
          new Work("(a|b)*a(a|b){8}", List.of("a", "b"), "abbbbbbbb"),
          new Work(
              "(([a-z]+|[0-9]+(\\.[0-9]+)?)[ ,])*",
              List.of("state ", "of,", "3.14 ", "2048,", "automaton "),
              ""),
          new Work("([А-Я]?[а-я]+[ ,])*", List.of("Автомат ", "и ", "лексема,", "язык "), ""));

  @Override
  public void run(Report report) throws Exception {
    report.section("accepts, on 20 million characters");
    for (int i = 0; i < WORKS.size(); i++) {
      Fork.Outcome brics = fork("RunAutomaton", i);
      Fork.Outcome re2j = fork("RE2/J", i);
      for (String form : List.of("Dfa", "Regex")) {
        Fork.Outcome ours = fork(form, i);
        Fork.Outcome peer = form.equals("Dfa") ? brics : re2j;
        Report.requireSame(WORKS.get(i).pattern, ours.answer(), peer.answer());
        report.compare(form + " of " + WORKS.get(i).pattern, ours.result(), peer.result());
      }
    }
  }

  private static Fork.Outcome fork(String program, int work) throws Exception {
    return Fork.run(program, List.of("-Xmx1g"), MatchingSuite.class, program, "" + work);
  }

  /** The fork: a program and the number of a piece of work. */
  public static void main(String[] arguments) throws Exception {
    Work work = WORKS.get(Integer.parseInt(arguments[1]));
    Random random = new Random(1);
    StringBuilder built = new StringBuilder();
    while (built.length() < LENGTH) {
      built.append(work.pieces.get(random.nextInt(work.pieces.size())));
    }
    String text = built.append(work.ending).toString();
    Predicate<String> accepts =
        switch (arguments[0]) {
          case "Dfa" -> minimize(work.pattern)::accepts;
          case "Regex" -> regex(work.pattern)::accepts;
          case "RE2/J" -> Pattern.compile(work.pattern)::matches;
          default ->
              new RunAutomaton(new RegExp(work.pattern, RegExp.NONE).toAutomaton(), true)::run;
        };
    Fork.measure(() -> accepts.test(text));
  }
}
