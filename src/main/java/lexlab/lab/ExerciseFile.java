package lexlab.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexlab.format.Formats;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Spelling;
import lexlab.text.TextFiles;
import lexlab.transducer.Transducer;
import org.jspecify.annotations.Nullable;

/**
 * The text of an exercise file in, a {@link Task} out. After the line {@code lexlab exercise 1}
 * come fields, {@code name: value}, and a value goes on over the indented lines below it.
 */
final class ExerciseFile {
  static final String EXTENSION = ".exercise";
  static final String HEADER = "lexlab exercise 1";

  private static final Pattern VERSION =
      Pattern.compile("(?i)lexlab\\h++exercise\\h++(\\d++)\\h*+");
  private static final Pattern KEY = Pattern.compile("(\\p{L}++)(?:\\h++(\\p{L}++))?\\h*+:\\h*+");
  private static final List<String> NAMES =
      List.of(
          "title", "task", "answer", "given", "solution", "notation", "alphabet", "states", "hint");
  private static final List<Form> FORMS =
      Stream.of(Form.values()).filter(form -> form != Form.WORD && form != Form.FOLLOWPOS).toList();

  /** A field's key lies from {@code start} up to {@code end}; its form is the key's second word. */
  private record Field(String name, String form, int start, int end, Source value) {
    String text() {
      return value.text().stripIndent().replaceAll("\\A\\n+", "").stripTrailing();
    }

    String phrase() {
      return Pasted.plain(text()).strip().replaceAll("\\s+", " ");
    }
  }

  private final Source source;
  private final String plain;
  private final @Nullable Path file;
  private final Map<String, Field> fields = new HashMap<>();
  private final List<String> hints = new ArrayList<>();

  private ExerciseFile(Source source, @Nullable Path file) {
    this.source = source;
    this.plain = Pasted.plain(source.text());
    this.file = file;
  }

  /** Reads an exercise. Only one that comes from a file may name other files, beside that one. */
  static Task parse(String id, Source source, @Nullable Path file) {
    ExerciseFile reader = new ExerciseFile(source, file);
    reader.readFields(reader.header() + 1);
    return reader.task(id);
  }

  /** Returns the number of the line that gives the version. */
  private int header() {
    int line = 1;
    while (line < source.lineCount() && isEmpty(line)) {
      line++;
    }
    Matcher version = match(VERSION, line);
    if (!version.matches()) {
      throw error(line, "this is not an exercise", "an exercise starts with the line " + HEADER);
    }
    if (!version.group(1).equals("1")) {
      throw error(
          line,
          "this exercise is of version " + version.group(1) + ", and this lexlab reads version 1",
          "a newer lexlab may read it");
    }
    return line;
  }

  private void readFields(int from) {
    for (int line = from; line <= source.lineCount(); line++) {
      if (isEmpty(line)) {
        continue;
      }
      Matcher key = match(KEY, line);
      if (!key.lookingAt()) {
        throw error(
            line,
            "a field starts with its name and a colon, as in title:",
            "indent the lines that go on with the field above");
      }
      int first = line;
      while (line < source.lineCount() && (isEmpty(line + 1) || isIndented(line + 1))) {
        line++;
      }
      String form = Objects.requireNonNullElse(key.group(2), "").toLowerCase(Locale.ROOT);
      int end = form.isEmpty() ? key.end(1) : key.end(2);
      String name = key.group(1).toLowerCase(Locale.ROOT);
      add(new Field(name, form, key.start(), end, value(first, line, key.end())));
    }
  }

  /** A value keeps its lines and columns: spaces stand for the key, and nothing for a comment. */
  private Source value(int first, int last, int start) {
    StringBuilder value = new StringBuilder();
    if (!plain.substring(start, source.lineEnd(first)).isBlank()) {
      value.append(" ".repeat(start - source.lineStart(first)));
      value.append(source.text(), start, source.lineEnd(first));
    }
    int written = first;
    for (int line = first + 1; line <= last; line++) {
      if (!isEmpty(line)) {
        value.append("\n".repeat(line - written));
        value.append(source.text(), source.lineStart(line), source.lineEnd(line));
        written = line;
      }
    }
    return Source.excerpt(source.name(), value.toString(), first, 1);
  }

  private void add(Field field) {
    boolean hasForm = field.name.equals("given") || field.name.equals("solution");
    if (!NAMES.contains(field.name) || (!hasForm && !field.form.isEmpty())) {
      String key = plain.substring(field.start, field.end);
      throw error(field, "there is no field " + key, suggestion(field.name, "fields", NAMES));
    }
    if (field.phrase().isEmpty()) {
      throw error(
          field, "this field is empty", "its value follows the colon, or is indented below");
    }
    if (field.name.equals("hint")) {
      hints.add(field.text());
      return;
    }
    Field earlier = fields.putIfAbsent(field.name, field);
    if (earlier != null) {
      throw error(
          field,
          "the field " + field.name + " is already on line " + source.line(earlier.start),
          "a file holds one exercise, and only hint may be repeated");
    }
  }

