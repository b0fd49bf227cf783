package lexlab.cli;

import lexlab.text.Source;
import lexlab.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lexlab run FILE}. */
@Command(name = "run", description = "Run a script; stop at its first error.")
final class RunCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The script, or - for standard input.")
  private String file = "";

  @Override
  public int run(Streams streams) {
    Source script =
        file.equals("-")
            ? TextFiles.read("<stdin>", streams.in())
            : TextFiles.read(TextFiles.path(file));
    return Sessions.script(script, streams);
  }
}
