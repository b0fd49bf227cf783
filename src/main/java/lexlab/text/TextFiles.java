package lexlab.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for all text: files and bytes in, characters out.
 *
 * <p>A byte-order mark decides the encoding; then the one that the user named; else it is UTF-8 if
 * it can be, or, with a warning, UTF-16 or Windows-1251. There are two kinds of text:
 *
 * <ul>
 *   <li>A <em>description</em> (rules, a grammar, a table, a script, an answer) comes from {@link
 *       #read}. Its line ends become LF. It is refused if it is binary, damaged or too large.
 *   <li>A <em>text to scan</em> comes from {@link #open} or {@link #readText}. It is kept as it is,
 *       may hold any bytes, and has no size limit.
 * </ul>
 */
@Internal
public final class TextFiles {
  private static final int CHUNK = 1 << 16;

  /** The bytes, a buffer of two-byte characters and the string are all alive at once. */
  private static final int HEAP_BYTES_A_BYTE = 5;

  private static final int FILES_SUGGESTED_FROM = 2000;

  private static volatile @Nullable Charset named;

  private TextFiles() {}

  /** Sets the encoding of files without a mark, as {@code --encoding} does; null guesses again. */
  public static void setEncoding(@Nullable String name) {
    named = name == null ? null : charset(name);
  }

  /** The encoding that users call by this name. */
  public static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new LexlabException(
          Diagnostic.error("there is no encoding called " + Escapes.word(name))
              .withHint("some are UTF-8, UTF-16LE, windows-1251, windows-1252, KOI8-R and cp866"));
    }
  }

  /** The path that a user typed, in which a leading {@code ~/} is the home folder. */
  public static Path path(String name) {
    if (name.isBlank()) {
      throw new LexlabException("the file name is empty");
    }
    try {
      return Path.of(
          name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    } catch (InvalidPathException invalid) {
      throw new LexlabException(Escapes.word(name) + " is not a file name: " + invalid.getReason());
    }
  }

  /** A description from a file. */
  public static Source read(Path file) {
    return decode(file.toString(), bytes(file));
  }

  /** A description from a stream, which is read to its end and left open. */
  public static Source read(String name, InputStream in) {
    try {
      return decode(name, bytes(name, in));
    } catch (IOException failure) {
      throw failed("read", name, failure);
    }
  }

  /** The bytes of a description, for a format that declares its own encoding. */
  public static byte[] bytes(Path file) {
    try (InputStream in = stream(file)) {
      Limit.FILE_SIZE.check(Files.size(file), file.toString());
      return bytes(file.toString(), in);
    } catch (IOException failure) {
      throw failed("read", file.toString(), failure);
    }
  }

  private static byte[] bytes(String name, InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      Work.check();
      long size = (long) all.size() + chunk.length;
      Limit.FILE_SIZE.check(size, name);
      Memory.reserve(HEAP_BYTES_A_BYTE * size);
      all.writeBytes(chunk);
    }
    return all.toByteArray();
  }

  /** A description from its bytes. */
  public static Source decode(String name, byte[] bytes) {
    return decode(name, bytes, null);
  }

  /**
   * A description from its bytes, which are said to be in an encoding. Well-formed UTF-8 is read as
   * such even if a code page is named: one flag serves a description and a text that differ.
   */
  public static Source decode(String name, byte[] bytes, @Nullable Charset declared) {
    Limit.FILE_SIZE.check(bytes.length, name);
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    Charset marked = Encodings.marked(buffer);
    Charset known = marked != null ? marked : declared != null ? declared : named;
    Charset charset = marked != null ? marked : choose(buffer, known);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean damaged = charset.newDecoder().decode(buffer, chars, true).isError();
    String text = chars.flip().toString();
    if (isBinary(damaged ? new String(bytes, charset) : text)) {
      throw binary(name, bytes);
    }
    Source source = new Source(name, tidy(damaged ? text + '\uFFFD' : text));
    if (damaged) {
      int end = source.text().length();
      String at = String.format(Locale.ROOT, "0x%02X", bytes[buffer.position()]);
      throw new LexlabException(
          source
              .error(end - 1, end, "the byte " + at + " is not valid " + charset + " here")
              .withHint("save the file as UTF-8, or name its encoding with --encoding"));
    }
    if (known == null && !charset.equals(UTF_8)) {
      int first = (int) source.text().chars().takeWhile(c -> c < 0x80).count();
      Diagnostic guess = Encodings.guessed(name, charset);
      Work.warn(first < source.text().length() ? guess.at(source, first, first + 1) : guess);
    }
    return source;
  }

  private static Charset choose(ByteBuffer bytes, @Nullable Charset known) {
    if (known != null && !Encodings.extendsAscii(known)) {
      return known;
    }
    Charset wide = Encodings.unmarkedUtf16(bytes, true);
    if (wide != null) {
      return wide;
    }
    Encodings.Utf8Count count = Encodings.countUtf8(bytes, true);
    if (known != null) {
      return count.bad() == 0 ? UTF_8 : known;
    }
    return count.isLikely() ? UTF_8 : Encodings.WINDOWS_1251;
  }

  /** A NUL, or more control characters than a slip of the keyboard explains. */
  private static boolean isBinary(String text) {
    long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return text.indexOf('\0') >= 0 || text.startsWith("%PDF-") || controls > 2 + text.length() / 50;
  }

  private static LexlabException binary(String name, byte[] bytes) {
    boolean office = bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K';
    return new LexlabException(
        Diagnostic.error(name + " is a binary file, not text")
            .withHint(office ? "save a spreadsheet as CSV, and a document as plain text" : ""));
  }

  /** Drops byte-order marks and DOS's end-of-file character, and makes line ends LF. */
  private static String tidy(String text) {
    int start = (int) text.chars().takeWhile(c -> c == '\uFEFF').count();
    int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** A text to scan, as a stream of characters; the caller closes it. */
  public static Reader open(Path file) {
    try {
      return open(file.toString(), stream(file));
    } catch (IOException failure) {
      throw failed("read", file.toString(), failure);
    }
  }

  /** A text to scan from a stream, such as standard input. */
  public static Reader open(String name, InputStream in) {
    return new TextReader(name, in, named);
  }

  /** A whole text to scan. */
  public static Source readText(Path file) {
    try (Reader reader = open(file)) {
      StringBuilder text = new StringBuilder();
      char[] chunk = new char[CHUNK];
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        Work.progress("characters read", text.length());
        if (count > text.capacity() - text.length()) {
          Memory.reserve(8L * text.length());
        }
        text.append(chunk, 0, count);
      }
      return new Source(file.toString(), text.toString());
    } catch (IOException failure) {
      throw failed("read", file.toString(), failure);
    }
  }

  private static InputStream stream(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new LexlabException(file + " is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException missing) {
      String where =
          file.isAbsolute() ? "" : "the working folder is " + Path.of("").toAbsolutePath();
      throw new LexlabException(
          Diagnostic.error("there is no file " + file)
              .withHint(nearest(file).map(near -> "did you mean " + near + "?").orElse(where)));
    }
  }

  private static Optional<Path> nearest(Path missing) {
    try (Stream<Path> files = Files.list(missing.toAbsolutePath().resolveSibling(""))) {
      Stream<String> names = files.limit(FILES_SUGGESTED_FROM).map(f -> f.getFileName().toString());
      return Spelling.nearest(String.valueOf(missing.getFileName()), names.sorted().toList())
          .map(missing::resolveSibling);
    } catch (IOException | InvalidPathException noFolder) {
      return Optional.empty();
    }
  }

  /** The message for a failure to "read" or "write" a file. */
  public static LexlabException failed(String verb, String name, IOException failure) {
    if (failure instanceof ClosedByInterruptException) {
      Work.check();
    }
    String reason = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return new LexlabException("cannot " + verb + " " + name + ": " + reason);
  }
}
