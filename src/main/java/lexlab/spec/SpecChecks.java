package lexlab.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexlab.lexer.Finding;
import lexlab.lexer.Finding.Kind;
import lexlab.lexer.Rule;
import lexlab.lexer.Token;
import lexlab.spec.Expression.Use;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Source;

/** What {@code check} finds in a description beyond what it finds in any lexer. */
final class SpecChecks {
  private final Lexemes lexemes;
  private final Source source;
  private final List<Finding> findings = new ArrayList<>();

  private SpecChecks(Lexemes lexemes) {
    this.lexemes = lexemes;
    source = lexemes.source;
  }

  static List<Finding> of(Lexemes lexemes) {
    SpecChecks checks = new SpecChecks(lexemes);
    checks.unusedCodes();
    checks.unusedActions();
    lexemes.sections.forEach(checks::section);
    return checks.findings;
  }

  /** A code counts as used if any C++ code of the description mentions it. */
  private void unusedCodes() {
    Set<String> used = new HashSet<>();
    lexemes.scannerRules.forEach(rule -> used.add(lexemes.codes.name(rule.code())));
    for (Word literal : lexemes.description.cppLiterals()) {
      used.addAll(CodeSetters.names(CodeSetters.bare(literal.fragment(source))));
    }
    for (Word name : lexemes.description.codes) {
      if (!used.contains(name.value())) {
        Diagnostic text =
            source
                .warning(name.start(), name.end(), "no lexeme has the code " + name.value())
                .withHint("give it to a keyword or a delimiter, set it in an action, or drop it");
        findings.add(Finding.warning(Kind.UNUSED_CODE, text, List.of(name.value()), null));
      }
    }
  }

  private void unusedActions() {
    for (Word name : lexemes.actions.unused()) {
      Diagnostic text =
          source
              .warning(name.start(), name.end(), "the action " + name.value() + " is never used")
              .withHint("write $" + name.value() + " after the characters that should run it");
      findings.add(Finding.warning(Kind.UNUSED_ACTION, text, List.of(), null));
    }
  }

  private void section(int index, SectionDfa automaton) {
    Rule rule = lexemes.rules.get(index);
    if (List.of(Token.UNKNOWN).equals(lexemes.possibleCodes.get(index))) {
      Diagnostic text =
          rule.warning("no action gives the lexemes of " + rule.label() + " a code")
              .withHint("they stay UNKNOWN; begin with " + rule.label() + " \"token.code = X;\" :");
      findings.add(Finding.warning(Kind.NO_CODE, text, List.of(rule.name()), null));
    }
    for (SectionDfa.Conflict conflict : automaton.conflicts()) {
      String message =
          (text(conflict.winner()) + " and " + text(conflict.loser()) + " both claim character ")
              + conflict.prefix().codePointCount(0, conflict.prefix().length())
              + (" of " + Escapes.word(conflict.example()) + "; only " + text(conflict.winner()))
              + " runs";
      Diagnostic text =
          source
              .warning(conflict.loser().start(), conflict.loser().end(), message)
              .withHint("write the common start of the alternatives once, with one action");
      findings.add(
          Finding.warning(Kind.ACTION_CONFLICT, text, List.of(rule.name()), conflict.example()));
    }
  }

  private String text(Use use) {
    return source.text().substring(use.start(), use.end());
  }
}
