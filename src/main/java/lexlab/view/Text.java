package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.text.Internal;

/**
 * A line of styled spans. It holds raw text: renderers escape it, and spell out control characters,
 * so that a line break in it shows as {@code \n}.
 */
@Internal
public record Text(List<Span> spans) {
  public static final Text EMPTY = new Text(List.of());

  /** A stretch of text in one style. */
  public record Span(String text, Style style) {}

  public Text {
    spans = List.copyOf(spans);
  }

  /** Joins the parts: a {@code Text} keeps its styles, and anything else is plain. */
  public static Text of(Object... parts) {
    List<Span> spans = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Text text) {
        spans.addAll(text.spans);
      } else {
        spans.add(new Span(String.valueOf(part), Style.PLAIN));
      }
    }
    return new Text(spans);
  }

  public static Text styled(Style style, String text) {
    return new Text(List.of(new Span(text, style)));
  }

  public static Text strong(String text) {
    return styled(Style.STRONG, text);
  }

  public static Text code(String text) {
    return styled(Style.CODE, text);
  }

  public static Text muted(String text) {
    return styled(Style.MUTED, text);
  }

  public static Text good(String text) {
    return styled(Style.GOOD, text);
  }

  public static Text bad(String text) {
    return styled(Style.BAD, text);
  }

  public static Text warning(String text) {
    return styled(Style.WARNING, text);
  }

  public static Text mark(String text) {
    return styled(Style.MARK, text);
  }

  /** Returns the characters without their styles. */
  public String plain() {
    StringBuilder out = new StringBuilder();
    for (Span span : spans) {
      out.append(span.text);
    }
    return out.toString();
  }
}
