package lexlab.kernel;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The IOPub channel: messages and printed text in from any thread, out in order from one. Text is
 * gathered for a moment, so a loop that prints makes few messages, and waits if it prints faster
 * than a client can read.
 */
final class Publisher {
  private static final long GATHER_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
  private static final int MOST_WAITING_CHARS = 1 << 17;
  private static final String STREAM = "stream";

  /** A message, whose content is in a map or, while it grows, in a builder. */
  private record Entry(Message parent, String type, Map<String, ?> content, StringBuilder text) {}

  private final Channel channel;
  private List<Entry> queue = new ArrayList<>();
  private int waitingChars;
  private boolean urgent;
  private boolean sending;
  private boolean closed;

  Publisher(Channel channel) {
    this.channel = channel;
  }

  synchronized void publish(Message parent, String type, Map<String, ?> content) {
    queue.add(new Entry(parent, type, content, new StringBuilder()));
    urgent = true;
    notifyAll();
  }

  /** Adds text to "stdout" or "stderr". */
  synchronized void print(Message parent, String stream, String text) {
    while (waitingChars > MOST_WAITING_CHARS && !closed) {
      if (!await(Long.MAX_VALUE)) {
        break;
      }
    }
    Map<String, String> name = Map.of("name", stream);
    Entry last = queue.isEmpty() ? null : queue.get(queue.size() - 1);
    if (last == null || !last.content().equals(name) || !last.parent().equals(parent)) {
      last = new Entry(parent, STREAM, name, new StringBuilder());
      queue.add(last);
      notifyAll();
    }
    last.text().append(text);
    waitingChars += text.length();
  }

  /** Returns when all that was published has been sent. */
  synchronized void flush() {
    urgent = true;
    notifyAll();
    while ((sending || !queue.isEmpty()) && !closed) {
      if (!await(Long.MAX_VALUE)) {
        break;
      }
    }
  }

  synchronized void close() {
    flush();
    closed = true;
    notifyAll();
  }

  /** Sends until closed. */
  void serve() {
    try (channel) {
      for (List<Entry> batch = take(); !batch.isEmpty(); batch = take()) {
        for (Entry entry : batch) {
          Map<String, ?> content =
              entry.type().equals(STREAM)
                  ? Map.of("name", entry.content().get("name"), "text", entry.text().toString())
                  : entry.content();
          channel.broadcast(entry.parent(), entry.type(), content);
        }
      }
    }
  }

  private synchronized List<Entry> take() {
    sending = false;
    notifyAll();
    while (queue.isEmpty() && !closed) {
      await(Long.MAX_VALUE);
    }
    long deadline = System.nanoTime() + GATHER_NANOS;
    while (!urgent && deadline - System.nanoTime() > 0) {
      await(deadline - System.nanoTime());
    }
    List<Entry> batch = queue;
    queue = new ArrayList<>();
    waitingChars = 0;
    urgent = false;
    sending = true;
    notifyAll();
    return batch;
  }

  /** Waits for a change; false if the thread is interrupted, which it stays. */
  private boolean await(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedWait(this, nanos);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** A stream that hands on what is printed to it as text, whole characters at a time. */
  static PrintStream printer(Consumer<String> sink) {
    CharsetDecoder decoder =
        StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    OutputStream bytes =
        new OutputStream() {
          private ByteBuffer partial = ByteBuffer.allocate(0);

          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] from, int offset, int length) {
            ByteBuffer all = ByteBuffer.allocate(partial.remaining() + length);
            partial = all.put(partial).put(from, offset, length).flip();
            CharBuffer chars = CharBuffer.allocate(partial.remaining());
            decoder.decode(partial, chars, false);
            if (chars.position() > 0) {
              sink.accept(chars.flip().toString());
            }
          }
        };
    return new PrintStream(bytes, true, StandardCharsets.UTF_8);
  }
}
