package lexlab.shell;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.VarSnippet;
import lexlab.Commands;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * One JShell with lexlab's imports: a piece of Java in, its value or a {@link Failure} out. A
 * declaration that fails leaves the session as it was.
 */
final class Session implements AutoCloseable {
  /** The packages whose classes need no import. */
  static final List<String> PACKAGES =
      List.of(
          "java.io",
          "java.math",
          "java.nio.file",
          "java.util",
          "java.util.function",
          "java.util.stream",
          "lexlab.automata",
          "lexlab.regex",
          "lexlab.grammar",
          "lexlab.trie",
          "lexlab.lexer",
          "lexlab.transducer",
          "lexlab.spec",
          "lexlab.cpp",
          "lexlab.lab");

  /** What code that has no value, such as a call of a void method, evaluates to. */
  static final Object NO_VALUE = new Object();

  private static final String TRIE = "trie";
  private static final String VALUE = "$value";

  /**
   * Code for JShell and its place in the input: offset {@code i} in the code is {@code i + shift}
   * there, kept between {@code start} and {@code end}.
   */
  record Placed(String code, Source source, int start, int end, int shift) {
    int offset(long position) {
      return (int) Math.max(start, Math.min(end, position + shift));
    }

    Placed within(String prefix, String suffix) {
      return new Placed(prefix + code + suffix, source, start, end, shift - prefix.length());
    }
  }

  private final Engine engine;
  private final JShell jshell;
  private final Variables variables;
  private final Frontend frontend;
  private boolean hasClasses;

  Session(Worker worker, Frontend frontend) {
    this.frontend = frontend;
    engine = new Engine(worker);
    jshell =
        JShell.builder()
            .executionEngine(engine, Map.of())
            .fileManager(Session::seeingOnlyLexlab)
            // Linking an invokedynamic concatenation takes longer than compiling the snippet.
            .compilerOptions("-XDstringConcat=inline")
            .build();
    variables = new Variables(jshell, engine);
    importAll("import static lexlab.shell.Builtins.*; import static lexlab.Commands.*;");
  }

  /**
   * Makes several imports as one snippet, since each costs two runs of the compiler. JShell files
   * it under its first import, which must therefore be one that no user repeats.
   */
  private void importAll(String imports) {
    Snippet snippet = jshell.eval(imports).get(0).snippet();
    if (!jshell.status(snippet).isDefined()) {
      throw new IllegalStateException(
          jshell.diagnostics(snippet).map(d -> d.getMessage(Locale.ROOT)).toList().toString());
    }
  }

  /**
   * Imports the packages. They wait for the first name of a class, since the compiler reads every
   * class in them, which adds a tenth to the time to a first result.
   */
  void provideClasses() {
    if (!hasClasses) {
      hasClasses = true;
      StringBuilder imports = new StringBuilder("import lexlab.shell.Builtins;");
      for (String name : PACKAGES) {
        if (name.startsWith("java.")
            || Session.class.getResource("/" + name.replace('.', '/')) != null) {
          imports.append(" import ").append(name).append(".*;");
        }
      }
      importAll(
          imports
              + " import lexlab.view.View; import lexlab.text.Diagnostic;"
              + " import lexlab.text.LexlabException;");
    }
  }

