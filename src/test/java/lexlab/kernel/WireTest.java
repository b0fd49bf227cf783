package lexlab.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexlab.testing.Fuzz;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import org.junit.jupiter.api.Test;

class WireTest {
  @Test
  void changingAnySignedFrameVoidsTheMessage() {
    Wire wire = new Wire("hmac-sha256", "key");
    List<byte[]> frames = wire.encode(List.of(), Message.NONE, "a_request", Map.of("code", "щ"));
    assertThat(wire.decode(frames).orElseThrow().string("code")).isEqualTo("щ");
    for (int i = 0; i < frames.size(); i++) {
      List<byte[]> changed = new ArrayList<>(frames);
      changed.set(i, (new String(frames.get(i), UTF_8) + " ").getBytes(UTF_8));
      assertThat(wire.decode(changed)).isEmpty();
      assertThat(wire.decode(frames.subList(0, i))).isEmpty();
    }
  }

  @Test
  void anyContentGivesMessageOrNone() {
    Wire wire = new Wire("", "");
    Fuzz.parser(
        List.of("{\"code\": \"a😀b\", \"cursor_pos\": 2, \"silent\": false, \"msg_type\": [null]}"),
        json ->
            wire.decode(
                    Stream.of("<IDS|MSG>", "", json, "{}", "{}", json)
                        .map(s -> s.getBytes(UTF_8))
                        .toList())
                .ifPresent(m -> assertThat(m.cursor()).isBetween(0, m.string("code").length())));
  }

  @Test
  void badConnectionFilesAreRefusedByName() {
    Map.of(
            "[1]", "not a Jupyter connection file",
            "{\"transport\": \"ipc\"}", "only over tcp",
            "{\"transport\": \"tcp\"}", "has no key",
            "{\"transport\": \"tcp\", \"key\": \"k\", \"signature_scheme\": \"rot13\"}", "rot13")
        .forEach(
            (json, complaint) ->
                assertThatThrownBy(() -> new Connection(new Source("k.json", json)))
                    .isInstanceOf(LexlabException.class)
                    .hasMessageContaining(complaint));
  }

  @Test
  void charactersPrintedByteByByteStayWhole() {
    List<String> pieces = new ArrayList<>();
    PrintStream printer = Publisher.printer(pieces::add);
    for (byte b : "aщ😀".getBytes(UTF_8)) {
      printer.write(b);
    }
    assertThat(pieces).containsExactly("a", "щ", "😀");
  }
}
