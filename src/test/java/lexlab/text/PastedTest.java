package lexlab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexlab.testing.Warnings;
import org.junit.jupiter.api.Test;

class PastedTest {
  private static List<String> mixed(String text) {
    return Warnings.from(
        () -> Pasted.warnOfMixedScripts(Source.of(text), 0, text.length(), CharSet.of(text)));
  }

  @Test
  void typographyBecomesPlainInPlace() {
    assertThat(Pasted.plain("(a∣ϵ)∗\u00A0“x” A′ [0–9] 😀")).isEqualTo("(a|ε)* \"x\" A' [0-9] 😀");
  }

  @Test
  void wordWithTheWrongTwinNamesBoth() {
    assertThat(Warnings.from(() -> Pasted.warnOfLookAlikes("bа", CharSet.of("ab"))))
        .singleElement()
        .asString()
        .contains("column 2", "Cyrillic а (U+0430)", "Latin a (U+0061)");
    assertThat(Warnings.from(() -> Pasted.warnOfLookAlikes("bа", CharSet.ALL))).isEmpty();
  }

  @Test
  void onlyAStrayScriptIsReported() {
    assertThat(mixed("(a|b)*аbb")).singleElement().asString().contains("column 7", "U+0430");
    assertThat(mixed("тогдa")).singleElement().asString().contains("this is the Latin a");
    assertThat(mixed("if|если")).isEmpty();
    assertThat(mixed("сор")).isEmpty();
  }
}
