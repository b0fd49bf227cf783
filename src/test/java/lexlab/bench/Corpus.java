package lexlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** The texts that scanners are timed on: the machine's C headers, and seeded JSON and programs. */
final class Corpus {
  /** In bytes. */
  static final int SIZE = 32_000_000;

  private static final String LATIN = "eeettaaooiinnsshrrdlcumwfgypbvk";
  private static final String CYRILLIC = "оооееааииннттссррвлкмдпуяызбгч";

  private final Random random = new Random(1);
  private final StringBuilder out = new StringBuilder();
  private final List<String> words = new ArrayList<>();
  private int bytes;

  private Corpus(String letters) {
    for (int i = 0; i < 20_000; i++) {
      StringBuilder word = new StringBuilder();
      random
          .ints(2 + random.nextInt(9), 0, letters.length())
          .forEach(c -> word.append(letters.charAt(c)));
      words.add(word.toString());
    }
  }

  /** Headers in a seeded order, those that are not UTF-8 left out; repeated if they are too few. */
  static String headers() throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(Path.of("/usr/include"))) {
      files = new ArrayList<>(paths.filter(p -> p.toString().endsWith(".h")).sorted().toList());
    }
    files.removeIf(file -> !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
    Collections.shuffle(files, new Random(1));
    StringBuilder all = new StringBuilder();
    for (int i = 0; all.length() < SIZE; i++) {
      String text = new String(Files.readAllBytes(files.get(i % files.size())), UTF_8);
      all.append(text.contains("\uFFFD") || text.contains("\0") ? "" : text + "\n");
    }
    return all.toString();
  }

  /** C that is mostly comments of some thousand characters. */
  static String longComments() {
    Corpus corpus = new Corpus(LATIN);
    return corpus.fill(
        () -> {
          corpus.add("/*\n");
          corpus.times(10, 80, () -> corpus.add(" * " + corpus.phrase(6, 14) + "\n"));
          corpus.add(" */\nint " + corpus.word() + "_f(const char *" + corpus.word() + ");\n");
        });
  }

  /** Records as a web service sends them. Strings have at most {@code longest} words. */
  static String json(boolean indented, int longest) {
    Corpus corpus = new Corpus(LATIN);
    return corpus.fill(
        () -> {
          corpus.object(indented ? "\n" : "", 0, longest);
          corpus.add("\n");
        });
  }

  /** A program in the Pascal-like language, with Russian keywords, names and comments. */
  static String pascal() {
    Corpus corpus = new Corpus(CYRILLIC);
    return corpus.fill(() -> corpus.statement(""));
  }

  static Path write(Path file, String text, int copies) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    try (OutputStream stream = Files.newOutputStream(file)) {
      for (int i = 0; i < copies; i++) {
        stream.write(bytes);
      }
    }
    return file;
  }

  private String fill(Runnable item) {
    while (bytes < SIZE) {
      item.run();
    }
    return out.toString();
  }

  private void add(String text) {
    out.append(text);
    bytes += text.getBytes(UTF_8).length;
  }

  private void times(int least, int most, Runnable item) {
    for (int i = least + random.nextInt(most - least + 1); i > 0; i--) {
      item.run();
    }
  }

  /** Words are as frequent as Zipf's law has them. */
  private String word() {
    return words.get((int) Math.pow(words.size(), random.nextDouble()) - 1);
  }

  private String phrase(int least, int most) {
    List<String> phrase = new ArrayList<>();
    times(least, most, () -> phrase.add(word()));
    return String.join(" ", phrase);
  }

  private String integer() {
    return "" + (long) Math.pow(1e7, random.nextDouble());
  }

  private String real() {
    return String.format(
        Locale.ROOT, "%." + (1 + random.nextInt(7)) + "f", random.nextDouble() * 180);
  }

  private void object(String line, int depth, int longest) {
    String inner = line.isEmpty() ? "" : line + "  ";
    int first = random.nextInt(12) * 10;
    int fields = 3 + random.nextInt(8);
    for (int key = first; key < first + fields; key++) {
      add(
          (key == first ? "{" : ",")
              + inner
              + "\""
              + words.get(key)
              + (line.isEmpty() ? "\":" : "\": "));
      value(inner, depth, random.nextInt(10) == 0 ? random.nextInt(11) : key % 11, longest);
    }
    add(line + "}");
  }

  private void value(String line, int depth, int kind, int longest) {
    switch (kind) {
      case 0, 1 -> add(integer());
      case 2, 3 -> add((random.nextBoolean() ? "-" : "") + real());
      case 4 -> add(List.of("true", "false", "null").get(random.nextInt(3)));
      case 5 ->
          add("\"" + phrase(1, longest) + (random.nextInt(8) == 0 ? "\\n\\u00e9" : "") + "\"");
      case 6 -> {
        String inner = line.isEmpty() ? "" : line + "  ";
        add("[" + inner + real());
        times(0, 6, () -> add("," + inner + real()));
        add(line + "]");
      }
      case 7 -> {
        if (depth < 3) {
          object(line, depth + 1, longest);
        } else {
          add("null");
        }
      }
      default -> add("\"" + word() + "\"");
    }
  }

  private void statement(String indent) {
    int kind = random.nextInt(indent.length() < 8 ? 10 : 8);
    add(indent);
    switch (kind) {
      case 0 -> add("// " + phrase(2, 8) + "\n");
      case 1 -> add(word() + "(\"" + word() + "\", " + expression() + ");\n");
      case 8, 9 -> {
        add((kind == 8 ? "если " : "пока ") + expression() + " <= " + expression());
        add(kind == 8 ? " то начало\n" : " делать начало\n");
        times(1, 5, () -> statement(indent + "  "));
        add(indent + "конец;\n");
      }
      default -> add(word() + " := " + expression() + ";\n");
    }
  }

  private String expression() {
    String operand =
        switch (random.nextInt(8)) {
          case 0, 1 -> integer();
          case 2 -> real();
          case 3 -> word() + "[" + word() + "]";
          default -> word();
        };
    return random.nextInt(5) < 3
        ? operand
        : operand + " " + "+-*/".charAt(random.nextInt(4)) + " " + expression();
  }
}
