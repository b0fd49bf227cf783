package lexlab.view;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;

/**
 * Turns a page of blocks into an HTML fragment that reads well with or without scripts and styles.
 *
 * <p>A sanitizer, as for an untrusted notebook, drops inline SVG but keeps an image. So a picture
 * is sent as an image that, where scripts run, replaces itself with the SVG in it, which then takes
 * the theme's colours and can be lit. Steps are sent as a list, to which a script adds the buttons.
 */
final class HtmlRenderer {
  private static final String DATA_URI = "data:image/svg+xml;base64,";

  /** Red, green and blue behind each token type; inline, so that a sanitizer keeps them. */
  private static final List<String> TYPE_COLOURS =
      List.of(
          "60,140,255",
          "255,170,0",
          "40,190,90",
          "200,90,240",
          "0,200,210",
          "255,110,160",
          "170,200,0",
          "160,120,80");

  private final StringBuilder out = new StringBuilder();
  private final List<String> pictures = new ArrayList<>();
  private boolean hasSteps;

  /** Renders blocks that come from a {@link Pager}. */
  HtmlRenderer(Block page) {
    block(page);
  }

  /** Returns the SVG documents of the pictures on the page. */
  List<String> pictures() {
    return pictures;
  }

  String fragment() {
    // The last two classes keep MathJax from reading a $ or a \( in a pattern as mathematics.
    return "<div class=\"lx mathjax_ignore tex2jax_ignore\"><style>"
        + Assets.get("text.css")
        + (pictures.isEmpty() ? "" : Assets.get("picture.css"))
        + (hasSteps ? Assets.get("steps.css") : "")
        + "</style>\n"
        + out
        + (hasSteps ? "<script>" + Assets.get("steps.js") + "</script>" : "")
        + "</div>";
  }

  private void block(Block block) {
    if (block instanceof Block.Sequence sequence) {
      sequence.blocks().forEach(this::block);
    } else if (block instanceof Block.Heading heading) {
      line("<p style=\"margin-top:1em\">", Text.strong(heading.text()), "</p>");
    } else if (block instanceof Block.Paragraph paragraph) {
      line("<p>", paragraph.text(), "</p>");
    } else if (block instanceof Block.Items items) {
      items.items().forEach(item -> line("<div>", item, "</div>"));
    } else if (block instanceof Block.Code code) {
      out.append("<pre>\n").append(Markup.escapeLines(code.text())).append("</pre>\n");
    } else if (block instanceof Block.Coloured text) {
      coloured(text);
    } else if (block instanceof Block.Fold fold) {
      out.append(fold.open() ? "<details open>" : "<details>");
      line("<summary>", fold.summary(), "</summary>");
      block(fold.body());
      out.append("</details>\n");
    } else if (block instanceof Block.Cut cut) {
      line("<p>", Text.muted(cut.sentence()), "</p>");
    } else if (block instanceof Table table) {
      table(table);
    } else if (block instanceof Diagram diagram) {
      picture(diagram);
    } else if (block instanceof Stepper stepper) {
      steps(stepper);
    } else {
      throw new IllegalArgumentException("not cut into a page: " + block.getClass());
    }
  }

  private void table(Table table) {
    out.append("<div style=\"overflow-x:auto\"><table>");
    if (table.columns().stream().anyMatch(column -> !column.header().isEmpty())) {
      out.append("<thead>");
      row("th", table.columns().stream().map(column -> Text.of(column.header())).toList(), table);
      out.append("</thead>");
    }
    out.append("<tbody>");
    table.rows().forEach(row -> row("td", row, table));
    out.append("</tbody></table></div>\n");
  }

  private void row(String tag, List<Text> cells, Table table) {
    out.append("<tr>");
    for (int c = 0; c < cells.size(); c++) {
      out.append('<')
          .append(tag)
          .append(table.columns().get(c).right() ? " align=\"right\">" : ">");
      text(cells.get(c));
      out.append("</").append(tag).append('>');
    }
    out.append("</tr>\n");
  }

