package lexlab.cpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lexlab.spec.ScannerDfa;
import lexlab.spec.ScannerModel;
import lexlab.spec.ScannerRule;
import lexlab.text.CharSet;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Work;

/**
 * A scanner model as the C++ matcher wants it: the automaton over code points, the effect of each
 * transition, and the short cuts that the automaton allows. The entries are explained in {@code
 * tables.h}.
 */
final class Machine {
  /** The C++ {@code Kind}, in its order. */
  enum Kind {
    UNKNOWN,
    PLAIN,
    SKIPPED,
    UNCLOSED_COMMENT,
    VALUED,
    STRING,
    IDENTIFIER,
    WHOLE_IDENTIFIER;

    String cpp() {
      return "Kind::" + name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int WORD_START = 1;
  private static final CharSet BLANKS = CharSet.range(0, ' ');

  final ScannerModel model;
  final UserCode code;
  final Rows rows;
  final Runs runs = new Runs();

  /** The model's indices of the rules that have actions on characters. Slot 0 is for the others. */
  private final List<Integer> sections = new ArrayList<>(List.of(-1));

  private final List<List<Integer>> effects = new ArrayList<>();
  private final Map<List<Integer>, Integer> effectNumbers = new HashMap<>();
  private final Map<Integer, BitSet> actionsOfRules = new HashMap<>();

  Machine(ScannerModel model) {
    this.model = model;
    ScannerDfa dfa = model.dfa();
    Limit.RESULTS.check((long) dfa.stateCount() * dfa.alphabet().size(), "the scanner's table");
    if (model.codes().size() > Character.MAX_VALUE) {
      throw new LexlabException(
          "a C++ scanner has at most 65,535 codes, since they are unsigned short");
    }
    code = new UserCode(model);
    rows = new Rows(dfa, "");
    findSections();
    numberEffects();
  }

  private void findSections() {
    ScannerDfa dfa = model.dfa();
    for (int state = 0; state < dfa.stateCount(); state++) {
      Work.check();
      for (int c = 0; c < dfa.alphabet().size(); c++) {
        if (dfa.next(state, c) < 0 || !dfa.hasActions(state, c)) {
          continue;
        }
        for (int rule : dfa.winners(dfa.next(state, c)).stream().toArray()) {
          int action = dfa.action(state, c, rule);
          if (action >= 0) {
            actionsOfRules.computeIfAbsent(rule, unused -> new BitSet()).set(action);
          }
        }
      }
    }
    actionsOfRules.keySet().stream().sorted().forEach(sections::add);
  }

  /** Orders the effects by their greatest action: none, then writes, then code. */
  private void numberEffects() {
    Set<List<Integer>> found = new HashSet<>(Set.of(Collections.nCopies(sections.size(), 0)));
    for (int state = 0; hasCharacterActions() && state < rows.size(); state++) {
      for (int c = 0; c < rows.alphabet().size(); c++) {
        found.add(actions(state, c));
      }
    }
    effects.addAll(found);
    effects.sort(
        Comparator.<List<Integer>, Integer>comparing(Collections::max)
            .thenComparing(Object::toString));
    effects.forEach(effect -> effectNumbers.put(effect, effectNumbers.size()));
  }

  private List<Integer> actions(int state, int symbolClass) {
    boolean live = rows.row(state)[symbolClass] != 0;
    int source = rows.sourceClass(symbolClass);
    return sections.stream()
        .map(rule -> live && rule >= 0 ? code.number(model.dfa().action(state, source, rule)) : 0)
        .toList();
  }

  boolean hasCharacterActions() {
    return sections.size() > 1;
  }

  /** For each effect, the C++ number of the action of each section. */
  List<List<Integer>> effects() {
    return effects;
  }

  int effect(int state, int symbolClass) {
    return hasCharacterActions() ? effectNumbers.getOrDefault(actions(state, symbolClass), 0) : 0;
  }

  int firstCodeEffect() {
    return (int) effects.stream().filter(e -> Collections.max(e) <= UserCode.WRITE).count();
  }

  /** The slot of the model's rule in an effect. */
  int section(int rule) {
    return Math.max(0, sections.indexOf(rule));
  }

  /** The model's indices of the actions on the characters of its rule. */
  BitSet actionsOf(int rule) {
    return actionsOfRules.getOrDefault(rule, new BitSet());
  }

  /** What becomes of a lexeme of the rule with this number, counted from 1. */
  Kind kind(int number) {
    if (number == 0) {
      return Kind.UNKNOWN;
    }
    ScannerRule rule = model.rules().get(number - 1);
    return switch (rule.kind()) {
      case COMMENT, NESTED_COMMENT, SKIP -> Kind.SKIPPED;
      case UNCLOSED_COMMENT -> Kind.UNCLOSED_COMMENT;
      case STRING -> Kind.STRING;
      case IDENTIFIER -> rule.wholeLexeme() ? Kind.WHOLE_IDENTIFIER : Kind.IDENTIFIER;
      case KEYWORD, DELIMITER, NUMBER, TOKEN ->
          hasActions(number - 1) || rule.code() == 0 ? Kind.VALUED : Kind.PLAIN;
    };
  }

  private boolean hasActions(int index) {
    ScannerRule rule = model.rules().get(index);
    return section(index) != 0 || code.number(rule.init()) + code.number(rule.finish()) != 0;
  }

  /** The code of a plain token of the rule with this number, and 0 for any other. */
  int plainCode(int number) {
    return kind(number) == Kind.PLAIN ? model.rules().get(number - 1).code() : 0;
  }

  /** The model's index of the rule of this kind, or -1. */
  int ruleOf(ScannerRule.Kind kind) {
    return IntStream.range(0, model.rules().size())
        .filter(index -> model.rules().get(index).kind() == kind)
        .findFirst()
        .orElse(-1);
  }

  /** Whether the state's rule wins whatever follows. Only actions need to know. */
  boolean certain(int state) {
    return hasCharacterActions()
        && rows.rule(state) != 0
        && model.dfa().winners(state).cardinality() == 1;
  }

  /** The state's run, on which it does nothing or only writes; 0 if it has none. */
  int run(int state) {
    int[] row = rows.row(state);
    int run = 0;
    for (int effect = 0; state != 0 && run == 0 && effect < firstCodeEffect(); effect++) {
      int wanted = effect;
      run = runs.find(rows.alphabet(), c -> row[c] == state && effect(state, c) == wanted, wanted);
    }
    return run;
  }

  /** The C++ {@code Blanks} that a lexeme of their own would only skip. */
  String blanks() {
    if (skipsJust(BLANKS)) {
      return "all";
    }
    return skipsJust(BLANKS.minus(CharSet.of("\r\n"))) ? "within_line" : "none";
  }

  private boolean skipsJust(CharSet blanks) {
    int state = rows.next(0, ' ');
    return kind(rows.rule(state)) == Kind.SKIPPED
        && IntStream.range(0, rows.alphabet().size())
            .allMatch(
                c -> {
                  CharSet symbols = rows.alphabet().get(c);
                  return blanks.containsAll(symbols)
                      ? rows.row(0)[c] == state && rows.row(state)[c] == state
                      : blanks.intersect(symbols).isEmpty() && rows.row(state)[c] == 0;
                });
  }

  /** Whether identifiers run no action, so that a word seen before need not be read again. */
  boolean cachesWords() {
    int identifier = ruleOf(ScannerRule.Kind.IDENTIFIER);
    return identifier >= 0
        && kind(identifier + 1) == Kind.WHOLE_IDENTIFIER
        && !hasActions(identifier)
        && rows.size() <= Character.MAX_VALUE;
  }

  /** For each first byte of a lexeme: the code of a one-byte token, a word's mark, or 0. */
  int[] starts() {
    int[] starts = new int[256];
    int identifier = cachesWords() ? ruleOf(ScannerRule.Kind.IDENTIFIER) : -1;
    for (int b = 0; b < 128; b++) {
      int state = rows.next(0, b);
      int plain = plainCode(rows.rule(state));
      if (plain > WORD_START && Arrays.stream(rows.row(state)).allMatch(next -> next == 0)) {
        starts[b] = plain;
      } else if (identifier >= 0 && state != 0 && (Character.isLetter(b) || b == '_')) {
        starts[b] = model.dfa().winners(state).get(identifier) ? WORD_START : 0;
      }
    }
    Arrays.fill(starts, 128, 256, identifier >= 0 ? WORD_START : 0);
    model.nestedComment().ifPresent(comment -> starts[Utf8Tree.firstByte(comment.open())] = 0);
    return starts;
  }
}
