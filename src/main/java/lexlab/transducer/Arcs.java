package lexlab.transducer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Limit;

/**
 * A transducer in; out, its real-time form as a table from a state and a class of symbols to arcs,
 * each a target and an output word. Where an input has many outputs, two or more are kept.
 */
final class Arcs {
  /** In an output word, the symbol that was read. */
  static final int COPY = -1;

  private final Transducer realTime;
  private final Alphabet alphabet;
  private final Grouping cells;
  private final IntList targets = new IntList();
  private final List<int[]> outputs = new ArrayList<>();
  private final List<int[]> emptyTextOutputs = new ArrayList<>();

  Arcs(Transducer transducer) {
    realTime = RealTime.upToTwoOutputs(transducer);
    alphabet = alphabetOf(realTime);
    Limit.TRANSITIONS.check((long) realTime.stateCount() * alphabet.size(), "the real-time form");
    if (IntStream.of(realTime.starts()).anyMatch(realTime::isFinal)) {
      emptyTextOutputs.add(new int[0]);
    }
    IntList cellOfArc = new IntList();
    Map<Label, List<int[]>> words = new HashMap<>();
    for (int state = 0; state < realTime.stateCount(); state++) {
      Budget.table("the real-time form", state, targets.size());
      for (int edge = realTime.firstEdge(state); edge < realTime.endEdge(state); edge++) {
        Label label = realTime.label(edge);
        for (int[] word : words.computeIfAbsent(label, Arcs::twoWords)) {
          if (!label.reads()) {
            emptyTextOutputs.add(word);
            continue;
          }
          for (int symbolClass : alphabet.classesOf(label.input().get(0))) {
            cellOfArc.add(state * alphabet.size() + symbolClass);
            targets.add(realTime.target(edge));
            outputs.add(word);
          }
        }
      }
    }
    cells = Grouping.of(cellOfArc.toArray(), realTime.stateCount() * alphabet.size());
  }

  /** The classes that the transitions which read one symbol tell apart. */
  static Alphabet alphabetOf(Transducer t) {
    Set<CharSet> sets = new LinkedHashSet<>();
    for (int edge = 0; edge < t.transitionCount(); edge++) {
      if (t.label(edge).input().size() == 1) {
        sets.add(t.label(edge).input().get(0));
      }
    }
    return Alphabet.of(sets);
  }

  /** The output of a label, or two of its outputs if it writes a whole class. */
  private static List<int[]> twoWords(Label label) {
    int[] one = new int[label.output().size()];
    int[] other = new int[one.length];
    for (int i = 0; i < one.length; i++) {
      int[] members =
          i == label.copy() ? new int[] {COPY} : Words.members(label.output().get(i), 2);
      one[i] = members[0];
      other[i] = members[members.length - 1];
    }
    return Arrays.equals(one, other) ? List.of(one) : List.of(one, other);
  }

  Transducer realTime() {
    return realTime;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** The outputs for the empty text; one may occur twice. */
  List<int[]> emptyTextOutputs() {
    return emptyTextOutputs;
  }

  int first(int state, int symbolClass) {
    return cells.first(state * alphabet.size() + symbolClass);
  }

  int end(int state, int symbolClass) {
    return cells.end(state * alphabet.size() + symbolClass);
  }

  int target(int arc) {
    return targets.get(cells.item(arc));
  }

  int[] output(int arc) {
    return outputs.get(cells.item(arc));
  }
}
