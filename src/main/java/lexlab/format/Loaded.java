package lexlab.format;

import lexlab.automata.Language;
import lexlab.automata.Nfa;
import lexlab.lexer.Lexer;
import lexlab.spec.Spec;
import lexlab.text.Diagnostic;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.transducer.Transducer;
import lexlab.view.Block;
import lexlab.view.Viewable;
import lexlab.view.Views;

/**
 * What {@code load} returns for a file that holds a lexer, a description or a transducer.
 *
 * <p>{@code load} has one return type, and {@link Language} is the one with which its result goes
 * straight into most commands. The other values travel in this, which shows as they do, until
 * {@code lexer}, {@code spec} or {@code transducer} takes them out.
 */
@Internal
public final class Loaded implements Language, Viewable {
  private final String file;
  private final Object value;

  private Loaded(String file, Object value) {
    this.file = file;
    this.value = value;
  }

  /** A language as it is, and anything else wrapped. */
  public static Language wrap(String file, Object value) {
    return value instanceof Language language ? language : new Loaded(file, value);
  }

  /** What was wrapped, or else the value itself. */
  public static Object unwrap(Object value) {
    return value instanceof Loaded loaded ? loaded.value : value;
  }

  /** What was loaded, if it is of a type. A description serves as a lexer. */
  public static <T> T as(Class<T> type, Language loaded, String wanted) {
    Object value = unwrap(loaded);
    if (type == Lexer.class && value instanceof Spec spec) {
      value = spec.lexer();
    }
    if (!type.isInstance(value)) {
      String subject = loaded instanceof Loaded known ? known.file + " holds " : "this is ";
      throw new LexlabException(subject + Formats.kind(value) + ", not " + wanted);
    }
    return type.cast(value);
  }

  @Override
  public Nfa toNfa() {
    String command =
        value instanceof Transducer ? "transducer" : value instanceof Spec ? "spec" : "lexer";
    throw new LexlabException(
        Diagnostic.error(file + " holds " + Formats.kind(value) + ", not a language")
            .withHint("take it out with " + command + "(load(…))"));
  }

  @Override
  public Block view() {
    return Views.of(value).block();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
