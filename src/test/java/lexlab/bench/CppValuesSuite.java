package lexlab.bench;

import static lexlab.bench.CppTokensSuite.race;
import static lexlab.bench.CppTokensSuite.shipped;

import java.io.IOException;
import java.util.Map;
import lexlab.lexer.Lexer;
import lexlab.spec.ScannerModel;
import lexlab.text.TextFiles;

/** The shipped descriptions, whose actions build values, beside re2c and {@code second_pass.h}. */
final class CppValuesSuite implements Suite {
  /**
   * A language that is shipped both as a description and as a rule table.
   *
   * @param numbers passes the numbers of lexlab's {@code token} to {@code answer}
   * @param ident the index of its identifier
   * @param secondPass for a rule, the method of {@code Second_pass} that builds the peer's value
   */
  record Language(String file, String numbers, String ident, Map<String, String> secondPass) {}

  static final Language C =
      new Language(
          "c",
          "",
          "token.ident_index",
          Map.of("ID", "identifier", "STRING", "quoted", "CHARACTER", "quoted"));
  static final Language JSON =
      new Language(
          "json", "answer.real(token.value)", "0", Map.of("Number", "real", "String", "escaped"));
  static final Language PASCAL =
      new Language(
          "pascal",
          "answer.integer(token.integer), answer.real(token.real)",
          "token.ident_index",
          Map.of("Id", "identifier", "Integer", "integer", "Real", "real", "String", "escaped"));

  @Override
  public void run(Report report) throws IOException {
    report.section("Generated C++: values, beside the best re2c, then strtod and a hash table");
    try (Contest c = contest(C);
        Contest json = contest(JSON);
        Contest pascal = contest(PASCAL)) {
      String headers = Corpus.headers();
      String indented = Corpus.json(true, 8);
      String program = Corpus.pascal();
      double product =
          race(report, c, "C headers", headers, 1, 0)
              * race(report, json, "JSON", indented, 1, 0)
              * race(report, pascal, "Cyrillic Pascal", program, 1, 0);
      report.note(
          Report.format("Geometric mean: %.2f. Other shapes and sizes:", Math.cbrt(product)));
      race(report, json, "JSON, minified", Corpus.json(false, 8), 1, 0);
      race(report, json, "JSON, long strings", Corpus.json(false, 1000), 1, 0);
      race(report, pascal, "Cyrillic Pascal, a scanner for each 4 kB", program, 1, 4000);
      race(report, pascal, "Cyrillic Pascal", program, 10, 0);
    }
  }

  static Contest contest(Language language) throws IOException {
    ScannerModel model = ScannerModel.read(TextFiles.read(shipped(language.file + ".myau")));
    Lexer table = Lexer.parse(TextFiles.read(shipped(language.file + ".rules")));
    Contest contest = new Contest();
    contest.addLexlab(
        model,
        "#define SCANNER %s\n#define NUMBERS %s\n#define IDENT %s\n%s"
            .formatted(
                model.scannerName(),
                language.numbers,
                language.ident,
                Contest.resource("values.cpp")));
    contest.copy("second_pass.h");
    contest.addRe2c(Peers.re2cWithValues(table, model.codes(), language.secondPass));
    return contest;
  }
}
