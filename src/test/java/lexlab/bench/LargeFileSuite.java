package lexlab.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lexlab.testing.Built;
import lexlab.testing.Command;

/** A gigabyte of C headers through {@code lexlab tokenize} and through the generated demo. */
final class LargeFileSuite implements Suite {
  private static final int COPIES = 32;

  /** How a program ended: its time and memory, and the lines that it printed. */
  private record Watched(Report.Result result, long lines) {}

  @Override
  public void run(Report report) throws Exception {
    report.section("A file of 1 GB, each token printed");
    Path rules = CppTokensSuite.shipped("c.rules").toAbsolutePath();
    try (Contest contest = new Contest()) {
      Path text = Corpus.write(contest.folder.resolve("text"), Corpus.headers(), COPIES);
      Built.lexlab("generate", rules, "-o", contest.folder).run().success();
      Command.of("sh", "-c", "g++ -std=c++17 -O2 -o scan src/*.cpp demo/main.cpp")
          .in(contest.folder)
          .run()
          .success();
      Watched java = watch(Built.lexlab("tokenize", rules, text));
      Watched demo = watch(Command.of(contest.folder.resolve("scan"), text));
      Report.requireSame("the number of tokens", java.lines, demo.lines);
      report.alone("`lexlab tokenize`", java.result);
      report.alone("The C++ demo", demo.result);
    }
  }

  private static Watched watch(Command command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.builder().redirectError(ProcessBuilder.Redirect.DISCARD).start();
    CompletableFuture<Long> lines =
        CompletableFuture.supplyAsync(() -> countLines(process.getInputStream()));
    long peak = Report.UNMEASURED;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, Fork.peakResidentBytes(process.pid()));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Watched(new Report.Result(Contest.LEXLAB, seconds, peak), lines.join());
  }

  private static long countLines(InputStream stream) {
    byte[] bytes = new byte[1 << 16];
    long lines = 0;
    try (stream) {
      for (int size = stream.read(bytes); size >= 0; size = stream.read(bytes)) {
        for (int i = 0; i < size; i++) {
          lines += bytes[i] == '\n' ? 1 : 0;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }
}
