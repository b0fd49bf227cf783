package lexlab.spec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.lexer.Mistakes;
import lexlab.spec.Description.Pair;
import lexlab.spec.Description.Section;
import lexlab.text.Source;

/**
 * The actions of a description, numbered from the built-in {@code write} on. A name means the
 * action of the section that uses it, or else that of another section.
 */
final class Actions {
  static final int WRITE = 0;

  private final Source source;
  private final Mistakes mistakes;
  private final List<Action> all = new ArrayList<>(List.of(Action.WRITE));
  private final List<Word> declared = new ArrayList<>();
  private final Map<Directive, Map<String, Integer>> bySection = new EnumMap<>(Directive.class);
  private final Map<String, Integer> anywhere = new LinkedHashMap<>(Map.of("write", WRITE));
  private final BitSet used = new BitSet();

  Actions(Source source, Mistakes mistakes, Description description) {
    this.source = source;
    this.mistakes = mistakes;
    description.sections.values().forEach(this::declare);
  }

  private void declare(Section section) {
    Map<String, Integer> own = new LinkedHashMap<>();
    bySection.put(section.directive, own);
    for (Pair action : section.actions) {
      Word name = action.left();
      Integer first = own.putIfAbsent(name.value(), all.size());
      if (name.value().equals(Action.WRITE.name())) {
        mistakes.add(
            name.error(source, "the action write is built in")
                .withHint("it appends ch to buffer; give yours another name"));
      } else if (first != null) {
        mistakes.add(name.twice(source, "the action " + name.value(), declared.get(first - 1)));
      }
      anywhere.putIfAbsent(name.value(), all.size());
      all.add(new Action(name.value(), Optional.of(action.right().fragment(source))));
      declared.add(name);
    }
  }

  /** The index of the action that a section's expression names. */
  int resolve(Directive section, Word name) {
    Integer index = bySection.getOrDefault(section, Map.of()).get(name.value());
    index = index != null ? index : anywhere.get(name.value());
    if (index == null) {
      String otherwise =
          anywhere.keySet().stream()
              .filter(name.value()::startsWith)
              .findFirst()
              .map(known -> "if $" + known + " is meant, put a blank after it")
              .orElse("declare it before the expression: %action " + name.value() + " \"...\"");
      mistakes.add(name.undeclared(source, "action", anywhere.keySet(), otherwise));
      return WRITE;
    }
    used.set(index);
    return index;
  }

  List<Action> all() {
    return List.copyOf(all);
  }

  /** The names, where they are declared, of the actions that no expression has named. */
  List<Word> unused() {
    List<Word> unused = new ArrayList<>();
    for (int index = 1; index < all.size(); index++) {
      if (!used.get(index)) {
        unused.add(declared.get(index - 1));
      }
    }
    return unused;
  }
}
