package lexlab.transducer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.text.Internal;
import lexlab.text.Memory;
import lexlab.text.PlainText;

/**
 * A regular function as two deterministic automata and an output function ψ. One automaton reads
 * the text from the left and the other from the right; each symbol gives ψ of the left state before
 * it, the symbol, and the right state after it. It is immutable, and runs in linear time.
 */
public sealed class Bimachine permits LexerBimachine {
  private final Construction parts;
  private final List<String> ruleNames;

  Bimachine(Construction parts, List<String> ruleNames) {
    this.parts = parts;
    this.ruleNames = ruleNames;
  }

  /**
   * The bimachine of a transducer. Refuses one that is not a function, with an input that shows it.
   */
  @Internal
  public static Bimachine of(Transducer t) {
    Arcs arcs = new Arcs(t);
    new Functionality(t, arcs)
        .require(
            "the transducer",
            t.recipe().orElse(null) instanceof Recipe.Obligatory
                ? "only a function has a bimachine; leftmostLongest(rule) chooses one way"
                : "only a function has a bimachine");
    return new Bimachine(new GeneralConstruction(arcs), List.of());
  }

  /** The output for a text, or nothing if the text is outside the domain. */
  public Optional<String> apply(String text) {
    if (text.isEmpty()) {
      return Optional.ofNullable(parts.emptyTextOutput()).map(word -> spell(word, 0));
    }
    Output out = new Output();
    return Sweep.run(parts, text, out) ? Optional.of(out.text.toString()) : Optional.empty();
  }

  /** Collects the output, and looks at the heap each time that it has doubled. */
  private final class Output implements Sweep.Listener {
    private final StringBuilder text = new StringBuilder();
    private long nextLook = 1 << 16;

    @Override
    public void output(int symbol, int end, int[] word) {
      if (text.length() >= nextLook) {
        nextLook *= 2;
        // Two bytes a char at worst, in the builder and once more in the result.
        Memory.reserve(nextLook > Integer.MAX_VALUE / 2 ? Long.MAX_VALUE / 2 : 4 * nextLook);
      }
      spell(word, symbol, text);
    }
  }

  /** The automaton that reads from the left. Its states are named by their numbers. */
  public Dfa left() {
    return parts.left();
  }

  /** The automaton that reads from the right. Its states are named by their numbers. */
  public Dfa right() {
    return parts.right();
  }

  /** ψ for a left state, the code point after it, and the right state after that. */
  public Optional<String> psi(int left, int symbol, int right) {
    Objects.checkIndex(left, left().stateCount());
    Objects.checkIndex(right, right().stateCount());
    int symbolClass =
        Character.isValidCodePoint(symbol) ? left().alphabet().classOf(symbol) : Automaton.NONE;
    return symbolClass == Automaton.NONE
        ? Optional.empty()
        : Optional.ofNullable(parts.output(left, symbolClass, right)).map(w -> spell(w, symbol));
  }

  /** ψ for a whole class of symbols, as the output side of a label: {@code &} is the symbol. */
  @Internal
  public Optional<String> psiOfClass(int left, int symbolClass, int right) {
    return Optional.ofNullable(parts.output(left, symbolClass, right))
        .map(word -> Listing.output(word, this::spell));
  }

  /** The name of a rule of the lexer that this was built from. */
  @Internal
  public String ruleName(int rule) {
    return ruleNames.get(rule);
  }

  /** The parts, with what the states stand for. */
  @Internal
  public Construction construction() {
    return parts;
  }

  private String spell(int[] word, int symbolRead) {
    StringBuilder out = new StringBuilder();
    spell(word, symbolRead, out);
    return out.toString();
  }

  private void spell(int[] word, int symbolRead, StringBuilder out) {
    for (int symbol : word) {
      if (symbol < Markers.LEXEME) {
        out.appendCodePoint(symbol == Arcs.COPY ? symbolRead : symbol);
      } else {
        out.append(spell(symbol));
      }
    }
  }

  private String spell(int marker) {
    return marker == Markers.LEXEME ? LexerRelation.START : ruleName(Markers.rule(marker));
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
