package lexlab.lab;

import lexlab.automata.Language;
import lexlab.lexer.Lexer;
import lexlab.regex.Regex;
import lexlab.transducer.Transducer;

/** What an exercise takes for an answer: the values of the field {@code answer}. */
enum Kind {
  PATTERN("pattern", "a pattern", Form.PATTERN),
  CLASS("class", "one class of characters", Form.PATTERN),
  NFA("nfa", "an automaton", Form.AUTOMATON),
  EPSILON_FREE_NFA("nfa without epsilon", "an automaton without ε-transitions", Form.AUTOMATON),
  DFA("dfa", "a DFA", Form.AUTOMATON),
  MINIMAL_DFA("minimal dfa", "a minimal DFA", Form.AUTOMATON),
  GRAMMAR("grammar", "a regular grammar", Form.GRAMMAR),
  RIGHT_LINEAR("right-linear grammar", "a right-linear grammar", Form.GRAMMAR),
  LEFT_LINEAR("left-linear grammar", "a left-linear grammar", Form.GRAMMAR),
  WORD("word", "a word", Form.WORD),
  SHORTEST_WORD("shortest word", "a shortest word", Form.WORD),
  FOLLOWPOS("followpos", "a followpos table", Form.FOLLOWPOS),
  TRANSDUCER("transducer", "a transducer", Form.TRANSDUCER),
  REWRITING("rewriting", "rewriting rules", Form.REWRITING),
  LEXER("lexer", "a rule table", Form.RULES),
  SCANNER("scanner", "a Myauka description", Form.MYAUKA);

  final String key;
  final String noun;

  /** How an answer that comes as text is read. */
  final Form form;

  Kind(String key, String noun, Form form) {
    this.key = key;
    this.noun = noun;
    this.form = form;
  }

  /** The type of the value that answers are compared with. */
  Class<?> solutionType() {
    return switch (this) {
      case FOLLOWPOS -> Regex.class;
      case TRANSDUCER, REWRITING -> Transducer.class;
      case LEXER, SCANNER -> Lexer.class;
      default -> Language.class;
    };
  }
}
