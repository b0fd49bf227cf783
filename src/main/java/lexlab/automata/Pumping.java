package lexlab.automata;

import java.util.HashMap;
import java.util.Map;
import lexlab.text.Diagnostic;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.PlainText;

/**
 * The pumping lemma's split of a word into x y z: y is not empty, x y is no longer than the pumping
 * length, and x y<sup>i</sup> z is in the language for every i. y is the first loop of the word's
 * run.
 */
public final class Pumping {
  private final Dfa dfa;
  private final int state;
  private final String x;
  private final String y;
  private final String z;

  private Pumping(Dfa dfa, int state, String x, String y, String z) {
    this.dfa = dfa;
    this.state = state;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Splits a word by its run in the DFA, or in the minimal DFA of any other description. */
  @Internal
  public static Pumping of(Language language, String word) {
    Dfa dfa = language instanceof Dfa given ? given : Minimization.minimize(language);
    if (!dfa.accepts(word)) {
      throw new LexlabException(
          Diagnostic.error("the word is not in the language, and only its words can be pumped")
              .withHint("simulate(x, word) shows where it fails"));
    }
    Map<Integer, Integer> firstVisit = new HashMap<>();
    int state = dfa.start();
    int[] symbols = EndMarkers.symbols(word, dfa.symbols());
    for (int at = 0; at < symbols.length; ) {
      firstVisit.put(state, at);
      state = dfa.step(state, symbols[at++]);
      Integer loop = firstVisit.get(state);
      if (loop != null) {
        return new Pumping(
            dfa,
            state,
            Words.spell(symbols, 0, loop),
            Words.spell(symbols, loop, at),
            Words.spell(symbols, at, symbols.length));
      }
    }
    String shown = word.length() <= 40 ? Escapes.word(word) : "the word";
    throw new LexlabException(
        Diagnostic.error(shown + " is too short to pump: its run repeats no state")
            .withHint(
                Queries.isFinite(dfa)
                    ? "the language is finite, so none of its words can be pumped"
                    : "any word of the language with "
                        + dfa.stateCount()
                        + " symbols or more can"));
  }

  /** The part before the loop. */
  public String x() {
    return x;
  }

  /** The part that the loop reads. */
  public String y() {
    return y;
  }

  /** The part after the loop. */
  public String z() {
    return z;
  }

  /** The word with y repeated this many times. */
  public String pumped(int times) {
    if (times < 0) {
      throw new LexlabException("y cannot be repeated " + times + " times");
    }
    Limit.REPETITION.check(times, "the pumped word");
    return x + y.repeat(times) + z;
  }

  /** The lemma's N: the number of states of the DFA. */
  public int pumpingLength() {
    return dfa.stateCount();
  }

  /** The DFA in which the word was run. */
  public Dfa dfa() {
    return dfa;
  }

  /** The name of the state in which the loop starts and ends. */
  public String state() {
    return dfa.name(state);
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
