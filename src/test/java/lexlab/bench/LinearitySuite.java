package lexlab.bench;

import static lexlab.Commands.bimachine;
import static lexlab.Commands.lexer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexlab.lexer.Lexer;
import lexlab.lexer.TokenCursor;
import lexlab.spec.ScannerModel;
import lexlab.transducer.LexerBimachine;

/** The rules a and a+b on a run of a, which a scanner that only backs up reads once a letter. */
final class LinearitySuite implements Suite {
  private static final String RULES = "A a\nB a+b";

  @Override
  public void run(Report report) throws Exception {
    report.section("The rules a and a+b on a run of a");
    Lexer lexer = lexer(RULES);
    try (Contest contest = new Contest()) {
      contest.addLexlab(ScannerModel.of(lexer), Contest.resource("tokens.cpp"));
      contest.addFlex(lexer);
      Path text = contest.folder.resolve("text");
      for (int size : List.of(10_000, 100_000)) {
        Files.writeString(text, "a".repeat(size));
        Fork.Outcome ours = contest.time(Contest.LEXLAB, text, 0);
        Fork.Outcome flex = contest.time("flex -Cf", text, 0);
        Report.requireSame("a run of a", ours.answer(), flex.answer());
        report.compare(title("C++", size), ours.result(), flex.result());
      }
      for (String way : List.of("C++", "Java lexer", "Bimachine")) {
        for (int size : List.of(1_000_000, 10_000_000, 100_000_000)) {
          Fork.Outcome outcome =
              way.equals("C++")
                  ? contest.time(Contest.LEXLAB, Files.writeString(text, "a".repeat(size)), 0)
                  : Fork.run(way, List.of("-Xmx8g"), LinearitySuite.class, way, "" + size);
          Report.requireSame(way, outcome.answer().split(" ", 2)[0], "" + size);
          report.alone(title(way, size), outcome.result());
        }
      }
    }
  }

  private static String title(String way, int size) {
    return Report.format("%s, %,d letters", way, size);
  }

  /** The fork: the way and the size. Its answer is the number of tokens. */
  public static void main(String[] arguments) throws IOException {
    String text = "a".repeat(Integer.parseInt(arguments[1]));
    Lexer lexer = lexer(RULES);
    LexerBimachine bimachine = bimachine(lexer);
    boolean byBimachine = arguments[0].equals("Bimachine");
    Fork.measure(() -> byBimachine ? bimachine.tokenize(text).size() : count(lexer.scan(text)));
  }

  private static int count(TokenCursor cursor) {
    int count = 0;
    while (cursor.next()) {
      count++;
    }
    return count;
  }
}
