package lexlab.cli;

import lexlab.cpp.GeneratedScanner;
import lexlab.spec.ScannerModel;
import lexlab.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexlab generate SPEC -o DIR}. */
@Command(name = "generate", description = "Write the C++ scanner of a description or rule table.")
final class GenerateCommand implements Subcommand {
  @Parameters(paramLabel = "SPEC", description = "A Myauka description or a rule table.")
  private String spec = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to. Only files that lexlab wrote are replaced.")
  private String folder = "";

  @Override
  public int run(Streams streams) {
    GeneratedScanner scanner =
        GeneratedScanner.of(ScannerModel.read(TextFiles.read(TextFiles.path(spec))))
            .writeTo(TextFiles.path(folder));
    streams
        .out()
        .println(
            "Wrote " + scanner.name() + " to " + folder + ": " + scanner.files().size() + " files");
    return Main.SUCCESS;
  }
}
