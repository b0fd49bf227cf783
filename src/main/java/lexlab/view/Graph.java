package lexlab.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexlab.text.Internal;

/** A state diagram, without coordinates. At most one edge leads from one node to another. */
@Internal
public record Graph(String title, List<Node> nodes, List<Edge> edges) implements Diagram {
  /** The most nodes that are drawn. Do not build a larger graph only to show it. */
  public static final int MAX_NODES = 150;

  /** The most edges that are drawn. */
  public static final int MAX_EDGES = 500;

  /** A state. The note, or "", is a second and smaller line: a subset, or a token type. */
  public record Node(String label, String note, boolean start, boolean accepting) {}

  /** An arrow, with the labels of all the transitions that it stands for. */
  public record Edge(int from, int to, List<String> labels) {
    String label() {
      return String.join(", ", labels);
    }
  }

  /** Tells whether the graph is small enough for a picture of it to be of use. */
  public boolean drawable() {
    return nodes.size() <= MAX_NODES && edges.size() <= MAX_EDGES;
  }

  /** Returns the number of the edge between two nodes, or -1. */
  public int edge(int from, int to) {
    for (int i = 0; i < edges.size(); i++) {
      if (edges.get(i).from == from && edges.get(i).to == to) {
        return i;
      }
    }
    return -1;
  }

  /** Collects nodes and edges, and merges parallel edges. */
  public static final class Builder {
    private record Ends(int from, int to) {}

    private final String title;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Ends> ends = new ArrayList<>();
    private final List<Set<String>> labels = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();

    public Builder(String title) {
      this.title = title;
    }

    /** Adds a node and returns its number. Numbers count from 0. */
    public int node(String label, String note, boolean start, boolean accepting) {
      nodes.add(new Node(label, note, start, accepting));
      return nodes.size() - 1;
    }

    /** Adds a transition and returns the number of the edge that shows it. */
    public int edge(int from, int to, String label) {
      Integer known = numbers.putIfAbsent((long) from * Integer.MAX_VALUE + to, ends.size());
      int number = known == null ? ends.size() : known;
      if (known == null) {
        ends.add(new Ends(from, to));
        labels.add(new LinkedHashSet<>());
      }
      labels.get(number).add(label);
      return number;
    }

    public Graph build() {
      List<Edge> edges = new ArrayList<>();
      for (int i = 0; i < ends.size(); i++) {
        edges.add(new Edge(ends.get(i).from(), ends.get(i).to(), List.copyOf(labels.get(i))));
      }
      return new Graph(title, List.copyOf(nodes), List.copyOf(edges));
    }
  }
}
