package lexlab.lab;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lexlab.automata.Language;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;
import lexlab.view.Block;
import lexlab.view.Phrases;
import lexlab.view.Text;
import lexlab.view.View;
import lexlab.view.Viewable;
import lexlab.view.Views;
import org.jspecify.annotations.Nullable;

/** A task that marks answers by what they mean. It shows as its statement. */
public final class Exercise implements Viewable {
  /** By id and not by object, since each cell asks for its exercise anew. */
  private static final Map<String, Integer> HINTS_SHOWN = new ConcurrentHashMap<>();

  private final Task task;

  Exercise(Task task) {
    this.task = task;
  }

  Task task() {
    return task;
  }

  /** What {@code exercise(...)} and {@code lexlab grade} call it. */
  public String id() {
    return task.id();
  }

  /** Its title, or the empty string. */
  public String title() {
    return task.title();
  }

  /** The pattern, automaton or grammar that the task starts from. */
  public Language given() {
    if (task.given().map(Task.Given::value).orElse(null) instanceof Language language) {
      return language;
    }
    throw new LexlabException(id() + " gives no pattern, automaton or grammar to start from");
  }

  /** What the task starts from, as it is written there; the empty string if there is nothing. */
  public String givenText() {
    return task.given().map(Task.Given::text).orElse("");
  }

  /**
   * Marks an answer: a value, or its text in the notation that the task expects. An answer that is
   * empty, unreadable or too large gets a mark that says so.
   */
  public Mark check(@Nullable Object answer) {
    return answer instanceof Path file ? Marking.file(task, file) : Marking.value(task, answer);
  }

  /** The next hint. After the last one, that one again. */
  public View hint() {
    int count = task.hints().size();
    return count == 0
        ? Views.of(Block.paragraph("This exercise has no hints."))
        : hint(HINTS_SHOWN.merge(id(), 1, (shown, one) -> Math.min(shown + one, count)));
  }

  /** The hint with this number, from 1. */
  public View hint(int number) {
    int count = task.hints().size();
    if (number < 1 || number > count) {
      throw new LexlabException(
          "there is no hint " + number + ": " + id() + " has " + Phrases.count(count, "hint"));
    }
    Text lead = Text.of(Text.strong("Hint " + number + " of " + count), ": ");
    return Views.of(TaskViews.prose(lead, task.hints().get(number - 1)));
  }

  @Internal
  @Override
  public Block view() {
    return TaskViews.show(task);
  }

  /** The statement. */
  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
