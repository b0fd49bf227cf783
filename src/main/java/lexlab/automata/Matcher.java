package lexlab.automata;

import static lexlab.automata.Automaton.NONE;

import java.util.concurrent.atomic.AtomicReference;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Membership in an NFA's language at a DFA's speed and in bounded memory. As in RE2, it builds the
 * DFA states that the words reach, and starts afresh when they fill the cache.
 */
final class Matcher {
  /** In {@code int}s. */
  private static final int CACHE = 1 << 21;

  private final Nfa nfa;

  /** Taken while in use, so that threads share nothing and a failure leaves nothing half-built. */
  private final AtomicReference<@Nullable LazyDfa> idle = new AtomicReference<>();

  Matcher(Nfa nfa) {
    this.nfa = nfa;
  }

  boolean accepts(String word) {
    Alphabet alphabet = nfa.alphabet();
    LazyDfa cached = idle.getAndSet(null);
    LazyDfa dfa = cached != null ? cached : new LazyDfa(nfa, alphabet);
    int[] direct = alphabet.directTableFor(word);
    int state = dfa.start();
    int at = 0;
    while (at < word.length() && state != NONE) {
      Work.check();
      // The inner loop takes the common case only, so that it compiles to a few instructions.
      int[] table = dfa.table();
      int end = (int) Math.min(word.length(), (long) at + Dfa.STRIDE);
      for (; at < end; at++) {
        char c = word.charAt(at);
        if (c >= direct.length || direct[c] == NONE || table[state + direct[c]] < 0) {
          break;
        }
        state = table[state + direct[c]];
      }
      if (at < end) {
        if (dfa.footprint() > CACHE) {
          state = dfa.keepOnly(state);
        }
        int codePoint = word.codePointAt(at);
        at += Character.charCount(codePoint);
        int symbolClass = alphabet.classOf(codePoint);
        state = symbolClass == NONE ? NONE : dfa.next(state, symbolClass);
      }
    }
    boolean accepted = dfa.isFinal(state);
    idle.set(dfa);
    return accepted;
  }
}
