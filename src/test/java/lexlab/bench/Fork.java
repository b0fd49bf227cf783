package lexlab.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Times Java work in a JVM of its own, so that contestants share no compiled code and no heap, and
 * each has its own peak memory.
 */
final class Fork {
  /** What a fork measured, and the answer that its work gave. */
  record Outcome(Report.Result result, String answer) {}

  private static final int LEAST_RUNS = 3;
  private static final long LEAST_NANOS = 2_000_000_000L;
  private static final long MOST_NANOS = 20_000_000_000L;

  private Fork() {}

  /** Runs a main class, which must end by calling {@link #measure}. */
  static Outcome run(String name, List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(name + " failed on " + List.of(arguments));
    }
    String[] fields = output.strip().split(" ", 3);
    return new Outcome(
        new Report.Result(name, Long.parseLong(fields[0]) / 1e9, Long.parseLong(fields[1])),
        fields[2]);
  }

  /**
   * In the fork: prints the best time of at least three runs and two seconds (fewer runs once 20
   * seconds are spent), the process's peak resident memory after the first run, and the answer.
   */
  static void measure(Supplier<?> work) throws IOException {
    long best = Long.MAX_VALUE;
    long spent = 0;
    long peak = Report.UNMEASURED;
    Object answer = null;
    for (int run = 0; spent < LEAST_NANOS || (run < LEAST_RUNS && spent < MOST_NANOS); run++) {
      long start = System.nanoTime();
      answer = work.get();
      long nanos = System.nanoTime() - start;
      best = Math.min(best, nanos);
      spent += nanos;
      peak = run == 0 ? peakResidentBytes() : peak;
    }
    System.out.println(best + " " + peak + " " + answer);
  }

  static long peakResidentBytes() {
    return peakResidentBytes(ProcessHandle.current().pid());
  }

  static long peakResidentBytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst()
          .orElse(Report.UNMEASURED);
    } catch (IOException endedOrNotLinux) {
      return Report.UNMEASURED;
    }
  }
}
