package lexlab.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import lexlab.text.LexlabException;
import org.jspecify.annotations.Nullable;

/** Jupyter's wire format: signed frames in, a {@link Message} out, and back. */
final class Wire {
  static final String PROTOCOL_VERSION = "5.3";

  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);

  /** The header, the parent's header, the metadata and the content. */
  private static final int SIGNED_FRAMES = 4;

  private final Gson gson = new Gson();
  private final String session = UUID.randomUUID().toString();
  private final @Nullable Mac mac;

  /** A format that signs with a key; by the protocol, an empty key turns signing off. */
  Wire(String scheme, String key) {
    if (key.isEmpty()) {
      mac = null;
      return;
    }
    String algorithm = "Hmac" + scheme.replaceFirst("^hmac-", "").toUpperCase(Locale.ROOT);
    try {
      mac = Mac.getInstance(algorithm);
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), algorithm));
    } catch (GeneralSecurityException unknown) {
      throw new LexlabException("the signature scheme \"" + scheme + "\" is not supported");
    }
  }

  /** The message in some frames; none if they are malformed or not signed with the key. */
  Optional<Message> decode(List<byte[]> frames) {
    int delimiter = 0;
    while (delimiter < frames.size() && !Arrays.equals(frames.get(delimiter), DELIMITER)) {
      delimiter++;
    }
    int first = delimiter + 2;
    if (first + SIGNED_FRAMES > frames.size()) {
      return Optional.empty();
    }
    List<byte[]> signed = frames.subList(first, first + SIGNED_FRAMES);
    if (mac != null && !MessageDigest.isEqual(signature(signed), frames.get(delimiter + 1))) {
      return Optional.empty();
    }
    try {
      return JsonParser.parseString(new String(signed.get(0), UTF_8)) instanceof JsonObject header
              && JsonParser.parseString(new String(signed.get(3), UTF_8)) instanceof JsonObject body
          ? Optional.of(new Message(frames.subList(0, delimiter), header, body))
          : Optional.empty();
    } catch (JsonParseException malformed) {
      return Optional.empty();
    }
  }

  /** The frames of a message that answers another. */
  List<byte[]> encode(List<byte[]> route, Message parent, String type, Map<String, ?> content) {
    Map<String, String> header =
        Map.of(
            "msg_id",
            UUID.randomUUID().toString(),
            "session",
            session,
            "username",
            "lexlab",
            "date",
            Instant.now().truncatedTo(ChronoUnit.MICROS).toString(),
            "msg_type",
            type,
            "version",
            PROTOCOL_VERSION);
    List<byte[]> signed =
        List.of(
            gson.toJson(header).getBytes(UTF_8),
            parent.header().toString().getBytes(UTF_8),
            "{}".getBytes(UTF_8),
            gson.toJson(content).getBytes(UTF_8));
    List<byte[]> frames = new ArrayList<>(route);
    frames.add(DELIMITER);
    frames.add(signature(signed));
    frames.addAll(signed);
    return frames;
  }

  private synchronized byte[] signature(List<byte[]> frames) {
    if (mac == null) {
      return new byte[0];
    }
    frames.forEach(mac::update);
    return HexFormat.of().formatHex(mac.doFinal()).getBytes(UTF_8);
  }
}