  private Task task(String id) {
    Kind kind = choose(required("answer"), "kind of answer", List.of(Kind.values()), k -> k.key);
    Field shown = fields.get("given");
    Optional<Task.Given> given = Optional.ofNullable(shown).map(this::given);
    Field key = shown == null || fields.containsKey("solution") ? required("solution") : shown;
    Object solution = key.equals(shown) ? given.orElseThrow().value() : given(key).value();
    if (!kind.solutionType().isInstance(solution)) {
      throw error(
          key,
          "this is "
              + Form.describe(solution)
              + ", with which "
              + kind.noun
              + " cannot be compared",
          kind == Kind.FOLLOWPOS ? "write given pattern:" : "");
    }
    Field title = fields.get("title");
    Task task =
        new Task(
            id,
            title == null ? "" : title.phrase(),
            required("task").text(),
            kind,
            notation(kind),
            given,
            solution,
            alphabet(kind),
            mostStates(kind),
            List.copyOf(hints));
    Optional<String> objection = Marking.objection(task);
    if (objection.isPresent()) {
      throw error(key, objection.get(), "");
    }
    return task;
  }

  private Task.Given given(Field field) {
    if (field.form.equals("file")) {
      if (file == null) {
        throw error(field, "only an exercise that is a file can name another", "");
      }
      Path named = file.resolveSibling(TextFiles.path(field.text().strip()));
      Object value = Marking.plain(Formats.read(named));
      Form form = value instanceof Regex ? Form.PATTERN : Form.AUTOMATON;
      return new Task.Given(form, value.toString(), value);
    }
    for (Form form : FORMS) {
      if (form.key().equals(field.form)) {
        return new Task.Given(form, field.text(), form.read(field.value));
      }
    }
    List<String> forms = Stream.concat(FORMS.stream().map(Form::key), Stream.of("file")).toList();
    throw error(
        field,
        field.form.isEmpty()
            ? "say how this is written, as in " + field.name + " pattern:"
            : "there is no form " + field.form,
        suggestion(field.form, "forms", forms));
  }

  private Form notation(Kind kind) {
    Field field = optional("notation", kind == Kind.PATTERN, "a pattern");
    return field == null
        ? kind.form
        : choose(field, "notation", FORMS.stream().filter(Form::isPattern).toList(), Form::key);
  }

  private CharSet alphabet(Kind kind) {
    Field field =
        optional("alphabet", kind.solutionType() == Transducer.class, "a transducer or rewriting");
    if (field == null) {
      return CharSet.ALL;
    }
    Node tree = PatternText.read(field.value, Form.PATTERN).tree();
    if (tree.kind() != Node.Kind.CHARS) {
      throw error(field, "an alphabet is one class of characters", "write it as in [abc]");
    }
    return tree.chars();
  }

  private int mostStates(Kind kind) {
    Field field = optional("states", kind.form == Form.AUTOMATON, "an automaton");
    if (field != null && !field.phrase().matches("[1-9][0-9]{0,8}")) {
      throw error(field, "this takes the most states that an answer may have", "as in states: 4");
    }
    return field == null ? Integer.MAX_VALUE : Integer.parseInt(field.phrase());
  }

  private @Nullable Field optional(String name, boolean applies, String where) {
    Field field = fields.get(name);
    if (field != null && !applies) {
      throw error(field, name + " applies only where the answer is " + where, "leave it out");
    }
    return field;
  }

  private Field required(String name) {
    Field field = fields.get(name);
    if (field == null) {
      String hint =
          "it needs task, answer, and a given or a solution; their names are not indented";
      throw error(header(), "the exercise has no field " + name, hint);
    }
    return field;
  }

  private <T> T choose(Field field, String what, List<T> choices, Function<T, String> key) {
    List<String> keys = choices.stream().map(key).toList();
    String chosen = field.phrase().toLowerCase(Locale.ROOT);
    if (!keys.contains(chosen)) {
      throw error(
          field,
          "there is no " + what + " " + Escapes.word(chosen),
          suggestion(chosen, "choices", keys));
    }
    return choices.get(keys.indexOf(chosen));
  }

  /** The nearest of some names if one is near, and else all of them. */
  static String suggestion(String typed, String plural, List<String> names) {
    return Spelling.nearest(typed, names)
        .map(near -> "did you mean " + near + "?")
        .orElse("the " + plural + " are " + String.join(", ", names));
  }

  private Matcher match(Pattern pattern, int line) {
    return pattern.matcher(plain).region(source.lineStart(line), source.lineEnd(line));
  }

  private boolean isEmpty(int line) {
    String text = plain.substring(source.lineStart(line), source.lineEnd(line));
    return text.isBlank() || text.startsWith("#");
  }

  private boolean isIndented(int line) {
    return Pasted.isBlank(plain.charAt(source.lineStart(line)));
  }

  private LexlabException error(int line, String message, String hint) {
    return new LexlabException(
        source.error(source.lineStart(line), source.lineEnd(line), message).withHint(hint));
  }

  private LexlabException error(Field field, String message, String hint) {
    return new LexlabException(source.error(field.start, field.end, message).withHint(hint));
  }
}
