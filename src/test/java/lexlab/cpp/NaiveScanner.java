package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The longest match, done the slow way: every rule is tried at every lexeme, and then the winner's
 * actions are listed. It writes the lines that {@code differential.h} writes for the real scanner.
 */
final class NaiveScanner {
  enum Kind {
    SKIPPED,
    PLAIN,
    VALUED,
    STRING,
    IDENTIFIER
  }

  /** {@code first} and {@code last} are what the section's own actions add to the trace. */
  record Rule(Kind kind, String code, Expression expression, String first, String last) {}

  record Comment(String open, String close, boolean nested) {}

  /** Code points, with U+FFFD for each invalid sequence. */
  record Decoded(int[] text, BitSet invalid) {}

  /** In a rule's {@code last}: the action notes the size of the buffer, or the line. */
  static final String BUFFER_SIZE = "#";

  static final String LINE = "@";

  private final List<Rule> rules;
  private final List<Comment> comments;
  private final int[] text;
  private final BitSet invalid;
  private final List<String> lines = new ArrayList<>();
  private final List<int[]> places = new ArrayList<>();
  private final Map<List<Integer>, Integer> identifiers = new HashMap<>();
  private final Map<List<Integer>, Integer> strings = new HashMap<>();

  private NaiveScanner(List<Rule> rules, List<Comment> comments, Decoded decoded) {
    this.rules = rules;
    this.comments = comments;
    text = decoded.text;
    invalid = decoded.invalid;
    places.add(new int[] {1, 1});
    for (int c : text) {
      int[] last = places.get(places.size() - 1);
      places.add(c == '\n' ? new int[] {last[0] + 1, 1} : new int[] {last[0], last[1] + 1});
    }
  }

  static List<String> scan(List<Rule> rules, List<Comment> comments, byte[] bytes) {
    NaiveScanner scanner = new NaiveScanner(rules, comments, decode(bytes));
    for (int at = 0; at < scanner.text.length; ) {
      at = scanner.lexeme(at);
    }
    return scanner.lines;
  }

  /** Takes the longest stretch that some valid character starts with, or else one byte. */
  static Decoded decode(byte[] bytes) {
    IntStream.Builder text = IntStream.builder();
    BitSet invalid = new BitSet();
    int count = 0;
    for (int at = 0, size; at < bytes.length; at += size) {
      size = 1;
      while (bytes[at] < 0 && at + size < bytes.length && startsCharacter(bytes, at, size + 1)) {
        size++;
      }
      int c = new String(bytes, at, size, UTF_8).codePointAt(0);
      if (at > 0 || c != 0xFEFF) {
        byte[] again = Character.toString(c).getBytes(UTF_8);
        invalid.set(count++, !Arrays.equals(again, 0, again.length, bytes, at, at + size));
        text.add(c);
      }
    }
    return new Decoded(text.build().toArray(), invalid);
  }

  private static boolean startsCharacter(byte[] bytes, int at, int size) {
    for (int length = size; length <= 4; length++) {
      byte[] padded = Arrays.copyOf(Arrays.copyOfRange(bytes, at, at + size), length);
      Arrays.fill(padded, size, length, (byte) 0x80);
      String decoded = new String(padded, UTF_8);
      if (decoded.codePoints().count() == 1 && Arrays.equals(decoded.getBytes(UTF_8), padded)) {
        return true;
      }
    }
    return false;
  }

  private int lexeme(int start) {
    Rule winner = null;
    int end = start;
    boolean unclosed = false;
    for (Comment comment : comments) {
      if (has(comment.open, start)) {
        int closed = close(comment, start);
        unclosed = closed < 0;
        end = unclosed ? text.length : closed;
      }
    }
    for (Rule rule : rules) {
      int reach = rule.expression.longest(text, start);
      if (reach > end) {
        winner = rule;
        end = reach;
      }
    }
    if (end == start) {
      boolean quote =
          rules.stream()
              .anyMatch(r -> r.kind == Kind.STRING && r.expression.step(0, text[start]) != 0);
      error(invalid.get(start) ? 3 : quote ? 1 : 0, start);
      return token("UNKNOWN", start, start + 1, "");
    }
    if (unclosed) {
      error(2, start);
    }
    invalid.get(start, end).stream().forEach(offset -> error(3, start + offset));
    if (unclosed) {
      return token("UNKNOWN", start, end, "");
    }
    return winner == null || winner.kind == Kind.SKIPPED
        ? end
        : token(winner.code, start, end, act(winner, start, end));
  }

  private String act(Rule rule, int start, int end) {
    StringBuilder trace = new StringBuilder(rule.first);
    List<Integer> buffer = new ArrayList<>();
    long positions = 0;
    for (int i = start; i < end; i++) {
      positions = rule.expression.step(positions, text[i]);
      String action = rule.expression.action(positions);
      if (action.equals("write")) {
        buffer.add(text[i]);
      } else if (action.equals("put")) {
        buffer.add((int) '!');
      } else if (!action.isEmpty()) {
        trace.append(action).append(text[i]);
      }
    }
    if (rule.kind == Kind.IDENTIFIER && !rule.expression.has("write")) {
      buffer = Arrays.stream(text, start, end).boxed().toList();
    }
    trace.append(
        rule.last.replace(BUFFER_SIZE, "" + buffer.size()).replace(LINE, "" + places.get(end)[0]));
    if (rule.kind == Kind.STRING || rule.kind == Kind.IDENTIFIER) {
      int index = insert(rule.kind == Kind.STRING ? strings : identifiers, buffer);
      String symbols = buffer.stream().map(c -> "," + c).collect(Collectors.joining());
      trace.append(index == 0 ? "" : (rule.kind == Kind.STRING ? " s" : " i") + index + symbols);
    }
    return trace.toString();
  }

  /** A trie as a map from a node and a label to the child. */
  private static int insert(Map<List<Integer>, Integer> trie, List<Integer> word) {
    int node = 0;
    for (int label : word) {
      trie.putIfAbsent(List.of(node, label), trie.size() + 1);
      node = trie.get(List.of(node, label));
    }
    return node;
  }

  private int close(Comment comment, int start) {
    int at = start + size(comment.open);
    for (int depth = 1; depth > 0; ) {
      if (at == text.length) {
        return -1;
      } else if (has(comment.close, at)) {
        at += size(comment.close);
        depth--;
      } else if (comment.nested && has(comment.open, at)) {
        at += size(comment.open);
        depth++;
      } else {
        at++;
      }
    }
    return at;
  }

  private static int size(String word) {
    return word.codePointCount(0, word.length());
  }

  private boolean has(String word, int at) {
    return at + size(word) <= text.length && new String(text, at, size(word)).equals(word);
  }

  private void error(int kind, int at) {
    lines.add("error " + kind + " " + place(at));
  }

  private int token(String code, int start, int end, String values) {
    lines.add(code + " " + start + "-" + end + " " + place(start) + " " + values);
    return end;
  }

  private String place(int at) {
    return places.get(at)[0] + ":" + places.get(at)[1];
  }
}
