package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.LimitException;
import lexlab.text.PlainText;
import lexlab.view.Block;
import lexlab.view.Text;
import lexlab.view.Viewable;
import org.jspecify.annotations.Nullable;

/** What became of an answer: right, or why not. */
public final class Mark implements Viewable {
  /** The outcomes. Only the first is a pass. */
  public enum Verdict {
    /** The answer means what the task asks for, and has the form that it asks for. */
    RIGHT,
    /** It means something else, or has another form. */
    WRONG,
    /** It is empty. */
    UNANSWERED,
    /** It cannot be read. */
    UNREADABLE,
    /** Marking it would take too much memory or time. */
    TOO_LARGE,
    /** Only running its C++ could tell whether it is right. */
    UNDECIDED
  }

  private final Verdict verdict;
  private final Text message;
  private final @Nullable String counterexample;
  private final List<String> notes;
  private final Supplier<Block> evidence;

  private Mark(
      Verdict verdict,
      Text message,
      @Nullable String counterexample,
      List<String> notes,
      Supplier<Block> evidence) {
    this.verdict = verdict;
    this.message = message;
    this.counterexample = counterexample;
    this.notes = notes;
    this.evidence = evidence;
  }

  /** The parts of the message are joined as by {@link Text#of}. */
  static Mark of(Verdict verdict, Object... message) {
    return new Mark(verdict, Text.of(message), null, List.of(), () -> Block.NONE);
  }

  static Mark right(Object... message) {
    return of(Verdict.RIGHT, message);
  }

  static Mark wrong(Object... message) {
    return of(Verdict.WRONG, message);
  }

  /** The mark of an answer that a parser or a limit refused. */
  static Mark refused(LexlabException refusal) {
    Diagnostic first = refusal.diagnostics().get(0);
    if (refusal instanceof LimitException) {
      return of(Verdict.TOO_LARGE, first.message(), ".");
    }
    String place = first.line() == 0 ? "" : "line " + first.line() + ", column " + first.column();
    String hint = first.hint().isEmpty() ? "" : " (" + first.hint() + ")";
    Mark mark = of(Verdict.UNREADABLE, place, place.isEmpty() ? "" : ": ", first.message(), hint);
    return mark.showing(() -> new Block.Code(String.valueOf(refusal.getMessage())));
  }

  Mark on(String word) {
    return new Mark(verdict, message, word, notes, evidence);
  }

  /** The evidence is built only when the mark is shown. */
  Mark showing(Supplier<Block> shown) {
    return new Mark(verdict, message, counterexample, notes, shown);
  }

  Mark noting(List<String> more) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new Mark(verdict, message, counterexample, all, evidence);
  }

  /** Whether the answer is right. */
  public boolean passed() {
    return verdict == Verdict.RIGHT;
  }

  /** The outcome. */
  public Verdict verdict() {
    return verdict;
  }

  /** The reason for the verdict, on one line. */
  public String message() {
    return Escapes.visible(message.plain());
  }

  /** A shortest word or text that the answer treats wrongly, if that is what is wrong with it. */
  public Optional<String> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  /** Likely causes, warnings about the answer, and what was not checked. */
  public List<String> notes() {
    return notes;
  }

  @Internal
  @Override
  public Block view() {
    Text head =
        switch (verdict) {
          case RIGHT -> Text.good("Right");
          case WRONG -> Text.bad("Wrong");
          case UNANSWERED -> Text.muted("Not answered yet");
          case UNREADABLE -> Text.bad("This answer cannot be read");
          case TOO_LARGE -> Text.warning("Too large to mark");
          case UNDECIDED -> Text.warning("Undecided");
        };
    Block shown = evidence.get();
    // A diagnostic, with its caret, says all that the message does.
    boolean repeated = verdict == Verdict.UNREADABLE && shown instanceof Block.Code;
    List<Block> blocks = new ArrayList<>();
    blocks.add(repeated ? Block.paragraph(head, ":") : Block.paragraph(head, ": ", message));
    notes.forEach(note -> blocks.add(Block.paragraph(note)));
    blocks.add(shown);
    return Block.of(blocks);
  }

  /** The verdict, its reason and the evidence. */
  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
