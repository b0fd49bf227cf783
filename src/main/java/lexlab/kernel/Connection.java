package lexlab.kernel;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The connection file that Jupyter writes in, {@link Channel}s on the ports that it names out. */
final class Connection {
  private static final int LINGER_MILLIS = 500;

  private final String name;
  private final JsonObject fields;
  private final Wire wire;
  private final ZMQ.Context context;

  Connection(Source file) {
    name = file.name();
    fields = parse(file);
    if (!field("transport").equals("tcp")) {
      throw new LexlabException(
          Diagnostic.error("the kernel speaks only over tcp, not " + field("transport"))
              .withHint("start Jupyter with --KernelManager.transport=tcp"));
    }
    // Asked for first, so that a file that lacks the key is refused and not served unsigned.
    String key = field("key");
    wire = new Wire(field("signature_scheme"), key);
    context = ZMQ.context(1);
  }

  private static JsonObject parse(Source file) {
    try {
      return JsonParser.parseString(file.text()).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException malformed) {
      throw new LexlabException(file.name() + " is not a Jupyter connection file");
    }
  }

  private String field(String field) {
    if (!fields.has(field)) {
      throw new LexlabException(name + " is not a Jupyter connection file: it has no " + field);
    }
    return Message.string(fields, field);
  }

  /** Binds the socket of a channel, such as "shell". */
  Channel bind(String channel, SocketType type) {
    String ip = field("ip");
    boolean v6 = ip.contains(":");
    String address = "tcp://" + (v6 ? "[" + ip + "]" : ip) + ":" + field(channel + "_port");
    ZMQ.Socket socket = context.socket(type);
    socket.setLinger(LINGER_MILLIS);
    socket.setIPv6(v6);
    // Past its high-water mark, a socket would drop output.
    socket.setSndHWM(0);
    if (type == SocketType.ROUTER) {
      // A client that reconnects keeps its name.
      socket.setRouterHandover(true);
    }
    try {
      socket.bind(address);
    } catch (ZMQException | IllegalArgumentException refused) {
      throw new LexlabException("cannot listen on " + address + ": " + refused.getMessage());
    }
    return new Channel(socket, wire);
  }

  /**
   * Makes every wait on a channel fail, and returns when all are closed and have sent their last.
   */
  void terminate() {
    context.term();
  }
}
