package lexlab.cli;

import lexlab.lexer.Findings;
import lexlab.spec.Spec;
import lexlab.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexlab check SPEC}. */
@Command(name = "check", description = "Report what is wrong or risky in a scanner description.")
final class CheckCommand implements Subcommand {
  @Parameters(
      paramLabel = "SPEC",
      description = "A rule table or a description, or - for standard input.")
  private String spec = "";

  @Option(names = "--strict", description = "Exit with 1 on a warning too, not only on an error.")
  private boolean strict;

  @Override
  public int run(Streams streams) {
    Findings findings =
        Spec.check(
            Spec.readLexer(
                spec.equals("-")
                    ? TextFiles.read("<stdin>", streams.in())
                    : TextFiles.read(TextFiles.path(spec))));
    findings.forEach(streams.out()::println);
    streams.out().println(findings.summary());
    return strict && !findings.warnings().isEmpty() ? Main.FAULT : Main.SUCCESS;
  }
}
