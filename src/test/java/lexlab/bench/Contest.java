package lexlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexlab.cpp.GeneratedScanner;
import lexlab.lexer.Lexer;
import lexlab.spec.ScannerModel;
import lexlab.testing.Command;

/** Scanners for one grammar, each built with {@code g++ -O2} around {@code harness.cpp}. */
final class Contest implements AutoCloseable {
  static final String LEXLAB = "lexlab";

  private static final int ROUNDS = 3;
  private static final double SECONDS_A_ROUND = 0.3;

  final Path folder = Files.createTempDirectory("lexlab-bench-");
  private final Map<String, Path> programs = new LinkedHashMap<>();

  Contest() throws IOException {
    copy("harness.h");
    copy("harness.cpp");
    run("g++", "-std=c++17", "-O2", "-c", "harness.cpp");
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Contest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  void copy(String resource) throws IOException {
    Files.writeString(folder.resolve(resource), resource(resource));
  }

  /** Adds the generated scanner, compiled apart from the code that calls it, as a library is. */
  void addLexlab(ScannerModel model, String caller) throws IOException {
    GeneratedScanner scanner = GeneratedScanner.of(model).writeTo(folder);
    Files.writeString(
        folder.resolve("caller.cpp"), "#include \"" + scanner.ownFiles().get(0) + "\"\n" + caller);
    link(LEXLAB, "caller.cpp", scanner.ownFiles().get(1));
  }

  void addRe2c(String source) throws IOException {
    Files.writeString(folder.resolve("peer.re"), source);
    for (String option : List.of("", "-b", "-g")) {
      run(("re2c " + option + " -o re2c.cpp peer.re").split(" +"));
      link(("re2c " + option).strip(), "re2c.cpp");
    }
  }

  void addFlex(Lexer lexer) throws IOException {
    Files.writeString(folder.resolve("peer.l"), Peers.FLEX.source(lexer));
    run("flex", "-Cf", "-w", "-o", "flex.cpp", "peer.l");
    link("flex -Cf", "flex.cpp");
  }

  void addRagel(Lexer lexer) throws IOException {
    Files.writeString(folder.resolve("peer.rl"), Peers.RAGEL.source(lexer));
    run("ragel", "-G2", "-o", "ragel.cpp", "peer.rl");
    link("ragel -G2", "ragel.cpp");
  }

  private void link(String name, String... sources) {
    Path program = folder.resolve(name.replace(" ", ""));
    Command.of("g++", "-std=c++17", "-O2", "-w", "-o", program, "harness.o")
        .with((Object[]) sources)
        .in(folder)
        .run()
        .success();
    programs.put(name, program);
  }

  private void run(String... command) {
    Command.of((Object[]) command).in(folder).run().success();
  }

  /** One program's best time on a file, cut into pieces of about that size unless it is 0. */
  Fork.Outcome time(String name, Path text, int piece) {
    String[] fields =
        Command.of(programs.get(name), text, piece, SECONDS_A_ROUND)
            .run()
            .success()
            .strip()
            .split(" ", 3);
    return new Fork.Outcome(
        new Report.Result(name, Double.parseDouble(fields[0]), Long.parseLong(fields[1])),
        fields[2]);
  }

  /**
   * Lets the programs take turns on a text, checks that they agree, and reports lexlab beside the
   * fastest peer. Returns how many times faster lexlab was.
   */
  double race(Report report, String work, Path text, int piece) throws IOException {
    Map<String, Report.Result> best = new LinkedHashMap<>();
    List<String> answers = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String name : programs.keySet()) {
        Fork.Outcome outcome = time(name, text, piece);
        answers.add(outcome.answer());
        Report.requireSame(work + " by " + name, answers.get(0), outcome.answer());
        best.merge(name, outcome.result(), (a, b) -> a.seconds() <= b.seconds() ? a : b);
      }
    }
    Report.Result ours = best.remove(LEXLAB);
    Report.Result peer =
        best.values().stream()
            .min(Comparator.comparingDouble(Report.Result::seconds))
            .orElseThrow();
    double megabytes = Files.size(text) / 1e6;
    return report.compare(
        Report.format("%s, %.0f MB (%,.0f MB/s)", work, megabytes, megabytes / ours.seconds()),
        ours,
        peer);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
