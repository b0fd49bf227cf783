package lexlab.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs all benchmark suites, or those whose names contain one of the arguments. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(Benchmarks.class.getResource("Benchmarks.class").toURI()).getParent();
    List<String> all;
    try (Stream<Path> files = Files.list(folder)) {
      all =
          files
              .map(file -> file.getFileName().toString().replace(".class", ""))
              .filter(name -> name.matches("\\w+Suite"))
              .sorted()
              .toList();
    }
    List<String> chosen = all.stream().filter(name -> isChosen(name, arguments)).toList();
    if (chosen.isEmpty()) {
      System.err.println("no such suite; there are " + all);
      System.exit(2);
    }
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    out.println(
        "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    for (String name : chosen) {
      Class<? extends Suite> suite = Class.forName("lexlab.bench." + name).asSubclass(Suite.class);
      suite.getDeclaredConstructor().newInstance().run(new Report(out));
    }
  }

  private static boolean isChosen(String name, String[] arguments) {
    String lower = name.toLowerCase(Locale.ROOT);
    return arguments.length == 0
        || Arrays.stream(arguments).anyMatch(part -> lower.contains(part.toLowerCase(Locale.ROOT)));
  }
}
