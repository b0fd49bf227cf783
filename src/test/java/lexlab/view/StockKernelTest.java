package lexlab.view;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.List;
import lexlab.text.LexlabException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code showPictures} against IJava's own renderer. */
public class StockKernelTest {
  /** Hands out its renderer as IJava's kernel does. */
  public record Kernel(Renderer getRenderer) {}

  private final Renderer renderer = new Renderer();

  @BeforeEach
  void setUp() {
    showPictures(new Kernel(renderer));
  }

  @Test
  void anAutomatonShowsAsAPicture() {
    DisplayData data = renderer.render(minimize("(a|b)*abb"));
    assertThat(data.getData(MIMEType.IMAGE_SVG)).isEqualTo(Exports.svg(minimize("(a|b)*abb")));
    assertThat((String) data.getData(MIMEType.TEXT_HTML)).contains("<img", "<table>");
    assertThat((String) data.getData(MIMEType.TEXT_PLAIN)).startsWith("Minimal DFA, 4 states");
  }

  @Test
  void stepsAndRunsShowAsHtml() {
    for (Object value : List.of(steps(dfa("a*")), simulate("a*", "aa"))) {
      assertThat((String) renderer.render(value).getData(MIMEType.TEXT_HTML)).contains("lx-steps");
    }
  }

  @Test
  void oneTypeCanBeAskedFor() {
    DisplayData data = renderer.renderAs(dfa("a"), "image/svg+xml");
    assertThat((String) data.getData(MIMEType.IMAGE_SVG)).startsWith("<svg");
    assertThat(data.hasDataForType(MIMEType.TEXT_HTML)).isFalse();
  }

  @Test
  void otherValuesShowAsBefore() {
    renderer
        .createRegistration(CharSequence.class)
        .preferring("text/html")
        .register((value, context) -> context.getOutputContainer().putHTML("<i>theirs</i>"));
    assertThat(renderer.render("s").getData(MIMEType.TEXT_HTML)).isEqualTo("<i>theirs</i>");
    DisplayData list = renderer.render(List.of(1, 2));
    assertThat(list.getData(MIMEType.TEXT_PLAIN)).isEqualTo("[1, 2]");
    assertThat(list.hasDataForType(MIMEType.TEXT_HTML)).isFalse();
  }

  @Test
  void whatIsNoKernelIsRefused() {
    assertThatThrownBy(() -> showPictures("kernel"))
        .isInstanceOf(LexlabException.class)
        .hasMessageContaining("call showPictures()");
    assertThatThrownBy(() -> showPictures()).hasMessageContaining("no IJava or JJava kernel");
  }
}
