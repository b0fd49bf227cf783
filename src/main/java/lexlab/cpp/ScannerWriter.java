package lexlab.cpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.spec.Action;
import lexlab.spec.Fragment;
import lexlab.spec.ScannerModel;
import lexlab.spec.ScannerRule;
import lexlab.spec.ScannerRule.Kind;

/** Turns a scanner model into the files of its C++ project. The same model gives the same bytes. */
final class ScannerWriter {
  /** The files that are the same for every description, but for the demo's. */
  static final List<String> RUNTIME =
      List.of(
          "include/abstract_scanner.h",
          "include/belongs.h",
          "include/char_conv.h",
          "include/char_trie.h",
          "include/error_count.h",
          "include/errors_and_tries.h",
          "include/file_contents.h",
          "include/fsize.h",
          "include/get_init_state.h",
          "include/location.h",
          "include/operations_with_sets.h",
          "include/search_char.h",
          "include/trie.h",
          "include/lexlab/actions.h",
          "include/lexlab/basic_scanner.h",
          "include/lexlab/batch.h",
          "include/lexlab/builder.h",
          "include/lexlab/byte_trie.h",
          "include/lexlab/edges.h",
          "include/lexlab/engine.h",
          "include/lexlab/failures.h",
          "include/lexlab/lists.h",
          "include/lexlab/matcher.h",
          "include/lexlab/platform.h",
          "include/lexlab/runs.h",
          "include/lexlab/sse2.h",
          "include/lexlab/tables.h",
          "include/lexlab/text.h",
          "include/lexlab/trie_nodes.h",
          "include/lexlab/walker.h",
          "include/lexlab/word_cache.h",
          "include/lexlab/words.h");

  private final ScannerModel model;
  private final Names names;
  private final Machine machine;
  private final Optional<ByteMachine> bytes;
  private final List<String> userFields;
  private final Map<String, String> holes = new HashMap<>();
  private final Map<String, String> files = new LinkedHashMap<>();

  private ScannerWriter(ScannerModel model) {
    this.model = model;
    names = new Names(model);
    machine = new Machine(model);
    bytes = ByteMachine.of(machine);
    userFields = TokenFields.names(UserCode.text(List.of(model.tokenFields())));
  }

  /** The text of each file by its path, those that depend on the description first. */
  static Map<String, String> write(ScannerModel model) {
    ScannerWriter writer = new ScannerWriter(model);
    writer.fillNames();
    writer.fillHeader();
    writer.fillSource();
    writer.holes.put("values", writer.values());
    writer.addFiles();
    return writer.files;
  }

  private void addFiles() {
    add("include/" + names.file() + ".h", CppText.fill("scanner.h", holes));
    add("src/" + names.file() + ".cpp", CppText.fill("scanner.cpp", holes));
    add("src/" + names.file() + "_tables.h", CppText.fill("tables.h", holes));
    add("CMakeLists.txt", CppText.fill("CMakeLists.txt", holes));
    add("demo/main.cpp", CppText.resource("demo/main.cpp"));
    add("demo/values.h", CppText.fill("values.h", holes));
    add("demo/show.h", CppText.resource("demo/show.h"));
    if (names.file().equals("scanner")) {
      add("include/scaner.h", CppText.fill("scaner.h", holes));
    }
    RUNTIME.forEach(path -> add(path, CppText.resource(path)));
  }

  private void add(String path, String text) {
    files.put(path, Stamp.onto(path, CppText.resumeLines(text, path, Stamp.LINES)));
  }

  private void fillNames() {
    holes.put("Scanner", model.scannerName());
    holes.put("Code", model.codesType());
    holes.put("Info", model.lexemInfoName());
    holes.put("file", names.file());
    holes.put("target", names.target());
  }

  private void fillHeader() {
    holes.put("header_additions", fragment(model.headerAdditions(), "", "\n"));
    holes.put("enumerators", CppText.wrap(names.enumerators(), 2) + names.aliases());
    holes.put(
        "fields",
        field(Kind.IDENTIFIER, "std::size_t", "ident_index", "in the trie of identifiers")
            + field(Kind.STRING, "std::size_t", "string_index", "in the trie of strings")
            + field(Kind.STRING, "char32_t", "c", "for actions to put a character literal in")
            + fragment(model.tokenFields(), "", ""));
    holes.put("class_members", fragment(model.classMembers(), "\n", ""));
    String fill = fill(Kind.IDENTIFIER, "ident_index", 0) + fill(Kind.STRING, "string_index", 1);
    holes.put("fill", fill);
    holes.put("has_words", String.valueOf(!fill.isEmpty()));
  }

  /** A field that the user declares may share a union with others, which a zero must not wipe. */
  private String fill(Kind section, String field, int trie) {
    String index = "lexlab_indices[" + trie + "]";
    String guard = userFields.contains(field) ? "if (" + index + " != 0) " : "";
    return machine.ruleOf(section) < 0
        ? ""
        : "      " + guard + "lexlab_to." + field + " = " + index + ";\n";
  }

