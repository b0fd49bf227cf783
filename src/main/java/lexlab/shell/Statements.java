package lexlab.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import lexlab.shell.JavaToken.Kind;
import lexlab.shell.Piece.Form;
import org.jspecify.annotations.Nullable;

/**
 * Java text and an offset in, the statement that starts there out. A statement ends at its
 * semicolon or closing brace or, outside brackets, at a line end where it could stop and the next
 * line could not continue it. Code that is plainly broken ends early, for the compiler to report.
 */
final class Statements {
  private static final Set<String> MODIFIERS =
      JavaToken.words("public protected private static final abstract strictfp sealed");
  private static final Set<String> DECLARING =
      JavaToken.words("import package class interface enum void <");
  private static final Set<String> COMMANDING =
      JavaToken.words("if for while do try switch throw return break continue assert synchronized");
  private static final Set<String> HEADED =
      JavaToken.words("if for while try catch switch synchronized");
  private static final Set<String> ENDING =
      JavaToken.words(") ] } ++ -- true false null this class break continue return");
  private static final Set<String> CONTINUING =
      JavaToken.words(
          ". , ? : + - * / % & | ^ < > = -> { [ instanceof throws extends implements permits");
  private static final Set<String> RESUMING = JavaToken.words("else catch finally");
  private static final Set<String> IN_TYPES = JavaToken.words(". , ? & [ ] < > extends super");

  private final String text;
  private final JavaToken first;
  private final Deque<JavaToken> open = new ArrayDeque<>();
  private Form form = Form.EXPRESSION;
  private @Nullable JavaToken name;

  /** Where the modifiers and annotations end. */
  private int headEnd;

  /** Whether a brace opened now belongs to an expression and is not a block. */
  private boolean inExpression;

  /** Whether the outermost bracket holds what a statement must follow, as after {@code if}. */
  private boolean inHeader;

  private int awaitedWhiles;
  private boolean closesDo;

  private Statements(String text, JavaToken first) {
    this.text = text;
    this.first = first;
  }

  static Piece.Code read(String text, JavaToken first) {
    Statements reader = new Statements(text, first);
    reader.classify();
    return reader.scan();
  }

  private Piece.Code scan() {
    JavaToken before = first;
    for (JavaToken token = first; ; ) {
      if (token.awaitsMore()) {
        return code(token, false, false, token);
      }
      if (!token.closed() || !enter(before, token)) {
        return code(token, true, token.is(";"), null);
      }
      JavaToken next = after(token);
      boolean atEnd = next.kind() == Kind.END;
      boolean newLine = breaksLine(token.end(), next.start());
      boolean cut = atEnd || (newLine && Splitter.startsRawLine(text, next));
      if (open.isEmpty() && (token.is(";") || (token.is("}") && !inExpression))) {
        inExpression = false;
        closesDo = awaitedWhiles > 0 && next.is("while");
        awaitedWhiles -= closesDo ? 1 : 0;
        if (cut || !(closesDo || RESUMING.contains(next.text()))) {
          return code(token, !atEnd || awaitedWhiles == 0, true, null);
        }
      } else if (cut) {
        return code(token, !atEnd || (open.isEmpty() && canEnd(before, token)), false, open.peek());
      } else if (newLine && open.isEmpty() && canEnd(before, token) && !continues(token, next)) {
        return code(token, true, false, null);
      }
      before = token;
      token = next;
    }
  }

  /** Takes note of a token; false if it cannot stand here. */
  private boolean enter(JavaToken before, JavaToken token) {
    switch (token.text()) {
      case "(", "[", "{" -> {
        if (open.isEmpty()) {
          inHeader =
              token.is("(")
                  && (HEADED.contains(before.text())
                      ? !closesDo
                      : form == Form.DECLARATION || isCast(before, token));
        }
        open.push(token);
      }
      case ")", "]", "}" -> {
        return !open.isEmpty() && "([{".indexOf(open.pop().text()) == ")]}".indexOf(token.text());
      }
      case ";" -> {
        JavaToken bracket = open.peek();
        return bracket == null || bracket.is("{") || open.size() > 1 || inHeader;
      }
      case "=", "new", "->", "throw", "return" -> inExpression |= open.isEmpty();
      case "do" -> awaitedWhiles += open.isEmpty() ? 1 : 0;
      default -> {}
    }
    return true;
  }

