package lexlab.lab;

import static lexlab.Commands.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.testing.Samples;
import lexlab.testing.Warnings;
import org.junit.jupiter.api.Test;

/** Marks of random answers, against models that try every short word and use no lexlab. */
class BruteForceTest {
  private static final List<String> WORDS = Samples.words("abc", 6);

  private final Random random = new Random(6);

  /** Asserts that the mark names the first word that differs, and tells whether there is none. */
  private static boolean agrees(Mark mark, Predicate<String> differs, String what) {
    Optional<String> first = WORDS.stream().filter(differs).findFirst();
    if (first.isPresent()) {
      assertThat(mark.verdict()).as(what).isEqualTo(Mark.Verdict.WRONG);
    }
    mark.counterexample().ifPresent(word -> assertThat(word).as(what).matches(differs));
    if (first.isPresent() && mark.counterexample().isPresent()) {
      assertThat(mark.counterexample().get()).as(what).hasSameSizeAs(first.get());
    }
    return first.isEmpty() && mark.counterexample().isEmpty();
  }

  private String pattern(int depth) {
    if (depth == 0) {
      return "" + "abc".charAt(random.nextInt(3));
    }
    return switch (random.nextInt(5)) {
      case 0 -> "(" + pattern(depth - 1) + "|" + pattern(depth - 1) + ")";
      case 1 -> "(" + pattern(depth - 1) + ")" + "*+?".charAt(random.nextInt(3));
      case 2 -> pattern(depth - 1);
      default -> pattern(depth - 1) + pattern(depth - 1);
    };
  }

  /** A slip of one character, which now and then changes nothing. */
  private String slip(String text) {
    int at = random.nextInt(text.length());
    String kin = "abc".indexOf(text.charAt(at)) >= 0 ? "abc" : "*+?";
    return kin.indexOf(text.charAt(at)) < 0
        ? text
        : text.substring(0, at) + kin.charAt(random.nextInt(3)) + text.substring(at + 1);
  }

  @Test
  void patterns() {
    int right = 0;
    for (int round = 0; round < 300; round++) {
      String solution = pattern(3);
      String answer = slip(solution);
      Mark mark = Tasks.of("pattern", "solution pattern", solution).check(answer);
      Predicate<String> one = Pattern.compile(solution).asMatchPredicate();
      Predicate<String> other = Pattern.compile(answer).asMatchPredicate();
      boolean same = agrees(mark, word -> one.test(word) != other.test(word), answer);
      assertThat(mark.passed()).as(answer + " for " + solution).isEqualTo(same);
      right += same ? 1 : 0;
    }
    assertThat(right).isBetween(50, 250);
  }

  /** A partial DFA over a and b. A row is two targets, or -1, and then 1 if the state is final. */
  private record Machine(List<int[]> rows) {
    int after(int state, String word) {
      for (int i = 0; i < word.length() && state >= 0; i++) {
        state = word.charAt(i) == 'c' ? -1 : rows.get(state)[word.charAt(i) - 'a'];
      }
      return state;
    }

    List<String> accepted(int state) {
      return WORDS.stream()
          .filter(w -> after(state, w) >= 0 && rows.get(after(state, w))[2] == 1)
          .toList();
    }

    String text(String name) {
      StringBuilder text = new StringBuilder("state,a,b\n");
      for (int state = 0; state < rows.size(); state++) {
        int[] row = rows.get(state);
        text.append((state == 0 ? "->" : "") + (row[2] == 1 ? "*" : "") + name + state);
        text.append("," + name + row[0] + "," + name + row[1] + "\n");
      }
      return text.toString().replace(name + "-1", "-");
    }
  }

  private Machine machine(int size) {
    return new Machine(
        Stream.generate(
                () ->
                    new int[] {
                      random.nextInt(-1, size), random.nextInt(-1, size), random.nextInt(2)
                    })
            .limit(size)
            .toList());
  }

