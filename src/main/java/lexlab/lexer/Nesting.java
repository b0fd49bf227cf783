package lexlab.lexer;

import lexlab.text.Internal;
import lexlab.text.Work;

/**
 * A comment that nests, which no automaton recognizes. Its rule matches the opening word alone, and
 * the scanner counts from there.
 *
 * @param rule the rule of the opening word
 * @param unclosedRule the rule that the lexeme gets if the text ends inside it
 * @param open the opening word
 * @param close the closing word, which goes first where both could stand
 */
@Internal
public record Nesting(int rule, int unclosedRule, String open, String close) {
  /** The offset after the comment that opens at an offset; if none, the text's length, inverted. */
  int end(Input input, int start) {
    int at = start + open.length();
    for (int depth = 1; depth > 0; ) {
      Work.check();
      if (input.startsWith(close, at)) {
        at += close.length();
        depth--;
      } else if (input.startsWith(open, at)) {
        at += open.length();
        depth++;
      } else if (input.charAt(at) == Input.END) {
        return ~at;
      } else {
        at++;
      }
    }
    return at;
  }
}
