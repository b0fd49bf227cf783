package lexlab.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexlab.cpp.GeneratedScanner;
import lexlab.cpp.ScannedToken;
import lexlab.cpp.ScannerRun;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Presents generated scanners and their runs. */
final class CppViews implements Presenter {
  private static final int MOST_ERRORS = 10;
  private static final int LONGEST_TEXT = 200;

  @Override
  public @Nullable Block show(Object value) {
    if (value instanceof GeneratedScanner scanner) {
      return files(scanner);
    }
    if (value instanceof ScannerRun run) {
      return run(run);
    }
    if (value instanceof List<?> list && list.stream().allMatch(ScannedToken.class::isInstance)) {
      return tokens(list.stream().map(ScannedToken.class::cast).toList());
    }
    return null;
  }

  private static Block files(GeneratedScanner scanner) {
    List<String> own = scanner.ownFiles();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            "C++ scanner ",
            Text.strong(scanner.name()),
            ": " + Phrases.count(scanner.files().size(), "file"),
            scanner
                .folder()
                .map(folder -> Text.of(" in ", Text.code("" + folder)))
                .orElse(Text.EMPTY)));
    Table.Builder table = Table.with("file", "holds");
    List<Block> folds = new ArrayList<>();
    for (String path : own) {
      table.add(Text.code(path), purpose(path));
      if (!path.startsWith("demo/")
          && !path.endsWith("_tables.h")
          && !purpose(path).startsWith("a ")) {
        folds.add(new Block.Fold(Text.code(path), new Block.Code(scanner.file(path)), false));
      }
    }
    int shared = scanner.files().size() - own.size();
    table.add(Text.muted(shared + " more in include/"), "the runtime, the same for every scanner");
    blocks.add(table.build());
    blocks.add(Block.richOnly(Block.of(folds)));
    blocks.add(
        Block.paragraph(
            Text.code(".run(\"text\")"),
            " compiles and runs it; ",
            Text.code(".file(\"" + own.get(0) + "\")"),
            " is a file's text."));
    return Block.of(blocks);
  }

  private static String purpose(String path) {
    return switch (path) {
      case "CMakeLists.txt" -> "the build of the library and the demo";
      case "demo/main.cpp" -> "a program that prints a file's tokens";
      case "demo/values.h", "demo/show.h" -> "the printing of their values";
      case "include/scaner.h" -> "a second name for the header";
      default ->
          path.startsWith("include/")
              ? "the codes, the token and the class"
              : path.endsWith(".cpp") ? "the actions" : "the automata";
    };
  }

  private static Block run(ScannerRun run) {
    List<Diagnostic> errors = run.errors();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            Phrases.count(run.tokens().size(), "token") + " from the C++ scanner",
            errors.isEmpty()
                ? ""
                : Text.of(", ", Text.bad(Phrases.count(errors.size(), "error")))));
    if (!run.tokens().isEmpty()) {
      blocks.add(tokens(run.tokens()));
    }
    errors.stream().limit(MOST_ERRORS).forEach(e -> blocks.add(new Block.Code(e.toString())));
    if (errors.size() > MOST_ERRORS) {
      String more = Phrases.count(errors.size() - MOST_ERRORS, "more error");
      blocks.add(new Block.Cut(more, ".errors() has them all"));
    }
    if (!run.output().isEmpty()) {
      blocks.add(Block.paragraph("The actions printed:"));
      blocks.add(new Block.Code(run.output().stripTrailing()));
    }
    return Block.of(blocks);
  }

  private static Block tokens(List<ScannedToken> tokens) {
    Map<String, Integer> colours = new HashMap<>();
    tokens.forEach(token -> colours.putIfAbsent(token.type(), colours.size()));
    boolean values = tokens.stream().anyMatch(token -> !token.values().isEmpty());
    Table.Builder table = Table.with("at", "code", "lexeme");
    if (values) {
      table.left("values");
    }
    return table.build(
        tokens.size(),
        index -> {
          ScannedToken token = tokens.get(index);
          Style style =
              token.type().equals("UNKNOWN")
                  ? Style.BAD
                  : Style.ofType(colours.getOrDefault(token.type(), 0));
          return Table.row(
                  token.line() + ":" + token.column(),
                  Text.styled(style, token.type()),
                  Text.code(Phrases.clip(token.text(), LONGEST_TEXT)),
                  values(token))
              .subList(0, values ? 4 : 3);
        });
  }

  private static String values(ScannedToken token) {
    String string =
        token
            .inTrie()
            .map(s -> " " + (s.isEmpty() ? "\"\"" : Escapes.word(Phrases.clip(s, LONGEST_TEXT))))
            .orElse("");
    return token.values().entrySet().stream()
        .map(
            field ->
                (field.getKey() + " = " + Phrases.clip(field.getValue(), LONGEST_TEXT))
                    + (field.getKey().matches("(ident|string)_index") ? string : ""))
        .collect(Collectors.joining(", "));
  }
}
