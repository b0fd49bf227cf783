package lexlab.format;

import java.nio.file.Path;
import java.util.Locale;
import lexlab.automata.Automaton;
import lexlab.grammar.Grammar;
import lexlab.lexer.Lexer;
import lexlab.regex.PatternParser;
import lexlab.regex.Regex;
import lexlab.spec.Spec;
import lexlab.text.Internal;
import lexlab.text.Source;
import lexlab.text.TextFiles;
import lexlab.transducer.Transducer;

/** The way in for files: each is read as data, by its extension. */
@Internal
public final class Formats {
  private Formats() {}

  /** The value in a file: a language, a lexer, a description or a transducer. */
  public static Object read(Path file) {
    Source source = TextFiles.read(file);
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "grammar" -> Grammar.parse(source);
      case "regex" -> PatternParser.parse(source.text().strip());
      case "rules" -> Lexer.parse(source);
      case "myau" -> Spec.parse(source);
      default -> AutomatonParser.parse(source);
    };
  }

  /** What a value is called in a message, as in "a lexer". */
  public static String kind(Object value) {
    if (value instanceof Automaton) {
      return "an automaton";
    } else if (value instanceof Regex) {
      return "a pattern";
    } else if (value instanceof Grammar) {
      return "a grammar";
    } else if (value instanceof Lexer) {
      return "a lexer";
    } else if (value instanceof Spec) {
      return "a scanner description";
    }
    return value instanceof Transducer
        ? "a transducer"
        : "this " + value.getClass().getSimpleName();
  }
}
