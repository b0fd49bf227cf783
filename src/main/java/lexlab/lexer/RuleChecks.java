package lexlab.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexlab.automata.Nfa;
import lexlab.automata.Queries;
import lexlab.lexer.Finding.Kind;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Work;

/**
 * What a lexer's rules do to each other: which can never match, which overlap, and which match the
 * empty word. One breadth-first pass over the {@link RuleUnion} gives each its shortest example.
 */
final class RuleChecks {
  /** A letter in any case, with the odd third form such as the Kelvin sign. */
  private static final int LETTER_FORMS = 3;

  private static final int RULES_NAMED = 5;

  /** Where one rule beats another: the first such turn of the search, and in how many states. */
  private static final class Contest {
    final int firstTurn;
    int states;

    Contest(int firstTurn) {
      this.firstTurn = firstTurn;
    }
  }

  private final List<Rule> rules;
  private final RuleUnion union;
  private final Reach reach;
  private final int[] wins;

  /** For each rule, those that beat it, in the order of their examples. */
  private final List<Map<Integer, Contest>> losses = new ArrayList<>();

  private final Map<Integer, Boolean> finite = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private RuleChecks(Lexer lexer) {
    rules = lexer.rules();
    union = new RuleUnion(rules);
    reach = new Reach(union.subsets);
    wins = new int[rules.size()];
    rules.forEach(rule -> losses.add(new LinkedHashMap<>()));
  }

  static List<Finding> of(Lexer lexer) {
    RuleChecks checks = new RuleChecks(lexer);
    checks.tally();
    for (int rule : checks.union.matching(0)) {
      checks.emptyWord(checks.rules.get(rule));
    }
    for (int rule = 0; rule < checks.rules.size(); rule++) {
      Work.check();
      if (checks.rules.get(rule).isImplied()) {
        continue;
      }
      if (checks.wins[rule] == 0) {
        checks.neverMatches(rule);
      } else {
        checks.overlaps(rule);
      }
    }
    return checks.findings;
  }

  private void tally() {
    for (int turn = 1; turn < reach.size(); turn++) {
      Work.tick("states checked", turn);
      int[] matching = union.matching(reach.state(turn));
      int now = turn;
      for (int i = 0; i < matching.length; i++) {
        if (i == 0) {
          wins[matching[0]]++;
        } else {
          losses.get(matching[i]).computeIfAbsent(matching[0], key -> new Contest(now)).states++;
        }
      }
    }
  }

  private void emptyWord(Rule rule) {
    Diagnostic text =
        rule.warning(rule.label() + " matches the empty word, which is never a token")
            .withHint("make it read at least one character, as with + in place of *");
    findings.add(Finding.warning(Kind.EMPTY_WORD, text, List.of(rule.name()), ""));
  }

  private void neverMatches(int index) {
    Rule rule = rules.get(index);
    List<Rule> hiders = losses.get(index).keySet().stream().map(rules::get).toList();
    List<String> names = new ArrayList<>(List.of(rule.name()));
    hiders.forEach(hider -> names.add(hider.name()));
    String head = rule.label() + " can never match: ";
    if (hiders.isEmpty()) {
      String cause =
          rule.hasFixedOrder()
              ? "it starts with a blank, and blanks separate lexemes"
              : "it has no word of one character or more";
      findings.add(Finding.warning(Kind.NEVER_MATCHES, rule.warning(head + cause), names, null));
      return;
    }
    String example = reach.word(losses.get(index).values().iterator().next().firstTurn);
    String all =
        hiders.stream().limit(RULES_NAMED).map(Rule::label).collect(Collectors.joining(", "))
            + (hiders.size() > RULES_NAMED ? ", …" : "");
    String cause =
        (hiders.size() == 1 ? all + " comes first and takes" : all + " come first and take")
            + " all that it matches, such as "
            + Escapes.word(example);
    String hint = rule.hasFixedOrder() ? "" : "move " + rule.label() + " above " + all;
    Diagnostic text = rule.warning(head + cause).withHint(hint);
    findings.add(Finding.warning(Kind.NEVER_MATCHES, text, names, example));
  }

  private void overlaps(int index) {
    Rule loser = rules.get(index);
    losses
        .get(index)
        .forEach(
            (first, contest) -> {
              if (isNormal(first, index)) {
                return;
              }
              Rule winner = rules.get(first);
              String example = reach.word(contest.firstTurn);
              Diagnostic text =
                  loser.warning(
                      (winner.label() + " and " + loser.label() + " both match ")
                          + (Escapes.word(example)
                              + "; "
                              + winner.label()
                              + " comes first and wins"));
              List<String> names = List.of(winner.name(), loser.name());
              boolean specialCase = contest.states == wins[first];
              findings.add(
                  specialCase
                      ? Finding.note(Kind.OVERLAP, text, names, example)
                      : Finding.warning(Kind.OVERLAP, text, names, example));
            });
  }

  /** Keywords ahead of identifiers, anything ahead of a catch-all, or no difference in effect. */
  private boolean isNormal(int first, int second) {
    Rule winner = rules.get(first);
    Rule loser = rules.get(second);
    if (winner.skipped()
        ? loser.skipped()
        : !loser.skipped() && winner.name().equals(loser.name())) {
      return true;
    }
    if (isFinite(second)) {
      return loser.language().symbols().size() > Character.MAX_CODE_POINT / 2;
    }
    return isFinite(first) && spellsWords(winner.language().toNfa());
  }

  private boolean isFinite(int rule) {
    return finite.computeIfAbsent(rule, key -> Queries.isFinite(rules.get(key).language()));
  }

  private static boolean spellsWords(Nfa nfa) {
    int[] sizes = new int[nfa.firstEdge(nfa.stateCount())];
    Arrays.setAll(sizes, edge -> nfa.label(edge).size());
    return Arrays.stream(sizes).allMatch(size -> size <= LETTER_FORMS);
  }
}
