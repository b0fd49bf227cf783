package lexlab.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file, and their extensions. The first extension is the usual one. */
enum Format {
  JFLAP("jff"),
  JSON("json"),
  CSV("csv"),
  TSV("tsv", "tab"),
  MARKDOWN("md", "markdown"),
  AUTOMATON("automaton", "fa", "dfa", "nfa"),
  GRAMMAR("grammar", "gr", "bnf"),
  PATTERN("regex", "re"),
  TRANSDUCER("fst", "transducer"),
  RULES("rules"),
  DESCRIPTION("myau", "myauka"),
  /** Any of the above, told by its content. */
  TEXT("txt"),
  DOT("dot", "gv"),
  SVG("svg"),
  TIKZ("tikz"),
  TEX("tex"),
  HTML("html", "htm");

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  static Optional<Format> of(Path file) {
    return ofName(String.valueOf(file.getFileName()));
  }

  static Optional<Format> ofName(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.contains(".") && format.extensions.contains(extension))
        .findFirst();
  }

  /** The usual extension, with its dot. */
  String extension() {
    return "." + extensions.get(0);
  }

  boolean isRead() {
    return compareTo(TEXT) <= 0;
  }
}
