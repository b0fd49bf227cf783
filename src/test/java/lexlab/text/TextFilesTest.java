package lexlab.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import lexlab.testing.Warnings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  private static final String TEXT = "IF если\nTHEN тогда\n";

  @TempDir Path folder;

  @AfterEach
  void guessAgain() {
    TextFiles.setEncoding(null);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.rules"), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, false",
    "UTF-8, true, false",
    "UTF-16LE, true, false",
    "UTF-16BE, true, false",
    "UTF-32LE, true, false",
    "UTF-16LE, false, true",
    "UTF-16BE, false, true",
    "windows-1251, false, true"
  })
  void everyEncodingGivesTheSameText(String encoding, boolean marked, boolean guessed)
      throws IOException {
    String windows = TEXT.replace("\n", "\r\n");
    Path file = file(((marked ? "\uFEFF" : "") + windows).getBytes(Charset.forName(encoding)));
    Warnings<Source> description = Warnings.of(() -> TextFiles.read(file));
    Warnings<Source> text = Warnings.of(() -> TextFiles.readText(file));
    assertThat(description.value().text()).isEqualTo(TEXT);
    assertThat(text.value().text()).isEqualTo(windows);
    assertThat(description.messages()).hasSize(guessed ? 1 : 0).allMatch(m -> m.contains(encoding));
    assertThat(text.messages()).hasSize(guessed ? 1 : 0).allMatch(m -> m.contains(encoding));
  }

  @Test
  void namedEncodingReplacesTheGuess() throws IOException {
    Path file = file(TEXT.getBytes(Charset.forName("KOI8-R")));
    TextFiles.setEncoding("koi8-r");
    assertThat(Warnings.from(() -> assertThat(TextFiles.read(file).text()).isEqualTo(TEXT)))
        .isEmpty();
    assertThat(TextFiles.readText(file).text()).isEqualTo(TEXT);
    assertThat(TextFiles.decode("a", TEXT.getBytes(UTF_8)).text()).isEqualTo(TEXT);
    assertThatThrownBy(() -> TextFiles.setEncoding("klingon")).hasMessageContaining("no encoding");
  }

  @Test
  void damagedUtf8IsNotTakenForACodePage() throws IOException {
    byte[] bytes = TEXT.getBytes(UTF_8);
    bytes[13] = (byte) 0xFF;
    Path file = file(bytes);
    assertThatThrownBy(() -> TextFiles.read(file))
        .hasMessageContaining("a.rules:2:2: error: the byte 0xFF is not valid UTF-8");
    Warnings<Source> text = Warnings.of(() -> TextFiles.readText(file));
    assertThat(text.value().text()).isEqualTo(TEXT.replace('H', '\uFFFD'));
    assertThat(text.messages()).singleElement().asString().contains("at byte 13");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "windows-1251", "UTF-16"})
  void textsCrossTheBufferAtEveryOffset(String encoding) throws IOException {
    for (int ascii = 65_530; ascii < 65_540; ascii++) {
      String text = "a".repeat(ascii) + TEXT.repeat(5000) + "\0";
      Path file = file(text.getBytes(Charset.forName(encoding)));
      assertThat(Warnings.of(() -> TextFiles.readText(file)).value().text()).isEqualTo(text);
    }
  }

  @Test
  void refusalsNameTheCause() throws IOException {
    Path file = file(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 0, 8, 0, 0});
    assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContainingAll("binary", "CSV");
    assertThatThrownBy(() -> Limit.within(Map.of(Limit.FILE_SIZE, 5L), () -> TextFiles.read(file)))
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("a.rule")))
        .hasMessageContaining("did you mean " + file);
    assertThatThrownBy(() -> TextFiles.path("a\0b")).hasMessageContaining("not a file name");
  }

  @Test
  void anyBytesGiveATextOrADiagnostic() throws IOException {
    Random random = new Random(1);
    byte[] likely = {0, 4, 'a', '\n', '\r', 0x1A, -1, -2, -17, -69, -65, -48, -80, -40, -104};
    for (int round = 0; round < 1000; round++) {
      byte[] bytes = new byte[random.nextInt(9)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = likely[random.nextInt(likely.length)];
      }
      Path file = file(bytes);
      assertThat(Warnings.of(() -> TextFiles.readText(file)).value().text())
          .hasSizeLessThanOrEqualTo(bytes.length);
      try {
        assertThat(Warnings.of(() -> TextFiles.read(file)).value().text())
            .doesNotContain("\0", "\r");
      } catch (LexlabException refusal) {
        assertThat(refusal).hasMessageContaining("a.rules");
      }
    }
  }
}