  /** Opening the other jars would slow the first snippet, and offer their classes on Tab. */
  private static StandardJavaFileManager seeingOnlyLexlab(StandardJavaFileManager files) {
    try {
      File own =
          new File(Commands.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      files.setLocation(StandardLocation.CLASS_PATH, List.of(own));
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Variables variables() {
    return variables;
  }

  SourceCodeAnalysis analysis() {
    return jshell.sourceCodeAnalysis();
  }

  /** Declares the ready variable {@code trie}. It waits for its first use, to spare start-up. */
  void provideTrie() {
    if (variables.find(TRIE) == null) {
      jshell.eval("lexlab.trie.Trie trie = lexlab.Commands.newTrie();");
      engine.takeResult();
    }
  }

  /** Evaluates a piece; a variable declaration gives the variable's value. */
  @Nullable Object evaluate(Source source, Piece.Code piece) throws Failure {
    JavaToken unclosed = piece.unclosed();
    if (unclosed != null) {
      throw new Failure.Rejected(JavaErrors.neverClosed(source, unclosed));
    }
    String code = JavaToken.straightened(source.text().substring(piece.start(), piece.end()));
    JavaErrors.warnOfSpaceEscape(source, piece, frontend);
    if (mayNameClass(code)) {
      provideClasses();
    }
    if (mentions(code, 0, TRIE)) {
      provideTrie();
    }
    String ended = piece.terminated() ? code : code + ";";
    Placed placed = new Placed(ended, source, piece.start(), piece.end(), piece.start());
    JavaToken name = piece.name();
    if (name != null) {
      return variable(placed, name.text(), name.start() - piece.start());
    }
    return switch (piece.form()) {
      case EXPRESSION -> expression(placed);
      case STATEMENT -> {
        run(placed);
        yield NO_VALUE;
      }
      default -> {
        declare(placed);
        yield NO_VALUE;
      }
    };
  }

  /**
   * As an initializer, an expression costs two runs of the compiler where JShell's own way costs
   * four, and leaves no {@code $1} behind to hold its value for ever.
   */
  @Nullable Object expression(Placed placed) throws Failure {
    Placed assigned = placed.within("java.lang.Object " + VALUE + " = ", "");
    List<SnippetEvent> events = eval(assigned);
    if (!events.isEmpty()
        && jshell.diagnostics(events.get(0).snippet()).anyMatch(Session::isVoid)) {
      run(placed.within("{", "}"));
      return NO_VALUE;
    }
    Object value = judge(assigned, events);
    variables.clear((VarSnippet) events.get(0).snippet());
    return value;
  }

  private static boolean isVoid(Diag error) {
    return error.getCode().equals("compiler.err.prob.found.req")
        && error.getMessage(Locale.ROOT).contains("void");
  }

  /** Evaluates a variable's declaration. In {@code var d = minimize(d)}, the last d is the old. */
  private @Nullable Object variable(Placed placed, String name, int nameStart) throws Failure {
    String code = placed.code();
    int nameEnd = nameStart + name.length();
    if (!mentions(code, nameEnd, name) || variables.find(name) == null) {
      return declare(placed);
    }
    String renamed = code.substring(0, nameStart) + VALUE + code.substring(nameEnd);
    int shift = placed.shift() + name.length() - VALUE.length();
    Object value =
        declare(new Placed(renamed, placed.source(), placed.start(), placed.end(), shift));
    variables.move(VALUE, name);
    return value;
  }

  private static boolean mayNameClass(String code) {
    for (JavaToken token = JavaToken.at(code, 0);
        token.kind() != JavaToken.Kind.END;
        token = JavaToken.at(code, token.end())) {
      if (token.kind() == JavaToken.Kind.NAME && Character.isUpperCase(token.text().charAt(0))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mentions(String code, int from, String name) {
    JavaToken token = JavaToken.at(code, from);
    for (boolean member = false; token.kind() != JavaToken.Kind.END; ) {
      JavaToken next = JavaToken.at(code, token.end());
      if (token.is(name) && !member && !next.is("(")) {
        return true;
      }
      member = token.is(".");
      token = next;
    }
    return false;
  }

  private void run(Placed placed) throws Failure {
    judge(placed, eval(placed));
  }

  @Nullable Object declare(Placed placed) throws Failure {
    Variables.Snapshot before = variables.snapshot();
    List<SnippetEvent> events = eval(placed);
    try {
      Object value = judge(placed, events);
      for (String lost : before.keepAllBut(events)) {
        frontend.warning(
            Diagnostic.warning("the variable " + lost + " is null now, since its class has changed")
                .toString());
      }
      return value;
    } catch (Failure failure) {
      undo(events);
      before.restore();
      throw failure;
    }
  }

  private void undo(List<SnippetEvent> events) {
    for (SnippetEvent event : events) {
      Snippet snippet = event.snippet();
      if (event.causeSnippet() == null && jshell.status(snippet).isActive()) {
        jshell.drop(snippet);
      } else if (event.status() == Snippet.Status.OVERWRITTEN && !(snippet instanceof VarSnippet)) {
        jshell.eval(snippet.source());
      }
    }
  }

  private List<SnippetEvent> eval(Placed placed) throws Failure {
    engine.takeResult();
    try {
      return jshell.eval(placed.code());
    } catch (RuntimeException | InternalError | AssertionError | StackOverflowError crash) {
      throw new Failure.Rejected(JavaErrors.crashed(placed, crash));
    }
  }

  private @Nullable Object judge(Placed placed, List<SnippetEvent> events) throws Failure {
    Worker.Result result = engine.takeResult();
    for (SnippetEvent event : events) {
      if (event.causeSnippet() != null) {
        continue;
      }
      if (event.status() == Snippet.Status.REJECTED) {
        List<Diag> errors = jshell.diagnostics(event.snippet()).toList();
        throw new Failure.Rejected(JavaErrors.explain(placed, errors, variables.names()));
      }
      if (event.snippet() instanceof VarSnippet variable && !event.status().isDefined()) {
        throw new Failure.Rejected(
            placed.source().error(placed.start(), placed.end(), needs(variable)));
      }
      if (event.exception() instanceof UnresolvedReferenceException unresolved) {
        throw new Failure.Threw(new LexlabException(needs(unresolved.getSnippet())));
      }
    }
    Throwable thrown = result.thrown();
    if (thrown != null) {
      throw new Failure.Threw(thrown);
    }
    return result.value();
  }

  private String needs(DeclarationSnippet snippet) {
    List<String> missing = jshell.unresolvedDependencies(snippet).toList();
    return missing.isEmpty()
        ? snippet.name() + " no longer compiles, since something that it uses has changed"
        : snippet.name() + " needs what is not defined: " + String.join(", ", missing);
  }

  @Override
  public void close() {
    jshell.close();
  }
}
