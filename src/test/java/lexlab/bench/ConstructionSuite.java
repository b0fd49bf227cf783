package lexlab.bench;

import static lexlab.Commands.*;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexlab.automata.Minimizer;

/** From a pattern's text to its minimal DFA, beside dk.brics.automaton. */
final class ConstructionSuite implements Suite {
  /** C's tokens as one pattern, in what both notations share. */
  private static final String C_TOKENS =
      String.join(
          "|",
          "auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if",
          "inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch",
          "typedef|union|unsigned|void|volatile|while|_Alignas|_Alignof|_Atomic|_Bool|_Complex",
          "_Generic|_Imaginary|_Noreturn|_Static_assert|_Thread_local",
          "[A-Za-z_][A-Za-z_0-9]*",
          "(0[xX][0-9a-fA-F]+|0[0-7]*|[1-9][0-9]*)([uU](l|L|ll|LL)?|(l|L|ll|LL)[uU]?)?",
          "(([0-9]*\\.[0-9]+|[0-9]+\\.)([eE][+\\-]?[0-9]+)?|[0-9]+[eE][+\\-]?[0-9]+)[fFlL]?",
          "0[xX]([0-9a-fA-F]*\\.[0-9a-fA-F]+|[0-9a-fA-F]+\\.?)[pP][+\\-]?[0-9]+[fFlL]?",
          "[uUL]?'([^'\\\\\n]|\\\\[^\n])+'",
          "(u8|[uUL])?\\\"([^\\\"\\\\\n]|\\\\[^\n])*\\\"",
          "/\\*([^*]|\\*+[^*/])*\\*+/|//[^\n]*|[ \t\r\n]+",
          "\\.\\.\\.|\\<\\<=?|\\>\\>=?|\\+\\+|\\-\\-|\\-\\>|\\&\\&|\\|\\||\\#\\#?",
          "[+\\-*/%\\&|\\^\\<\\>=!]=?|[;{},:()\\[\\]\\.\\~?]");

  private static final List<String> HEAP_512 = List.of("-Xmx512m");

  /** dk.brics.automaton recurses on each alternative. */
  private static final List<String> ROOMY =
      List.of("-Xmx8g", "-Xss1g", "-Dlexlab.limit.states=20000000");

  @Override
  public void run(Report report) throws Exception {
    report.section("Pattern to minimal DFA");
    Report.Result small = beside(report, "(a|b)*a(a|b){15}", "15", "brics");
    beside(report, "50,000 words", "words50000", "brics");
    beside(report, "50,000 words, the peer given the sorted list", "words50000", "brics-list");
    beside(report, "C's tokens", "c", "brics");
    Report.Result large = fork("lexlab", "19", HEAP_512).result();
    report.alone("(a|b)*a(a|b){19} in a 512 MB heap", large);
    report.alone("500,000 words", fork("lexlab", "words500000", ROOMY).result());
    report.note(
        Report.format("{19} takes %.1f times as long as {15}.", large.seconds() / small.seconds()));

    report.section("Each construction, at a usual size and at ten times that or more");
    for (String work :
        List.of(
            "nfa words50000",
            "nfa words500000",
            "dfa 15",
            "dfa 19",
            "directDfa 15",
            "directDfa 19",
            "MOORE 15",
            "MOORE 19",
            "BRZOZOWSKI 15",
            "BRZOZOWSKI 19",
            "TABLE_FILLING 6",
            "TABLE_FILLING 10",
            "removeEpsilon words1000",
            "removeEpsilon words10000",
            "toRegex words1000",
            "toRegex words10000")) {
      String[] parts = work.split(" ");
      String input =
          parts[1].startsWith("words")
              ? Report.format("%,d words", Integer.parseInt(parts[1].substring(5)))
              : "(a|b)*a(a|b){" + parts[1] + "}";
      report.alone(parts[0] + ", " + input, fork(parts[0], parts[1], ROOMY).result());
    }
  }

  private static Report.Result beside(Report report, String work, String input, String peer)
      throws Exception {
    Fork.Outcome ours = fork("lexlab", input, ROOMY);
    Fork.Outcome theirs = fork(peer, input, ROOMY);
    Report.requireSame(work, ours.answer(), theirs.answer());
    report.compare(work, ours.result(), theirs.result());
    return ours.result();
  }

  private static Fork.Outcome fork(String program, String input, List<String> options)
      throws Exception {
    String name = program.startsWith("brics") ? "dk.brics" : program;
    return Fork.run(name, options, ConstructionSuite.class, program, input);
  }

  /** The fork: a program and an input. */
  public static void main(String[] arguments) throws Exception {
    String pattern = pattern(arguments[1]);
    String[] words = Stream.of(pattern.split("\\|")).sorted().toArray(String[]::new);
    Supplier<?> work =
        switch (arguments[0]) {
          case "lexlab" -> () -> minimize(pattern).stateCount();
          case "brics" -> () -> brics(pattern).getNumberOfStates();
          case "brics-list" -> () -> Automaton.makeStringUnion(words).getNumberOfStates();
          case "nfa" -> () -> nfa(pattern).stateCount();
          case "dfa" -> () -> dfa(pattern).stateCount();
          case "directDfa" -> () -> directDfa(pattern).stateCount();
          case "removeEpsilon" -> () -> removeEpsilon(pattern).stateCount();
          case "toRegex" -> () -> toRegex(pattern).pattern().length();
          default -> () -> minimize(pattern, Minimizer.valueOf(arguments[0])).stateCount();
        };
    Fork.measure(work);
  }

  /** Minimizing once, at the end, is its fastest way on these patterns. */
  private static Automaton brics(String pattern) {
    Automaton automaton = new RegExp(pattern, RegExp.NONE).toAutomaton(false);
    automaton.minimize();
    return automaton;
  }

  private static String pattern(String input) {
    if (!input.startsWith("words")) {
      return input.equals("c") ? C_TOKENS : "(a|b)*a(a|b){" + input + "}";
    }
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(4 + random.nextInt(9), 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()))
        .distinct()
        .limit(Integer.parseInt(input.substring(5)))
        .collect(Collectors.joining("|"));
  }
}
