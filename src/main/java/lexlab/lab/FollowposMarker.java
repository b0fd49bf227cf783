package lexlab.lab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.regex.Followpos;
import lexlab.regex.Regex;
import lexlab.view.Block;
import lexlab.view.Phrases;
import lexlab.view.Symbols;
import lexlab.view.Table;
import org.jspecify.annotations.Nullable;

/** Marks a followpos table against the one that the direct construction computes. */
final class FollowposMarker {
  /** The row of position p is at p - 1. The last is that of #. */
  private final List<Followpos.Follows> rows = new ArrayList<>();

  private int[] firstpos = {};

  FollowposMarker(Regex regex) {
    new Followpos.Direct(regex.tree())
        .replay(
            step -> {
              if (step instanceof Followpos.Follows row) {
                rows.add(row);
              } else if (step instanceof Followpos.Annotated node) {
                // The root comes last.
                firstpos = node.firstpos().toArray();
              }
            });
  }

  /** The positions and their symbols, as the task shows them. */
  Block positions() {
    Table.Builder table = Table.with("position");
    List<Object> symbols = new ArrayList<>(List.of("symbol"));
    for (int position = 1; position <= rows.size(); position++) {
      table.right(Integer.toString(position));
      symbols.add(symbol(position));
    }
    return table.add(symbols.toArray()).build();
  }

  Mark mark(FollowposTable table) {
    Mark mark = mark(table.rows());
    Map<Integer, FollowposTable.Row> other = new TreeMap<>(table.rows());
    // Where the pattern's symbols are digits, a column of them looks like the start of the sets.
    other.replaceAll((position, row) -> row.bare() ? row.withFirstAsSymbol() : row);
    boolean fits =
        other.entrySet().stream().allMatch(row -> misfit(row.getKey(), row.getValue()).isEmpty());
    return !mark.passed() && fits ? mark(other) : mark;
  }

  /** What shows that a row numbers the positions in another way. */
  private Optional<String> misfit(int position, FollowposTable.Row row) {
    if (position < 1 || position > rows.size()) {
      return Optional.of(
          "there is no position " + position + ": they run from 1 to " + rows.size() + ".");
    }
    String symbol = symbol(position);
    boolean digit = row.symbol().matches("[0-9]+");
    boolean comparable = digit || (symbol.length() == 1 && row.symbol().length() == 1);
    return comparable && !symbol.equals(row.symbol())
        ? Optional.of("position " + position + " is " + symbol + ", not " + row.symbol() + ".")
        : Optional.empty();
  }

  private Mark mark(Map<Integer, FollowposTable.Row> table) {
    for (Map.Entry<Integer, FollowposTable.Row> row : table.entrySet()) {
      Optional<String> misfit = misfit(row.getKey(), row.getValue());
      if (misfit.isPresent()) {
        return Mark.wrong(misfit.get());
      }
    }
    List<Mark> faults = new ArrayList<>();
    for (int position = 1; position <= rows.size(); position++) {
      fault(position, table.get(position)).ifPresent(faults::add);
    }
    if (faults.isEmpty()) {
      return Mark.right("every position has its followers.");
    }
    int more = faults.size() - 1;
    String note = Phrases.count(more, "other row") + (more == 1 ? " is" : " are") + " wrong too.";
    return faults.get(0).noting(more == 0 ? List.of() : List.of(note));
  }

  private Optional<Mark> fault(int position, FollowposTable.@Nullable Row row) {
    List<Integer> right = IntStream.of(follows(position)).boxed().toList();
    if (row == null) {
      return right.isEmpty()
          ? Optional.empty()
          : Optional.of(Mark.wrong("position ", position, " has no row."));
    }
    String name = "followpos(" + position + ")";
    for (int follower : row.follows()) {
      if (!right.contains(follower)) {
        return Optional.of(
            Mark.wrong(
                name + " must not have " + follower + ": in no word does position " + follower,
                " come right after position " + position + "."));
      }
    }
    return right.stream()
        .filter(follower -> !row.follows().contains(follower))
        .findFirst()
        .map(follower -> lacking(name, position, follower));
  }

  /** Shows a shortest word in which the follower comes right after the position. */
  private Mark lacking(String name, int position, int follower) {
    List<Integer> before = path(firstpos, position);
    List<Integer> after = path(new int[] {follower}, rows.size());
    if (before.isEmpty() || after.isEmpty()) {
      return Mark.wrong(name, " lacks ", follower, ".");
    }
    List<Integer> path = Stream.concat(before.stream(), after.stream()).toList();
    String word =
        path.subList(0, path.size() - 1).stream()
            .map(at -> Character.toString(rows.get(at - 1).leaf().chars().sample()))
            .collect(Collectors.joining());
    String through = path.stream().map(String::valueOf).collect(Collectors.joining(" "));
    return Mark.wrong(
            name + " lacks " + follower + ": ",
            Phrases.word(word),
            " goes through the positions " + through + ".")
        .on(word);
  }

  /** A shortest way from one of some positions to another; empty if ∅ stands in between. */
  private List<Integer> path(int[] starts, int goal) {
    Map<Integer, Integer> parents = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    for (int start : starts) {
      parents.put(start, 0);
      queue.add(start);
    }
    while (!queue.isEmpty()) {
      int at = queue.remove();
      for (int next : follows(at)) {
        if (parents.putIfAbsent(next, at) == null) {
          queue.add(next);
        }
      }
    }
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = goal; parents.containsKey(at); at = parents.getOrDefault(at, 0)) {
      path.push(at);
    }
    return List.copyOf(path);
  }

  private int[] follows(int position) {
    return rows.get(position - 1).followpos().toArray();
  }

  private String symbol(int position) {
    return position == rows.size() ? "#" : Symbols.column(rows.get(position - 1).leaf().chars());
  }
}
