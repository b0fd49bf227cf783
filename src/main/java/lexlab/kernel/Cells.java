package lexlab.kernel;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import lexlab.shell.Evaluator;
import lexlab.shell.Frontend;
import lexlab.shell.LineInput;
import lexlab.shell.Mode;
import lexlab.shell.Outcome;
import lexlab.shell.TextFrontend;
import lexlab.shell.Values;
import lexlab.text.Diagnostic;
import lexlab.text.Source;
import org.jspecify.annotations.Nullable;

/** An {@code execute_request} in; the cell's outputs out on IOPub, and the content of its reply. */
final class Cells implements Frontend {
  private final Publisher publisher;
  private final Prompter prompter;

  /** Off for those who store notebooks, whose outputs must not depend on the machine's speed. */
  private final boolean showsProgress = !"off".equals(System.getenv("LEXLAB_PROGRESS"));

  private volatile Message request = Message.NONE;
  private final AtomicInteger count = new AtomicInteger();
  private volatile boolean hasOutput;
  private volatile Map<String, ?> failure = Map.of();
  private String progressId = "";

  Cells(Publisher publisher, Prompter prompter) {
    this.publisher = publisher;
    this.prompter = prompter;
  }

  /** Sends what the user's code prints and reads to the client. */
  void takeStandardStreams() {
    System.setOut(Publisher.printer(text -> print("stdout", text)));
    System.setErr(Publisher.printer(text -> print("stderr", text)));
    System.setIn(new LineInput(this::readLine));
  }

  Map<String, ?> execute(Message cell, Evaluator evaluator) {
    request = cell;
    hasOutput = false;
    failure = Map.of();
    String code = cell.string("code");
    if (!isSilent()) {
      count.addAndGet(cell.flag("store_history", true) ? 1 : 0);
      publisher.publish(
          cell, "execute_input", Map.of("code", code, "execution_count", count.get()));
    }
    Outcome outcome = evaluator.evaluate(Source.of(code), Mode.CELL);
    if (outcome.kind() == Outcome.Kind.EXITED) {
      error(
          "Exit",
          Diagnostic.error("the cell exited with status " + outcome.status())
              .withHint("the kernel and its variables live on; the Kernel menu shuts it down")
              .toString());
    }
    return reply();
  }

  /** Ends the running cell with an error from outside the evaluator, and returns its reply. */
  Map<String, ?> fail(String kind, String message) {
    error(kind, Diagnostic.error(message).toString());
    return reply();
  }

  private Map<String, ?> reply() {
    Map<String, Object> reply = new HashMap<>(failure);
    reply.put("status", failure.isEmpty() ? "ok" : "error");
    reply.put("execution_count", count.get());
    reply.put("user_expressions", Map.of());
    reply.put("payload", List.of());
    return reply;
  }

  @Override
  public void result(@Nullable Object value) {
    output(
        "execute_result",
        Map.of(
            "execution_count",
            count.get(),
            "data",
            Values.mimeBundle(value),
            "metadata",
            Map.of()));
  }

  @Override
  public void display(@Nullable Object value) {
    output("display_data", Map.of("data", Values.mimeBundle(value), "metadata", Map.of()));
  }

  @Override
  public void warning(String message) {
    print("stderr", message + "\n");
  }

  @Override
  public void error(String kind, String message) {
    List<String> lines = TextFrontend.highlighted(message).lines().toList();
    failure = Map.of("ename", kind, "evalue", message, "traceback", lines);
    output("error", failure);
  }

  /**
   * Progress is one display that is updated. The protocol cannot remove one, so at the end it is
   * cleared with the cell's outputs if it is the only one, and else emptied.
   */
  @Override
  public synchronized void progress(String message) {
    if (!showsProgress || isSilent()) {
      return;
    }
    boolean first = progressId.isEmpty();
    progressId = first ? UUID.randomUUID().toString() : progressId;
    if (message.isEmpty() && !hasOutput) {
      publisher.publish(request, "clear_output", Map.of("wait", false));
    } else {
      publisher.publish(
          request,
          first ? "display_data" : "update_display_data",
          Map.of(
              "data", Map.of("text/plain", message),
              "metadata", Map.of(),
              "transient", Map.of("display_id", progressId)));
    }
    progressId = message.isEmpty() ? "" : progressId;
  }

  private synchronized void output(String type, Map<String, ?> content) {
    if (!isSilent()) {
      hasOutput = true;
      publisher.publish(request, type, content);
    }
  }

  private synchronized void print(String stream, String text) {
    if (!isSilent()) {
      hasOutput = true;
      publisher.print(request, stream, text);
    }
  }

  private @Nullable String readLine() throws IOException {
    publisher.flush();
    return request.flag("allow_stdin", false) ? prompter.ask(request) : null;
  }

  private boolean isSilent() {
    return request.flag("silent", false);
  }
}
