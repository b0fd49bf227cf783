package lexlab.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexlab.lexer.Mistakes;
import lexlab.lexer.Token;
import lexlab.text.Source;

/**
 * The codes of a description, in the order of the generated enumeration. They share one C++ scope
 * with the names of the scanner and its types, so those are checked here too.
 */
final class Codes {
  static final List<String> BUILT_IN = List.of("NONE", Token.UNKNOWN);
  static final int UNKNOWN = 1;
  static final String SCANNER = "Scanner";

  /** The directives that name a C++ type, with the names that hold without them. */
  static final Map<Directive, String> TYPES =
      Map.of(
          Directive.SCANNER_NAME, SCANNER,
          Directive.CODES_TYPE, "Lexem_code",
          Directive.LEXEM_INFO_NAME, "Lexem_info");

  private final Source source;
  private final Mistakes mistakes;
  private final Description description;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Directive> types = new HashMap<>();

  Codes(Source source, Mistakes mistakes, Description description) {
    this.source = source;
    this.mistakes = mistakes;
    this.description = description;
    BUILT_IN.forEach(this::add);
    declareTypes();
    Map<String, Word> listed = new HashMap<>();
    for (Word code : description.codes) {
      Word first = listed.putIfAbsent(code.value(), code);
      if (first != null) {
        mistakes.add(code.twice(source, "the code " + code.value(), first));
      } else {
        checkName(code);
        add(code.value());
      }
    }
    Word identifier = description.values.get(Directive.IDENT_NAME);
    if (identifier != null && !listed.containsKey(identifier.value())) {
      checkName(identifier);
    }
    if (identifier != null || description.has(Directive.IDENTS)) {
      identifier();
    }
    if (!description.has(Directive.CODES) && !description.incomplete) {
      mistakes.add(
          source
              .error(0, 0, "the description has no %codes")
              .withHint("list the codes of its lexemes, as in  %codes Number, Plus"));
    }
  }

  private void declareTypes() {
    List<Directive> directives = TYPES.keySet().stream().sorted().toList();
    for (Directive directive : directives) {
      if (!description.values.containsKey(directive)) {
        types.put(TYPES.get(directive), directive);
      }
    }
    for (Directive directive : directives) {
      Word name = description.values.get(directive);
      if (name != null) {
        checkName(name);
        types.put(name.value(), directive);
      }
    }
  }

  private void checkName(Word word) {
    String name = word.value();
    String objection = CppNames.objection(name).orElse("");
    if (Character.isDigit(name.codePointAt(0))) {
      objection = "starts with a digit";
    } else if (types.containsKey(name)) {
      objection = "is already the " + types.get(name);
    } else if (BUILT_IN.contains(name)) {
      objection = "is a code that every scanner has";
    }
    if (!objection.isEmpty()) {
      mistakes.add(
          word.error(source, name + " " + objection)
              .withHint("choose another name, such as Kw_" + name));
    }
  }

  /** The index of a code, which is added if it is new. */
  int add(String name) {
    if (indices.putIfAbsent(name, names.size()) == null) {
      names.add(name);
    }
    return indices.getOrDefault(name, UNKNOWN);
  }

  /** The index of the identifiers' code. */
  int identifier() {
    return add(description.value(Directive.IDENT_NAME, "Id"));
  }

  /** The index of the code that a keyword or a delimiter names. */
  int resolve(Word name) {
    int index = indices.getOrDefault(name.value(), UNKNOWN);
    if (index <= UNKNOWN && description.has(Directive.CODES)) {
      boolean builtIn = BUILT_IN.contains(name.value());
      String otherwise = builtIn ? "give the lexeme a code of its own" : "add it to %codes";
      mistakes.add(name.undeclared(source, "code", names.subList(2, names.size()), otherwise));
    }
    return index;
  }

  String name(int index) {
    return names.get(index);
  }

  List<String> all() {
    return List.copyOf(names);
  }
}
