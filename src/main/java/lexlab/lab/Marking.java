package lexlab.lab;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lexlab.automata.Comparison;
import lexlab.automata.Language;
import lexlab.format.Formats;
import lexlab.format.Loaded;
import lexlab.lexer.Lexer;
import lexlab.regex.Definitions;
import lexlab.regex.Regex;
import lexlab.spec.Spec;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.TextFiles;
import lexlab.text.Work;
import lexlab.transducer.Transducer;
import lexlab.view.Block;
import lexlab.view.Text;
import org.jspecify.annotations.Nullable;

/**
 * A task and an answer in, a {@link Mark} out, whatever the answer holds. It reads the answer
 * within limits that no honest one comes near, and hands it to the marker of its kind.
 */
final class Marking {
  private static final Map<Limit, Long> BUDGET =
      Map.of(
          Limit.STATES, 100_000L,
          Limit.TRANSITIONS, 1_000_000L,
          Limit.PATTERN_SIZE, 100_000L,
          Limit.FILE_SIZE, 1L << 20);

  /** A task with a large solution allows this many states for each of the solution's. */
  private static final long STATES_A_STATE = 100;

  private static final int MOST_WARNINGS = 3;

  /** The lines that a block brings along when it is copied from a notebook or from Markdown. */
  private static final Pattern MAGIC_LINE =
      Pattern.compile(
          "(?m)^%%(?:(?:answer|automaton|grammar|lexer|spec|transducer|definitions)\\b.*+|\\h*+)$"
              + "|^```\\w*+$");

  /** The extensions of the files that say what they hold. */
  private static final Pattern SELF_DESCRIBING = Pattern.compile("(?is).*\\.(jff|json|xml)");

  private static final Pattern FILE_NAME =
      Pattern.compile("[\\p{L}\\w/.-]+\\.(jff|json|csv|txt|rules|myau)");

  private final Task task;

  private Marking(Task task) {
    this.task = task;
  }

  /** Marks a value, or a text in the notation that the task expects. */
  static Mark value(Task task, @Nullable Object answer) {
    Marking marking = new Marking(task);
    if (answer == null || answer instanceof String) {
      return marking.guarded(() -> marking.text(Source.of(Objects.toString(answer, ""))));
    }
    return marking.guarded(() -> marking.value(plain(answer)));
  }

  /** Marks a file: a notebook, one that says what it holds, or a text. */
  static Mark file(Task task, Path file) {
    Marking marking = new Marking(task);
    return marking.guarded(() -> marking.file(file));
  }

  /** Why answers cannot be marked against the task's solution, if they cannot. */
  static Optional<String> objection(Task task) {
    return switch (task.kind().form) {
      case TRANSDUCER, REWRITING -> RewriterMarker.objection(task);
      case RULES, MYAUKA -> LexerMarker.objection(task);
      case FOLLOWPOS -> Optional.empty();
      default -> LanguageMarker.objection(task);
    };
  }

  /** The value that a wrapper stands for. */
  static Object plain(Object wrapped) {
    Object value = Loaded.unwrap(wrapped);
    if (value instanceof Spec spec) {
      return spec.lexer();
    }
    if (value instanceof Definitions definitions && !definitions.names().isEmpty()) {
      return definitions.get(definitions.names().get(definitions.names().size() - 1));
    }
    return value;
  }

  private Mark guarded(Supplier<Mark> work) {
    Set<String> warnings = new LinkedHashSet<>();
    Work.Listener listener =
        new Work.Listener() {
          @Override
          public void warning(Diagnostic warning) {
            if (warnings.size() < MOST_WARNINGS) {
              String line = warning.line() == 0 ? "" : " (line " + warning.line() + ")";
              warnings.add("Warning: " + warning.message() + line + ".");
            }
          }
        };
    Map<Limit, Long> limits = limits();
    Mark mark = Work.observed(listener, () -> Limit.within(limits, () -> attempt(work)));
    return mark.noting(List.copyOf(warnings));
  }

  private Map<Limit, Long> limits() {
    long size = task.solution() instanceof Language language ? language.stateCount() : 0;
    size = task.solution() instanceof Lexer lexer ? lexer.dfa().stateCount() : size;
    long scale = 1 + size * STATES_A_STATE / Objects.requireNonNull(BUDGET.get(Limit.STATES));
    Map<Limit, Long> limits = new EnumMap<>(Limit.class);
    BUDGET.forEach((limit, most) -> limits.put(limit, Math.min(limit.get(), most * scale)));
    return limits;
  }

  private static Mark attempt(Supplier<Mark> work) {
    try {
      return work.get();
    } catch (LexlabException refusal) {
      return Mark.refused(refusal);
    }
  }

