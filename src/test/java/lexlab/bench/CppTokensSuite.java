package lexlab.bench;

import java.io.IOException;
import java.nio.file.Path;
import lexlab.lexer.Lexer;
import lexlab.spec.ScannerModel;
import lexlab.text.TextFiles;

/**
 * Generated C++ through {@code next()} beside re2c, flex and ragel, on the shipped rule tables.
 * With {@code -Dbench.rules=FILE -Dbench.text=FILE} it races on any other table and text.
 */
final class CppTokensSuite implements Suite {
  @Override
  public void run(Report report) throws IOException {
    report.section(
        "Generated C++: tokens, beside the best of re2c (plain, -b, -g), flex -Cf, ragel -G2");
    String rules = System.getProperty("bench.rules");
    if (rules != null) {
      try (Contest contest = contest(Path.of(rules))) {
        contest.race(report, rules, Path.of(System.getProperty("bench.text")), 0);
      }
      return;
    }
    try (Contest c = contest(shipped("c.rules"));
        Contest json = contest(shipped("json.rules"));
        Contest pascal = contest(shipped("pascal.rules"))) {
      String headers = Corpus.headers();
      String indented = Corpus.json(true, 8);
      String program = Corpus.pascal();
      double product =
          race(report, c, "C headers", headers, 1, 0)
              * race(report, json, "JSON", indented, 1, 0)
              * race(report, pascal, "Cyrillic Pascal", program, 1, 0);
      report.note(
          Report.format("Geometric mean: %.2f. Other shapes and sizes:", Math.cbrt(product)));
      race(report, c, "C, long comments", Corpus.longComments(), 1, 0);
      race(report, json, "JSON, minified", Corpus.json(false, 8), 1, 0);
      race(report, json, "JSON, long strings", Corpus.json(false, 1000), 1, 0);
      race(report, pascal, "Cyrillic Pascal, a scanner for each 4 kB", program, 1, 4000);
      race(report, pascal, "Cyrillic Pascal, a scanner for each 100 bytes", program, 1, 100);
      race(report, c, "C headers", headers, 10, 0);
      race(report, json, "JSON", indented, 10, 0);
      race(report, pascal, "Cyrillic Pascal", program, 10, 0);
    }
  }

  static Path shipped(String name) {
    return Path.of("notebooks/scanners", name);
  }

  static Contest contest(Path rules) throws IOException {
    Lexer lexer = Lexer.parse(TextFiles.read(rules));
    Contest contest = new Contest();
    contest.addLexlab(ScannerModel.of(lexer), Contest.resource("tokens.cpp"));
    contest.addRe2c(Peers.RE2C.source(lexer));
    contest.addFlex(lexer);
    contest.addRagel(lexer);
    return contest;
  }

  static double race(
      Report report, Contest contest, String work, String text, int copies, int piece)
      throws IOException {
    return contest.race(
        report, work, Corpus.write(contest.folder.resolve("text"), text, copies), piece);
  }
}
