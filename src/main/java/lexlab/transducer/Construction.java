package lexlab.transducer;

import lexlab.automata.Dfa;
import lexlab.text.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a bimachine, with what its states stand for. Both automata have one alphabet, start
 * in state 0, and have final states only. ψ is computed when asked for, since its table would be as
 * large as the product of the two.
 */
@Internal
public abstract sealed class Construction permits GeneralConstruction, DirectConstruction {
  static final String LEFT = "the bimachine's left automaton";
  static final String RIGHT = "the bimachine's right automaton";

  Construction() {}

  abstract Dfa left();

  abstract Dfa right();

  /** ψ, in which {@link Arcs#COPY} is the symbol read; null where it is undefined. */
  abstract int @Nullable [] output(int left, int symbolClass, int right);

  /** The output for the empty text, which ψ cannot give; null if there is none. */
  abstract int @Nullable [] emptyTextOutput();
}