  private String field(Kind section, String type, String name, String comment) {
    return machine.ruleOf(section) < 0 || userFields.contains(name)
        ? ""
        : "  " + type + " " + name + ";  // " + comment + "\n";
  }

  private static String fragment(Optional<Fragment> code, String before, String after) {
    return code.map(fragment -> before + CppText.fragment(fragment) + after).orElse("");
  }

  private void fillSource() {
    holes.put("impl_additions", fragment(model.implAdditions(), "", "\n"));
    StringBuilder onCharacter = new StringBuilder();
    for (int i = 0; i < model.actions().size(); i++) {
      Action action = model.actions().get(i);
      if (action.code().isPresent()) {
        onCharacter.append(
            branch(machine.code.number(i), "$" + action.name(), action.code().get()));
      }
    }
    holes.put("character_actions", onCharacter.toString());
    StringBuilder onLexeme = new StringBuilder();
    machine
        .code
        .lexemeActions()
        .forEach((code, number) -> onLexeme.append(branch(number, purpose(code), code)));
    holes.put("lexeme_actions", onLexeme.toString());
    holes.put("own_codes", ownCodes());
    holes.put("tables", TablesWriter.write(machine, bytes));
    holes.put("byte_codes", CppText.wrap(byteCodes(), 4));
  }

  /** Lets actions mean this scanner's codes, though another scanner's header has the same names. */
  private String ownCodes() {
    List<String> enumerators = new ArrayList<>(names.enumerators());
    enumerators.addAll(List.of("None", "Unknown"));
    return enumerators.stream()
        .distinct()
        .filter(machine.code::mentions)
        .map(code -> "  using " + model.scannerName() + "_codes::" + code + ";\n")
        .collect(Collectors.joining());
  }

  private String purpose(Fragment action) {
    Optional<Fragment> wanted = Optional.of(action);
    ScannerRule rule =
        model.rules().stream()
            .filter(r -> r.init().equals(wanted) || r.finish().equals(wanted))
            .findFirst()
            .orElseThrow();
    String lexeme = rule.kind().name().toLowerCase(Locale.ROOT);
    return (rule.init().equals(wanted) ? "before each " : "after each ") + lexeme;
  }

  private static String branch(int number, String comment, Fragment code) {
    return ("    case " + number + ": {  " + CppText.comment(comment) + "\n")
        + CppText.fragment(code)
        + "    } break;\n";
  }

  private List<Integer> byteCodes() {
    List<Integer> codes = new ArrayList<>();
    for (int state = 0; bytes.isPresent() && state < bytes.get().size(); state++) {
      codes.add(machine.plainCode(bytes.get().rule(state)));
    }
    return codes.isEmpty() ? List.of(0) : codes;
  }

  /** The lines of the demo that collect a token's values. */
  private String values() {
    StringBuilder out = new StringBuilder();
    int identifier = machine.ruleOf(Kind.IDENTIFIER);
    int string = machine.ruleOf(Kind.STRING);
    if (identifier >= 0) {
      out.append("  values.add_identifier(" + braces(codesOf(identifier)) + ");\n");
    }
    List<String> fields = new ArrayList<>(userFields);
    fields.removeAll(List.of("ident_index", "string_index"));
    if (string >= 0) {
      out.append("  values.add_string(" + braces(codesOf(string)) + ");\n");
      if (!fields.contains("c")) {
        out.append("  values.add(\"c\", {}, LEXLAB_FIELD(c));\n");
      }
    }
    for (String field : fields) {
      Set<Integer> codes = new TreeSet<>();
      for (int rule = 0; rule < model.rules().size(); rule++) {
        if (UserCode.mentions(actionsOf(rule), field)) {
          codes.addAll(codesOf(rule));
        }
      }
      out.append("  values.add(" + CppText.literal(field) + ", " + braces(codes))
          .append(", LEXLAB_FIELD(" + field + "));\n");
    }
    return out.toString();
  }

  private String actionsOf(int index) {
    ScannerRule rule = model.rules().get(index);
    List<Optional<Fragment>> actions = new ArrayList<>(List.of(rule.init(), rule.finish()));
    machine.actionsOf(index).stream().forEach(i -> actions.add(model.actions().get(i).code()));
    return UserCode.text(actions);
  }

  /** The codes that a rule's tokens may have, going by the words in its actions. */
  private Set<Integer> codesOf(int rule) {
    String actions = actionsOf(rule);
    return IntStream.range(2, model.codes().size())
        .filter(
            code ->
                code == model.rules().get(rule).code()
                    || UserCode.mentions(actions, model.codes().get(code)))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String braces(Set<Integer> codes) {
    return codes.stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
  }
}
