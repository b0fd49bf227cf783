package lexlab.spec;

import static lexlab.automata.Automaton.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexlab.automata.Alphabet;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.CharSet;

/** The languages of what lies between tokens: comments, blanks and line ends. */
final class Comments {
  private static final CharSet LINE_ENDS = CharSet.of("\r\n");

  private Comments() {}

  /** LF or CRLF. */
  static Language lineEnd() {
    return new Regex(Node.concat(Node.repeat(Node.literal("\r"), 0, 1), Node.literal("\n")));
  }

  /** Where line ends are lexemes, a CR is a blank on its own, so that it can join an LF instead. */
  static Language blanks(boolean lineEndsAreLexemes) {
    CharSet blanks = lineEndsAreLexemes ? CharClasses.BLANKS.minus(LINE_ENDS) : CharClasses.BLANKS;
    Node run = Node.repeat(Node.chars(blanks), 1, Node.UNBOUNDED);
    return new Regex(lineEndsAreLexemes ? Node.union(run, Node.literal("\r")) : run);
  }

  /** A comment up to its line's end, which it leaves whole where that is a lexeme. */
  static Language singleLined(String open, boolean lineEndsAreLexemes) {
    Node step = Node.chars(CharSet.of('\n').complement());
    if (lineEndsAreLexemes) {
      Node returns = Node.repeat(Node.literal("\r"), 0, Node.UNBOUNDED);
      step = Node.concat(returns, Node.chars(LINE_ENDS.complement()));
    }
    return new Regex(Node.concat(Node.literal(open), Node.repeat(step, 0, Node.UNBOUNDED)));
  }

  /**
   * A comment up to the first closing word, or else all that may come before that word is complete.
   * The states after the opening word are those of Knuth, Morris and Pratt's search for it.
   */
  static Language multilined(String open, String close, boolean closed) {
    int[] opener = open.codePoints().toArray();
    int[] closer = close.codePoints().toArray();
    List<CharSet> sets = new ArrayList<>(List.of(CharSet.ALL));
    (open + close).codePoints().forEach(c -> sets.add(CharSet.of(c)));
    Alphabet alphabet = Alphabet.of(sets);
    Dfa.Builder dfa = new Dfa.Builder(alphabet);
    for (int c : opener) {
      int state = dfa.addState(NONE);
      dfa.set(state, alphabet.classOf(c), state + 1);
    }
    List<int[]> rows = new ArrayList<>();
    int[] fallback = new int[alphabet.size()];
    for (int c : closer) {
      int wanted = alphabet.classOf(c);
      int[] row = Arrays.copyOf(fallback, fallback.length);
      row[wanted] = rows.size() + 1;
      rows.add(row);
      fallback = rows.get(fallback[wanted]);
      int state = dfa.addState(closed ? NONE : 0);
      for (int symbolClass = 0; symbolClass < row.length; symbolClass++) {
        dfa.set(state, symbolClass, opener.length + row[symbolClass]);
      }
    }
    dfa.addState(closed ? 0 : NONE);
    return dfa.build();
  }
}
