package lexlab.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lexlab.format.Csv;
import lexlab.lab.Grading;
import lexlab.text.AtomicFiles;
import lexlab.text.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lexlab grade EXERCISE ANSWER... [--csv FILE]}. */
@Command(
    name = "grade",
    description = "Mark answers to an exercise, and print the marks as CSV.",
    footer = "%nAnswers are read as data, and never run. The status is 0 only if all are right.")
final class GradeCommand implements Subcommand {
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "EXERCISE",
      description = {
        "An exercise's file or id, or the notebook of a whole lab.",
        "With practice:TOPIC:DIFFICULTY, each answer's name is its seed."
      })
  private String exercise = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ANSWER",
      description = "A file, a notebook, or a folder of them.")
  private List<String> answers = new ArrayList<>();

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write the CSV to FILE, and print a line for each answer.")
  private @Nullable String csv;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on an answer after this long. The default is 10.")
  private int timeout = 10;

  @Override
  public int run(Streams streams) throws InterruptedException {
    if (timeout < 1) {
      throw new ParameterException(
          Objects.requireNonNull(command).commandLine(), "--timeout is at least 1");
    }
    Path sheet = csv == null ? null : TextFiles.path(csv);
    List<Grading.Row> rows =
        new Grading(exercise, Duration.ofSeconds(timeout))
            .run(
                answers.stream().map(TextFiles::path).toList(),
                sheet,
                row -> {
                  if (sheet != null) {
                    streams.out().println(row);
                    streams.out().flush();
                  }
                });
    if (sheet == null) {
      streams.out().print(Grading.csv(rows));
    } else {
      AtomicFiles.write(sheet, Csv.BYTE_ORDER_MARK + Grading.csv(rows));
    }
    streams.report(Grading.summary(rows));
    return rows.stream().allMatch(row -> row.mark().passed()) ? Main.SUCCESS : Main.FAULT;
  }
}
