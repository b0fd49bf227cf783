package lexlab.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexlab.lexer.Mistakes;
import lexlab.regex.Node;
import lexlab.spec.Description.Section;
import lexlab.spec.Expression.Use;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Limit;
import lexlab.text.LimitException;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * Myauka's notation for expressions: the braces of a section in, an {@link Expression} out. After a
 * mistake it reads on as if the likeliest thing had been written.
 */
final class ExpressionParser {
  private static final Pattern CLASS = Pattern.compile("\\[:(\\p{L}++)(:\\]|:|\\]|)");
  private static final Pattern RANGE = Pattern.compile("\\[(\\^.|[\\p{L}\\d]-[\\p{L}\\d])");

  /** An open parenthesis: its finished alternatives, then a row and that row's last operand. */
  private static final class Group {
    final int open;
    final int firstLeaf;
    final List<Node> alternatives = new ArrayList<>();
    final List<Node> row = new ArrayList<>();
    int firstLeafOfLast;
    int lastBar = -1;

    Group(int open, int firstLeaf) {
      this.open = open;
      this.firstLeaf = firstLeaf;
    }
  }

  private final Source source;
  private final String text;
  private final Mistakes mistakes;
  private final Actions actions;
  private final Section section;
  private final List<Node> leaves = new ArrayList<>();
  private final Map<Node, Use> uses = new HashMap<>();
  private final Deque<Group> groups = new ArrayDeque<>();
  private @Nullable Use justUsed;
  private int at;
  private int end;

  private ExpressionParser(Source source, Mistakes mistakes, Actions actions, Section section) {
    this.source = source;
    this.text = source.text();
    this.mistakes = mistakes;
    this.actions = actions;
    this.section = section;
  }

  /** Of several expressions, the first is an identifier's start and the others are its bodies. */
  static Expression parse(Source source, Mistakes mistakes, Actions actions, Section section) {
    ExpressionParser parser = new ExpressionParser(source, mistakes, actions, section);
    List<Node> trees = section.expressions.stream().map(parser::braces).toList();
    Node tree = trees.isEmpty() ? Node.EMPTY : trees.get(0);
    if (trees.size() > 1) {
      Node body = Node.union(trees.subList(1, trees.size()));
      tree = Node.concat(tree, Node.repeat(body, 0, Node.UNBOUNDED));
    }
    String written = section.expressions.stream().map(Word::value).collect(Collectors.joining(" "));
    return new Expression(tree, parser.uses, written.replaceAll("\\s+", " "));
  }

  private Node braces(Word braces) {
    at = braces.start() + 1;
    end = braces.end() - 1;
    groups.push(new Group(braces.start(), leaves.size()));
    while (at < end) {
      Work.tick("symbols parsed", at);
      int from = at;
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (!Words.isBlank(c)) {
        item(c, from);
      }
    }
    while (groups.size() > 1) {
      needsBackslash(groups.element().open, "this ( is never closed");
      close();
    }
    return finish(groups.pop());
  }

  private void item(int c, int from) {
    Use before = justUsed;
    justUsed = null;
    switch (Pasted.plain(c)) {
      case '(' -> open(from);
      case ')' -> {
        if (groups.size() > 1) {
          close();
        } else {
          asItself(from, "this ) closes nothing");
        }
      }
      case '|' -> bar(from);
      case '*' -> repeat(from, 0, Node.UNBOUNDED);
      case '+' -> repeat(from, 1, Node.UNBOUNDED);
      case '?' -> repeat(from, 0, 1);
      case '$' -> action(from, before);
      case '\\' -> leaf(escape(from));
      case '[' -> bracket(from);
      case '{' -> asItself(from, "an expression cannot hold a bare {");
      default -> leaf(symbol(c, from));
    }
  }

  private void open(int from) {
    if (groups.size() > Limit.NESTING.get()) {
      throw new LimitException(Limit.NESTING.exceeded("the expression").at(source, from, at));
    }
    groups.push(new Group(from, leaves.size()));
  }

  private void close() {
    Group inner = groups.pop();
    operand(finish(inner), inner.firstLeaf);
  }

  private Node finish(Group group) {
    if (group.row.isEmpty() && group.lastBar >= 0) {
      needsBackslash(group.lastBar, "there is nothing after this |");
    } else if (group.row.isEmpty() && (groups.isEmpty() || text.charAt(at - 1) == ')')) {
      String hint = groups.isEmpty() ? "" : "write \\(\\) for the characters themselves";
      mistakes.add(source.error(group.open, group.open + 1, "this is empty").withHint(hint));
    }
    group.alternatives.add(Node.concat(group.row));
    return Node.union(group.alternatives);
  }

  private void bar(int from) {
    Group group = groups.element();
    if (group.row.isEmpty()) {
      asItself(from, "there is nothing before this |");
      return;
    }
    group.alternatives.add(Node.concat(group.row));
    group.row.clear();
    group.lastBar = from;
  }

  private void repeat(int from, int min, int max) {
    List<Node> row = groups.element().row;
    if (row.isEmpty()) {
      asItself(from, "there is nothing before this " + text.charAt(from) + " to repeat");
    } else {
      row.add(Node.repeat(row.remove(row.size() - 1), min, max));
    }
  }

