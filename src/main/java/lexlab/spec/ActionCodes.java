package lexlab.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexlab.lexer.Mistakes;
import lexlab.text.Diagnostic;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * Finds the undeclared codes in C++ actions, as in {@code token.code = Numbr;}, before a compiler
 * does. A name that the C++ code mentions in any other way may be a variable, and passes.
 */
final class ActionCodes {
  private static final Pattern USE =
      Pattern.compile(
          "\\btoken\\s*+\\.\\s*+code\\s*+[=!]?=\\s*+(?:\\w++::)?"
              + "([\\p{L}_][\\p{L}\\p{Nd}_]*+)(?=\\s*+([;)]|$))");

  private static final Pattern OWN_HEADER = Pattern.compile("#\\h*+include\\h*+\"");

  /** The aliases, and what every action sees. */
  private static final List<String> GIVEN = List.of("None", "Unknown", "ch", "char_code");

  private ActionCodes() {}

  static void check(Source source, Mistakes mistakes, Description description, Codes codes) {
    if (!description.has(Directive.CODES)) {
      return;
    }
    Set<String> known = new HashSet<>(codes.all());
    known.addAll(GIVEN);
    boolean ownHeaders = false;
    for (Word literal : description.cppLiterals()) {
      String code = CodeSetters.bare(literal.fragment(source));
      known.addAll(CodeSetters.names(USE.matcher(code).replaceAll(" ")));
      ownHeaders |= OWN_HEADER.matcher(literal.value()).find();
    }
    for (Word literal : description.cppLiterals()) {
      for (Matcher use = USE.matcher(CodeSetters.bare(literal.fragment(source))); use.find(); ) {
        String name = use.group(1);
        if (!known.contains(name)) {
          int start = literal.offsetOf(source, use.start(1));
          Word word = new Word(Word.Kind.NAME, name, start, start + name.length());
          Diagnostic error = word.undeclared(source, "code", codes.all(), "add it to %codes");
          if (ownHeaders) {
            // One of them may define it.
            Work.warn(source.warning(start, word.end(), error.message()).withHint(error.hint()));
            known.add(name);
          } else {
            mistakes.add(error);
          }
        }
      }
    }
  }
}
