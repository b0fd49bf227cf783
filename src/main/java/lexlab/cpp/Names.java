package lexlab.cpp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import lexlab.spec.CppNames;
import lexlab.spec.ScannerModel;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;

/** What a scanner's files, build targets and codes are called in the output. */
final class Names {
  /** A header of one of these names in {@code include/} would hide the system's. */
  private static final Pattern SYSTEM_HEADER =
      Pattern.compile(
          "alloca|assert|ctype|endian|errno|features|float|limits|locale|math|pthread|sched|signal"
              + "|std(arg|def|int|io|lib)|strings?|time|unistd|wchar|wctype");

  private static final Pattern CMAKE_OWN =
      Pattern.compile("all|clean|help|install|package|test|\\w+_cache");

  private final ScannerModel model;
  private final String file;

  Names(ScannerModel model) {
    this.model = model;
    file = model.scannerName().toLowerCase(Locale.ROOT);
    boolean system = SYSTEM_HEADER.matcher(file).matches();
    if (system || ScannerWriter.RUNTIME.contains("include/" + file + ".h")) {
      throw new LexlabException(
          Diagnostic.error(
                  ("the scanner " + model.scannerName() + " would have the header " + file + ".h,")
                      + (system ? " which would hide the system's" : " which the runtime has"))
              .withHint("write %scanner_name " + model.scannerName() + "_scanner"));
    }
  }

  /** The header's and the source file's name, without the extension. */
  String file() {
    return file;
  }

  /** The library's name in CMake, which takes only ASCII. */
  String target() {
    StringBuilder name = new StringBuilder();
    file.codePoints().forEach(c -> name.append(c < 128 ? Character.toString(c) : hex(c)));
    return name + (CMAKE_OWN.matcher(name).matches() ? "_scanner" : "");
  }

  /**
   * The codes as enumerators. A rule's name that C++ cannot take is changed as little as can be.
   */
  List<String> enumerators() {
    Set<String> types =
        new HashSet<>(
            List.of(
                model.scannerName(),
                model.scannerName() + "_codes",
                model.codesType(),
                model.lexemInfoName()));
    Set<String> taken = new HashSet<>(model.codes());
    List<String> enumerators = new ArrayList<>();
    for (String code : model.codes()) {
      String name = code.replaceAll("[^\\p{L}0-9_]", "_").replaceFirst("^(?=[0-9])", "_");
      if (!name.equals(code) || CppNames.isReserved(name) || types.contains(name)) {
        while (!taken.add(name)) {
          name += "_";
        }
      }
      enumerators.add(name);
    }
    return enumerators;
  }

  /** The lines that give the two fixed codes their other spellings. */
  String aliases() {
    List<String> aliases = new ArrayList<>();
    for (String alias : List.of("None", "Unknown")) {
      if (!model.codes().contains(alias)) {
        aliases.add(alias + " = " + alias.toUpperCase(Locale.ROOT));
      }
    }
    return aliases.isEmpty() ? "" : CppText.wrap(aliases, 2);
  }

  private static String hex(int c) {
    return "u" + Integer.toHexString(c);
  }
}
