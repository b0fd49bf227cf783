package lexlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Nfa;
import lexlab.automata.Transition;
import lexlab.testing.Warnings;
import lexlab.text.CharSet;
import lexlab.text.EndMarkers;
import lexlab.text.Escapes;
import lexlab.text.TextFiles;

/** Awkward automata, and the way through a file's bytes without the disk. */
final class Values {
  static final List<String> NAMES =
      List.of(
          "<b>",
          "\"",
          "\\",
          "%",
          "=1+1",
          "q0",
          "q1",
          "A",
          "B",
          "0",
          "1",
          "-1",
          "#",
          "∅",
          "-",
          "",
          " ",
          "two words",
          "{A}",
          "{A,B}",
          "{B,A}",
          "(A,B)",
          "a,b",
          "*",
          "q*",
          "→",
          "->x",
          "start",
          "final",
          "state",
          "let",
          "ε",
          "A'",
          "'A'",
          "q₀",
          "а",
          "007",
          "a|b",
          "`",
          "**x**",
          "$x$",
          "&amp;",
          "\n",
          "\0",
          "😀",
          "\uD800",
          "//",
          "{}",
          "@SUM(A1)",
          "+1",
          "a;b",
          "“x”",
          "DFA");

  private static final String SIGNS = "ab0 ,;'\"\\{}[]()|*->#=+`$_<&:./\t\n\u00A0→ελ∅…—δ─я界";

  private Values() {}

  /** An automaton whose names and symbols are the signs of all the formats. */
  static Automaton awkward(Random random) {
    Set<String> distinct = new LinkedHashSet<>();
    for (int count = 1 + random.nextInt(5); distinct.size() < count; ) {
      StringBuilder made = new StringBuilder();
      random
          .ints(1 + random.nextInt(4), 0, SIGNS.length())
          .forEach(i -> made.append(SIGNS.charAt(i)));
      distinct.add(
          random.nextBoolean() ? NAMES.get(random.nextInt(NAMES.size())) : made.toString());
    }
    List<String> names = List.copyOf(distinct);
    Nfa.Builder nfa = new Nfa.Builder().names(names::get);
    nfa.addStates(names.size());
    for (int edges = random.nextInt(6); edges > 0; edges--) {
      int from = random.nextInt(names.size());
      int to = random.nextInt(names.size());
      if (random.nextInt(8) == 0) {
        nfa.addEpsilon(from, to);
      } else {
        nfa.addEdge(from, symbols(random), to);
      }
    }
    Nfa built =
        nfa.addStart(random.nextInt(names.size())).setFinal(random.nextInt(names.size())).build();
    return built.isDeterministic() && random.nextBoolean() ? Dfa.of(built) : built;
  }

  private static CharSet symbols(Random random) {
    CharSet one = CharSet.of(SIGNS.charAt(random.nextInt(SIGNS.length())));
    return switch (random.nextInt(12)) {
      case 0 -> one.complement();
      case 1, 2 -> one.union(symbols(random));
      case 3 -> CharSet.range(one.first(), one.first() + random.nextInt(9));
      case 4 -> CharSet.of(EndMarkers.symbol(1 + random.nextInt(3)));
      default -> one;
    };
  }

  /** The states with their marks, and the transitions, in an order that the names alone fix. */
  static List<String> facts(Automaton automaton) {
    Set<String> facts = new TreeSet<>();
    for (int state = 0; state < automaton.stateCount(); state++) {
      String name = shown(automaton.name(state));
      facts.add(
          (automaton.isStart(state) ? ">" : "") + (automaton.isFinal(state) ? "*" : "") + name);
      for (Transition move : automaton.transitionsFrom(state)) {
        String label = move.isEpsilon() ? "ε" : move.symbols().toString();
        facts.add(name + " " + label + " " + shown(automaton.name(move.to())));
      }
    }
    return new ArrayList<>(facts);
  }

  private static String shown(String name) {
    return name.matches("\\w+") ? name : Escapes.word(name);
  }

  static String text(Object value, String extension) {
    return Warnings.of(() -> Saving.text(value, Format.ofName(extension).orElseThrow())).value();
  }

  static Object read(String text, String extension) {
    return Formats.read(TextFiles.decode("x" + extension, text.getBytes(UTF_8)));
  }

  static Object readQuietly(String text, String extension) {
    return Warnings.of(() -> read(text, extension)).value();
  }

  static Object throughFile(Object value, String extension) {
    return readQuietly(text(value, extension), extension);
  }
}