  private boolean isCast(JavaToken before, JavaToken bracket) {
    JavaToken type = after(bracket);
    return before.is("=")
        && (JavaToken.PRIMITIVES.contains(type.text())
            || (type.kind() == Kind.NAME && Character.isUpperCase(type.text().charAt(0))))
        && afterType(type).is(")");
  }

  private boolean canEnd(JavaToken before, JavaToken token) {
    if (token.end() <= headEnd) {
      return false;
    }
    if (form == Form.DECLARATION) {
      return first.is("import") && (token.kind() == Kind.NAME || (token.is("*") && before.is(".")));
    }
    return switch (token.kind()) {
      case NAME, NUMBER, STRING -> name == null || token.end() >= name.end();
      default -> ENDING.contains(token.text()) && !(token.is(")") && inHeader);
    };
  }

  private static boolean continues(JavaToken token, JavaToken next) {
    return CONTINUING.contains(next.text()) || (next.is("(") && token.kind() == Kind.NAME);
  }

  private boolean breaksLine(int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        return true;
      }
    }
    return false;
  }

  private Piece.Code code(
      JavaToken last, boolean complete, boolean terminated, @Nullable JavaToken unclosed) {
    return new Piece.Code(first.start(), last.end(), complete, form, name, terminated, unclosed);
  }

  private void classify() {
    JavaToken token = afterModifiers();
    JavaToken next = after(token);
    if (DECLARING.contains(token.text()) || (token.is("record") && isNameOnLine(token, next))) {
      form = Form.DECLARATION;
    } else if (COMMANDING.contains(token.text())
        || token.is("{")
        || token.is(";")
        || (token.kind() == Kind.NAME && next.is(":") && !after(next).is(":"))) {
      form = Form.STATEMENT;
    } else if (token.kind() == Kind.NAME || JavaToken.PRIMITIVES.contains(token.text())) {
      JavaToken declared = afterType(token);
      if (declared.equals(next) ? isNameOnLine(token, next) : isNameOnLine(next, declared)) {
        form = after(declared).is("(") ? Form.DECLARATION : Form.VARIABLE;
        name = form == Form.VARIABLE ? declared : null;
      }
    }
  }

  private boolean isNameOnLine(JavaToken before, JavaToken token) {
    return token.kind() == Kind.NAME && !breaksLine(before.end(), token.start());
  }

  private JavaToken afterModifiers() {
    JavaToken token = first;
    while (MODIFIERS.contains(token.text()) || token.is("@")) {
      boolean annotation = token.is("@") && !after(token).is("interface");
      token = annotation ? afterType(after(token)) : after(token);
      for (int depth = 0; annotation && (depth > 0 || token.is("(")); token = after(token)) {
        depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        annotation = token.kind() != Kind.END;
      }
      headEnd = token.start();
    }
    return token;
  }

  /** The token after what may be a type, such as {@code java.util.List<int[]>[]}. */
  private JavaToken afterType(JavaToken start) {
    JavaToken token = after(start);
    while (token.is(".") && after(token).kind() == Kind.NAME) {
      token = after(after(token));
    }
    JavaToken bracket = token;
    for (int depth = 0; depth > 0 || token.is("<"); token = after(token)) {
      if (token.kind() != Kind.NAME
          && !IN_TYPES.contains(token.text())
          && !JavaToken.PRIMITIVES.contains(token.text())) {
        return bracket;
      }
      depth += token.is("<") ? 1 : token.is(">") ? -1 : 0;
    }
    while (token.is("[") && after(token).is("]")) {
      token = after(after(token));
    }
    return token;
  }

  private JavaToken after(JavaToken token) {
    return JavaToken.significant(text, token.end());
  }
}