  private void picture(Diagram diagram) {
    Svg svg = new Svg(List.of(Picture.of(diagram)));
    String document = svg.document();
    pictures.add(document);
    out.append("<div style=\"overflow-x:auto\"><img alt=\"").append(Markup.escape(diagram.title()));
    out.append("\" ").append(svg.size());
    out.append(" onload=\"this.outerHTML=atob(this.src.slice(" + DATA_URI.length() + "))\"");
    out.append(" src=\"" + DATA_URI);
    out.append(Base64.getEncoder().encodeToString(document.getBytes(US_ASCII)));
    out.append("\"></div>\n");
  }

  private void steps(Stepper stepper) {
    if (stepper.frames().isEmpty()) {
      stepper.diagrams().forEach(this::picture);
      return;
    }
    hasSteps = true;
    boolean tall = false;
    for (Stepper.Frame frame : stepper.frames()) {
      tall |= !Blocks.find(frame.body(), Diagram.class).isEmpty();
    }
    out.append(tall ? "<div class=\"lx-steps lx-tall\">" : "<div class=\"lx-steps\">");
    stepper.diagrams().forEach(this::picture);
    out.append("<ol start=\"").append(stepper.first()).append("\">\n");
    for (Stepper.Frame frame : stepper.frames()) {
      out.append(stepper.diagrams().isEmpty() ? "<li>" : "<li data-lit=\"" + lit(frame) + "\">");
      if (frame.body() instanceof Block.Paragraph paragraph) {
        text(paragraph.text());
      } else {
        block(frame.body());
      }
      out.append("</li>\n");
    }
    out.append("</ol></div>\n");
  }

  private static String lit(Stepper.Frame frame) {
    StringJoiner diagrams = new StringJoiner("|");
    for (Stepper.Lit lit : frame.lit()) {
      StringJoiner groups = new StringJoiner(" ");
      lit.nodes().forEach(node -> groups.add("n" + node));
      lit.edges().forEach(edge -> groups.add("e" + edge));
      diagrams.add(groups.toString());
    }
    return diagrams.toString();
  }

  private void coloured(Block.Coloured text) {
    out.append("<pre style=\"white-space:pre-wrap;line-height:1.6\">\n");
    for (Block.Coloured.Piece piece : text.pieces()) {
      String title =
          piece.title().isEmpty() ? "" : " title=\"" + Markup.escape(piece.title()) + '"';
      String fill = fill(piece.style());
      if (fill.isEmpty() && title.isEmpty()) {
        out.append(Markup.escapeLines(piece.text()));
      } else {
        out.append("<span").append(fill).append(title).append('>');
        out.append(Markup.escapeLines(piece.text())).append("</span>");
      }
    }
    out.append("</pre>\n");
  }

  private static String fill(Style style) {
    int type = Style.TYPES.indexOf(style);
    String colour =
        switch (style) {
          case BAD -> "255,0,0,0.55";
          case WARNING, MARK -> "255,150,0,0.4";
          case GOOD -> "40,190,90,0.3";
          default -> type < 0 ? "" : TYPE_COLOURS.get(type) + ",0.3";
        };
    return colour.isEmpty()
        ? ""
        : " style=\"background-color:rgba(" + colour + ");border-radius:4px\"";
  }

  private void line(String open, Text text, String close) {
    out.append(open);
    text(text);
    out.append(close).append('\n');
  }

  private void text(Text text) {
    for (Text.Span span : text.spans()) {
      String escaped = Markup.escape(span.text());
      out.append(
          switch (escaped.isEmpty() ? Style.PLAIN : span.style()) {
            case PLAIN -> escaped;
            case STRONG -> "<b>" + escaped + "</b>";
            case CODE -> "<code>" + escaped + "</code>";
            case MARK -> "<mark>" + escaped + "</mark>";
            case MUTED -> "<span class=\"lx-muted\">" + escaped + "</span>";
            case GOOD -> "<b class=\"lx-good\">" + escaped + "</b>";
            case BAD -> "<b class=\"lx-bad\">" + escaped + "</b>";
            case WARNING -> "<b class=\"lx-warning\">" + escaped + "</b>";
            default -> "<span" + fill(span.style()) + ">" + escaped + "</span>";
          });
    }
  }
}
