package lexlab.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What can be told of a lexeme's code from the text of its actions, without a compiler: the codes
 * that they assign to {@code token.code}.
 */
final class CodeSetters {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\btoken\\s*+\\.\\s*+code\\s*+=(?!=)([^;]*+)");

  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*+");
  private static final Pattern CALL = Pattern.compile("(?<![\\w.>:])(\\w++)\\s*+\\(");
  private static final Pattern ONE_NAME = Pattern.compile("\\s*+(\\w++::)?[\\p{L}\\p{Nd}_]++\\s*+");
  private static final Pattern BRANCH =
      Pattern.compile("\\b(if|else|switch|for|while|return|goto)\\b");

  /** Stands for a code that no name in the text gives away. */
  static final String COMPUTED = "?";

  private final Set<String> codes;

  /** The user's member functions, which an action may call. */
  private final String helpers;

  CodeSetters(List<String> codes, List<Fragment> helpers) {
    this.codes = new HashSet<>(codes);
    this.helpers = String.join(";", helpers.stream().map(CodeSetters::bare).toList());
  }

  /**
   * The codes that a lexeme may end up with.
   *
   * @param initial the code before any action
   * @param during the actions of its characters
   */
  List<String> possible(
      String initial, Optional<Fragment> init, List<Fragment> during, Optional<Fragment> finish) {
    Set<String> possible = new LinkedHashSet<>(List.of(initial));
    init.ifPresent(code -> apply(bare(code), true, possible));
    during.forEach(code -> apply(bare(code), false, possible));
    finish.ifPresent(code -> apply(bare(code), true, possible));
    if (possible.size() > 1 && initial.equals(Codes.BUILT_IN.get(Codes.UNKNOWN))) {
      possible.remove(initial);
    }
    return List.copyOf(possible);
  }

  /** An assignment that surely runs, with no branch before it, voids the earlier ones. */
  private void apply(String code, boolean surelyRuns, Set<String> possible) {
    Matcher branch = BRANCH.matcher(code);
    int firstBranch = branch.find() ? branch.start() : code.length();
    for (Matcher assignment = ASSIGNMENT.matcher(code); assignment.find(); ) {
      if (surelyRuns && assignment.start() < firstBranch) {
        possible.clear();
      }
      possible.addAll(assigned(assignment.group(1)));
    }
    if (callsHelper(code)) {
      for (Matcher assignment = ASSIGNMENT.matcher(helpers); assignment.find(); ) {
        possible.addAll(assigned(assignment.group(1)));
      }
    }
  }

  private List<String> assigned(String value) {
    List<String> named = new ArrayList<>();
    for (String name : names(value)) {
      String meant = name.equals("Unknown") && !codes.contains(name) ? "UNKNOWN" : name;
      if (codes.contains(meant)) {
        named.add(meant);
      }
    }
    boolean choice = value.contains("?") && named.size() > 1;
    if (named.isEmpty() || !(choice || ONE_NAME.matcher(value).matches())) {
      named.add(COMPUTED);
    }
    return named;
  }

  private boolean callsHelper(String code) {
    Set<String> defined = calls(helpers);
    return calls(code).stream().anyMatch(defined::contains);
  }

  private static Set<String> calls(String code) {
    Set<String> names = new HashSet<>();
    for (Matcher call = CALL.matcher(code.replace("::", " ")); call.find(); ) {
      if (!CppNames.isReserved(call.group(1))) {
        names.add(call.group(1));
      }
    }
    return names;
  }

  /** The identifiers of some code, in order. */
  static List<String> names(String code) {
    return NAME.matcher(code).results().map(name -> name.group()).toList();
  }

  /** The code with blanks in place of its comments and literals, so that offsets still hold. */
  static String bare(Fragment fragment) {
    String code = fragment.code();
    StringBuilder bare = new StringBuilder();
    int at = 0;
    while (at < code.length()) {
      char c = code.charAt(at);
      int end = at + 1;
      if (code.startsWith("//", at) || code.startsWith("/*", at)) {
        String close = code.charAt(at + 1) == '/' ? "\n" : "*/";
        int found = code.indexOf(close, at + 2);
        end = found < 0 ? code.length() : found + close.length();
      } else if (c == '"' || (c == '\'' && !isDigitSeparator(code, at))) {
        while (end < code.length() && code.charAt(end) != c) {
          end += code.charAt(end) == '\\' ? 2 : 1;
        }
        end++;
      }
      bare.append(end == at + 1 ? String.valueOf(c) : " ".repeat(end - at));
      at = end;
    }
    return bare.toString();
  }

  private static boolean isDigitSeparator(String code, int at) {
    return at > 0 && Character.isDigit(code.charAt(at - 1)) && !code.startsWith("u8", at - 2);
  }
}
