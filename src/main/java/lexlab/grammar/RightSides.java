package lexlab.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.LexlabException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/** The text after an arrow in, its alternatives as terminals and nonterminals out. */
final class RightSides {
  /** Alternatives that mean the empty word. Within a longer one, only ε and λ do. */
  static final Set<String> EMPTY_WORDS = Set.of("eps", "epsilon", "lambda", "Λ");

  /** A terminal, or, if it has no symbols, the nonterminal whose name lies between the offsets. */
  record Item(CharSet symbols, int start, int end) {
    boolean isNonterminal() {
      return symbols.isEmpty();
    }
  }

  /** The items between two bars. The offsets leave out the blanks around them. */
  record Alternative(List<Item> items, int start, int end) {}

  private final Source source;
  private final String text;
  private final Nonterminals nonterminals;
  private final Map<String, CharSet> named;

  /**
   * {@code text} is the source's text, made plain; {@code named} holds what {@code let} defines.
   */
  RightSides(Source source, String text, Nonterminals nonterminals, Map<String, CharSet> named) {
    this.source = source;
    this.text = text;
    this.nonterminals = nonterminals;
    this.named = named;
  }

  /**
   * Adds the alternatives of a stretch of one line, and returns where they end: at the limit, at a
   * comment, or at the comma or semicolon before another left side.
   */
  int read(int from, int limit, List<Alternative> into) {
    List<Item> items = new ArrayList<>();
    int start = -1;
    int end = from;
    int at = from;
    while (at < limit && !isComment(at, limit) && !GrammarParser.separates(text, at, limit)) {
      Work.check();
      if (text.charAt(at) == '|') {
        into.add(alternative(items, start < 0 ? at : start, start < 0 ? at : end));
        items = new ArrayList<>();
        start = -1;
        at++;
      } else if (Pasted.isBlank(text.charAt(at))) {
        at++;
      } else {
        start = start < 0 ? at : start;
        at = item(at, limit, items);
        end = at;
      }
    }
    into.add(alternative(items, start < 0 ? at : start, start < 0 ? at : end));
    return at;
  }

  private Alternative alternative(List<Item> items, int start, int end) {
    String written = text.substring(start, end);
    boolean empty = EMPTY_WORDS.contains(written) && !nonterminals.isDeclared(written);
    return new Alternative(empty ? List.of() : items, start, end);
  }

  /** As # and / are common terminals, a comment after a production stands well apart from it. */
  private boolean isComment(int at, int limit) {
    if (text.charAt(at) != '#' && !text.startsWith("//", at)) {
      return false;
    }
    int after = at + (text.charAt(at) == '#' ? 1 : 2);
    if (at < 2 || !Pasted.isBlank(text.charAt(at - 1))) {
      return false;
    }
    String rest = text.substring(after, Math.min(limit, after + 8));
    if (text.charAt(at - 1) == '\t' || Pasted.isBlank(text.charAt(at - 2))) {
      int before = at - 1;
      while (before > 0 && Pasted.isBlank(text.charAt(before))) {
        before--;
      }
      return "|→⇒>".indexOf(text.charAt(before)) < 0 && !rest.strip().matches("(\\|.*)?");
    }
    if (rest.matches(" \\p{L}{2}.*") && nonterminals.end(text, after + 1, limit) < after + 3) {
      warn(at, after, "this is read as terminals", "a comment needs two blanks before it");
    }
    return false;
  }

  private int item(int at, int limit, List<Item> items) {
    int c = text.codePointAt(at);
    int next = at + Character.charCount(c);
    int end = nonterminals.end(text, at, limit);
    if (end > at) {
      items.add(new Item(CharSet.EMPTY, at, end));
      return end;
    }
    if (GrammarParser.isArrow(text, at, limit)) {
      throw error(at, next, "a second arrow", "start a new line, or quote it if it is a terminal");
    }
    if (c == '"' || c == '\'') {
      return quoted(at, limit, items);
    }
    if (c == 'ε' || c == 'λ') {
      return next;
    }
    end = c == '[' || c == '\\' ? Terminals.end(text, at, limit) : at;
    if (end > at) {
      return symbolClass(at, end, items);
    }
    end = EndMarkers.end(text, at);
    if (end > at) {
      items.add(new Item(CharSet.of(EndMarkers.at(text, at)), at, end));
      return end;
    }
    end = wordEnd(at, limit);
    if (!named.containsKey(text.substring(at, end))) {
      end = next;
    }
    items.add(
        new Item(
            named.getOrDefault(text.substring(at, end), CharSet.of(c == '␣' ? ' ' : c)), at, end));
    return end;
  }

  /** The end of a word of small letters that starts here. */
  private int wordEnd(int at, int limit) {
    int end = at;
    if (!named.isEmpty() && (at == 0 || !Character.isLowerCase(text.charAt(at - 1)))) {
      while (end < limit && Character.isLowerCase(text.charAt(end))) {
        end++;
      }
    }
    return end;
  }

  private int symbolClass(int start, int end, List<Item> items) {
    String written = text.substring(start, end);
    if (written.startsWith("[")
        && (written.contains(" | ")
            || nonterminals.isDeclared(written.substring(1, written.length() - 1).strip()))) {
      throw error(
          start,
          end,
          "brackets make a class of symbols",
          "quote them if they are terminals: \"[\"");
    }
    items.add(new Item(Terminals.read(source, start, end), start, end));
    if (end < text.length() && "*+?".indexOf(text.charAt(end)) >= 0) {
      warn(end, end + 1, "this is a terminal, not a repetition", "a grammar repeats by recursion");
    }
    return end;
  }

  /** Between quotes nothing is made plain; and only a plain quote closes a plain one. */
  private int quoted(int open, int limit, List<Item> items) {
    String raw = source.text();
    String closers = raw.charAt(open) == text.charAt(open) ? raw : text;
    int at = open + 1;
    while (at < limit && closers.charAt(at) != text.charAt(open)) {
      int end = raw.charAt(at) == '\\' ? Terminals.end(raw, at, limit) : at;
      if (end > at) {
        items.add(new Item(Terminals.read(source, at, end), at, end));
      } else {
        end = raw.offsetByCodePoints(at, 1);
        items.add(new Item(CharSet.of(raw.codePointAt(at)), at, end));
      }
      at = end;
    }
    if (at >= limit) {
      throw error(open, open + 1, "this quote is never closed", "write \\' or \\\" for the quote");
    }
    return at + 1;
  }

  private void warn(int start, int end, String message, String hint) {
    Work.warn(source.warning(start, end, message).withHint(hint));
  }

  private LexlabException error(int start, int end, String message, String hint) {
    return new LexlabException(source.error(start, end, message).withHint(hint));
  }
}
