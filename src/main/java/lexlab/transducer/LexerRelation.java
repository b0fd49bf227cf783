package lexlab.transducer;

import java.util.List;
import java.util.function.IntFunction;
import lexlab.automata.Dfa;
import lexlab.automata.Transition;
import lexlab.lexer.Lexer;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;

/**
 * A lexer in; out, its relation by definition 3.19 of the thesis: the leftmost-longest rewriter
 * that puts a marker before each lexeme and its rule's marker after it.
 *
 * <p>The rule that is rewritten with comes from the lexer's DFA. That gives a word of several rules
 * to the earliest, so the relation is a function also where rules overlap.
 */
@Internal
public final class LexerRelation {
  /** How the start of a lexeme is spelt in an output text. */
  static final String START = "^";

  private LexerRelation() {}

  /** The relation between texts: it writes {@code ^} and the names of the rules. */
  public static Transducer spelt(Lexer lexer) {
    return of(lexer, Label.word(START), rule -> Label.word(lexer.rules().get(rule).name()));
  }

  /** The relation that writes {@link Markers}, which no text can be mistaken for. */
  static Transducer marked(Lexer lexer) {
    return of(
        lexer, List.of(CharSet.of(Markers.LEXEME)), rule -> List.of(CharSet.of(Markers.end(rule))));
  }

  private static Transducer of(Lexer lexer, List<CharSet> start, IntFunction<List<CharSet>> end) {
    Dfa dfa = dfa(lexer);
    Transducer.Builder rule = new Transducer.Builder();
    rule.reach(dfa.stateCount() - 1);
    int before = rule.addState();
    int after = rule.addState();
    rule.addStart(before);
    rule.addFinal(after);
    // A copy of the start state that is never final, since a lexeme is never empty.
    int opened = rule.addState();
    rule.addTransition(before, Label.of(List.of(), start), opened);
    for (int state = 0; state < dfa.stateCount(); state++) {
      for (Transition move : dfa.transitionsFrom(state)) {
        rule.addTransition(state, Label.identity(move.symbols()), move.to());
        if (state == dfa.start()) {
          rule.addTransition(opened, Label.identity(move.symbols()), move.to());
        }
      }
      if (dfa.isFinal(state)) {
        rule.addTransition(state, Label.of(List.of(), end.apply(dfa.tag(state))), after);
      }
    }
    return Rewriters.leftmostLongest(Forms.compact(rule.build()));
  }

  /** The lexer's DFA. Refuses a lexer that is more than that. */
  static Dfa dfa(Lexer lexer) {
    if (!lexer.isRegular()) {
      throw new LexlabException(
          Diagnostic.error("this lexer has nested comments, which no finite machine can count")
              .withHint("the lexer's own tokenize handles them"));
    }
    return lexer.dfa();
  }
}
