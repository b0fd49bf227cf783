package lexlab.cli;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import lexlab.lexer.Lexer;
import lexlab.lexer.TokenPrinter;
import lexlab.spec.Spec;
import lexlab.text.Diagnostic;
import lexlab.text.TextFiles;
import lexlab.view.Block;
import lexlab.view.Phrases;
import lexlab.view.Style;
import lexlab.view.Text;
import lexlab.view.Views;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lexlab tokenize SPEC [FILE]}. */
@Command(name = "tokenize", description = "Print the tokens of a text, one a line.")
final class TokenizeCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "SPEC", description = "A rule table or a description.")
  private String spec = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The text; standard input if it is left out or is -.")
  private String file = "-";

  @Override
  public int run(Streams streams) throws IOException {
    Lexer lexer = Spec.readLexer(TextFiles.read(TextFiles.path(spec)));
    boolean piped = file.equals("-");
    String name = piped ? "<stdin>" : file;
    try (Reader text =
        piped ? TextFiles.open(name, streams.in()) : TextFiles.open(TextFiles.path(file))) {
      TokenPrinter printer = new TokenPrinter(lexer, name, text, streams.out());
      int errors =
          printer.run(streams.screen().colour() ? coloured(lexer) : lexer::type, streams::report);
      if (errors > TokenPrinter.ERRORS_REPORTED) {
        String rest = Phrases.count(errors - TokenPrinter.ERRORS_REPORTED, "more UNKNOWN token");
        streams.report(Diagnostic.error(name + " has " + rest));
      }
      Spec.of(lexer).ifPresent(from -> reportUndecided(from, printer, streams));
      return errors == 0 ? Main.SUCCESS : Main.FAULT;
    }
  }

  /** Types take their colours in order of appearance, as in the REPL. */
  private static IntFunction<String> coloured(Lexer lexer) {
    Map<String, Style> styles = new HashMap<>();
    return rule -> {
      String type = lexer.type(rule);
      Style style =
          lexer.isFault(rule)
              ? Style.BAD
              : styles.computeIfAbsent(type, unused -> Style.ofType(styles.size()));
      return Views.of(Block.paragraph(Text.styled(style, type))).text(Integer.MAX_VALUE, true);
    };
  }

  private static void reportUndecided(Spec spec, TokenPrinter printer, Streams streams) {
    printer
        .rulesSeen()
        .forEach(rule -> spec.undecided(rule).ifPresent(why -> streams.report("note: " + why)));
  }
}
