package lexlab.shell;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.text.Diagnostic;
import lexlab.text.Source;

/**
 * Recognizes a pattern that was given to a command bare or in single quotes, as in {@code
 * dfa((a|b)*)} and {@code dfa('a*')}. The compiler's own complaints about those are no help.
 */
final class Quoting {
  private static final Pattern CALL = Pattern.compile("\\b(\\w+)\\(");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("'([^'\"\\n]{0,60})'");
  private static final Pattern BARE = Pattern.compile("[^\"'.\\s]*[|*+?][^\"'.\\s]*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final int LONGEST = 60;

  private Quoting() {}

  /** The better message, if the compiler's error at this offset lies in such a pattern. */
  static Optional<Diagnostic> explain(Source source, int offset, Set<String> variables) {
    String text = source.text();
    Matcher call =
        CALL.matcher(text).region(Math.max(0, offset - LONGEST), offset).useTransparentBounds(true);
    while (call.find()) {
      int start = call.end();
      Matcher quoted = SINGLE_QUOTED.matcher(text).region(start, text.length());
      boolean isQuoted = quoted.lookingAt();
      int end = isQuoted ? quoted.end() : endOfArgument(text, start);
      String pattern = isQuoted ? quoted.group(1) : text.substring(start, end);
      if (offset <= end && takesString(call.group(1)) && (isQuoted || isBare(pattern, variables))) {
        return Optional.of(
            source
                .error(start, end, "this needs double quotes")
                .withHint("write \"" + pattern.replace("\\", "\\\\") + "\""));
      }
    }
    return Optional.empty();
  }

  private static boolean takesString(String name) {
    return Help.command(name).stream()
        .flatMap(topic -> topic.signatures().stream())
        .anyMatch(signature -> signature.startsWith(name + "(String"));
  }

  private static boolean isBare(String argument, Set<String> variables) {
    return argument.length() <= LONGEST
        && BARE.matcher(argument).matches()
        && NAME.matcher(argument)
            .results()
            .map(MatchResult::group)
            .noneMatch(name -> variables.contains(name) || Help.command(name).isPresent());
  }

  private static int endOfArgument(String text, int start) {
    int at = start;
    for (int depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (depth == 0 && (c == ')' || c == ','))) {
        break;
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
    return at;
  }
}
