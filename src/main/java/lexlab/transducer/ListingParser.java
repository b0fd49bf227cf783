package lexlab.transducer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.LimitException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;

/**
 * A typed list of transitions in, a transducer out; or an error for each line that is wrong.
 *
 * <p>A line is {@code start} or {@code final} with states, or a transition in one of the forms
 * {@code 0 a:d 1}, {@code 0 a:d -> 1} and {@code 0 -a:d-> 1}. A {@code #} starts a comment, except
 * in the place of a label.
 */
final class ListingParser {
  private static final int MOST_ERRORS = 20;
  private static final String FORM = "a transition is written as in 0 ab:d 1";

  /** A stretch of a line between blanks. */
  private record Field(int start, int end) {}

  private final Source source;
  private final String text;
  private final LabelParser labels;
  private final Transducer.Builder out = new Transducer.Builder();
  private final Map<String, Integer> states = new HashMap<>();
  private final Map<Integer, Field> declared = new TreeMap<>();
  private final BitSet used = new BitSet();
  private final List<Diagnostic> errors = new ArrayList<>();
  private int firstSource = -1;
  private boolean hasStartLine;
  private boolean hasFinalLine;

  ListingParser(Source source) {
    this.source = source;
    text = source.text();
    labels = new LabelParser(source);
  }

  Transducer parse() {
    for (int line = 1; line <= source.lineCount() && errors.size() < MOST_ERRORS; line++) {
      Work.tick("lines read", line);
      try {
        line(source.lineStart(line), source.lineEnd(line));
      } catch (LimitException tooLarge) {
        throw tooLarge;
      } catch (LexlabException wrong) {
        errors.addAll(wrong.diagnostics());
      }
    }
    if (errors.isEmpty() && !hasFinalLine) {
      errors.add(
          Diagnostic.error("the transducer has no final states")
              .withHint("add a line such as: final 0; " + FORM));
    }
    if (!errors.isEmpty()) {
      throw new LexlabException(errors);
    }
    if (!hasStartLine && !states.isEmpty()) {
      out.addStart(Math.max(firstSource, 0));
    }
    declared.forEach(
        (state, field) -> {
          if (firstSource >= 0 && !used.get(state)) {
            Work.warn(source.warning(field.start, field.end, "this state is in no transition"));
          }
        });
    return out.build();
  }

  private void line(int start, int end) {
    int at = skipBlanks(start, end);
    if (at == end || text.charAt(at) == '#') {
      return;
    }
    int wordEnd = nameEnd(at, end);
    String word = text.substring(at, wordEnd).toLowerCase(Locale.ROOT);
    if (Listing.KEYWORDS.contains(word)) {
      declaration(word.equals("start"), wordEnd, end);
    } else {
      transition(at, end);
    }
  }

  private void declaration(boolean isStart, int from, int end) {
    hasStartLine |= isStart;
    hasFinalLine |= !isStart;
    for (int at = from; at < end && text.charAt(at) != '#'; ) {
      if (":=,{}".indexOf(text.charAt(at)) >= 0 || Pasted.isBlank(text.charAt(at))) {
        at++;
        continue;
      }
      Field field = name(at, end);
      int state = state(field);
      declared.putIfAbsent(state, field);
      if (isStart) {
        out.addStart(state);
      } else {
        out.addFinal(state);
      }
      at = field.end;
    }
  }

  private void transition(int start, int end) {
    Field from = name(start, end);
    int labelStart = skipBlanks(from.end, end);
    if (labelStart == from.end && labelStart < end) {
      throw error(labelStart, labelStart + 1, "a blank must follow the state", FORM);
    }
    int labelEnd = labels.end(labelStart, end);
    int at = skipBlanks(labelEnd, end);
    String written = Pasted.plain(text.substring(labelStart, labelEnd));
    if (isArrow(written)) {
      throw error(labelStart, labelEnd, "the label is missing here", FORM);
    }
    if (written.startsWith("-") && written.endsWith("->")) {
      int dashes =
          written.startsWith("--") && written.endsWith("-->") && written.length() > 5 ? 2 : 1;
      labelStart += dashes;
      labelEnd -= dashes + 1;
    } else {
      int arrowEnd = at;
      while (arrowEnd < end && !Pasted.isBlank(text.charAt(arrowEnd))) {
        arrowEnd++;
      }
      at = isArrow(Pasted.plain(text.substring(at, arrowEnd))) ? skipBlanks(arrowEnd, end) : at;
    }
    if (at == end) {
      throw error(start, end, "this is not a state, a label and a state", FORM);
    }
    Label label = labels.parse(labelStart, labelEnd);
    Field to = name(at, end);
    int rest = skipBlanks(to.end, end);
    if (rest < end && text.charAt(rest) != '#') {
      throw error(
          rest,
          end,
          "the transition is over before this",
          FORM + "; a blank in a label goes in quotes");
    }
    int leaving = state(from);
    int target = state(to);
    firstSource = firstSource < 0 ? leaving : firstSource;
    used.set(leaving);
    used.set(target);
    out.addTransition(leaving, label, target);
  }

  private static boolean isArrow(String field) {
    return field.equals("->") || field.equals("-->") || field.equals("→");
  }

  private Field name(int start, int end) {
    int nameEnd = text.charAt(start) == '"' ? labels.quoteEnd(start, end) : nameEnd(start, end);
    if (nameEnd == start) {
      throw error(
          start,
          start + 1,
          "a state is expected here",
          "its name is letters and digits, or else in quotes; " + FORM);
    }
    return new Field(start, nameEnd);
  }

  private int nameEnd(int start, int end) {
    int at = start;
    while (at < end && inName(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  /** Whether a character may stand in a state's name without quotes. */
  static boolean inName(int c) {
    return Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.OTHER_NUMBER
        || c == '_'
        || c == '\''
        || c == '′';
  }

  private int state(Field field) {
    String name =
        text.charAt(field.start) == '"'
            ? labels.unquote(field.start, field.end)
            : text.substring(field.start, field.end);
    return states.computeIfAbsent(name, out::addState);
  }

  private int skipBlanks(int start, int end) {
    int at = start;
    while (at < end && Pasted.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private LexlabException error(int start, int end, String message, String hint) {
    return new LexlabException(source.error(start, end, message).withHint(hint));
  }
}
