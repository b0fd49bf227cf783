package lexlab.kernel;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/**
 * A message from a Jupyter client. A field that is missing, or of the wrong type, has its default.
 *
 * @param route the frames that lead a reply back to the sender
 */
record Message(List<byte[]> route, JsonObject header, JsonObject content) {
  /** The parent of what the kernel says unasked. */
  static final Message NONE = new Message(List.of(), new JsonObject(), new JsonObject());

  String type() {
    return string(header, "msg_type");
  }

  String string(String field) {
    return string(content, field);
  }

  boolean flag(String field, boolean otherwise) {
    JsonElement value = content.get(field);
    return (value != null && value.isJsonPrimitive()) ? value.getAsBoolean() : otherwise;
  }

  /** The cursor as an offset in the code. The protocol counts code points. */
  int cursor() {
    String code = string("code");
    String position = string("cursor_pos");
    boolean inside =
        position.matches("\\d{1,9}")
            && Integer.parseInt(position) < code.codePointCount(0, code.length());
    return inside ? code.offsetByCodePoints(0, Integer.parseInt(position)) : code.length();
  }

  static String string(JsonObject object, String field) {
    JsonElement value = object.get(field);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }
}
