package lexlab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Spelling;
import lexlab.text.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The grammar of the command line, and what runs when no subcommand is named. */
@Command(
    name = "lexlab",
    customSynopsis = {"lexlab [-e CODE]...", "       lexlab COMMAND [ARGUMENT]..."},
    description = {
      "A REPL and Jupyter kernel for automata and lexical analysis.",
      "With no arguments, starts the REPL.%n"
    },
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nExample:",
      "  lexlab -e 'minimize(\"(a|b)*abb\")'",
      "%nExit status: 0 success, 1 a fault in the input or a wrong answer, 2 wrong usage."
    },
    subcommands = {
      RunCommand.class,
      NotebookCommand.class,
      // The subcommands that work on scanner descriptions and answers:
      TokenizeCommand.class,
      CheckCommand.class,
      GenerateCommand.class,
      GradeCommand.class,
      // and those that look after the installation:
      InstallKernelCommand.class,
      UninstallKernelCommand.class,
      DoctorCommand.class,
      CompletionCommand.class,
      KernelCommand.class
    })
final class Root implements Subcommand {
  @Option(
      names = {"-e", "--eval"},
      paramLabel = "CODE",
      description = "Evaluate CODE, and print a closing expression that has no ; after it.")
  private List<String> cells = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      scope = ScopeType.INHERIT,
      description = "The encoding of input that is not UTF-8, such as windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static int execute(String[] args, Streams streams) throws IOException, InterruptedException {
    Root root = new Root();
    CommandLine line =
        new CommandLine(root)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8))
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(
                    streams.screen().colour()
                        ? CommandLine.Help.Ansi.ON
                        : CommandLine.Help.Ansi.OFF));
    line.getCommandSpec().version("lexlab " + Installation.version());
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (CommandLine.executeHelpRequest(parsed) != null) {
        return Main.SUCCESS;
      }
      if (parsed.hasSubcommand() && !root.cells.isEmpty()) {
        throw new ParameterException(line, "-e cannot be given with a command");
      }
      root.setEncoding(line);
      List<CommandLine> chain = parsed.asCommandLineList();
      Subcommand chosen = chain.get(chain.size() - 1).getCommand();
      return chosen.run(streams);
    } catch (ParameterException misuse) {
      streams.report(explain(misuse));
      return Main.USAGE;
    }
  }

  private void setEncoding(CommandLine line) {
    try {
      TextFiles.setEncoding(encoding);
    } catch (LexlabException unknown) {
      Diagnostic error = unknown.diagnostics().get(0);
      throw new ParameterException(line, error.message() + "; " + error.hint());
    }
  }

  private static Diagnostic explain(ParameterException misuse) {
    CommandLine line = misuse.getCommandLine();
    String help = "see " + line.getCommandSpec().qualifiedName() + " --help";
    if (misuse instanceof UnmatchedArgumentException unmatched) {
      String argument = unmatched.getUnmatched().get(0);
      List<String> known = new ArrayList<>(line.getSubcommands().keySet());
      known.addAll(line.getCommandSpec().optionsMap().keySet());
      String what =
          argument.startsWith("-")
              ? "there is no option "
              : line.getParent() == null ? "there is no command " : "one argument too many: ";
      return Diagnostic.error(what + argument)
          .withHint(
              Spelling.nearest(argument, known).map(n -> "did you mean " + n + "?").orElse(help));
    }
    String message = String.valueOf(misuse.getMessage()).replaceFirst("^Error: ", "");
    return Diagnostic.error(Character.toLowerCase(message.charAt(0)) + message.substring(1))
        .withHint(help);
  }

  @Override
  public int run(Streams streams) throws IOException {
    return cells.isEmpty() ? Sessions.repl(streams) : Sessions.evaluate(cells, streams);
  }
}
