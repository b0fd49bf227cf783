package lexlab.cli;

import java.io.IOException;
import java.util.List;
import lexlab.repl.Pipe;
import lexlab.repl.Repl;
import lexlab.shell.Evaluator;
import lexlab.shell.Mode;
import lexlab.shell.Outcome;
import lexlab.shell.TextFrontend;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Source;

/** The ways to evaluate code from the command line. Each returns an exit status. */
final class Sessions {
  static final String JDK_ADVICE =
      "install a JDK, version 17 or later: apt install default-jdk, dnf install java-latest-openjdk-devel,"
          + " brew install openjdk, or Temurin from adoptium.net";

  private Sessions() {}

  static int repl(Streams streams) throws IOException {
    if (!streams.terminal()) {
      return Pipe.run(streams.in(), evaluator(streams));
    }
    requireJdk();
    String banner =
        "lexlab " + Installation.version() + ". Type help for the commands, /exit to leave.";
    return Repl.run(banner, streams.out(), streams.err(), streams.screen());
  }

  static int evaluate(List<String> cells, Streams streams) {
    Evaluator evaluator = evaluator(streams);
    for (String cell : cells) {
      Outcome outcome = evaluator.evaluate(Source.of(cell), Mode.CELL);
      if (outcome.kind() != Outcome.Kind.DONE) {
        return outcome.status();
      }
    }
    return Main.SUCCESS;
  }

  static int script(Source script, Streams streams) {
    return evaluator(streams).evaluate(script, Mode.SCRIPT).status();
  }

  static boolean hasJdk() {
    return ModuleLayer.boot().findModule("jdk.jshell").isPresent();
  }

  static void requireJdk() {
    if (!hasJdk()) {
      throw new LexlabException(
          Diagnostic.error("this Java has no JShell: " + System.getProperty("java.home"))
              .withHint(JDK_ADVICE));
    }
  }

  private static Evaluator evaluator(Streams streams) {
    requireJdk();
    TextFrontend frontend = new TextFrontend(streams.out(), streams.err(), streams.screen());
    frontend.takeStandardStreams();
    return new Evaluator(frontend);
  }
}
