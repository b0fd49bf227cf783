package lexlab.cpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lexlab.cpp.Machine.Kind;
import lexlab.text.CharSet;
import lexlab.text.IntList;
import lexlab.text.Work;

/**
 * The automaton that {@code walker.h} walks. It reads UTF-8 a byte at a time and never stops: where
 * a lexeme cannot go on, it moves as the start would, into a copy of that state which says "a
 * lexeme began here". The state before that one tells the token. If it is not final, or the bytes
 * were invalid, the matcher takes the lexeme over.
 */
final class ByteMachine {
  private static final int MOST_STATES = 16_000;
  private static final int MOST_MARKED_STATES = 255;
  private static final int REPLACEMENT = 0xFFFD;

  /** What a state says about its last byte. States are numbered in this order. */
  enum Mark {
    TOKEN_START,
    BLANK_START,
    /** Inside a lexeme that is skipped wherever it ends, and that therefore is never listed. */
    BLANK,
    TOKEN
  }

  private record State(int plain, Mark mark) {}

  private final Machine machine;
  private final Trails trails;
  private final Rows rows;

  // The plain automaton over bytes: the states of the rows, then those inside characters.
  private final List<int[]> plainRows = new ArrayList<>();
  private final Map<List<Integer>, Integer> insideCharacters = new HashMap<>();
  private final int invalid;
  private final BitSet blank = new BitSet();

  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  private ByteMachine(Machine machine, Trails trails) {
    this.machine = machine;
    this.trails = trails;
    rows = trails.rows;
    machine.model.nestedComment().ifPresent(nested -> NestedComments.extend(rows, nested));
    invalid = rows.add(0);
  }

  /** Empty if the automaton would be too large. */
  static Optional<ByteMachine> of(Machine machine) {
    if (machine.rows.size() > MOST_STATES || machine.model.rules().size() > Character.MAX_VALUE) {
      return Optional.empty();
    }
    ByteMachine result = new ByteMachine(machine, new Trails(machine));
    if (!result.expand()) {
      return Optional.empty();
    }
    result.findBlanks();
    if (!result.number()) {
      result.blank.clear();
      return result.number() ? Optional.of(result) : Optional.empty();
    }
    return Optional.of(result);
  }

  int size() {
    return states.size();
  }

  /** The state from which any byte starts a lexeme, and ends none. */
  int start() {
    return numberOf(new State(invalid, Mark.BLANK));
  }

  /** The number of states with this mark or an earlier one. */
  int upTo(Mark mark) {
    return (int) states.stream().filter(state -> state.mark.compareTo(mark) <= 0).count();
  }

  /** Every state's target on a byte. */
  int[] column(int b) {
    return states.stream().mapToInt(state -> numberOf(next(state, b))).toArray();
  }

  /** The rule, counted from 1, of a lexeme that ends in the state; 0 if the matcher must look. */
  int rule(int state) {
    int rule = plainRule(states.get(state).plain);
    return machine.kind(rule) == Kind.UNCLOSED_COMMENT ? 0 : rule;
  }

  int run(int number) {
    State state = states.get(number);
    if (state.mark != Mark.TOKEN || state.plain >= rows.size()) {
      return 0;
    }
    return machine.runs.find(rows, state.plain, (from, c) -> 0, 0);
  }

  /** The effect of the character that has just ended. */
  int effect(int state) {
    int plain = states.get(state).plain;
    return plain < rows.size() ? trails.effect(plain) : 0;
  }

  /**
   * The part of a lexeme that ends in the state which a trie gets, if that is all there is to do.
   */
  Optional<Trails.Cut> verbatim(int state) {
    return rule(state) == 0 ? Optional.empty() : trails.verbatim(states.get(state).plain);
  }

  private int numberOf(State state) {
    return numbers.getOrDefault(state, -1);
  }

  private int plainRule(int plain) {
    return plain < rows.size() ? rows.rule(plain) : 0;
  }

