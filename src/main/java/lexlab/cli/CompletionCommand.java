package lexlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code lexlab completion}: the grammar of the command line in, a script for a shell out. */
@Command(
    name = "completion",
    description = {
      "Print a script that completes lexlab's arguments.",
      "For bash or zsh: source <(lexlab completion bash)",
      "For fish: lexlab completion fish | source"
    })
final class CompletionCommand implements Subcommand {
  private enum Shell {
    BASH,
    ZSH,
    FISH
  }

  private static final String BASH =
      """
      _lexlab() {
        local current=${COMP_WORDS[COMP_CWORD]} words='%s' word
        for word in "${COMP_WORDS[@]:1:$((COMP_CWORD - 1))}"; do
          case $word in
      %s    *) continue ;;
          esac
          [[ $current == -* ]] || return 0
          break
        done
        COMPREPLY=($(compgen -W "$words" -- "$current"))
      }
      complete -o default -F _lexlab lexlab ./lexlab
      """;

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash (the default), zsh or fish.")
  private Shell shell = Shell.BASH;

  @Override
  public int run(Streams streams) {
    CommandSpec root = new CommandLine(new Root()).getCommandSpec();
    Map<String, CommandSpec> commands = new TreeMap<>();
    root.subcommands().forEach((name, line) -> commands.put(name, line.getCommandSpec()));
    commands.values().removeIf(command -> command.usageMessage().hidden());
    streams
        .out()
        .print(
            switch (shell) {
              case BASH -> bash(root, commands);
              case ZSH -> "autoload -U +X bashcompinit && bashcompinit\n" + bash(root, commands);
              case FISH -> fish(root, commands);
            });
    return Main.SUCCESS;
  }

  /** Where it offers nothing, the shell completes file names. */
  private static String bash(CommandSpec root, Map<String, CommandSpec> commands) {
    StringBuilder cases = new StringBuilder();
    commands.forEach(
        (name, command) -> cases.append("    " + name + ") words='" + options(command) + "' ;;\n"));
    return BASH.formatted(String.join(" ", commands.keySet()) + " " + options(root), cases);
  }

  private static String fish(CommandSpec root, Map<String, CommandSpec> commands) {
    List<String> lines = new ArrayList<>();
    String words = String.join(" ", commands.keySet()) + " " + options(root);
    lines.add("complete -c lexlab -n __fish_use_subcommand -f -a '" + words + "'");
    commands.forEach(
        (name, command) ->
            lines.add(
                "complete -c lexlab -n '__fish_seen_subcommand_from "
                    + name
                    + "'"
                    + options(command)
                        .replaceAll("(^| )--", " -l ")
                        .replaceAll("(^| )-(?!l )", " -s ")));
    return String.join("\n", lines) + "\n";
  }

  private static String options(CommandSpec command) {
    return String.join(" ", new TreeMap<>(command.optionsMap()).keySet());
  }
}
