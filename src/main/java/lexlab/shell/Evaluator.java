package lexlab.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lexlab.text.CancelledException;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The evaluator behind the REPL, the kernel, {@code -e} and scripts: Java, magics and directives
 * in, values and messages out to a {@link Frontend}. One input is evaluated at a time; {@link
 * #interrupt} may come from any thread.
 */
public final class Evaluator implements AutoCloseable {
  private static final int LONGEST_QUOTED_STATEMENT = 60;

  private final Frontend frontend;
  private final Worker worker;
  private final Directives directives;

  /** The input that has succeeded, as a script. */
  private final List<String> transcript = new ArrayList<>();

  private @Nullable Session session;

  /** A new session. JShell starts when it is first needed. */
  public Evaluator(Frontend frontend) {
    this.frontend = frontend;
    worker = new Worker(frontend);
    directives = new Directives(this, frontend);
  }

  /** Evaluates an input, piece by piece. */
  public synchronized Outcome evaluate(Source source, Mode mode) {
    worker.resume();
    Builtins.frontend = frontend;
    return evaluatePieces(source, mode);
  }

  /** Stops the evaluation that is running, if one is. The variables stay. */
  public void interrupt() {
    worker.interrupt();
  }

  /** Starts JShell and takes the compiler through its paces, so that the first input is quick. */
  public synchronized void warmUp() {
    try {
      String code = "lexlab.Commands.minimize(\"a*b\");";
      session().provideClasses();
      session().expression(new Session.Placed(code, Source.of(code), 0, 0, 0));
    } catch (Failure interrupted) {
      worker.resume();
    }
  }

  /** What could follow at a place in unfinished input. */
  public synchronized Completion complete(String code, int cursor) {
    worker.resume();
    return new Assistant(session()).complete(code, cursor);
  }

  /** What is known of the name at a place in the input, or of the call around it. */
  public synchronized Optional<String> inspect(String code, int cursor) {
    worker.resume();
    return new Assistant(session()).inspect(code, cursor);
  }

  @Override
  public synchronized void close() {
    if (session != null) {
      session.close();
      session = null;
    }
    transcript.clear();
  }

  Session session() {
    if (session == null) {
      session = new Session(worker, frontend);
    }
    return session;
  }

  String transcript() {
    return String.join("", transcript);
  }

  Outcome evaluatePieces(Source source, Mode mode) {
    List<Piece> pieces = Splitter.split(source.text(), mode.isWhole());
    Outcome outcome = Outcome.DONE;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Outcome own;
      try {
        own = evaluatePiece(source, piece, isShown(piece, mode, i == pieces.size() - 1));
      } catch (Failure.Rejected rejected) {
        frontend.error(
            "CompileError",
            rejected.diagnostics.stream()
                .map(Diagnostic::toString)
                .collect(Collectors.joining("\n")));
        own = Outcome.FAILED;
      } catch (Failure failure) {
        boolean alone = pieces.size() == 1 && source.name().isEmpty();
        own = report(((Failure.Threw) failure).thrown, alone ? "" : place(source, piece));
      }
      if (own.kind() == Outcome.Kind.FAILED && mode == Mode.PIPE) {
        outcome = own;
      } else if (own.kind() != Outcome.Kind.DONE) {
        return own.kind() == Outcome.Kind.EXITED && own.status() == 0
            ? new Outcome(own.kind(), outcome.status())
            : own;
      }
    }
    return outcome;
  }

  private static boolean isShown(Piece piece, Mode mode, boolean last) {
    if (mode == Mode.CELL && !last) {
      return false;
    }
    if (piece instanceof Piece.Code code) {
      return !code.terminated() && (code.form() == Piece.Form.EXPRESSION || mode == Mode.PROMPT);
    }
    return piece instanceof Piece.Magic magic
        && (magic.variable().isEmpty()
            || magic.command().equals(Splitter.ANSWER)
            || mode.isWhole());
  }

  private Outcome evaluatePiece(Source source, Piece piece, boolean shown) throws Failure {
    if (worker.isInterrupted()) {
      throw new Failure.Threw(new Guard.Stop());
    }
    if (piece instanceof Piece.Directive directive) {
      return directives.run(source, directive);
    }
    Object value =
        piece instanceof Piece.Magic magic
            ? Magics.evaluate(session(), source, magic, frontend)
            : session().evaluate(source, (Piece.Code) piece);
    transcript.add(scriptForm(source, piece));
    if (shown && value != Session.NO_VALUE) {
      guarded(() -> frontend.result(value));
    }
    return Outcome.DONE;
  }

  /** Runs what may call the user's code, as {@code toString()} does, or may take long. */
  void guarded(Runnable task) throws Failure {
    Worker.Result result =
        worker.run(
            () -> {
              task.run();
              return null;
            });
    Throwable thrown = result.thrown();
    if (thrown != null) {
      throw new Failure.Threw(thrown);
    }
  }

  /** A piece as it must be written for the next line not to continue it. */
  private static String scriptForm(Source source, Piece piece) {
    if (piece instanceof Piece.Magic magic && magic.block()) {
      String block = source.text().substring(magic.start(), magic.textEnd()).stripTrailing();
      return block + "\n" + Splitter.BLOCK_END + "\n";
    }
    boolean open = piece instanceof Piece.Code code && !code.terminated();
    return source.text().substring(piece.start(), piece.end()) + (open ? ";\n" : "\n");
  }

  private Outcome report(Throwable thrown, String place) {
    if (thrown instanceof Guard.Exit exit) {
      return new Outcome(Outcome.Kind.EXITED, exit.status);
    }
    if (thrown instanceof Guard.Stop || thrown instanceof CancelledException) {
      frontend.error("Interrupted", "interrupted; the variables are kept");
      return Outcome.INTERRUPTED;
    }
    String kind = thrown instanceof LexlabException ? "LexlabError" : JavaErrors.kind(thrown);
    frontend.error(kind, place + JavaErrors.describe(thrown));
    return Outcome.FAILED;
  }

  /** A line that says which of an input's statements failed. */
  private static String place(Source source, Piece piece) {
    String text = source.text();
    int lineEnd = Math.min(piece.end(), JavaToken.lineEnd(text, piece.start()));
    int end = Math.min(lineEnd, piece.start() + LONGEST_QUOTED_STATEMENT);
    end -= end < lineEnd && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
    return (source.name().isEmpty() ? "line " : source.name() + ":")
        + source.line(piece.start())
        + ": in "
        + Escapes.visible(text.substring(piece.start(), end))
        + (end < piece.end() ? " …\n" : "\n");
  }
}
