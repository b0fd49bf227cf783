package lexlab.transducer;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import lexlab.text.CharSet;

/** Random transducers, and the thesis's definitions written out with no thought for speed. */
final class Models {
  private static final List<String> SETS = List.of("a", "a", "b", "b", "c", "ab", "bc", "abc");

  /** An occurrence, by the lengths of u and of uv. */
  record Span(int start, int end) {}

  private Models() {}

  /** A transducer over a, b and c. What reads nothing leads upward, so outputs are finite. */
  static Transducer transducer(Random random, int mostStates) {
    Transducer.Builder t = new Transducer.Builder();
    int states = 1 + random.nextInt(mostStates);
    for (int state = 0; state < states; state++) {
      t.addState();
      if (state == 0 || random.nextInt(6) == 0) {
        t.addStart(state);
      }
      if (state == states - 1 || random.nextInt(3) == 0) {
        t.addFinal(state);
      }
    }
    for (int edges = states + random.nextInt(states + 2); edges > 0; edges--) {
      int from = random.nextInt(states);
      int to = random.nextInt(states);
      t.addTransition(from, label(random, from < to), to);
    }
    return t.build();
  }

  private static Label label(Random random, boolean mayReadNothing) {
    List<CharSet> input = new ArrayList<>();
    int length = mayReadNothing && random.nextInt(3) == 0 ? 0 : random.nextInt(8) == 0 ? 2 : 1;
    while (input.size() < length) {
      input.add(CharSet.of(SETS.get(random.nextInt(SETS.size()))));
    }
    List<CharSet> output = new ArrayList<>();
    for (int more = random.nextInt(5) / 2; more > 0; more--) {
      output.add(random.nextInt(25) == 0 ? CharSet.of("ab") : CharSet.of('a' + random.nextInt(2)));
    }
    if (length != 1 || random.nextInt(3) > 0) {
      return new Label(input, output, Label.NO_COPY);
    }
    int copy = random.nextInt(output.size() + 1);
    output.add(copy, input.get(0));
    return new Label(input, output, copy);
  }

  /** The outputs of all successful paths, by definition 2.10. */
  static SortedSet<String> outputs(Transducer t, String input) {
    SortedSet<String> outputs = new TreeSet<>();
    for (int start : t.starts()) {
      outputs.addAll(outputs(t, start, input));
    }
    return outputs;
  }

  private static Set<String> outputs(Transducer t, int state, String rest) {
    Set<String> outputs = new TreeSet<>();
    if (rest.isEmpty() && t.isFinal(state)) {
      outputs.add("");
    }
    for (Transducer.Transition move : t.transitions(state)) {
      List<CharSet> input = move.label().input();
      boolean reads = input.size() <= rest.length();
      for (int i = 0; reads && i < input.size(); i++) {
        reads = input.get(i).contains(rest.charAt(i));
      }
      if (reads) {
        Set<String> tails = outputs(t, move.to(), rest.substring(input.size()));
        outputs.addAll(join(written(move.label(), rest), tails));
      }
    }
    return outputs;
  }

  private static Set<String> written(Label label, String rest) {
    Set<String> words = Set.of("");
    for (int i = 0; i < label.output().size(); i++) {
      Set<String> symbols = new TreeSet<>();
      for (String symbol : List.of("a", "b", "c")) {
        boolean inSet = label.output().get(i).contains(symbol.charAt(0));
        if (i == label.copy() ? rest.startsWith(symbol) : inSet) {
          symbols.add(symbol);
        }
      }
      words = join(words, symbols);
    }
    return words;
  }

  static SortedSet<String> join(Set<String> heads, Set<String> tails) {
    SortedSet<String> joined = new TreeSet<>();
    heads.forEach(head -> tails.forEach(tail -> joined.add(head + tail)));
    return joined;
  }

  static List<Span> occurrences(Predicate<String> domain, String text) {
    List<Span> all = new ArrayList<>();
    for (int start = 0; start <= text.length(); start++) {
      for (int end = start; end <= text.length(); end++) {
        if (domain.test(text.substring(start, end))) {
          all.add(new Span(start, end));
        }
      }
    }
    return all;
  }

  /** Definition 3.5. */
  static List<Span> after(List<Span> a, List<Span> b) {
    return a.stream()
        .filter(x -> b.stream().allMatch(y -> y.end <= x.start && y.start < x.start))
        .toList();
  }

  static List<Span> left(List<Span> a) {
    return a.stream().filter(x -> a.stream().allMatch(y -> x.start <= y.start)).toList();
  }

  static List<Span> longest(List<Span> a) {
    return a.stream()
        .filter(x -> a.stream().allMatch(y -> x.start != y.start || y.end <= x.end))
        .toList();
  }

  /** Definition 3.6. */
  static List<Span> lml(List<Span> all) {
    List<Span> chosen = new ArrayList<>();
    boolean grew = true;
    while (grew) {
      grew = chosen.addAll(longest(left(after(all, chosen))));
    }
    return chosen;
  }

  /** Definition 3.7. */
  static SortedSet<String> leftmostLongest(Function<String, Set<String>> rule, String text) {
    Set<String> outputs = Set.of("");
    int at = 0;
    for (Span span : lml(occurrences(word -> !rule.apply(word).isEmpty(), text))) {
      outputs = join(outputs, Set.of(text.substring(at, span.start)));
      outputs = join(outputs, rule.apply(text.substring(span.start, span.end)));
      at = span.end;
    }
    return join(outputs, Set.of(text.substring(at)));
  }

  /** Definition 3.13, for a rule that does not take the empty word. */
  static SortedSet<String> obligatory(Function<String, Set<String>> rule, String text) {
    Predicate<String> domain = word -> !rule.apply(word).isEmpty();
    SortedSet<String> outputs = new TreeSet<>();
    List<Span> all = occurrences(domain, text);
    if (all.isEmpty()) {
      outputs.add(text);
    }
    for (Span first : all) {
      String gap = text.substring(0, first.start);
      if (occurrences(domain, gap).isEmpty()) {
        Set<String> heads = join(Set.of(gap), rule.apply(text.substring(first.start, first.end)));
        outputs.addAll(join(heads, obligatory(rule, text.substring(first.end))));
      }
    }
    return outputs;
  }

  static String text(Random random, String letters, int longest) {
    StringBuilder text = new StringBuilder();
    int[] symbols = letters.codePoints().toArray();
    for (int length = random.nextInt(longest + 1); length > 0; length--) {
      text.appendCodePoint(symbols[random.nextInt(symbols.length)]);
    }
    return text.toString();
  }
}
