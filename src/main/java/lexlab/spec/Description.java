package lexlab.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A description as it was written: what {@link DescriptionParser} fills in, names unresolved. */
final class Description {
  /** The two words on either side of a colon, or an action's name and code. */
  record Pair(Word left, Word right) {}

  /** Any of the five sections that define lexemes; each uses the parts that it has. */
  static final class Section {
    final Directive directive;
    final Word heading;
    final List<Pair> entries = new ArrayList<>();
    final List<Pair> actions = new ArrayList<>();
    final List<Word> expressions = new ArrayList<>();
    @Nullable Word init;
    @Nullable Word finish;

    Section(Directive directive, Word heading) {
      this.directive = directive;
      this.heading = heading;
    }
  }

  /** Where each directive stands. */
  final Map<Directive, Word> headings = new EnumMap<>(Directive.class);

  /** The name or literal after each directive that takes one. */
  final Map<Directive, Word> values = new EnumMap<>(Directive.class);

  final Map<Directive, Section> sections = new EnumMap<>(Directive.class);
  final List<Word> codes = new ArrayList<>();
  @Nullable Pair multilined;

  /** Whether text was skipped after a mistake, so that a missing thing may not be missing. */
  boolean incomplete;

  /** The literals that hold C++ code. */
  List<Word> cppLiterals() {
    List<Word> words = new ArrayList<>(values.values());
    words.remove(values.get(Directive.SINGLE_LINED));
    for (Section section : sections.values()) {
      Stream.of(section.init, section.finish).filter(Objects::nonNull).forEach(words::add);
      section.actions.forEach(action -> words.add(action.right()));
    }
    return words.stream().filter(word -> word.kind() == Word.Kind.LITERAL).toList();
  }

  boolean has(Directive directive) {
    return headings.containsKey(directive);
  }

  String value(Directive directive, String otherwise) {
    Word word = values.get(directive);
    return word == null ? otherwise : word.value();
  }
}
