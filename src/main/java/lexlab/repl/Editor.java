package lexlab.repl;

import java.util.List;
import java.util.Objects;
import lexlab.shell.Completion;
import lexlab.shell.Evaluator;
import lexlab.shell.Syntax;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.Widget;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Teaches JLine the language: when input is finished, what completes it, and its colours. */
final class Editor extends DefaultHighlighter implements Parser, Completer {
  private static final String SHIFT_TAB = "\033[Z";

  /** The input as JLine wants it: one word, the one being completed. */
  private record Line(String line, int cursor, Completion completion)
      implements CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(completion.start(), cursor);
    }

    @Override
    public int wordCursor() {
      return word().length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }

  private final Evaluator evaluator;
  private final boolean colour;

  Editor(Evaluator evaluator, boolean colour) {
    this.evaluator = evaluator;
    this.colour = colour;
  }

  /** Binds Tab and Shift-Tab, and takes the colours from JLine's own lists if there are none. */
  void attachTo(LineReader reader) {
    KeyMap<Binding> keys =
        withoutPlainSequences(Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)));
    keys.bind((Widget) () -> tab(reader), "\t");
    keys.bind((Widget) () -> explain(reader), SHIFT_TAB);
    reader.getKeyMaps().put(LineReader.MAIN, keys);
    if (!colour) {
      reader.setVariable(LineReader.COMPLETION_STYLE_STARTING, "bold");
    }
  }

  /**
   * JLine 3.30 binds a mouse report as the plain text {@code \E[<}. A backslash then waits for the
   * rest, and is lost if a letter outside ASCII follows. Unbinding does not end the wait.
   */
  private static KeyMap<Binding> withoutPlainSequences(KeyMap<Binding> keys) {
    KeyMap<Binding> copy = new KeyMap<>();
    copy.setUnicode(keys.getUnicode());
    copy.setNomatch(keys.getNomatch());
    copy.setAmbiguousTimeout(keys.getAmbiguousTimeout());
    keys.getBoundKeys()
        .forEach(
            (sequence, binding) -> {
              if (sequence.length() == 1 || Character.isISOControl(sequence.charAt(0))) {
                copy.bind(binding, sequence);
              }
            });
    return copy;
  }

  /** A tab that indents, or that sets a pasted table's columns apart, is kept. */
  private static boolean tab(LineReader reader) {
    String before = reader.getBuffer().upToCursor();
    int lineStart = before.lastIndexOf('\n') + 1;
    if (Syntax.endsInText(before) || (lineStart > 0 && before.substring(lineStart).isBlank())) {
      reader.getBuffer().write('\t');
    } else {
      reader.callWidget(LineReader.COMPLETE_WORD);
    }
    return true;
  }

  private boolean explain(LineReader reader) {
    int cursor = reader.getBuffer().upToCursor().length();
    evaluator.inspect(reader.getBuffer().toString(), cursor).ifPresent(reader::printAbove);
    return true;
  }

  @Override
  public ParsedLine parse(String line, int codePoints, ParseContext context) {
    if (context == ParseContext.COMPLETE) {
      int cursor = line.offsetByCodePoints(0, codePoints);
      return new Line(line, cursor, evaluator.complete(line, cursor));
    }
    if (context == ParseContext.ACCEPT_LINE && !Syntax.isComplete(line)) {
      throw new EOFError(-1, -1, "unfinished");
    }
    return new Line(line, 0, new Completion(0, List.of()));
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine parsed, List<Candidate> candidates) {
    if (parsed instanceof Line line) {
      for (String text : line.completion().candidates()) {
        candidates.add(new Candidate(text, text, null, null, null, null, false));
      }
    }
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    if (!colour || reader.getSearchTerm() != null) {
      return super.highlight(reader, buffer);
    }
    AttributedStringBuilder text = new AttributedStringBuilder();
    int from = 0;
    for (Syntax.Span span : Syntax.highlights(buffer)) {
      text.append(buffer.substring(from, span.start()));
      text.append(buffer.substring(span.start(), span.end()), style(span.role()));
      from = span.end();
    }
    return text.append(buffer.substring(from)).toAttributedString();
  }

  private static AttributedStyle style(Syntax.Role role) {
    return switch (role) {
      case KEYWORD -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
      case COMMAND -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
      case LITERAL -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
      case COMMENT -> AttributedStyle.DEFAULT.faint();
      case MAGIC -> AttributedStyle.BOLD;
    };
  }
}
