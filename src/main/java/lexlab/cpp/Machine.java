package lexlab.cpp;

import java.util.ArrayList;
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
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Work;

/**
 * A scanner model as the C++ matcher wants it: the automaton over code points, the effect of each
 * transition, and what becomes of each rule's lexemes. The entries are explained in {@code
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

  final ScannerModel model;
  final UserCode code;
  final Rows rows;
  final Runs runs = new Runs();

  /** The model's indices of the rules that have actions on characters. Slot 0 is for the others. */
  private final List<Integer> sections = new ArrayList<>(List.of(-1));

  private final List<List<Integer>> effects = new ArrayList<>();
  private final Map<List<Integer>, Integer> effectNumbers = new HashMap<>();
  private final Map<Integer, BitSet> actionsOfRules = new HashMap<>();
  private final Map<Integer, BitSet> winners = new HashMap<>();
  private final List<UserCode.Frame> frames = new ArrayList<>();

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
    for (int rule = 0; rule < model.rules().size(); rule++) {
      boolean runsCode = actionsOf(rule).stream().anyMatch(i -> code.number(i) != UserCode.WRITE);
      frames.add(code.frame(model.rules().get(rule), runsCode));
    }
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
          section(number - 1) == 0 && frame(number - 1).isEmpty() && frame(number - 1).code() != 0
              ? Kind.PLAIN
              : Kind.VALUED;
    };
  }

  /** The frame of the model's rule. */
  UserCode.Frame frame(int rule) {
    return frames.get(rule);
  }

  /** The code of a plain token of the rule with this number, and 0 for any other. */
  int plainCode(int number) {
    return kind(number) == Kind.PLAIN ? frame(number - 1).code() : 0;
  }

  /** Whether any token needs more than its code. */
  boolean hasValues() {
    return IntStream.rangeClosed(1, frames.size())
        .anyMatch(number -> kind(number).compareTo(Kind.VALUED) >= 0);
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
    return hasCharacterActions() && rows.rule(state) != 0 && winners(state).cardinality() == 1;
  }

  /** The model's indices of the rules that win in a state, or in one that it leads to. */
  BitSet winners(int state) {
    return winners.computeIfAbsent(state, model.dfa()::winners);
  }

  /** The state's run, on which it does nothing or only writes; 0 if it has none. */
  int run(int state) {
    int run = 0;
    for (int effect = 0; state != 0 && run == 0 && effect < firstCodeEffect(); effect++) {
      run = runs.find(rows, state, this::effect, effect);
    }
    return run;
  }
}