  /** After a group, an action replaces those inside. */
  private void action(int from, @Nullable Use before) {
    int nameEnd = Words.nameEnd(text, at);
    Group group = groups.element();
    if (nameEnd == at || Character.isDigit(text.charAt(at))) {
      asItself(from, "this $ has no action's name after it");
      return;
    }
    if (group.row.isEmpty()) {
      asItself(from, "an action comes after the character that runs it");
      return;
    }
    Word name = new Word(Word.Kind.NAME, text.substring(at, nameEnd), at, nameEnd);
    at = nameEnd;
    if (before != null) {
      mistakes.add(
          source
              .error(before.start(), at, "a character runs one action at most")
              .withHint("declare one action that does both"));
    }
    justUsed = new Use(actions.resolve(section.directive, name), from, at);
    for (Node leaf : leaves.subList(group.firstLeafOfLast, leaves.size())) {
      uses.put(leaf, justUsed);
    }
  }

  private CharSet escape(int from) {
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    int control = "nrt".indexOf(c);
    if (control < 0 && c < 0x80 && Character.isLetterOrDigit(c)) {
      String other = c == 'd' ? ", or [:digits:] for a digit" : "";
      mistakes.add(
          source
              .error(from, at, "there is no escape " + text.substring(from, at))
              .withHint("write \\\\ for a backslash" + other));
    }
    return CharSet.of(control >= 0 ? "\n\r\t".charAt(control) : c == '\u00A0' ? ' ' : c);
  }

  private void bracket(int from) {
    Matcher named = CLASS.matcher(text).region(from, end);
    int close = text.startsWith("^", at) ? complementEnd(at + 1) : -1;
    if (close >= 0) {
      complement(close);
    } else if (named.lookingAt()) {
      leaf(namedClass(named));
    } else {
      if (RANGE.matcher(text).region(from, end).lookingAt()) {
        Work.warn(
            source
                .warning(from, at, "this [ stands for itself: Myauka has no ranges")
                .withHint(
                    "use a class such as [:latin:], (a|b|c), or [^abc^] for all but those;"
                        + " write \\[ if it is meant"));
      }
      leaf(CharSet.of('['));
    }
  }

  /** The offset of the ^] that closes a list of characters, or -1 if there is none. */
  private int complementEnd(int from) {
    for (int i = from; i < end; i++) {
      if (text.startsWith("^]", i)) {
        return i;
      }
      if (text.startsWith("[^", i) && !text.startsWith("[^]", i)) {
        break;
      }
      i += text.charAt(i) == '\\' ? 1 : 0;
    }
    return -1;
  }

  /**
   * {@code [^…^]} is any character but those listed. Only classes and escapes are special in it.
   */
  private void complement(int close) {
    CharSet listed = CharSet.EMPTY;
    at++;
    while (at < close) {
      Work.check();
      int from = at;
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      Matcher named = CLASS.matcher(text).region(from, close);
      if (c == '\\') {
        listed = listed.union(escape(from));
      } else if (named.lookingAt()) {
        listed = listed.union(namedClass(named));
      } else if (!Words.isBlank(c)) {
        listed = listed.union(symbol(c, from));
      }
    }
    at = close + 2;
    leaf(listed.complement());
  }

  private CharSet namedClass(Matcher named) {
    int from = named.start();
    at = named.end();
    String name = named.group(1);
    CharSet symbols = CharClasses.BY_NAME.get(name);
    if (symbols == null) {
      String hint =
          CharClasses.nearest(name)
              .map(near -> "did you mean [:" + near + ":]?")
              .orElse("the classes are " + String.join(", ", CharClasses.BY_NAME.keySet()));
      mistakes.add(source.error(from, at, "there is no class [:" + name + ":]").withHint(hint));
    } else if (!named.group(2).equals(":]")) {
      mistakes.add(
          source.error(from, at, "this class is never closed").withHint("write [:" + name + ":]"));
    } else if (CharClasses.isForStrings(name) && section.directive != Directive.STRINGS) {
      mistakes.add(
          source
              .error(from, at, named.group() + " is allowed only in %strings")
              .withHint("list the characters that may stand here, or move the lexeme there"));
    }
    return symbols == null ? CharSet.ALL : symbols;
  }

  private CharSet symbol(int c, int from) {
    int plain = c == '«' || c == '»' ? c : Pasted.plain(c);
    if (plain != c) {
      String read = "read " + Escapes.visible(c) + " as " + Escapes.visible(plain);
      String hint = "write \\" + Escapes.visible(c) + " for the character itself";
      Work.warn(source.warning(from, at, read).withHint(hint));
    }
    return CharSet.of(plain);
  }

  private void asItself(int offset, String message) {
    needsBackslash(offset, message);
    leaf(CharSet.of(text.charAt(offset)));
  }

  private void needsBackslash(int offset, String message) {
    String hint = "write \\" + text.charAt(offset) + " for the character itself";
    mistakes.add(source.error(offset, offset + 1, message).withHint(hint));
  }

  private void leaf(CharSet symbols) {
    Node leaf = Node.chars(symbols);
    operand(leaf, leaves.size());
    leaves.add(leaf);
  }

  private void operand(Node node, int firstLeaf) {
    groups.element().row.add(node);
    groups.element().firstLeafOfLast = firstLeaf;
  }
}
