package lexlab.view;

import java.util.List;

/** Turns a page of blocks into an HTML fragment. */
final class HtmlRenderer {
  private final StringBuilder out = new StringBuilder();

  private HtmlRenderer() {}

  /** Returns the fragment. The blocks come from a {@link Pager}. */
  static String render(Block page) {
    HtmlRenderer html = new HtmlRenderer();
    html.block(page);
    return "<div class=\"lx\">" + html.out + "</div>";
  }

  private void block(Block block) {
    if (block instanceof Block.Sequence sequence) {
      sequence.blocks().forEach(this::block);
    } else if (block instanceof Block.Heading heading) {
      element("p", Text.strong(heading.text()));
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Block.Items items) {
      items.items().forEach(item -> element("div", item));
    } else if (block instanceof Block.Code code) {
      out.append("<pre>").append(Markup.escapeLines(code.text())).append("</pre>");
    } else if (block instanceof Block.Coloured text) {
      out.append("<pre>");
      text.pieces().forEach(piece -> out.append(Markup.escapeLines(piece.text())));
      out.append("</pre>");
    } else if (block instanceof Block.Fold fold) {
      out.append(fold.open() ? "<details open>" : "<details>");
      element("summary", fold.summary());
      block(fold.body());
      out.append("</details>");
    } else if (block instanceof Block.Cut cut) {
      element("p", Text.muted(cut.sentence()));
    } else if (block instanceof Table table) {
      out.append("<table><tr>");
      table.columns().forEach(column -> element("th", Text.of(column.header())));
      for (List<Text> row : table.rows()) {
        out.append("</tr><tr>");
        row.forEach(cell -> element("td", cell));
      }
      out.append("</tr></table>");
    } else if (block instanceof Graph graph) {
      block(TextDiagrams.arrows(graph));
    } else if (block instanceof Tree tree) {
      block(new Block.Code(String.join("\n", TextDiagrams.outline(tree, 80, false))));
    } else if (block instanceof Stepper stepper) {
      out.append("<ol start=\"").append(stepper.first()).append("\">");
      for (Stepper.Frame frame : stepper.frames()) {
        out.append("<li>");
        block(frame.body());
        out.append("</li>");
      }
      out.append("</ol>");
    }
  }

  private void element(String tag, Text text) {
    out.append('<').append(tag).append('>').append(Markup.escape(text.plain()));
    out.append("</").append(tag).append('>');
  }
}
