package lexlab.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexlab.text.AtomicFiles;
import lexlab.text.Columns;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.text.Spelling;
import lexlab.text.TextFiles;

/** Carries out {@code help} and the lines that start with a slash. */
final class Directives {
  private static final int LONGEST_SUMMARY = 56;

  private final Evaluator evaluator;
  private final Frontend frontend;
  private final Set<Path> opening = new HashSet<>();

  Directives(Evaluator evaluator, Frontend frontend) {
    this.evaluator = evaluator;
    this.frontend = frontend;
  }

  Outcome run(Source source, Piece.Directive directive) throws Failure {
    try {
      switch (directive.name()) {
        case "help" -> frontend.display(Help.on(directive.argument()));
        case "vars" -> variables();
        case "list" -> frontend.display(evaluator.transcript().stripTrailing());
        case "save" -> AtomicFiles.write(file(source, directive), evaluator.transcript());
        case "reset" -> evaluator.close();
        case "open" -> {
          return open(file(source, directive));
        }
        case "exit", "quit" -> {
          return exit(source, directive);
        }
        default -> throw unknown(source, directive);
      }
      return Outcome.DONE;
    } catch (LexlabException refusal) {
      throw new Failure.Threw(refusal);
    }
  }

  private void variables() throws Failure {
    Session session = evaluator.session();
    session.provideTrie();
    List<Variables.Variable> all = new ArrayList<>(session.variables().all().values());
    all.sort(Comparator.comparing(Variables.Variable::name));
    evaluator.guarded(() -> frontend.display(table(all)));
  }

  private static String table(Collection<Variables.Variable> all) {
    int width = all.stream().mapToInt(v -> Columns.width(declaration(v))).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (Variables.Variable variable : all) {
      String declaration = declaration(variable);
      String padding = " ".repeat(width - Columns.width(declaration));
      lines.add(declaration + padding + " = " + summary(variable));
    }
    return String.join("\n", lines);
  }

  static String declaration(Variables.Variable variable) {
    return variable.type().replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "") + " " + variable.name();
  }

  private static String summary(Variables.Variable variable) {
    String text =
        variable.value() instanceof String string
            ? '"' + string + '"'
            : Values.plain(variable.value()).lines().findFirst().orElse("");
    if (variable.value() != null && variable.value().getClass().isSynthetic()) {
      return "a lambda";
    }
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_SUMMARY;
    return Escapes.visible(
        cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_SUMMARY)) + "…" : text);
  }

  private Outcome open(Path file) {
    Source script = TextFiles.read(file);
    Path key = file.toAbsolutePath().normalize();
    if (!opening.add(key)) {
      throw new LexlabException(file + " opens itself");
    }
    try {
      return evaluator.evaluatePieces(script, Mode.SCRIPT);
    } finally {
      opening.remove(key);
    }
  }

  private static Outcome exit(Source source, Piece.Directive directive) throws Failure {
    String status = directive.argument();
    if (!status.matches("\\d{0,3}")) {
      throw rejected(source, directive, "/exit takes nothing, or an exit status", "as in /exit 1");
    }
    return new Outcome(Outcome.Kind.EXITED, status.isEmpty() ? 0 : Integer.parseInt(status));
  }

  private static Path file(Source source, Piece.Directive directive) throws Failure {
    String name = directive.argument().replaceFirst("^\"(.*)\"$", "$1");
    String usage = "as in /" + directive.name() + " work.jsh";
    if (name.isEmpty()) {
      throw rejected(source, directive, "/" + directive.name() + " needs a file's name", usage);
    }
    return TextFiles.path(name);
  }

  private static Failure unknown(Source source, Piece.Directive directive) {
    String hint =
        Spelling.nearest(directive.name(), Splitter.DIRECTIVES)
            .map(nearest -> "did you mean /" + nearest + "?")
            .orElse("there are /" + String.join(" /", Splitter.DIRECTIVES));
    return rejected(source, directive, "there is no /" + directive.name(), hint);
  }

  private static Failure rejected(Source source, Piece piece, String message, String hint) {
    return new Failure.Rejected(source.error(piece.start(), piece.end(), message).withHint(hint));
  }
}
