package lexlab.cpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.cpp.Machine.Kind;
import lexlab.spec.ScannerRule;
import lexlab.text.CharSet;
import lexlab.text.Work;

/**
 * Splits a scanner's states until the trail of states that a lexeme leaves says all about its
 * actions. Each state tells the effect of the character that entered it. The last also tells
 * whether the actions only wrote one stretch of the text, as in a string without escapes.
 */
final class Trails {
  private static final int LONGEST_CUT = 4;
  private static final CharSet ASCII = CharSet.range(0, 127);

  /** The bytes before and after the stretch that is written; {@code begun} once it has a byte. */
  record Cut(int lead, boolean begun, int trail) {
    private static final Cut EMPTY = new Cut(0, false, 0);
    private static final Cut NONE = new Cut(-1, false, 0);

    private Cut keep() {
      return equals(NONE) || trail > 0 ? NONE : new Cut(lead, true, 0);
    }

    private Cut drop() {
      if (equals(NONE) || (begun ? trail : lead) == LONGEST_CUT) {
        return NONE;
      }
      return begun ? new Cut(lead, true, trail + 1) : new Cut(lead + 1, false, 0);
    }
  }

  private record Label(int effect, Cut identifier, Cut string) {}

  private record Node(int state, Label label) {}

  final Rows rows;

  private final Machine machine;
  private final int identifiers;
  private final int strings;
  private final List<Label> labels = new ArrayList<>(List.of(new Label(0, Cut.NONE, Cut.NONE)));
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();

  /** The rows' classes also tell the characters of a nested comment's brackets apart. */
  Trails(Machine machine) {
    this.machine = machine;
    identifiers = machine.ruleOf(ScannerRule.Kind.IDENTIFIER);
    strings = machine.ruleOf(ScannerRule.Kind.STRING);
    String brackets = machine.model.nestedComment().map(c -> c.open() + c.close()).orElse("");
    Rows source = new Rows(machine.model.dfa(), brackets);
    rows = new Rows(source);
    numberOf(new Node(0, new Label(0, Cut.EMPTY, Cut.EMPTY)));
    for (int i = 0; i < nodes.size(); i++) {
      Work.check();
      Node node = nodes.get(i);
      for (int c = 0; c < rows.alphabet().size(); c++) {
        int target = source.row(node.state)[c];
        rows.row(i)[c] = target == 0 ? 0 : numberOf(next(node, rows.alphabet().get(c), target));
      }
    }
  }

  int effect(int state) {
    return labels.get(rows.label(state)).effect;
  }

  /** What a trie gets of a lexeme that ends in the state, if no character does anything else. */
  Optional<Cut> verbatim(int state) {
    Label label = labels.get(rows.label(state));
    int rule = rows.rule(state) - 1;
    Cut cut = rule == identifiers ? label.identifier : rule == strings ? label.string : Cut.NONE;
    return rule < 0 || cut.equals(Cut.NONE) ? Optional.empty() : Optional.of(cut);
  }

  private Node next(Node from, CharSet symbols, int target) {
    int effect = machine.effect(from.state, machine.rows.alphabet().classOf(symbols.first()));
    return new Node(
        target,
        new Label(
            effect,
            next(from.label.identifier, identifiers, symbols, effect, target),
            next(from.label.string, strings, symbols, effect, target)));
  }

  private Cut next(Cut cut, int rule, CharSet symbols, int effect, int target) {
    if (rule < 0 || cut.equals(Cut.NONE) || !machine.winners(target).get(rule)) {
      return Cut.NONE;
    }
    int action = machine.effects().get(effect).get(machine.section(rule));
    if (action == (machine.kind(rule + 1) == Kind.WHOLE_IDENTIFIER ? 0 : UserCode.WRITE)) {
      return cut.keep();
    }
    boolean oneByte = ASCII.containsAll(symbols);
    return action == 0 && oneByte && machine.section(rule) != 0 ? cut.drop() : Cut.NONE;
  }

  private int numberOf(Node node) {
    return numbers.computeIfAbsent(
        node,
        unused -> {
          if (!labels.contains(node.label)) {
            labels.add(node.label);
          }
          nodes.add(node);
          return rows.add(machine.rows.rule(node.state), labels.indexOf(node.label));
        });
  }
}
