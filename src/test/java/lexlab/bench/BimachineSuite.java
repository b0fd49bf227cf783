package lexlab.bench;

import static lexlab.Commands.*;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexlab.lexer.Lexer;
import lexlab.transducer.LexerBimachine;

/**
 * Building the bimachine of C's tokens with Unicode identifiers, from the text of the rules: the
 * direct construction beside the general one, each once in a fresh JVM with a heap of 256 MB.
 */
final class BimachineSuite implements Suite {
  private static final String TEXT = "static длина = 0x1.8p3 /* a */ + u8\"b\\n\"[i--] ... /* c";

  @Override
  public void run(Report report) throws Exception {
    report.section("The bimachine of C's tokens with \\p{L} identifiers, cold, in -Xmx256m");
    Fork.Outcome direct = fork("direct");
    Fork.Outcome general = fork("general");
    Report.requireSame("C", direct.answer(), general.answer());
    report.compare("bimachine(lexer(rules))", direct.result(), general.result());
  }

  private static Fork.Outcome fork(String construction) throws Exception {
    return Fork.run(construction, List.of("-Xmx256m"), BimachineSuite.class, construction);
  }

  /** The fork: the name of a construction. */
  public static void main(String[] arguments) throws Exception {
    String rules =
        Files.readString(Path.of("notebooks/scanners/c.rules"))
            .replaceFirst("(?m)^ID .*", "ID [\\\\p{L}_][\\\\p{L}0-9_]*");
    long start = System.nanoTime();
    Lexer lexer = lexer(rules);
    LexerBimachine built =
        arguments[0].equals("direct") ? bimachine(lexer) : generalBimachine(lexer);
    long nanos = System.nanoTime() - start;
    Report.requireSame("a Cyrillic name", built.tokenize(TEXT).get(1).type(), "ID");
    Report.requireSame("the tokens", built.tokenize(TEXT), lexer.tokenize(TEXT));
    System.out.println(nanos + " " + Fork.peakResidentBytes() + " " + built.apply(TEXT).hashCode());
  }
}
