package lexlab.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The style sheets and the script, without comments and line breaks: every output has a copy. */
final class Assets {
  private static final Map<String, String> LOADED = new ConcurrentHashMap<>();

  private Assets() {}

  static String get(String name) {
    return LOADED.computeIfAbsent(name, Assets::read);
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?s)/\\*.*?\\*/|\\R *", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
