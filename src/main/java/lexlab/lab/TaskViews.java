package lexlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexlab.automata.Automaton;
import lexlab.regex.Regex;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.view.Block;
import lexlab.view.Phrases;
import lexlab.view.Text;
import lexlab.view.Views;

/** A task as a student sees it: all but its solution and its hints. */
final class TaskViews {
  private static final Pattern CODE = Pattern.compile("`([^`]++)`");

  private TaskViews() {}

  static Block show(Task task) {
    return Block.of(
        new Block.Heading(
            task.title().isEmpty() ? task.id() : task.title() + " (" + task.id() + ")"),
        prose(Text.EMPTY, task.statement()),
        task.given().map(TaskViews::given).orElse(Block.NONE),
        task.kind() == Kind.FOLLOWPOS
            ? new FollowposMarker((Regex) task.solution()).positions()
            : Block.NONE,
        Block.paragraph(Text.muted(demand(task))),
        Block.richOnly(
            new Block.Fold(
                Text.muted("How it is written"), new Block.Code(task.form().example), false)));
  }

  private static Block given(Task.Given given) {
    boolean drawn = given.value() instanceof Automaton || given.form() == Form.TRANSDUCER;
    return drawn ? Views.of(given.value()).block() : new Block.Code(given.text());
  }

  private static String demand(Task task) {
    StringBuilder demand = new StringBuilder("Answer with " + task.kind().noun);
    if (task.form() != task.kind().form) {
      demand.append(" in the ").append(task.form().key()).append(" notation");
    }
    if (task.mostStates() < Integer.MAX_VALUE) {
      demand.append(", of at most ").append(Phrases.count(task.mostStates(), "state"));
    }
    if (!task.alphabet().equals(CharSet.ALL)) {
      demand.append(", for texts over ").append(Escapes.pattern(task.alphabet()));
    }
    int hints = task.hints().size();
    String call = "exercise(" + Escapes.word(task.id()) + ").hint()";
    return demand
        + (hints == 0
            ? "."
            : ". "
                + call
                + " gives "
                + Phrases.count(hints, "hint")
                + (hints > 1 ? ", one at a time." : "."));
  }

  /**
   * Paragraphs end at a blank line, a line that starts with "- " is an item, and `this` is code.
   */
  static Block prose(Text lead, String text) {
    // A terminal may have no other way to show where code ends, so there it keeps its quotes.
    return new Block.ByMedium(prose(lead, text, 1), prose(lead, text, 0));
  }

  private static Block prose(Text lead, String text, int codeGroup) {
    List<Block> blocks = new ArrayList<>();
    for (String paragraph : text.strip().split("\\n\\s*\\n", -1)) {
      List<Text> parts =
          Stream.of(paragraph.split("\\n\\h*+(?=- )", -1))
              .map(part -> line(part, codeGroup))
              .toList();
      int firstItem = paragraph.stripLeading().startsWith("- ") ? 0 : 1;
      if (blocks.isEmpty() || firstItem == 1) {
        Text opening = firstItem == 1 ? parts.get(0) : Text.EMPTY;
        blocks.add(Block.paragraph(blocks.isEmpty() ? lead : Text.EMPTY, opening));
      }
      if (parts.size() > firstItem) {
        blocks.add(new Block.Items(parts.subList(firstItem, parts.size())));
      }
    }
    return Block.of(blocks);
  }

  private static Text line(String wrapped, int codeGroup) {
    String text = wrapped.lines().map(String::strip).collect(Collectors.joining(" "));
    List<Object> parts = new ArrayList<>();
    int at = 0;
    for (Matcher code = CODE.matcher(text); code.find(); at = code.end()) {
      parts.add(text.substring(at, code.start()));
      parts.add(Text.code(code.group(codeGroup)));
    }
    parts.add(text.substring(at));
    return Text.of(parts.toArray());
  }
}
