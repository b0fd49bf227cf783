package lexlab.view;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lexlab.text.Escapes;

/** Writes blocks as LaTeX to put into a report: tables as tabular, and pictures as TikZ. */
final class Latex {
  /** Signs that pdfLaTeX lacks, or prints wrongly, outside mathematics. */
  private static final Map<Character, String> MATH =
      Map.ofEntries(
          entry('ε', "\\varepsilon"),
          entry('λ', "\\lambda"),
          entry('δ', "\\delta"),
          entry('ψ', "\\psi"),
          entry('Π', "\\Pi"),
          entry('Σ', "\\Sigma"),
          entry('∅', "\\emptyset"),
          entry('∪', "\\cup"),
          entry('→', "\\to"),
          entry('←', "\\gets"),
          entry('⇒', "\\Rightarrow"),
          entry('⇐', "\\Leftarrow"),
          entry('⊢', "\\vdash"),
          entry('⊥', "\\bot"),
          entry('∘', "\\circ"),
          entry('○', "\\circ"),
          entry('·', "\\cdot"),
          entry('∩', "\\cap"),
          entry('∋', "\\ni"),
          entry('∈', "\\in"),
          entry('φ', "\\varphi"),
          entry('ω', "\\omega"),
          entry('ϵ', "\\epsilon"),
          entry('↦', "\\mapsto"),
          entry('∧', "\\wedge"),
          entry('⟨', "\\langle"),
          entry('⟩', "\\rangle"),
          entry('▸', "\\triangleright"),
          entry('◂', "\\triangleleft"),
          entry('─', "-"),
          entry('ᵢ', "{}_i"),
          entry('≥', "\\ge"),
          entry('≠', "\\ne"),
          entry('×', "\\times"),
          entry('−', "-"),
          entry('≤', "\\le"),
          entry('⁺', "^+"),
          entry('ⁱ', "^i"),
          entry('␣', "\\sqcup"),
          entry('*', "*"),
          entry('<', "<"),
          entry('>', ">"),
          entry('|', "|"));

  private final StringBuilder out = new StringBuilder();

  private Latex() {}

  /** Returns LaTeX for blocks that come from a {@link Pager}. */
  static String of(Block page) {
    Latex latex = new Latex();
    latex.block(page);
    return latex.out.toString().stripTrailing() + "\n";
  }

  private void block(Block block) {
    if (block instanceof Block.Sequence sequence) {
      sequence.blocks().forEach(this::block);
    } else if (block instanceof Block.Heading heading) {
      paragraph(Text.strong(heading.text()));
    } else if (block instanceof Block.Paragraph paragraph) {
      paragraph(paragraph.text());
    } else if (block instanceof Block.Items items) {
      items.items().forEach(this::paragraph);
    } else if (block instanceof Block.Code code) {
      lines(code.text());
    } else if (block instanceof Block.Coloured text) {
      lines(String.join("", text.pieces().stream().map(Block.Coloured.Piece::text).toList()));
    } else if (block instanceof Block.Fold fold) {
      paragraph(fold.summary());
      block(fold.body());
    } else if (block instanceof Block.Cut cut) {
      paragraph(Text.of(cut.what(), "."));
    } else if (block instanceof Table table) {
      table(table);
    } else if (block instanceof Diagram diagram) {
      out.append(Tikz.of(Picture.of(diagram))).append('\n');
    } else if (block instanceof Stepper stepper) {
      stepper.diagrams().forEach(this::block);
      steps(stepper);
    }
  }

  private void steps(Stepper stepper) {
    if (!stepper.frames().isEmpty()) {
      out.append("\\begin{enumerate}\n");
      int number = stepper.first();
      for (Stepper.Frame frame : stepper.frames()) {
        out.append("\\item[").append(number++).append(".] ");
        block(frame.body());
      }
      out.append("\\end{enumerate}\n\n");
    }
  }

  private void paragraph(Text text) {
    out.append(text(text)).append("\n\n");
  }

  private void lines(String text) {
    for (String line : text.lines().toList()) {
      out.append("\\noindent\\texttt{").append(escape(line).replace(' ', '~')).append("}\\par\n");
    }
    out.append('\n');
  }

  private void table(Table table) {
    out.append("\\begin{tabular}{");
    for (int c = 0; c < table.columns().size(); c++) {
      out.append(c == table.keys() ? "|" : "").append(table.columns().get(c).right() ? 'r' : 'l');
    }
    out.append("}\n");
    row(table.columns().stream().map(column -> Text.of(column.header())).toList());
    out.append("  \\hline\n");
    table.rows().forEach(this::row);
    out.append("\\end{tabular}\n\n");
  }

  private void row(List<Text> cells) {
    StringJoiner row = new StringJoiner(" & ", "  ", " \\\\\n");
    cells.forEach(cell -> row.add(text(cell)));
    out.append(row);
  }

  private static String text(Text text) {
    StringBuilder out = new StringBuilder();
    for (Text.Span span : text.spans()) {
      String escaped = escape(span.text());
      out.append(
          switch (span.style()) {
            case STRONG, GOOD, BAD, WARNING -> "\\textbf{" + escaped + "}";
            case CODE -> "\\texttt{" + escaped + "}";
            case MARK -> "\\underline{" + escaped + "}";
            default -> escaped;
          });
    }
    return out.toString();
  }

  /** Returns text that prints as it is. Braces stop ligatures, and a [ from opening an option. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : Escapes.visible(text).toCharArray()) {
      if (MATH.containsKey(c)) {
        out.append("${").append(MATH.get(c)).append("}$");
      } else if (c >= '₀' && c <= '₉') {
        out.append("${}_").append(c - '₀').append('$');
      } else {
        out.append(
            switch (c) {
              case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
              case '\\' -> "\\textbackslash{}";
              case '^' -> "\\textasciicircum{}";
              case '~' -> "\\textasciitilde{}";
              case '"' -> "\\texttt{\\char34}";
              case '[', ']', '`' -> "{" + c + "}";
              case '-', '\'' ->
                  out.length() > 0 && out.charAt(out.length() - 1) == c ? "{}" + c : "" + c;
              case '…' -> "\\dots{}";
              default -> String.valueOf(c);
            });
      }
    }
    return out.toString();
  }
}
