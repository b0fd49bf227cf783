package lexlab.lexer;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexlab.automata.Dfa;
import lexlab.lexer.Finding.Kind;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Work;

/**
 * How a lexer behaves on texts: which characters start no token, where it backs up, and whether
 * that would make a flex-style scanner quadratic.
 */
final class ScanChecks {
  private static final CharSet TYPED = CharSet.range(' ', '~').union(CharSet.of("\t\n\r"));
  private static final int ROUNDS_SHOWN = 4;

  private ScanChecks() {}

  static List<Finding> of(Lexer lexer) {
    List<Finding> findings = new ArrayList<>();
    uncovered(lexer.dfa(), findings);
    backingUp(lexer, findings);
    quadratic(lexer.quadraticVerdict(), findings);
    return findings;
  }

  private static void uncovered(Dfa dfa, List<Finding> findings) {
    CharSet.Builder first = new CharSet.Builder();
    dfa.transitionsFrom(dfa.start()).forEach(transition -> first.add(transition.symbols()));
    CharSet rest = first.build().complement();
    if (rest.isEmpty()) {
      return;
    }
    CharSet typed = rest.intersect(TYPED);
    boolean blank = typed.contains(' ') || typed.contains('\n');
    int example = !blank ? rest.sample() : typed.contains(' ') ? ' ' : '\n';
    String which =
        typed.isEmpty()
            ? "some characters, such as " + Escapes.word(Character.toString(example))
            : typed + (typed.equals(rest) ? "" : ", nor with some control or non-ASCII characters");
    Diagnostic text =
        Diagnostic.warning("no token starts with " + which)
            .withHint(blank ? "to pass over blanks, add the rule  skip WS [ \\t\\r\\n]+" : "");
    findings.add(Finding.note(Kind.UNCOVERED, text, List.of(), Character.toString(example)));
  }

  /** One finding for each rule that is returned to and each rule that is hoped for. */
  private static void backingUp(Lexer lexer, List<Finding> findings) {
    Dfa dfa = lexer.dfa();
    Reach reach = new Reach(dfa);
    int[] symbols = Trail.samples(dfa.alphabet());
    Set<List<Integer>> exits = new HashSet<>();
    Set<List<Rule>> reported = new HashSet<>();
    for (int turn = 0; turn < reach.size(); turn++) {
      Work.tick("states checked", turn);
      int state = reach.state(turn);
      if (!dfa.isFinal(state) || lexer.rules().get(dfa.tag(state)).isImplied()) {
        continue;
      }
      Rule rule = lexer.rules().get(dfa.tag(state));
      for (int symbol : symbols) {
        int target = dfa.step(state, symbol);
        if (target == NONE || dfa.isFinal(target) || !exits.add(List.of(dfa.tag(state), target))) {
          continue;
        }
        Reach onward = Reach.toFinal(dfa, target);
        int last = onward.size() - 1;
        Rule hoped = lexer.rules().get(dfa.tag(onward.state(last)));
        boolean lineEnd = rule.hasFixedOrder() && symbol == '\r';
        if (!lineEnd && reported.add(List.of(rule, hoped))) {
          findings.add(backUp(rule, reach.word(turn), symbol, hoped, onward.word(last)));
        }
      }
    }
  }

  private static Finding backUp(Rule rule, String lexeme, int symbol, Rule hoped, String rest) {
    String read = lexeme + Character.toString(symbol);
    String message =
        ("the scanner backs up from " + Escapes.word(read) + " to " + Escapes.word(lexeme))
            + (" (" + rule.label() + ") unless it goes on, as in " + Escapes.word(read + rest))
            + (" (" + hoped.label() + ")");
    List<String> names = List.of(rule.name(), hoped.name()).stream().distinct().toList();
    return Finding.note(Kind.BACKS_UP, rule.warning(message), names, read);
  }

  private static void quadratic(Quadratic.Verdict verdict, List<Finding> findings) {
    if (!verdict.possible()) {
      return;
    }
    String message = "these rules are too many to tell if a flex-style scanner would be quadratic";
    String example = null;
    if (verdict.witness().isPresent()) {
      Quadratic.Witness witness = verdict.witness().get();
      example = witness.start() + witness.repeated().repeat(ROUNDS_SHOWN);
      message =
          "a flex-style scanner takes quadratic time on "
              + (witness.start().isEmpty() ? "" : Escapes.word(witness.start()) + " and then ")
              + (Escapes.word(witness.repeated()) + " over and over")
              + ": token after token reads to the end and backs up; lexlab's scanners stay linear";
    }
    findings.add(Finding.note(Kind.QUADRATIC, Diagnostic.warning(message), List.of(), example));
  }
}
