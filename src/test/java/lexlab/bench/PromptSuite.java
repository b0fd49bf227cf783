package lexlab.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import lexlab.testing.Built;
import lexlab.testing.Command;
import lexlab.testing.Python;

/**
 * How long a user waits: for a whole {@code lexlab -e}, and for a cell. Needs mvn package first.
 */
final class PromptSuite implements Suite {
  private static final int ROUNDS = 9;
  private static final String CODE = "minimize(\"(a|b)*abb\")";

  @Override
  public void run(Report report) {
    startUp(report);
    report.section("The kernel, through jupyter_client");
    String figures =
        Command.of(Python.interpreter(), "src/test/python/kernel_benchmark.py")
            .env(Built.kernel())
            .run()
            .success();
    for (String line : figures.lines().toList()) {
      String[] fields = line.split("\t", 2);
      report.alone(
          fields[1], new Report.Result("lexlab", Double.parseDouble(fields[0]), Report.UNMEASURED));
    }
  }

  private static void startUp(Report report) {
    report.section("Start-up: the whole process, median of " + ROUNDS);
    Path jshell = Built.JDK.resolve("bin/jshell");
    String number = "System.out.println(4)\n";
    Map<String, Command> programs = new LinkedHashMap<>();
    programs.put("lexlab", Built.lexlab("-e", CODE).without("LEXLAB_CDS"));
    programs.put("jshell", Command.of(jshell, "-s", "-").input(number));
    programs.put(
        "jshell --execution local --no-startup",
        Command.of(jshell, "--execution", "local", "--no-startup", "-s", "-").input(number));
    Map<String, double[]> times = new LinkedHashMap<>();
    // The programs take turns, so that a change in the machine's load hits them all.
    for (int round = -1; round < ROUNDS; round++) {
      for (Map.Entry<String, Command> program : programs.entrySet()) {
        long start = System.nanoTime();
        String out = program.getValue().run().success();
        double seconds = (System.nanoTime() - start) / 1e9;
        Report.requireSame(program.getKey(), out.replaceFirst("(?s)\\D*(\\d+).*", "$1"), "4");
        times.computeIfAbsent(program.getKey(), name -> new double[ROUNDS])[Math.max(0, round)] =
            seconds;
      }
    }
    Report.Result ours = median("lexlab", times.remove("lexlab"));
    times.forEach(
        (name, seconds) ->
            report.compare("`lexlab -e '" + CODE + "'`", ours, median(name, seconds)));
  }

  private static Report.Result median(String name, double[] seconds) {
    Arrays.sort(seconds);
    return new Report.Result(name, seconds[seconds.length / 2], Report.UNMEASURED);
  }
}
