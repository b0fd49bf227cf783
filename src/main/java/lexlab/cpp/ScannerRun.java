package lexlab.cpp;

import java.util.List;
import lexlab.text.Diagnostic;
import lexlab.text.PlainText;

/** What a compiled C++ scanner made of a text. */
public final class ScannerRun {
  private final List<ScannedToken> tokens;
  private final List<Diagnostic> errors;
  private final String output;

  ScannerRun(List<ScannedToken> tokens, List<Diagnostic> errors, String output) {
    this.tokens = List.copyOf(tokens);
    this.errors = List.copyOf(errors);
    this.output = output;
  }

  /** The tokens, without the closing {@code NONE}. */
  public List<ScannedToken> tokens() {
    return tokens;
  }

  /** The mistakes that the scanner reported in the text. */
  public List<Diagnostic> errors() {
    return errors;
  }

  /** What the actions printed; of very much, the beginning. */
  public String output() {
    return output;
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
