package lexlab.kernel;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.zeromq.ZMQ;

/** One of the kernel's sockets. Only one thread may use it, and never one that gets interrupted. */
final class Channel implements AutoCloseable {
  static final int FOR_EVER = -1;

  private final ZMQ.Socket socket;
  private final Wire wire;

  Channel(ZMQ.Socket socket, Wire wire) {
    this.socket = socket;
    this.wire = wire;
  }

  /** The next message; none if the time runs out, or what comes is no genuine message. */
  Optional<Message> receive(int millis) {
    return wire.decode(frames(millis));
  }

  /** Sends a message to the client that sent another. */
  void reply(Message request, String type, Map<String, ?> content) {
    send(wire.encode(request.route(), request, type, content));
  }

  /** Sends a message to all clients. */
  void broadcast(Message parent, String type, Map<String, ?> content) {
    send(wire.encode(List.of(type.getBytes(StandardCharsets.UTF_8)), parent, type, content));
  }

  /** Sends back whatever comes next. */
  void echo() {
    send(frames(FOR_EVER));
  }

  private List<byte[]> frames(int millis) {
    socket.setReceiveTimeOut(millis);
    List<byte[]> frames = new ArrayList<>();
    for (byte[] frame = socket.recv(); frame != null; ) {
      frames.add(frame);
      frame = socket.hasReceiveMore() ? socket.recv() : null;
    }
    return frames;
  }

  private void send(List<byte[]> frames) {
    for (int i = 0; i < frames.size(); i++) {
      socket.send(frames.get(i), i < frames.size() - 1 ? ZMQ.SNDMORE : 0);
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
