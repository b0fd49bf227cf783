package lexlab.lab;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Source;

/**
 * A topic, a difficulty and a seed in, an exercise out. A variant is written as an exercise file
 * and read like any other.
 *
 * <p>Students hand in answers to variants, so a released topic never changes: it draws only on its
 * {@link Dice} and on facts of mathematics, such as the size of a minimal DFA. Other exercises come
 * as a new topic.
 */
@Internal
public final class Practice {
  static final String PREFIX = "practice:";

  /** What a variant can be about. */
  enum Topic {
    REGEX(DescribedLanguages::regex),
    DFA(DescribedLanguages::dfa),
    DETERMINIZE(RandomAutomata::determinize),
    MINIMIZE(RandomAutomata::minimize),
    FOLLOWPOS(RandomPatterns::followpos),
    POSTFIX(RandomPatterns::postfix),
    GRAMMAR(RandomAutomata::grammar),
    REWRITING(RandomPatterns::rewriting),
    LEXER(RandomLexemes::lexer),
    SCANNER(RandomLexemes::scanner);

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    private final BiFunction<Dice, Difficulty, Draft> writer;

    Topic(BiFunction<Dice, Difficulty, Draft> writer) {
      this.writer = writer;
    }
  }

  /** The text of an exercise file, written field by field. */
  static final class Draft {
    private final StringBuilder text = new StringBuilder(ExerciseFile.HEADER + "\n");

    Draft(String title, Kind kind, String task) {
      with("title", title).with("answer", kind.key).with("task", task);
    }

    Draft with(String field, String value) {
      text.append(field).append(":\n").append(value.indent(2));
      return this;
    }

    Draft hint(String hint) {
      return with("hint", hint);
    }
  }

  private Practice() {}

  /**
   * The variant of a seed. Neither the case of a seed counts, nor the leading zeros of a number.
   */
  public static Exercise variant(String topic, String seed, Difficulty difficulty) {
    Topic chosen = choose(topic, "topic", Topic.values());
    String id = id(chosen, seed, difficulty);
    return new Exercise(
        ExerciseFile.parse(id, new Source(id, text(chosen, seed, difficulty)), null));
  }

  static String text(Topic topic, String seed, Difficulty difficulty) {
    return topic.writer.apply(new Dice(id(topic, seed, difficulty)), difficulty).text.toString();
  }

  /** The variant with an id such as {@code practice:dfa:hard:17}. */
  static Exercise named(String id) {
    String[] parts = id.split(":", 4);
    if (parts.length < 4) {
      throw new LexlabException(
          Diagnostic.error(Escapes.word(id) + " is not the id of a variant")
              .withHint("write practice:TOPIC:DIFFICULTY:SEED, as in practice:dfa:easy:17"));
    }
    return variant(parts[1], parts[3], choose(parts[2], "difficulty", Difficulty.values()));
  }

  /** Whether an id has a topic and a difficulty, and leaves the seed open. */
  static boolean lacksSeed(String id) {
    return id.matches(PREFIX + "[^:]*:[^:]*");
  }

  private static String id(Topic topic, String seed, Difficulty difficulty) {
    if (seed.isBlank()) {
      throw new LexlabException("a seed is a number or a name, and this one is empty");
    }
    return PREFIX + key(topic) + ":" + key(difficulty) + ":" + plain(seed);
  }

  /** A seed as a file's name keeps it on any system. */
  static String plain(String seed) {
    String composed = Normalizer.normalize(seed.strip(), Normalizer.Form.NFC);
    return composed.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
  }

  private static <E extends Enum<E>> E choose(String typed, String what, E[] choices) {
    List<String> keys = Stream.of(choices).map(Practice::key).toList();
    int index = keys.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new LexlabException(
          Diagnostic.error("there is no " + what + " " + Escapes.word(typed))
              .withHint(ExerciseFile.suggestion(typed, "choices", keys)));
    }
    return choices[index];
  }

  private static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
