package lexlab.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexlab.testing.Command;
import lexlab.testing.Sitting;
import lexlab.text.Limit;
import lexlab.text.Source;

/**
 * Runs examples in a scratch folder that holds a copy of the notebooks and labs. Java cannot change
 * its working folder, so they run in a second process, which talks in lines of JSON.
 */
final class Examples implements AutoCloseable {
  private record Request(boolean fresh, String code) {}

  private record Answer(boolean done, String text) {}

  private static final Gson GSON = new Gson();

  private final Path scratch;
  private final Process process;
  private final BufferedReader answers;
  private final PrintStream requests;
  private boolean fresh;

  Examples(Path scratch) throws IOException {
    this.scratch = scratch;
    process =
        Command.of(Path.of(System.getProperty("java.home"), "bin", "java"))
            .with("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx2g", "-Dfile.encoding=UTF-8")
            .with("-cp", System.getProperty("java.class.path"), Examples.class.getName())
            .env("LC_ALL", "C.UTF-8")
            .in(scratch)
            .builder()
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = process.inputReader(UTF_8);
    requests = new PrintStream(process.getOutputStream(), true, UTF_8);
  }

  /** Whether a page or command is among those that $EXAMPLES names, if it names any. */
  static boolean isChosen(String name) {
    return name.matches(".*(" + System.getenv().getOrDefault("EXAMPLES", "") + ").*");
  }

  /** Starts a new session, with the folder and the limits as they were at first. */
  void startAfresh() throws IOException {
    fresh = true;
    try (Stream<Path> paths = Files.walk(scratch)) {
      for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    for (Path folder : List.of(Path.of("notebooks"), Path.of("lab-exercises"))) {
      try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
        for (Path path : paths.toList()) {
          Files.copy(path, scratch.resolve(path));
        }
      }
    }
  }

  Sitting.Reply run(String code) throws IOException {
    requests.println(GSON.toJson(new Request(fresh, code)));
    fresh = false;
    Answer answer = GSON.fromJson(answers.readLine(), Answer.class);
    if (answer == null) {
      throw new IOException("the process ended while it ran " + code);
    }
    return new Sitting.Reply(
        answer.done() ? Outcome.Kind.DONE : Outcome.Kind.FAILED, answer.text());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setIn(InputStream.nullInputStream());
    Map<Limit, Long> limits = new EnumMap<>(Limit.class);
    Stream.of(Limit.values()).forEach(limit -> limits.put(limit, limit.get()));
    Sitting sitting = new Sitting();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Request request = GSON.fromJson(line, Request.class);
      if (request.fresh()) {
        sitting.close();
        limits.forEach(Limit::set);
      }
      Sitting.Reply reply = sitting.evaluate(Source.of(request.code()), Mode.CELL);
      Answer answer = new Answer(reply.kind() == Outcome.Kind.DONE, reply.text());
      System.out.write((GSON.toJson(answer) + "\n").getBytes(UTF_8));
      System.out.flush();
    }
  }
}
