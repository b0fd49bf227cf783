package lexlab.kernel;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The stdin channel: a cell's wish for a line in, what the user types out. */
final class Prompter {
  private static final int LOOK_MILLIS = 50;

  /** What a client sends when the user presses Ctrl-D. */
  private static final String END_OF_INPUT = "\u0004";

  private record Question(Message request, CompletableFuture<String> answer) {}

  private final Channel channel;
  private final BlockingQueue<Question> questions = new LinkedBlockingQueue<>();

  Prompter(Channel channel) {
    this.channel = channel;
  }

  /** Asks the client that sent a cell for a line, and waits; null at the end of the input. */
  @Nullable String ask(Message request) throws IOException {
    Question question = new Question(request, new CompletableFuture<>());
    questions.add(question);
    try {
      String line = question.answer().get();
      return line.equals(END_OF_INPUT) ? null : line;
    } catch (InterruptedException e) {
      question.answer().cancel(false);
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      throw new IOException(e);
    }
  }

  /** Puts the questions until the connection is terminated. */
  void serve() {
    try (channel) {
      while (true) {
        Question question = questions.poll(2L * LOOK_MILLIS, TimeUnit.MILLISECONDS);
        // Answers to questions that were withdrawn must not be taken for this one's.
        Optional<Message> late = channel.receive(0);
        while (late.isPresent()) {
          late = channel.receive(0);
        }
        if (question != null) {
          put(question);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void put(Question question) {
    channel.reply(question.request(), "input_request", Map.of("prompt", "", "password", false));
    while (!question.answer().isDone()) {
      channel
          .receive(LOOK_MILLIS)
          .ifPresent(reply -> question.answer().complete(reply.string("value")));
    }
  }
}
