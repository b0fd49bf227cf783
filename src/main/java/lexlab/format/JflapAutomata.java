package lexlab.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lexlab.automata.Automaton;
import lexlab.automata.Transition;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.Pasted;
import lexlab.text.Quoting;
import lexlab.text.Work;
import lexlab.view.Exports;

/**
 * Finite automata in JFLAP's files. A label is read as JFLAP runs it, with a warning where its
 * author probably meant something else.
 *
 * <p>What JFLAP cannot hold goes into attributes and elements named {@code lexlab-…}, which it
 * passes over.
 */
final class JflapAutomata {
  private static final String EXACT_NAME = "lexlab-name";
  private static final String HIDDEN_MOVE = "lexlab-move";

  /** The ends of a range are Java chars, so the other planes are out of its reach. */
  private static final CharSet RANGE_ENDS = Xml.WRITABLE.intersect(CharSet.range(0, 0xFFFF));

  private static final int MOST_LISTED = 3;
  private static final Pattern CHOICE = Pattern.compile("\\S[,;|+/ ]\\s*+\\S");
  private static final Set<String> EMPTY_LIKE = Set.of("λ", "ε", "ϵ", "Λ", "eps", "lambda");

  private final Draft draft = new Draft();
  private final Labels labels = new Labels();
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<String, Xml> firstUses = new LinkedHashMap<>();

  private JflapAutomata() {}

  static Automaton read(Xml automaton) {
    JflapAutomata reader = new JflapAutomata();
    reader.states(automaton);
    automaton.children("transition").forEach(reader::transition);
    for (Xml move : automaton.children(HIDDEN_MOVE)) {
      for (CharSet set : reader.labels.read(move.place().with(move.child("read").text()))) {
        reader.draft.add(reader.state(move, "from"), set, reader.state(move, "to"));
      }
    }
    Automaton built = reader.draft.build();
    for (Xml read : reader.firstUses.values()) {
      Cell place = read.place();
      Pasted.warnOfMixedScripts(place.source(), place.start(), place.end(), built.symbols());
    }
    return built;
  }

  private void states(Xml automaton) {
    for (Xml child : automaton.children()) {
      if (!Set.of("type", "state", "transition", "note", HIDDEN_MOVE).contains(child.name())) {
        throw child.place().error("a finite automaton has no <" + child.name() + ">", "");
      }
    }
    List<Xml> states = automaton.children("state");
    Set<String> taken = new HashSet<>();
    states.forEach(state -> taken.add(name(state)));
    for (Xml state : states) {
      String name = name(state);
      if (draft.has(name)) {
        String twin = name;
        for (int n = ids.size(); !taken.add(name); n++) {
          name = twin + "_" + n;
        }
        Work.warn(state.place().warning("two states are called " + twin, "this one is " + name));
      }
      int number = draft.state(name);
      if (ids.put(id(state), number) != null) {
        throw state.place().error("two states have the id " + id(state), "");
      }
      draft.mark(number, !state.children("initial").isEmpty(), !state.children("final").isEmpty());
    }
    if (!draft.hasStart()) {
      throw automaton
          .place()
          .error("the automaton has no initial state", "in JFLAP, right-click a state to mark it");
    }
    if (!draft.hasFinal()) {
      Work.warn(
          automaton.place().warning("the automaton has no final state, so it accepts nothing", ""));
    }
  }

  private static String id(Xml state) {
    return state
        .attribute("id")
        .orElseThrow(() -> state.place().error("this state has no id", ""))
        .strip();
  }

  private static String name(Xml state) {
    return state
        .attribute(EXACT_NAME)
        .map(StateName::name)
        .or(() -> state.attribute("name").filter(name -> !name.isEmpty()))
        .orElseGet(() -> "q" + id(state));
  }

  private int state(Xml transition, String end) {
    Xml reference = transition.child(end);
    Integer state = ids.get(reference.text().strip());
    if (state == null) {
      throw reference.place().error("no state has the id " + Escapes.word(reference.text()), "");
    }
    return state;
  }

  private void transition(Xml transition) {
    int from = state(transition, "from");
    int to = state(transition, "to");
    Xml read = transition.child("read");
    String label = read.text();
    boolean isNew = firstUses.putIfAbsent(label, read) == null;
    if (label.matches("(?s)\\[.-.]")) {
      int first = label.codePointAt(1);
      int last = label.codePointBefore(label.length() - 1);
      if (first > last) {
        throw read.place().error("this range runs backwards", "");
      }
      draft.add(from, CharSet.range(first, last), to);
    } else if (label.matches("⊥[₀-₉]{1,5}")) {
      draft.add(from, CharSet.of(EndMarkers.at(label, 0)), to);
    } else if (label.length() > 1 && label.contains("[")) {
      throw read.place()
          .error(
              "JFLAP reads one range between brackets and nothing else, as in [0-9]",
              "draw a transition for each range or symbol");
    } else {
      draft.addWord(from, label, to);
      if (isNew) {
        warnOfIntent(label, read);
      }
    }
  }

