package lexlab.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lexlab.bench.Fork.Outcome;
import lexlab.lexer.Lexer;
import lexlab.lexer.TokenCursor;
import lexlab.text.TextFiles;

/**
 * {@link Lexer#scan} beside the faster of JFlex's two ways to read, on the shipped rule tables.
 * With {@code -Dbench.rules=FILE -Dbench.text=FILE} it races on any other table and text.
 */
final class JavaScanningSuite implements Suite {
  private static final String LEXLAB = "lexlab";
  private static final List<String> OPTIONS = List.of("-Xmx2g", "-XX:+UseSerialGC");

  @Override
  public void run(Report report) throws IOException, InterruptedException {
    report.section("Scanning in Java, without a String per token");
    String rules = System.getProperty("bench.rules");
    if (rules != null) {
      String text = Files.readString(Path.of(System.getProperty("bench.text")));
      race(report, rules, Path.of(rules), text, 1);
      return;
    }
    Path c = Path.of("notebooks/scanners/c.rules");
    Path json = c.resolveSibling("json.rules");
    Path pascal = c.resolveSibling("pascal.rules");
    String headers = Corpus.headers();
    String indented = Corpus.json(true, 8);
    String program = Corpus.pascal();
    double product =
        race(report, "C headers", c, headers, 1)
            * race(report, "JSON", json, indented, 1)
            * race(report, "Cyrillic Pascal", pascal, program, 1);
    report.note(Report.format("Geometric mean: %.2f. Other shapes and sizes:", Math.cbrt(product)));
    race(report, "C, long comments", c, Corpus.longComments(), 1);
    race(report, "JSON, minified", json, Corpus.json(false, 8), 1);
    race(report, "JSON, long strings", json, Corpus.json(false, 1000), 1);
    race(report, "C headers", c, headers, 10);
    race(report, "JSON", json, indented, 10);
    race(report, "Cyrillic Pascal", pascal, program, 10);
  }

  private static double race(Report report, String work, Path rules, String text, int copies)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("lexlab-bench");
    try {
      long bytes = copies * Files.size(Corpus.write(folder.resolve("text"), text, 1));
      Files.copy(rules, folder.resolve("rules"));
      Jflex.build(Lexer.parse(TextFiles.read(rules)), text, folder);
      Outcome ours = fork(LEXLAB, folder, copies);
      List<Report.Result> peers = new ArrayList<>();
      for (String way : List.of(Jflex.IN_PLACE, Jflex.FROM_READER)) {
        Outcome peer = fork(way, folder, copies);
        Report.requireSame(work, ours.answer(), peer.answer());
        peers.add(peer.result());
      }
      peers.sort(Comparator.comparingDouble(Report.Result::seconds));
      return report.compare(work + ", " + bytes / 1_000_000 + " MB", ours.result(), peers.get(0));
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static Outcome fork(String name, Path folder, int copies)
      throws IOException, InterruptedException {
    return Fork.run(name, OPTIONS, JavaScanningSuite.class, name, folder.toString(), "" + copies);
  }

  /** In the fork: the contestant, the folder and the number of copies of the text. */
  @SuppressWarnings("unchecked")
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path folder = Path.of(arguments[1]);
    String text = Files.readString(folder.resolve("text")).repeat(Integer.parseInt(arguments[2]));
    if (arguments[0].equals(LEXLAB)) {
      Lexer lexer = Lexer.parse(TextFiles.read(folder.resolve("rules")));
      Fork.measure(() -> checksum(lexer.scan(text)));
      return;
    }
    Object input = arguments[0].equals(Jflex.IN_PLACE) ? text.toCharArray() : text;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Function<Object, Long> peer =
          (Function<Object, Long>) loader.loadClass(Jflex.CLASS).getField("SCAN").get(null);
      Supplier<Long> work = () -> peer.apply(input);
      Fork.measure(work);
    }
  }

  private static long checksum(TokenCursor cursor) {
    long sum = 0;
    while (cursor.next()) {
      sum = 31 * sum + (cursor.rule() + 3L * cursor.charStart() + 5L * cursor.charEnd());
    }
    return sum;
  }
}
