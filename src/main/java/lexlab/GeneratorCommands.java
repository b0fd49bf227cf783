package lexlab;

import lexlab.cpp.GeneratedScanner;
import lexlab.lexer.Lexer;
import lexlab.spec.ScannerModel;
import lexlab.spec.Spec;
import lexlab.text.Source;
import lexlab.text.TextFiles;

/** The C++ scanner generator. */
abstract class GeneratorCommands extends ScannerCommands {
  /**
   * Generates a C++ scanner from a Myauka description, a lexer, or the text of either.
   *
   * <p>The result shows its files, and {@code .run("text")} compiles them with {@code $CXX} or
   * {@code c++} and shows the tokens with the values that the actions built. Given a folder, it
   * also writes the files there, and never over one that it did not write.
   *
   * <pre>{@code
   * generate(lexer(rule("NUM", "[0-9]+"), rule("PLUS", "[+]")))
   * }</pre>
   */
  public static GeneratedScanner generate(Spec spec) {
    return GeneratedScanner.of(spec.model());
  }

  /** Generates the C++ scanner of a lexer. */
  public static GeneratedScanner generate(Lexer lexer) {
    return GeneratedScanner.of(ScannerModel.of(lexer));
  }

  /** Generates a C++ scanner from the text of a Myauka description or of a rule table. */
  public static GeneratedScanner generate(String text) {
    return GeneratedScanner.of(ScannerModel.read(Source.of(text)));
  }

  /** Generates a description's C++ scanner and writes it into a folder. */
  public static GeneratedScanner generate(Spec spec, String folder) {
    return generate(spec).writeTo(TextFiles.path(folder));
  }

  /** Generates a lexer's C++ scanner and writes it into a folder. */
  public static GeneratedScanner generate(Lexer lexer, String folder) {
    return generate(lexer).writeTo(TextFiles.path(folder));
  }

  /** Generates a C++ scanner from a text and writes it into a folder. */
  public static GeneratedScanner generate(String text, String folder) {
    return generate(text).writeTo(TextFiles.path(folder));
  }
}