  /** Spells each character out in bytes. Returns false if that takes too many states. */
  private boolean expand() {
    Utf8Tree tree = new Utf8Tree(rows.alphabet());
    for (int state = 0; state < rows.size(); state++) {
      plainRows.add(new int[256]);
    }
    int[] nonAscii = rows.alphabet().classesOf(CharSet.range(128, Character.MAX_CODE_POINT));
    Map<List<Integer>, Map<Integer, Integer>> spelled = new HashMap<>();
    for (int state = 0; state < rows.size() && plainRows.size() <= MOST_STATES; state++) {
      Work.check();
      int[] row = rows.row(state);
      Map<Integer, Integer> known =
          spelled.computeIfAbsent(
              Arrays.stream(nonAscii).mapToObj(c -> row[c]).toList(), unused -> new HashMap<>());
      // Invalid bytes read as U+FFFD. If that continues the lexeme, they must not look like its
      // end.
      boolean takesInvalid = rows.next(state, REPLACEMENT) != 0;
      for (int b = 0; b < 256; b++) {
        int target = spell(tree, tree.afterFirst(b), row, known);
        plainRows.get(state)[b] = target == 0 && b >= 128 && takesInvalid ? invalid : target;
      }
    }
    return plainRows.size() <= MOST_STATES;
  }

  /** The plain state for an entry of the tree, where whole characters lead as in {@code row}. */
  private int spell(Utf8Tree tree, int entry, int[] row, Map<Integer, Integer> known) {
    if (!Utf8Tree.isNode(entry)) {
      return entry == Utf8Tree.INVALID ? 0 : row[entry];
    }
    Integer state = known.get(entry);
    if (state == null) {
      List<Integer> targets = new ArrayList<>();
      for (int bits = 0; bits < 64; bits++) {
        targets.add(spell(tree, tree.after(entry, bits), row, known));
      }
      boolean dead = targets.stream().allMatch(target -> target == 0);
      state = dead ? 0 : insideCharacters.computeIfAbsent(targets, this::addInsideCharacter);
      known.put(entry, state);
    }
    return state;
  }

  private int addInsideCharacter(List<Integer> targets) {
    int[] row = new int[256];
    Arrays.setAll(row, b -> b >> 6 == 2 ? targets.get(b & 63) : 0);
    plainRows.add(row);
    return plainRows.size() - 1;
  }

  /** Finds the states from which every lexeme is skipped, wherever it ends. */
  private void findBlanks() {
    List<IntList> sources = new ArrayList<>();
    plainRows.forEach(unused -> sources.add(new IntList()));
    IntList spoilt = new IntList();
    for (int state = 1; state < plainRows.size(); state++) {
      if (machine.kind(plainRule(state)) != Kind.SKIPPED) {
        spoilt.add(state);
        continue;
      }
      blank.set(state);
      for (int target : plainRows.get(state)) {
        sources.get(target).add(state);
      }
    }
    while (!spoilt.isEmpty()) {
      for (int source : sources.get(spoilt.pop()).toArray()) {
        if (blank.get(source)) {
          blank.clear(source);
          spoilt.add(source);
        }
      }
    }
  }

  private State next(State state, int b) {
    int target = plainRows.get(state.plain)[b];
    if (target != 0) {
      boolean inBlank = state.mark == Mark.BLANK_START || state.mark == Mark.BLANK;
      return new State(target, inBlank ? Mark.BLANK : Mark.TOKEN);
    }
    int first = plainRows.get(0)[b] == 0 ? invalid : plainRows.get(0)[b];
    return new State(first, blank.get(first) ? Mark.BLANK_START : Mark.TOKEN_START);
  }

  /** Numbers the states that can be reached. Returns false if too many of them are marked. */
  private boolean number() {
    states.clear();
    states.add(new State(invalid, Mark.BLANK));
    Set<State> seen = new HashSet<>(states);
    for (int i = 0; i < states.size(); i++) {
      for (int b = 0; b < 256; b++) {
        State target = next(states.get(i), b);
        if (seen.add(target)) {
          states.add(target);
        }
      }
    }
    states.sort(Comparator.comparing(State::mark));
    numbers.clear();
    states.forEach(state -> numbers.put(state, numbers.size()));
    return upTo(Mark.BLANK) <= MOST_MARKED_STATES;
  }
}
