package lexlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexlab.format.Csv;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.TextFiles;
import lexlab.view.Phrases;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** An exercise and answer files in, a row of marks for each file out, whatever the files hold. */
@Internal
public final class Grading {
  private static final List<String> COLUMNS =
      List.of("file", "exercise", "result", "score", "counterexample", "message", "notes");

  /** A hostile name or word must not make a cell that a spreadsheet cuts or refuses. */
  private static final int LONGEST_CELL = 1000;

  /** The mark of one file, for the exercise with this id. */
  public record Row(Path file, String exercise, Mark mark) {
    /** The verdict in small letters, as in "too large". */
    public String result() {
      return mark.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The row for a terminal. */
    @Override
    public String toString() {
      String task = Notebook.isOne(file) ? ", " + Notebook.name(exercise) : "";
      return Escapes.visible(file + task) + ": " + result() + ": " + mark.message();
    }
  }

  private final String id;
  private final Duration patience;

  /** One, or those of a lab; none if each student has a variant. */
  private final List<Exercise> exercises;

  /**
   * Finds the exercise, or those of a lab's notebook. An id such as {@code practice:dfa:easy} gives
   * each student the variant whose seed is the student's name.
   *
   * @param patience how long one answer may take
   */
  public Grading(String id, Duration patience) {
    this.id = id;
    this.patience = patience;
    if (Practice.lacksSeed(id)) {
      // With any seed, so that a wrong topic is reported once and not in every row.
      Practice.named(id + ":1");
      exercises = List.of();
    } else {
      boolean lab = !id.startsWith(Practice.PREFIX) && Notebook.isOne(TextFiles.path(id));
      exercises = lab ? Exercises.ofLab(TextFiles.path(id)) : List.of(Exercises.find(id));
    }
  }

  /**
   * Marks files and the files in folders, and reports each row once it is known.
   *
   * @param sheet the file that the marks will go to, which is no answer
   */
  public List<Row> run(List<Path> places, @Nullable Path sheet, Consumer<Row> progress)
      throws InterruptedException {
    if (sheet != null) {
      requireReplaceable(sheet);
    }
    List<Row> rows = new ArrayList<>();
    for (Submission submission : Submission.find(places)) {
      if (!isSheet(submission.file()) || places.contains(submission.file())) {
        for (Row row : rows(submission)) {
          rows.add(row);
          progress.accept(row);
        }
      }
    }
    if (rows.isEmpty()) {
      throw new LexlabException("there are no answers in " + places.get(0));
    }
    return rows;
  }

  /** A slip such as {@code --csv answers/*} must not cost a student's answer. */
  private static void requireReplaceable(Path sheet) {
    if (Files.isDirectory(sheet)) {
      throw new LexlabException(sheet + " is a folder, and the marks need a file");
    }
    if (sheet.toFile().length() > 0 && !isSheet(sheet)) {
      throw new LexlabException(
          Diagnostic.error(sheet + " exists, and is not a sheet of marks")
              .withHint("name another file, or remove that one"));
    }
  }

  /** Whether a file holds the marks of an earlier run. */
  private static boolean isSheet(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] header = csv(List.of()).strip().getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(header.length + 3), UTF_8);
      return start.replace(Csv.BYTE_ORDER_MARK, "").startsWith(new String(header, UTF_8));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private List<Row> rows(Submission submission) throws InterruptedException {
    List<Exercise> answered;
    try {
      answered = answeredBy(submission);
    } catch (LexlabException none) {
      return List.of(new Row(submission.file(), id, Mark.refused(none)));
    }
    List<Row> rows = new ArrayList<>();
    for (Exercise exercise : answered) {
      Mark mark =
          submission.obstacle().isEmpty()
              ? inTime(patience, () -> exercise.check(submission.file()))
              : Mark.of(Mark.Verdict.UNREADABLE, submission.obstacle());
      rows.add(new Row(submission.file(), exercise.id(), mark));
    }
    return rows;
  }

  /**
   * Of a lab, a notebook answers all exercises, and another file the one that it is named after.
   */
  private List<Exercise> answeredBy(Submission submission) {
    if (exercises.isEmpty()) {
      return List.of(Practice.named(id + ":" + submission.student()));
    }
    if (exercises.size() == 1 || Notebook.isOne(submission.file())) {
      return exercises;
    }
    String name = Submission.stem(submission.file());
    List<Exercise> named =
        exercises.stream().filter(e -> Notebook.name(e.id()).equals(name)).toList();
    if (named.isEmpty()) {
      throw new LexlabException("this is no notebook, and is not named after a task of the lab");
    }
    return named;
  }

  static Mark inTime(Duration patience, Supplier<Mark> marking) throws InterruptedException {
    FutureTask<Mark> work = new FutureTask<>(marking::get);
    Thread thread = new Thread(work, "marking");
    thread.setDaemon(true);
    thread.start();
    try {
      return work.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException slow) {
      String seconds = Phrases.count(patience.toSeconds(), "second");
      return Mark.of(Mark.Verdict.TOO_LARGE, "marking takes more than ", seconds, ".");
    } catch (ExecutionException crash) {
      // Not even a fault of lexlab's own may cost the rest of the class their marks.
      return Mark.of(
          Mark.Verdict.UNDECIDED,
          "lexlab failed on this answer: ",
          String.valueOf(crash.getCause()));
    } finally {
      work.cancel(true);
    }
  }

  /** The rows as CSV under a header. No cell is a formula to a spreadsheet. */
  public static String csv(List<Row> rows) {
    List<List<String>> cells = new ArrayList<>(List.of(COLUMNS));
    for (Row row : rows) {
      Mark mark = row.mark;
      cells.add(
          Stream.of(
                  row.file.toString(),
                  row.exercise,
                  row.result(),
                  mark.passed() ? "1" : mark.verdict() == Mark.Verdict.UNDECIDED ? "" : "0",
                  mark.counterexample().map(Escapes::word).orElse(""),
                  mark.message(),
                  String.join(" ", mark.notes()))
              .map(cell -> Phrases.clip(Escapes.visible(cell), LONGEST_CELL))
              .toList());
    }
    return cells.stream()
        .map(row -> CSVFormat.RFC4180.format(row.stream().map(Grading::asText).toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static String asText(String cell) {
    return cell.matches("(?s)\\s*[-=+@].*") ? "'" + cell : cell;
  }

  /** A line such as "12 answers: 9 right, 2 wrong, 1 unreadable". */
  public static String summary(List<Row> rows) {
    Map<String, Long> counts =
        rows.stream()
            .sorted(Comparator.comparing(row -> row.mark.verdict()))
            .collect(Collectors.groupingBy(Row::result, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", ", Phrases.count(rows.size(), "answer") + ": ", ""));
  }
}
