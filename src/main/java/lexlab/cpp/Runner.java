package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Source;
import lexlab.text.Work;

/** Runs a compiled scanner on a text and reads its records, which {@code runner.cpp} describes. */
final class Runner {
  private static final int LEAST_SECONDS = 5;
  private static final int BYTES_A_SECOND = 50_000;
  private static final int MOST_OUTPUT_SHOWN = 2000;
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "an illegal instruction",
          6, "an abort, such as a failed assertion or an uncaught exception",
          7, "a bad memory access",
          8, "a division by zero",
          11, "a segmentation fault");

  private final Source source;
  private final byte[] bytes;
  private final List<ScannedToken> tokens = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  // The end of the last token, in bytes and in code points.
  private int byteOffset;
  private int offset;

  // The place of the last error, and its index in the text.
  private int errorLine = 1;
  private int errorColumn = 1;
  private int errorIndex;

  private Runner(String text) {
    source = Source.of(text);
    bytes = text.getBytes(UTF_8);
    errorIndex = text.startsWith("\uFEFF") ? 1 : 0;
  }

  static ScannerRun run(Path program, String text) throws IOException {
    return new Runner(text).run(program);
  }

  private ScannerRun run(Path program) throws IOException {
    int seconds = LEAST_SECONDS + bytes.length / BYTES_A_SECOND;
    Path folder = Files.createTempDirectory("lexlab-run-");
    try {
      Files.write(folder.resolve("text"), bytes);
      Path records = Files.createFile(folder.resolve("records"));
      List<String> command = List.of(program.toString(), "text", "records", "" + 2 * seconds);
      Command.Outcome outcome =
          Command.run(command, folder, Duration.ofSeconds(seconds), "scanning");
      if (!readRecords(records) || outcome.status() != 0) {
        throw failure(outcome);
      }
      return new ScannerRun(tokens, errors, outcome.output());
    } finally {
      OutputFolder.delete(folder);
    }
  }

  private LexlabException failure(Command.Outcome outcome) {
    String signal = SIGNALS.get(outcome.status() - 128);
    String what =
        outcome.timedOut()
            ? "an action seems to loop for ever, so the scanner was stopped"
            : signal != null
                ? "the scanner crashed with " + signal
                : "the scanner ended before the text did, with status " + outcome.status();
    String text = source.text();
    int at = text.offsetByCodePoints(0, offset);
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    String printed = outcome.output().strip();
    String shown = printed.substring(0, Math.min(printed.length(), MOST_OUTPUT_SHOWN));
    return new LexlabException(
        source
            .error(at, at + 1, what)
            .withHint(
                "look at the actions of the next lexeme from here"
                    + (shown.isEmpty() ? "" : ". The scanner printed:")
                    + String.join(
                        "", shown.lines().map(l -> "\n    " + Escapes.visible(l)).toList())));
  }

  /** Returns whether the records are complete. */
  private boolean readRecords(Path records) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(records))) {
      for (String kind = item(in); !kind.equals("Z"); kind = item(in)) {
        Work.tick("tokens read", tokens.size());
        Limit.RESULTS.check(tokens.size(), "the table of tokens");
        if (kind.equals("T")) {
          readToken(in);
        } else {
          int index = indexOf(number(in), number(in));
          errors.add(source.error(index, index + 1, item(in)));
        }
      }
      return true;
    } catch (EOFException cutOff) {
      return false;
    }
  }

  private void readToken(InputStream in) throws IOException {
    String type = item(in);
    int from = number(in);
    int size = number(in);
    int line = number(in);
    int column = number(in);
    Map<String, String> values = new LinkedHashMap<>();
    Optional<String> inTrie = Optional.empty();
    for (int count = number(in); count > 0; count--) {
      values.put(item(in), item(in));
      boolean isIndex = number(in) != 0;
      String string = item(in);
      inTrie = isIndex ? Optional.of(string) : inTrie;
    }
    int start = advanceTo(from);
    int end = advanceTo(from + size);
    String text = new String(bytes, from, size, UTF_8);
    tokens.add(new ScannedToken(type, text, start, end, line, column, values, inTrie));
  }

  private int advanceTo(int byteIndex) {
    for (; byteOffset < byteIndex; byteOffset++) {
      offset += (bytes[byteOffset] & 0xC0) == 0x80 ? 0 : 1;
    }
    return offset;
  }

  /** The index in the text of an error's place. Errors come in the order of the text. */
  private int indexOf(int line, int column) {
    String text = source.text();
    while (errorIndex < text.length() && (errorLine < line || errorColumn < column)) {
      boolean lineEnd = text.charAt(errorIndex) == '\n';
      errorLine += lineEnd ? 1 : 0;
      errorColumn = lineEnd ? 1 : errorColumn + 1;
      errorIndex = text.offsetByCodePoints(errorIndex, 1);
    }
    return errorIndex;
  }

  private static int number(InputStream in) throws IOException {
    return Integer.parseInt(item(in));
  }

  private static String item(InputStream in) throws IOException {
    int size = 0;
    for (int c = in.read(); c != ':'; c = in.read()) {
      if (c < '0' || c > '9' || size > Integer.MAX_VALUE / 20) {
        throw new EOFException();
      }
      size = size * 10 + c - '0';
    }
    byte[] item = in.readNBytes(size);
    if (item.length < size) {
      throw new EOFException();
    }
    return new String(item, UTF_8);
  }
}
