package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.grammar.AutomatonToGrammar;
import lexlab.grammar.Grammar;
import lexlab.grammar.ScannerForm;
import lexlab.lexer.Lexer;
import lexlab.regex.Regex;
import lexlab.regex.StateElimination;
import lexlab.spec.Spec;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.transducer.Transducer;
import lexlab.view.Block;
import lexlab.view.Exports;
import lexlab.view.Table;
import lexlab.view.Views;

/** A value and a format in, the text of the file out. */
final class Saving {
  /** Wide enough that few tables wrap, and narrow enough that prose does. */
  private static final int TEXT_WIDTH = 160;

  private Saving() {}

  static String text(Object given, Format format) {
    Object value = format.isRead() && given instanceof ScannerForm form ? form.dfa() : given;
    return switch (format) {
      case JFLAP -> Jflap.write(as(Language.class, value, format));
      case JSON -> JsonWriter.write(whole(value));
      case CSV, TSV, MARKDOWN -> tables(value, format);
      case AUTOMATON -> tables(as(Language.class, value, format), format);
      case GRAMMAR -> AutomatonToGrammar.convert(as(Language.class, value, format)).text();
      case PATTERN ->
          PatternFiles.write(
              value instanceof Regex regex
                  ? regex
                  : StateElimination.toRegex(as(Language.class, value, format)));
      case TRANSDUCER -> as(Transducer.class, value, format).toListing();
      case RULES -> rules(value);
      case DESCRIPTION -> as(Spec.class, described(value), format).text();
      case TEXT -> plain(value);
      case DOT -> Exports.dot(value);
      case SVG -> Exports.svg(value);
      case TIKZ -> Exports.tikz(value);
      case TEX -> Exports.tex(value);
      case HTML -> Exports.page(value);
    };
  }

  /** The format in which a value is typed; plain text for one that is never read. */
  private static Format own(Object value) {
    if (value instanceof Regex) {
      return Format.PATTERN;
    } else if (value instanceof Grammar) {
      return Format.GRAMMAR;
    } else if (value instanceof Language) {
      return Format.AUTOMATON;
    } else if (value instanceof Transducer) {
      return Format.TRANSDUCER;
    } else if (described(value) instanceof Spec) {
      return Format.DESCRIPTION;
    }
    return value instanceof Lexer ? Format.RULES : Format.TEXT;
  }

  /** A lexer's description if it has one, or else the value itself. */
  private static Object described(Object value) {
    return value instanceof Lexer lexer
        ? Spec.of(lexer).map(Object.class::cast).orElse(value)
        : value;
  }

  private static Object whole(Object value) {
    if (own(value) == Format.TEXT) {
      throw mismatch(value, Format.JSON);
    }
    return value;
  }

  private static String rules(Object value) {
    return as(Lexer.class, described(value), Format.RULES).toTable();
  }

  private static String plain(Object value) {
    Format own = own(value);
    if (own == Format.TEXT) {
      return Views.of(value).all().text(TEXT_WIDTH, false) + "\n";
    }
    String text = text(value, own);
    boolean evident = own == Format.DESCRIPTION || Sniffer.guess(Source.of(text)) == own;
    return evident ? text : Sniffer.statement(own) + text;
  }

  private static String tables(Object value, Format format) {
    List<Grid> grids = new ArrayList<>();
    if (value instanceof Language language) {
      grids.add(TableWriter.grid(Automaton.of(language)));
    } else {
      collect(Views.table(value).block(), grids);
    }
    if (grids.isEmpty()) {
      throw mismatch(value, format);
    }
    Output out = new Output().add(format == Format.CSV ? Csv.BYTE_ORDER_MARK : "");
    for (int i = 0; i < grids.size(); i++) {
      out.add(i > 0 ? "\n" : "");
      switch (format) {
        case CSV -> grids.get(i).delimited(",", out);
        case TSV -> grids.get(i).delimited("\t", out);
        case MARKDOWN -> grids.get(i).markdown(out);
        default -> grids.get(i).aligned(out);
      }
    }
    return out.toString();
  }

  private static void collect(Block block, List<Grid> grids) {
    if (block instanceof Table table) {
      grids.add(Grid.of(table));
    } else if (block instanceof Block.Sequence sequence) {
      sequence.blocks().forEach(part -> collect(part, grids));
    } else if (block instanceof Block.Fold fold) {
      collect(fold.body(), grids);
    } else if (block instanceof Block.ByMedium either) {
      collect(either.plain(), grids);
    }
  }

  private static <T> T as(Class<T> type, Object value, Format format) {
    if (!type.isInstance(value)) {
      throw mismatch(value, format);
    }
    return type.cast(value);
  }

  private static LexlabException mismatch(Object value, Format format) {
    Format own = own(value);
    return new LexlabException(
        Diagnostic.error(Formats.kind(value) + " cannot be saved as " + format.extension())
            .withHint(
                "save it as "
                    + own.extension()
                    + (own == Format.TEXT ? " or .html" : " or .json")));
  }
}