  @Test
  void minimalDfas() {
    Set<String> seen = new TreeSet<>();
    for (int round = 0; round < 400; round++) {
      Machine answer = machine(1 + random.nextInt(4));
      Machine solution = round % 4 == 0 ? machine(3) : answer;
      Exercise exercise =
          Warnings.of(() -> Tasks.of("minimal dfa", "solution automaton", solution.text("s")))
              .value();
      Mark mark = exercise.check(answer.text("q"));
      Set<String> mine = Set.copyOf(answer.accepted(0));
      Set<String> right = Set.copyOf(solution.accepted(0));
      if (agrees(mark, word -> mine.contains(word) != right.contains(word), answer.text("q"))) {
        int size = answer.rows.size();
        long reached =
            WORDS.stream().map(w -> answer.after(0, w)).filter(s -> s >= 0).distinct().count();
        long distinct = IntStream.range(0, size).mapToObj(answer::accepted).distinct().count();
        assertThat(mark.passed())
            .as(answer.text("q"))
            .isEqualTo(reached == size && distinct == size);
        Matcher twins = Pattern.compile("states q(\\d) and q(\\d)").matcher(mark.message());
        if (twins.find()) {
          assertThat(answer.accepted(Integer.parseInt(twins.group(1))))
              .isEqualTo(answer.accepted(Integer.parseInt(twins.group(2))));
        }
      }
      seen.add(mark.message().replaceAll("q\\d|\"\\w+\"|ε", "_"));
    }
    assertThat(seen).as("right, accepts, rejects, unreachable and equivalent").hasSize(5);
  }

  /** Cuts a text by the longest match; a piece is its rule's index, or -1, and its text. */
  private static List<Map.Entry<Integer, String>> cut(List<Pattern> rules, String text) {
    List<Map.Entry<Integer, String>> pieces = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      Map.Entry<Integer, String> best = Map.entry(-1, text.substring(at, at + 1));
      for (int end = at + 1; end <= text.length(); end++) {
        for (int rule = rules.size() - 1; rule >= 0; rule--) {
          if (rules.get(rule).matcher(text).region(at, end).matches()) {
            best = Map.entry(rule, text.substring(at, end));
          }
        }
      }
      pieces.add(best);
      at += best.getValue().length();
    }
    return pieces;
  }

  private void twoRules(
      String kind,
      String form,
      String template,
      Function<Map.Entry<Integer, String>, String> piece) {
    int right = 0;
    for (int round = 0; round < 60; round++) {
      List<String> solution = List.of(pattern(0) + pattern(1), pattern(2) + pattern(0));
      List<String> answer = solution.stream().map(this::slip).toList();
      Mark mark =
          Tasks.of(kind, "solution " + form, template.formatted(solution.toArray()))
              .check(template.formatted(answer.toArray()));
      List<Function<String, String>> models = new ArrayList<>();
      for (List<String> patterns : List.of(solution, answer)) {
        List<Pattern> rules = patterns.stream().map(Pattern::compile).toList();
        models.add(text -> cut(rules, text).stream().map(piece).collect(Collectors.joining()));
      }
      String what = answer + " for " + solution;
      boolean same =
          agrees(mark, text -> !models.get(0).apply(text).equals(models.get(1).apply(text)), what);
      assertThat(mark.passed()).as(what).isEqualTo(same);
      right += same ? 1 : 0;
    }
    assertThat(right).isBetween(5, 55);
  }

  @Test
  void lexers() {
    twoRules("lexer", "rules", "A %s\nB %s", Object::toString);
  }

  @Test
  void rewriters() {
    twoRules(
        "rewriting",
        "rewriting",
        "%s -> x\n%s -> <&>",
        piece -> List.of("&", "x", "<&>").get(piece.getKey() + 1).replace("&", piece.getValue()));
  }

  /** With a letter of its own for each position, followpos is the pairs of neighbours in words. */
  @Test
  void followposTables() {
    List<String> words = Samples.words("1234", 7);
    for (int round = 0; round < 60; round++) {
      String pattern = pattern(2);
      int[] positions = {0};
      String numbered =
          Pattern.compile("[abc]").matcher(pattern).replaceAll(letter -> "" + ++positions[0]);
      Map<Integer, Set<Integer>> table = new TreeMap<>();
      for (String word :
          words.stream().filter(Pattern.compile(numbered).asMatchPredicate()).toList()) {
        for (int i = 0; i < word.length(); i++) {
          int next = i + 1 < word.length() ? word.charAt(i + 1) - '0' : positions[0] + 1;
          table.computeIfAbsent(word.charAt(i) - '0', unused -> new TreeSet<>()).add(next);
        }
      }
      Exercise exercise = Tasks.of("followpos", "given pattern", pattern);
      assertThat(exercise.check(table).passed()).as(pattern).isTrue();
      int row = 1 + random.nextInt(positions[0]);
      int flipped = 1 + random.nextInt(positions[0] + 1);
      boolean extra = table.get(row).add(flipped) || !table.get(row).remove(flipped);
      Mark mark = exercise.check(table);
      assertThat(mark.message())
          .startsWith("followpos(" + row + (extra ? ") must not have " : ") lacks ") + flipped);
      mark.counterexample().ifPresent(word -> assertThat(word).matches(pattern));
    }
  }
}
