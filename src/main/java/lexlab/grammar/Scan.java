package lexlab.grammar;

import static lexlab.automata.Automaton.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import lexlab.automata.Dfa;
import lexlab.text.EndMarkers;
import lexlab.text.IntList;
import lexlab.text.Internal;
import lexlab.text.Pasted;
import lexlab.text.PlainText;
import lexlab.text.Work;

/**
 * How a {@link ScannerForm} read one lexeme from the start of a text. The end of the text acts as
 * an end marker too. Like the scanner that it models, it looks one character ahead and never backs
 * up further.
 */
public final class Scan {
  private final ScannerForm form;
  private final int[] symbols;
  private final IntList states = new IntList();
  private int marker = NONE;

  Scan(ScannerForm form, String text) {
    this.form = form;
    Dfa dfa = form.dfa();
    Pasted.warnOfLookAlikes(text, dfa.symbols());
    symbols = EndMarkers.symbols(text, dfa.symbols());
    int[] markers = new int[dfa.stateCount()];
    Arrays.fill(markers, NONE);
    form.exits().stream()
        .filter(e -> e.from() != NONE)
        .forEach(e -> markers[e.from()] = e.marker());
    for (int state = dfa.start(); state != NONE; ) {
      int at = states.size();
      Work.tick("symbols read", at);
      states.add(state);
      int symbol = at < symbols.length ? symbols[at] : NONE;
      int next = symbol == NONE ? NONE : dfa.step(state, symbol);
      boolean ends = next == NONE ? !EndMarkers.is(symbol) : symbol == markers[state];
      if (ends && markers[state] != NONE) {
        marker = markers[state];
        next = dfa.step(state, marker);
      }
      state = next;
    }
  }

  /** Whether a final state was reached. */
  public boolean accepted() {
    return form.dfa().isFinal(states.last());
  }

  /** The number of symbols in the lexeme; if there is none, the position of the fatal symbol. */
  public int position() {
    return states.size() - (marker == NONE ? 1 : 2);
  }

  /** The lexeme, if a final state was reached. */
  public Optional<String> lexeme() {
    return accepted() ? Optional.of(spell(0, position())) : Optional.empty();
  }

  /** The character that was read as the end marker and returned to the input; or "". */
  public String givenBack() {
    return marker == NONE ? "" : spell(position(), position() + 1);
  }

  /** The text from the end of the lexeme on, where the next one starts. */
  public String rest() {
    return spell(position(), symbols.length);
  }

  /** The scanner form that ran. */
  @Internal
  public ScannerForm form() {
    return form;
  }

  /** The number of transitions taken, that on the marker included. */
  @Internal
  public int moves() {
    return states.size() - 1;
  }

  /** The state after so many transitions. */
  @Internal
  public int stateAfter(int moves) {
    return states.get(moves);
  }

  /** The marker that ended the lexeme, or NONE. */
  @Internal
  public int marker() {
    return marker;
  }

  /** The text's symbols from one position up to another, or up to its end. */
  @Internal
  public String spell(int start, int end) {
    return Arrays.stream(symbols, start, Math.min(end, symbols.length))
        .mapToObj(EndMarkers::spell)
        .collect(Collectors.joining());
  }

  boolean isWholeText() {
    return accepted() && moves() == symbols.length;
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
