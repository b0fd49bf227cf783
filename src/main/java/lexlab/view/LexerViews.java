package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.automata.Dfa;
import lexlab.lexer.Explanation;
import lexlab.lexer.Explanation.Attempt;
import lexlab.lexer.Finding;
import lexlab.lexer.Findings;
import lexlab.lexer.Lexer;
import lexlab.lexer.LexerComparison;
import lexlab.lexer.Rule;
import lexlab.lexer.Token;
import lexlab.lexer.Tokens;
import lexlab.spec.Spec;
import org.jspecify.annotations.Nullable;

/** Presents lexers, tokens, findings and scanner descriptions. */
final class LexerViews implements Presenter {
  private static final int LONGEST_PATTERN = 400;

  @Override
  public @Nullable Block show(Object value) {
    if (value instanceof Lexer lexer) {
      return rules("Lexer", lexer);
    } else if (value instanceof Spec spec) {
      return rules("Description of " + spec.name(), spec.lexer());
    } else if (value instanceof Tokens tokens) {
      return new TokenViews(tokens).show();
    } else if (value instanceof Explanation explanation) {
      return explanation(explanation);
    } else if (value instanceof LexerComparison comparison) {
      return comparison(comparison);
    } else if (value instanceof List<?> list) {
      return list(list);
    }
    return null;
  }

  @Override
  public @Nullable Block table(Object value) {
    return value instanceof Tokens tokens ? new TokenViews(tokens).table() : null;
  }

  /** A lexer's DFA, with the winning rule under each final state. */
  @Override
  public @Nullable Block draw(Object value) {
    if (!((value instanceof Spec spec ? spec.lexer() : value) instanceof Lexer lexer)) {
      return null;
    }
    Dfa dfa = lexer.dfa();
    return dfa.stateCount() > Graph.MAX_NODES
        ? Pager.tooLarge(dfa.stateCount())
        : AutomatonGraphs.of(dfa, state -> dfa.isFinal(state) ? lexer.type(dfa.tag(state)) : "");
  }

  /** Findings, or what a stream has kept of findings or tokens. */
  private static @Nullable Block list(List<?> list) {
    if (list.stream().allMatch(Finding.class::isInstance)) {
      return findings(new Findings(list.stream().map(Finding.class::cast).toList()));
    }
    if (list.stream().allMatch(item -> item instanceof Token || item instanceof Rule)) {
      return new Block.Items(new LazyList<>(list.size(), i -> Text.code(list.get(i).toString())));
    }
    return null;
  }

  private static Block rules(String title, Lexer lexer) {
    List<Rule> rules = lexer.rules();
    Table table =
        Table.with("Token", "Lexemes")
            .build(
                rules.size(),
                i ->
                    Table.row(
                        rules.get(i).skipped()
                            ? Text.muted("skip " + rules.get(i).name())
                            : Text.of(rules.get(i).name()),
                        Text.code(Phrases.clip(rules.get(i).text(), LONGEST_PATTERN))));
    List<Block> blocks = new ArrayList<>();
    String states = Phrases.count(lexer.dfa().stateCount(), "state");
    blocks.add(
        Block.paragraph(
            Text.strong(title), ", ", Phrases.count(rules.size(), "rule"), ", a DFA of ", states));
    blocks.add(table);
    blocks.addAll(TokenViews.undecided(lexer, rule -> true));
    return Block.of(blocks);
  }

  private static Block findings(Findings findings) {
    List<Text> lines = new ArrayList<>();
    for (Finding finding : findings) {
      lines.add(
          Text.of(
              finding.line() == 0 ? "" : "line " + finding.line() + ": ",
              finding.isWarning() ? Text.warning("warning: ") : Text.muted("note: "),
              finding.message(),
              finding.hint().isEmpty() ? "" : Text.muted(" (" + finding.hint() + ")")));
    }
    String summary = findings.summary();
    Text head = findings.warnings().isEmpty() ? Text.good(summary) : Text.strong(summary);
    return lines.isEmpty()
        ? Block.paragraph(head)
        : Block.of(Block.paragraph(head), new Block.Items(lines));
  }

  private static Block explanation(Explanation explanation) {
    Text type = explanation.winner().map(r -> Text.good(r.name())).orElse(Text.bad(Token.UNKNOWN));
    boolean skipped = explanation.winner().filter(Rule::skipped).isPresent();
    Block head =
        Block.paragraph(
            Phrases.word(explanation.text()),
            " at " + explanation.start() + " is ",
            type,
            skipped ? ", which is skipped. " : ". ",
            explanation.reason());
    List<Attempt> attempts = explanation.attempts();
    if (attempts.isEmpty()) {
      return head;
    }
    Table table =
        Table.with("Rule", "Matches", "Reads", "Outcome")
            .build(attempts.size(), i -> attempt(attempts.get(i), i, explanation));
    return Block.of(head, table);
  }

  private static List<Text> attempt(Attempt attempt, int rank, Explanation explanation) {
    String matched = attempt.matched();
    Text outcome = Text.of("shorter");
    if (matched.isEmpty()) {
      outcome = Text.muted("incomplete");
    } else if (rank == 0) {
      outcome = Text.good("wins");
    } else if (matched.length() == explanation.text().length()) {
      outcome = Text.of("as long, but later");
    }
    return Table.row(
        attempt.rule().label(),
        matched.isEmpty() ? Text.muted("nothing") : Phrases.word(matched),
        Phrases.word(attempt.read()),
        outcome);
  }

  private static Block comparison(LexerComparison comparison) {
    if (comparison.holds()) {
      return Block.paragraph(Text.good("The same"), ": they give the same tokens for every text.");
    }
    String text = comparison.counterexample().orElseThrow();
    return Block.of(
        Block.paragraph(
            Text.bad("Different"), ": they split ", Phrases.word(text), " differently."),
        Table.with("Lexer", "Tokens")
            .add("first", new TokenViews(comparison.first().tokenize(text)).inLine())
            .add("second", new TokenViews(comparison.second().tokenize(text)).inLine())
            .build());
  }
}
