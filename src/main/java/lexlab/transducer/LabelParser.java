package lexlab.transducer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lexlab.regex.Node;
import lexlab.regex.PatternParser;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;

/**
 * A stretch of a source in, a label out: {@code input:output} or {@code input/output}, or one word
 * that is copied. A side is a row of characters, quoted texts, and the classes and escapes of
 * patterns. ε is the empty word, and {@code &} in the output is the symbol read.
 */
final class LabelParser {
  private final Source source;
  private final String text;

  /** The index of the {@code &} in the side last read. */
  private int copy;

  LabelParser(Source source) {
    this.source = source;
    text = source.text();
  }

  /** Where the label that starts here ends: at a blank that is outside quotes and brackets. */
  int end(int start, int lineEnd) {
    int at = start;
    while (at < lineEnd && !Pasted.isBlank(text.charAt(at))) {
      at = itemEnd(at, lineEnd);
    }
    return at;
  }

  Label parse(int start, int end) {
    int separator = find(':', start, end);
    separator = separator < end ? separator : find('/', start, end);
    List<CharSet> input = side(start, separator);
    if (copy != Label.NO_COPY) {
      throw error(start, separator, "& belongs in the output", "write \"&\" for the character");
    }
    if (separator == end) {
      if (input.size() > 1 && input.stream().anyMatch(set -> set.size() > 1)) {
        throw error(start, end, "a class is copied one symbol a transition", "add a state between");
      }
      return input.size() == 1 ? Label.identity(input.get(0)) : Label.of(input, input);
    }
    List<CharSet> output = side(separator + 1, end);
    if (copy != Label.NO_COPY) {
      if (input.size() != 1) {
        throw error(start, separator, "with & the input must be one symbol", "add a state between");
      }
      output.set(copy, input.get(0));
    }
    return new Label(input, output, copy);
  }

  private int find(char separator, int start, int end) {
    int at = start;
    while (at < end && text.charAt(at) != separator) {
      at = itemEnd(at, end);
    }
    return at;
  }

  private List<CharSet> side(int start, int end) {
    if (start >= end) {
      throw error(start, start, "a side of the label is missing here", "write ε for nothing");
    }
    copy = Label.NO_COPY;
    List<CharSet> sets = new ArrayList<>();
    for (int at = start; at < end; ) {
      int c = text.codePointAt(at);
      int next = itemEnd(at, end);
      if (c == '"') {
        sets.addAll(Label.word(unquote(at, next)));
      } else if (c == '[' || c == '\\') {
        sets.add(pattern(at, next));
      } else if (c == '&' && copy == Label.NO_COPY) {
        copy = sets.size();
        sets.add(CharSet.ALL);
      } else if (Pasted.plain(c) != 'ε' && c != 'λ') {
        checkBare(at, next, at == start && next == end);
        sets.add(CharSet.of(c));
      }
      at = next;
    }
    return sets;
  }

  /** Refuses a character that could be meant in two ways. */
  private void checkBare(int start, int end, boolean alone) {
    int c = text.codePointAt(start);
    String sign = Escapes.visible(c);
    String quote = "write " + Escapes.word(Character.toString(c)) + " for the character";
    if (c == '.') {
      throw error(start, end, "a dot could be itself or any symbol", quote + ", or [^\\n]");
    } else if (c == '&') {
      throw error(start, end, "a transition can copy its symbol only once", quote);
    } else if (c == ',' && !alone) {
      throw error(start, end, "a transition has one label", "give each its line, or " + quote);
    } else if (Listing.OPERATORS.indexOf(c) >= 0 && !alone) {
      throw error(
          start,
          end,
          "a label holds words, not patterns",
          quote + "; cross(x, y) pairs two patterns");
    } else if (Pasted.plain(c) != c) {
      String plain = Character.toString(Pasted.plain(c));
      throw error(start, end, sign + " may be a pasted " + plain, "retype it, or " + quote);
    } else if (Listing.RESERVED.indexOf(c) >= 0 || (c == '\'' && !alone)) {
      throw error(start, end, sign + " cannot stand bare here", quote);
    }
  }

  private CharSet pattern(int start, int end) {
    Node node = PatternParser.parse(source, start, end, Map.of()).tree();
    if (node.kind() != Node.Kind.CHARS) {
      throw error(start, end, "this does not stand for a symbol", "write a class such as [a-z]");
    }
    return node.chars();
  }

  /** The text between quotes, with its escapes undone. */
  String unquote(int start, int end) {
    StringBuilder word = new StringBuilder();
    for (int at = start + 1; at < end - 1; ) {
      if (text.charAt(at) == '\\') {
        int next = escapeEnd(at, end - 1);
        CharSet symbols = pattern(at, next);
        if (symbols.size() > 1) {
          throw error(at, next, "a class cannot stand in quotes", "close the quotes before it");
        }
        word.appendCodePoint(symbols.first());
        at = next;
      } else {
        word.append(text.charAt(at++));
      }
    }
    return word.toString();
  }

  private int itemEnd(int start, int end) {
    return switch (text.charAt(start)) {
      case '"' -> quoteEnd(start, end);
      case '[' -> classEnd(start, end);
      case '\\' -> escapeEnd(start, end);
      default -> start + Character.charCount(text.codePointAt(start));
    };
  }

  int quoteEnd(int start, int end) {
    for (int at = start + 1; at < end; at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at + 1;
      }
    }
    throw error(start, start + 1, "this quote is never closed", "write \\\" for the character");
  }

  private int classEnd(int start, int end) {
    int first = text.startsWith("^", start + 1) ? start + 2 : start + 1;
    for (int at = first; at < end; ) {
      if (text.charAt(at) == ']' && at > first) {
        return at + 1;
      }
      at = text.charAt(at) == '\\' ? at + 2 : posixEnd(at, end);
    }
    throw error(start, start + 1, "this [ is never closed", "write \"[\" for the character");
  }

  /** The end of {@code [:alpha:]} if that starts here, else of one char. */
  private int posixEnd(int start, int end) {
    int at = start + 2;
    while (text.startsWith("[:", start) && at < end && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at > start + 2 && text.startsWith(":]", at) ? at + 2 : start + 1;
  }

  private int escapeEnd(int start, int end) {
    if (start + 1 >= end) {
      return end;
    }
    int c = text.codePointAt(start + 1);
    int at = start + 1 + Character.charCount(c);
    if ("xupP".indexOf(c) >= 0 && text.startsWith("{", at)) {
      while (at < end && text.charAt(at - 1) != '}') {
        at++;
      }
      return at;
    }
    int more =
        switch (c) {
          case 'u' -> 4;
          case 'x' -> 2;
          case 'p', 'P' -> 1;
          default -> 0;
        };
    return Math.min(end, at + more);
  }

  private LexlabException error(int start, int end, String message, String hint) {
    return new LexlabException(source.error(start, end, message).withHint(hint));
  }
}
