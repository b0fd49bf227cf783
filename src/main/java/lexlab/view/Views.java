package lexlab.view;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import org.jspecify.annotations.Nullable;

/** The way in: takes any value, finds its {@link Presenter}, and returns a {@link View}. */
@Internal
public final class Views {
  private static final List<String> SUBJECTS =
      List.of(
          "lexlab.automata",
          "lexlab.grammar",
          "lexlab.trie",
          "lexlab.lexer",
          "lexlab.transducer",
          "lexlab.cpp");

  private Views() {}

  /** Returns the view of one of lexlab's values, or of words; nothing for any other value. */
  public static Optional<View> find(@Nullable Object value) {
    Optional<View> own = findOwn(value);
    Block words = own.isPresent() || value == null ? null : WordViews.show(value);
    return words == null ? own : Optional.of(of(words));
  }

  /** As {@link #find}, but leaves plain lists and optionals alone. */
  static Optional<View> findOwn(@Nullable Object value) {
    if (value == null) {
      return Optional.empty();
    }
    if (value instanceof View view) {
      return Optional.of(view);
    }
    Block block = shown(value);
    return block == null ? Optional.empty() : Optional.of(new View(block, "table(x)"));
  }

  /** Returns the view of any value. One that is not lexlab's shows its {@code toString()}. */
  public static View of(@Nullable Object value) {
    Optional<View> view = find(value);
    return view.isPresent() ? view.get() : of(new Block.Code(String.valueOf(value)));
  }

  /** Returns the view of ready blocks. */
  public static View of(Block block) {
    return new View(block, "table(x)");
  }

  /** Returns a value as tables. */
  public static View table(Object value) {
    Block block = ask(value, Presenter::table);
    return new View(block != null ? block : within(value, Table.class, "table"), "table(x)");
  }

  /** Returns a value as pictures. */
  public static View draw(Object value) {
    Block block = ask(value, Presenter::draw);
    return new View(block != null ? block : within(value, Diagram.class, "picture"), "draw(x)");
  }

  /** Returns the steps that built a value. */
  public static View steps(Object value) {
    Block block = ask(value, Presenter::steps);
    if (block == null) {
      throw new LexlabException(
          Diagnostic.error("this " + kind(value) + " has no steps to show")
              .withHint("pass the result of a construction, as in steps(dfa(\"(a|b)*abb\"))"));
    }
    return new View(block, "steps(x)", 1, Lineage.before(value));
  }

  private static @Nullable Block shown(Object value) {
    if (value instanceof View view) {
      return view.block();
    }
    if (value instanceof Viewable viewable) {
      return viewable.view();
    }
    Presenter home = home(value);
    return home == null ? null : home.show(value);
  }

  private static @Nullable Block ask(
      Object value, BiFunction<Presenter, Object, @Nullable Block> question) {
    Presenter home = home(value);
    Block block = home == null ? null : question.apply(home, value);
    for (int i = 0; block == null && i < SUBJECTS.size(); i++) {
      Presenter other = presenter(SUBJECTS.get(i));
      block = other == null ? null : question.apply(other, value);
    }
    return block;
  }

  private static Block within(Object value, Class<? extends Block> wanted, String name) {
    Block shown = shown(value);
    List<? extends Block> found = shown == null ? List.of() : Blocks.find(shown, wanted);
    if (found.isEmpty()) {
      throw new LexlabException("this " + kind(value) + " has no " + name + " to show");
    }
    return Block.of(found);
  }

  private static String kind(Object value) {
    return value instanceof List ? "List" : value.getClass().getSimpleName();
  }

  private static @Nullable Presenter home(Object value) {
    Presenter own = presenter(value.getClass().getPackageName());
    if (own != null) {
      return own;
    }
    Object inner = null;
    if (value instanceof List<?> list && !list.isEmpty()) {
      inner = list.get(0);
    } else if (value instanceof Optional<?> optional) {
      inner = optional.orElse(null);
    }
    return inner == null ? null : presenter(inner.getClass().getPackageName());
  }

  private static @Nullable Presenter presenter(String packageName) {
    return switch (packageName) {
      case "lexlab.automata", "lexlab.regex" -> new LanguageViews();
      case "lexlab.grammar" -> new GrammarViews();
      case "lexlab.trie" -> new TrieViews();
      case "lexlab.lexer", "lexlab.spec" -> new LexerViews();
      case "lexlab.transducer" -> new TransducerViews();
      case "lexlab.cpp" -> new CppViews();
      default -> null;
    };
  }
}
