package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import lexlab.automata.Comparison;
import lexlab.automata.Dfa;
import lexlab.automata.Pumping;
import lexlab.text.EndMarkers;

/** The answers to questions about languages: comparisons, and the pumping lemma's split. */
final class AnswerViews {
  private static final int LONGEST_PART = 20;

  private AnswerViews() {}

  static Block show(Comparison comparison) {
    if (comparison.holds()) {
      return comparison.isSubset()
          ? Block.paragraph(Text.good("A subset"), ": each word of the first is in the second.")
          : Block.paragraph(Text.good("Equivalent"), ": both have the same words.");
    }
    return Block.paragraph(
        Text.bad(comparison.isSubset() ? "Not a subset" : "Not equivalent"),
        ": ",
        Phrases.word(comparison.counterexample().orElseThrow()),
        comparison.inFirst()
            ? " is in the first language but not in the second."
            : " is in the second language but not in the first.");
  }

  static Block show(Pumping pumping) {
    Table.Builder words = Table.with().right("i").left("x yⁱ z").left("");
    for (int times = 0; times <= 3; times++) {
      Text y = Text.mark(Phrases.clip(pumping.y(), LONGEST_PART).repeat(times));
      Text word =
          Text.of(
              Phrases.clip(pumping.x(), LONGEST_PART), y, Phrases.clip(pumping.z(), LONGEST_PART));
      boolean accepted = pumping.dfa().accepts(pumping.pumped(times));
      words.add(times, word.plain().isEmpty() ? "ε" : word, accepted ? "accepted" : "rejected");
    }
    return Block.of(
        Block.paragraph(
            "x = ", Phrases.word(pumping.x()),
            ", y = ", Phrases.word(pumping.y()),
            ", z = ", Phrases.word(pumping.z())),
        Block.paragraph(
            "y leads from state " + pumping.state() + " back to it, within the first N = ",
            Phrases.count(pumping.pumpingLength(), "symbol") + "."),
        words.build(),
        Block.richOnly(steps(pumping)));
  }

  /** Returns the ways that x, y and z take through the DFA. */
  static Stepper steps(Pumping pumping) {
    Dfa dfa = pumping.dfa();
    List<Diagram> graphs = AutomatonGraphs.ifSmall(dfa);
    List<String> parts = List.of(pumping.x(), pumping.y(), pumping.z());
    List<Stepper.Frame> frames = new ArrayList<>();
    int state = dfa.start();
    for (int part = 0; part < parts.size(); part++) {
      String from = dfa.name(state);
      List<Integer> edges = new ArrayList<>();
      for (int symbol : EndMarkers.symbols(parts.get(part), dfa.symbols())) {
        int next = dfa.step(state, symbol);
        if (!graphs.isEmpty()) {
          edges.add(((Graph) graphs.get(0)).edge(state, next));
        }
        state = next;
      }
      String way = " leads from " + from + " to " + dfa.name(state);
      frames.add(
          Stepper.Frame.of(
              Block.paragraph("xyz".charAt(part), " = ", Phrases.word(parts.get(part)), way),
              new Stepper.Lit(List.of(state), edges.stream().distinct().toList())));
    }
    return new Stepper(graphs, frames);
  }
}
