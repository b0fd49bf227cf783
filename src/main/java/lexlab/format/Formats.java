package lexlab.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexlab.automata.Automaton;
import lexlab.grammar.Grammar;
import lexlab.lexer.Lexer;
import lexlab.regex.Regex;
import lexlab.spec.Spec;
import lexlab.text.AtomicFiles;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.text.TextFiles;
import lexlab.transducer.Transducer;
import org.jspecify.annotations.Nullable;

/** The way in and out for files. What is read is data: no file runs code or names another. */
@Internal
public final class Formats {
  /** A code page in an XML declaration. Unicode's own encodings show in the bytes. */
  private static final Pattern DECLARED =
      Pattern.compile("\\s*+<\\?xml[^>]*?encoding=[\"'](?!(?i)utf)(\\w[\\w.-]*+)");

  private static final int DECLARATION_BYTES = 200;

  private Formats() {}

  /**
   * The value in a file: a language, a transducer, a lexer or a description. The extension says
   * which; if that is .txt or unknown, the content does.
   */
  public static Object read(Path file) {
    return read(file, null);
  }

  /** The same, of a file in a given encoding. */
  public static Object read(Path file, @Nullable Charset encoding) {
    byte[] bytes = TextFiles.bytes(file);
    return read(
        TextFiles.decode(file.toString(), bytes, encoding != null ? encoding : declared(bytes)));
  }

  /** The value in a text, by the extension of its name or else by its content. */
  public static Object read(Source source) {
    if (Cell.of(source, 0, source.text().length()).isEmpty()) {
      throw new LexlabException(
          (source.name().isEmpty() ? "the text" : source.name()) + " is empty");
    }
    Format named = Format.ofName(source.name()).orElse(Format.TEXT);
    Format format = named == Format.TEXT ? Sniffer.guess(source) : named;
    return switch (format) {
      case JFLAP -> Jflap.read(source);
      case JSON -> JsonParser.read(source);
      case CSV, TSV, MARKDOWN, AUTOMATON, TEXT -> AutomatonParser.parse(source);
      case GRAMMAR -> Grammar.parse(source);
      case PATTERN -> PatternFiles.read(source);
      case TRANSDUCER -> Transducer.parse(source);
      case RULES, DESCRIPTION ->
          Spec.isDescription(source.text()) || format == Format.DESCRIPTION
              ? Spec.parse(source)
              : Lexer.parse(source);
      case DOT, SVG, TIKZ, TEX, HTML ->
          throw new LexlabException(
              Diagnostic.error(
                      "lexlab writes " + format.extension() + " files but does not read them")
                  .withHint("to load a value later, save it as .json"));
    };
  }

  private static @Nullable Charset declared(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
    Matcher declared = DECLARED.matcher(head);
    return declared.lookingAt() ? TextFiles.charset(declared.group(1)) : null;
  }

  /** Writes a value in the format that the extension names. A failure leaves the old file whole. */
  public static void write(Object value, Path file) {
    Format format = Format.of(file).orElseThrow(() -> unknown(file));
    AtomicFiles.write(file, Saving.text(Loaded.unwrap(value), format));
  }

  private static LexlabException unknown(Path file) {
    String known =
        Arrays.stream(Format.values()).map(Format::extension).collect(Collectors.joining(" "));
    return new LexlabException(
        Diagnostic.error("the extension of " + file + " names no format that lexlab writes")
            .withHint("there are " + known));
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