  private Mark file(Path file) {
    if (Notebook.isOne(file)) {
      return text(Source.of(Notebook.read(file).answerTo(task.id())));
    }
    if (SELF_DESCRIBING.matcher(file.toString()).matches()) {
      return value(plain(Formats.read(file)));
    }
    // The task knows better than a guess what the file holds, and so gives the better errors.
    Mark mark = text(TextFiles.read(file));
    if (mark.verdict() != Mark.Verdict.UNREADABLE) {
      return mark;
    }
    return guess(() -> plain(Formats.read(file)))
        .filter(task.kind().solutionType()::isInstance)
        // Nearly any line is a pattern.
        .filter(loaded -> !(loaded instanceof Regex) || task.kind().form == Form.PATTERN)
        .map(this::value)
        .orElse(mark);
  }

  private Mark text(Source typed) {
    Source source = new Source(typed.name(), MAGIC_LINE.matcher(typed.text()).replaceAll(""));
    if (source.text().codePoints().allMatch(Pasted::isBlank)) {
      Block example =
          Block.of(
              Block.paragraph("One is written like this:"), new Block.Code(task.form().example));
      return Mark.of(Mark.Verdict.UNANSWERED, "the task asks for ", task.kind().noun, ".")
          .showing(() -> new Block.ByMedium(Block.NONE, example));
    }
    Mark mark = attempt(() -> judge(task.form().read(source)));
    if (!mark.passed() && FILE_NAME.matcher(source.text().strip()).matches()) {
      String call = "check(load(" + Escapes.word(source.text().strip()) + "))";
      return mark.noting(List.of("To hand in a file, write " + call + "."));
    }
    // What exploded once would explode again.
    boolean settled = mark.passed() || mark.verdict() == Mark.Verdict.TOO_LARGE;
    return settled ? mark : misread(source).orElse(mark);
  }

  private Mark value(Object answer) {
    Mark mark = judge(answer);
    return !mark.passed() && answer instanceof Regex regex
        ? misread(Source.of(regex.pattern())).orElse(mark)
        : mark;
  }

  private Mark judge(Object answer) {
    Form form = task.kind().form;
    if (form == Form.WORD && answer instanceof String word) {
      return LanguageMarker.word(task, word);
    }
    if (form == Form.FOLLOWPOS && answer instanceof Map<?, ?> rows) {
      return judge(FollowposTable.of(rows));
    }
    if (form == Form.FOLLOWPOS && answer instanceof FollowposTable table) {
      return new FollowposMarker((Regex) task.solution()).mark(table);
    }
    if (asksForLanguage() && answer instanceof Language language) {
      return LanguageMarker.mark(task, language);
    }
    if (task.solution() instanceof Transducer && answer instanceof Transducer transducer) {
      return RewriterMarker.mark(task, transducer);
    }
    if (task.solution() instanceof Lexer && answer instanceof Lexer lexer) {
      return LexerMarker.mark(task, lexer);
    }
    return Mark.wrong(otherForm(task, answer));
  }

  static String otherForm(Task task, Object answer) {
    return "the task asks for " + task.kind().noun + ", and this is " + Form.describe(answer) + ".";
  }

  private boolean asksForLanguage() {
    return Set.of(Form.PATTERN, Form.AUTOMATON, Form.GRAMMAR).contains(task.kind().form);
  }

  /** The mark of a text that fails as it stands, but has the right language in another notation. */
  private Optional<Mark> misread(Source source) {
    if (!asksForLanguage()) {
      return Optional.empty();
    }
    for (Form form : List.of(Form.PATTERN, Form.TEXTBOOK, Form.AUTOMATON, Form.GRAMMAR)) {
      Optional<Language> right = readIfRight(form, source);
      if (right.isPresent() && form == task.form()) {
        return Optional.empty();
      }
      if (right.isPresent()) {
        return Optional.of(
            form.isPattern() && task.kind() == Kind.PATTERN
                ? otherNotation(form, PatternText.line(source))
                : LanguageMarker.mark(task, right.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<Language> readIfRight(Form form, Source source) {
    Language solution = (Language) task.solution();
    return guess(() -> (Language) form.read(source))
        .filter(read -> guess(() -> Comparison.equivalent(read, solution).holds()).orElse(false));
  }

  /** The result of a reading that may not have been meant, whose complaints are of no use. */
  private static <T> Optional<T> guess(Supplier<T> reading) {
    Work.Listener deaf =
        new Work.Listener() {
          @Override
          public void warning(Diagnostic unheard) {}
        };
    try {
      return Optional.of(Work.observed(deaf, reading));
    } catch (LexlabException notMeant) {
      return Optional.empty();
    }
  }

  private static Mark otherNotation(Form form, String pattern) {
    boolean textbook = form == Form.TEXTBOOK;
    String condition =
        pattern.contains("+")
            ? textbook ? "+ means union" : "+ means one or more"
            : "it is read in the " + (textbook ? "textbook" : "default") + " notation";
    String call = (textbook ? "textbook(" : "regex(") + Escapes.word(pattern) + ")";
    return Mark.wrong("right if ", condition, ": write ", Text.code(call), ".");
  }
}
