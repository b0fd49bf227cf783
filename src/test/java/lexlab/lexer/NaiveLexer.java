package lexlab.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The longest match by its definition: java.util.regex tries each rule on each stretch. */
public final class NaiveLexer {
  private NaiveLexer() {}

  /** The tokens of a text. */
  public static List<Token> tokenize(List<Rule> rules, String text) {
    List<Matcher> matchers =
        rules.stream().map(r -> Pattern.compile(r.pattern().pattern()).matcher(text)).toList();
    List<Token> tokens = new ArrayList<>();
    int position = 0;
    int line = 1;
    int column = 1;
    for (int start = 0; start < text.length(); ) {
      Rule winner = null;
      int end = start;
      for (int i = 0; i < rules.size(); i++) {
        int own = longest(matchers.get(i), text, start);
        if (own > end) {
          end = own;
          winner = rules.get(i);
        }
      }
      end = winner == null ? text.offsetByCodePoints(start, 1) : end;
      String lexeme = text.substring(start, end);
      if (winner == null || !winner.skipped()) {
        String type = winner == null ? "UNKNOWN" : winner.name();
        tokens.add(new Token(tokens.size(), type, lexeme, position, line, column));
      }
      for (int c : lexeme.codePoints().toArray()) {
        position++;
        line += c == '\n' ? 1 : 0;
        column = c == '\n' ? 1 : column + 1;
      }
      start = end;
    }
    return tokens;
  }

  /** The end of the longest match at an offset, or that offset. */
  public static int longest(Matcher matcher, String text, int start) {
    int longest = start;
    for (int end = start; end < text.length(); ) {
      end = text.offsetByCodePoints(end, 1);
      if (matcher.region(start, end).matches()) {
        longest = end;
      } else if (!matcher.hitEnd()) {
        break;
      }
    }
    return longest;
  }
}
