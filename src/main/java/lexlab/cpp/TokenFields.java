package lexlab.cpp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lexlab.spec.CppNames;

/**
 * Finds the names that {@code %token_fields} declares, so that their values can be shown. This is
 * no C++ parser: a name too many does no harm, since the C++ that shows it first tests for it.
 */
final class TokenFields {
  private static final Set<String> NOT_FIELDS = Set.of("static", "using", "typedef", "friend");

  private final List<String> words;
  private final Set<String> names = new LinkedHashSet<>();
  private int at;

  private TokenFields(List<String> words) {
    this.words = words;
  }

  /** The names in their order, those in anonymous unions and structs included. */
  static List<String> names(String declarations) {
    TokenFields fields = new TokenFields(words(declarations));
    while (fields.at < fields.words.size()) {
      fields.declaration();
    }
    return List.copyOf(fields.names);
  }

  /** Names and single signs, without comments, literals and preprocessor lines. */
  private static List<String> words(String code) {
    List<String> words = new ArrayList<>();
    for (int i = 0, end; i < code.length(); i = end) {
      char c = code.charAt(i);
      end = i + 1;
      if (c == '#' || code.startsWith("//", i)) {
        end = after(code, "\n", i);
      } else if (code.startsWith("/*", i)) {
        end = after(code, "*/", i + 2);
      } else if (c == '"' || c == '\'') {
        while (end < code.length() && code.charAt(end) != c) {
          end += code.charAt(end) == '\\' ? 2 : 1;
        }
        end++;
      } else if (code.startsWith("::", i)) {
        end++;
      } else if (isNamePart(c)) {
        while (end < code.length()
            && (isNamePart(code.charAt(end))
                || (Character.isDigit(c) && code.charAt(end) == '\''))) {
          end++;
        }
        words.add(code.substring(i, end));
      } else if (c > ' ') {
        words.add(String.valueOf(c));
      }
    }
    return words;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private static int after(String code, String closer, int from) {
    int found = code.indexOf(closer, from);
    return found < 0 ? code.length() : found + closer.length();
  }

  private String word(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : "";
  }

  /** Reads up to a semicolon, the end of a function's body, or into an anonymous union. */
  private void declaration() {
    int first = at;
    if (word(at).matches("union|struct") && word(at + 1).equals("{")) {
      if (word(closer(at + 1) + 1).equals(";")) {
        at += 2;
        return;
      }
    }
    boolean field = true;
    boolean initializer = false;
    int angles = 0;
    for (; at < words.size() && !word(at).equals(";"); at++) {
      String word = word(at);
      field &= !NOT_FIELDS.contains(word) && !word.equals("operator");
      if (word.equals("(") || word.equals("[") || word.equals("{")) {
        boolean body = word.equals("{") && !field && !initializer;
        field &= initializer || angles > 0 || !word.equals("(") || word(at - 1).equals("alignas");
        at = closer(at);
        if (body) {
          break;
        }
      } else if (word.equals("<") || word.equals(">")) {
        angles = initializer ? 0 : Math.max(0, angles + (word.equals("<") ? 1 : -1));
      } else if (word.equals("=") || word.equals(",")) {
        initializer = field && word.equals("=");
      } else if (field && !initializer && angles == 0 && at > first && isDeclarator()) {
        names.add(word);
      }
    }
    at++;
  }

  private boolean isDeclarator() {
    char first = word(at).charAt(0);
    return (Character.isLetter(first) || first == '_')
        && word(at + 1).matches("[;,=\\[{:]?")
        && !word(at - 1).matches("struct|class|union|enum|:")
        && !CppNames.isReserved(word(at));
  }

  /** The index of the bracket that closes the one at {@code opener}, or of the last word. */
  private int closer(int opener) {
    int depth = 0;
    for (int i = opener; i < words.size(); i++) {
      depth += "([{".contains(word(i)) ? 1 : ")]}".contains(word(i)) ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return words.size() - 1;
  }
}