  private static void warnOfIntent(String label, Xml read) {
    String hint = "";
    if (EMPTY_LIKE.contains(label)) {
      hint = "for a λ-transition, leave the label empty";
    } else if (label.matches("(?s).-.")) {
      hint = "for a range, write [" + label + "]";
    } else if (CHOICE.matcher(label).find()) {
      hint = "for a choice, draw a transition for each symbol";
    } else if (label.length() > 1 && !label.strip().equals(label)) {
      hint = "its blanks are symbols too";
    }
    if (!hint.isEmpty()) {
      String message = "the label " + Escapes.word(label) + " is read as that very string";
      Work.warn(read.place().warning(message + ", as JFLAP does", hint));
    }
  }

  static void write(Automaton given, Output out) {
    Automaton automaton = given.starts().length == 1 ? given : TableWriter.withOneStart(given);
    List<Exports.Position> positions = Exports.positions(automaton);
    out.add("\t<automaton>\n");
    for (int state = 0; state < automaton.stateCount(); state++) {
      out.add("\t\t<state id=\"" + state + "\"" + nameAttributes(automaton.name(state)) + ">\n")
          .add(Jflap.element(3, "x", Double.toString(positions.get(state).x())))
          .add(Jflap.element(3, "y", Double.toString(positions.get(state).y())))
          .add(automaton.isStart(state) ? Jflap.element(3, "initial", "") : "")
          .add(automaton.isFinal(state) ? Jflap.element(3, "final", "") : "")
          .add("\t\t</state>\n");
    }
    CharSet allHidden = CharSet.EMPTY;
    for (int state = 0; state < automaton.stateCount(); state++) {
      for (Transition move : automaton.transitionsFrom(state)) {
        CharSet hidden = move.symbols().minus(RANGE_ENDS).minus(EndMarkers.ALL);
        if (hidden.size() <= MOST_LISTED) {
          hidden = hidden.minus(Xml.WRITABLE);
        }
        List<String> shown = move.isEpsilon() ? List.of("") : labels(move.symbols().minus(hidden));
        shown.forEach(label -> write("transition", move, label, out));
        if (!hidden.isEmpty()) {
          write(HIDDEN_MOVE, move, Labels.write(hidden), out);
          allHidden = allHidden.union(hidden);
        }
      }
    }
    out.add("\t</automaton>\n");
    if (!allHidden.isEmpty()) {
      Work.warn(
          Diagnostic.warning(
                  "JFLAP will not see the transitions on control characters and beyond U+FFFF")
              .withHint("they are in the file, and load reads them"));
    }
  }

  private static String nameAttributes(String name) {
    if (!name.isEmpty() && Xml.WRITABLE.containsAll(CharSet.of(name))) {
      return " name=\"" + Xml.escape(name) + "\"";
    }
    String quoted = Xml.escape(Quoting.quote(name));
    return " name=\"" + quoted + "\" " + EXACT_NAME + "=\"" + quoted + "\"";
  }

  private static List<String> labels(CharSet symbols) {
    List<String> labels = new ArrayList<>();
    for (int range = 0; range < symbols.rangeCount(); range++) {
      int first = symbols.from(range);
      int last = symbols.to(range);
      if (last - first >= MOST_LISTED && RANGE_ENDS.contains(last)) {
        labels.add("[" + (char) first + "-" + (char) last + "]");
        continue;
      }
      for (int symbol = first; symbol <= last; symbol++) {
        String label = EndMarkers.spell(symbol);
        boolean misread = symbol == '[' || EMPTY_LIKE.contains(label);
        labels.add(misread ? "[" + label + "-" + label + "]" : label);
      }
    }
    return labels;
  }

  private static void write(String element, Transition move, String label, Output out) {
    out.add("\t\t<" + element + ">\n")
        .add(Jflap.element(3, "from", Integer.toString(move.from())))
        .add(Jflap.element(3, "to", Integer.toString(move.to())))
        .add(Jflap.element(3, "read", label))
        .add("\t\t</" + element + ">\n");
  }
}
