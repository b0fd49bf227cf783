package lexlab.cpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.automata.Alphabet;
import lexlab.cpp.ByteMachine.Mark;
import lexlab.cpp.Runs.Run;
import lexlab.spec.NestedComment;
import lexlab.spec.ScannerModel;
import lexlab.spec.ScannerRule;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Work;

/** Prints a scanner's automata as the members of the C++ struct that the engine is given. */
final class TablesWriter {
  /** Characters of one and two bytes find their class in a table, the others by bisection. */
  private static final int MOST_DIRECT = 0x800;

  private static final int LONGEST_LABEL = 60;

  private final Machine machine;
  private final ScannerModel model;
  private final Rows rows;
  private final Alphabet alphabet;
  private final StringBuilder out = new StringBuilder();

  private TablesWriter(Machine machine) {
    this.machine = machine;
    model = machine.model;
    rows = machine.rows;
    alphabet = rows.alphabet();
  }

  static String write(Machine machine, Optional<ByteMachine> bytes) {
    TablesWriter writer = new TablesWriter(machine);
    writer.features(bytes.isPresent());
    writer.rules();
    writer.classes();
    writer.states();
    writer.effects();
    machine.model.nestedComment().ifPresent(writer::nestedComment);
    bytes.ifPresent(writer::byteAutomaton);
    writer.section("What the states' `run` numbers stand for.");
    writer.array("Run", "runs", machine.runs.all().stream().map(TablesWriter::run).toList());
    return writer.out.toString();
  }

  private void features(boolean bytes) {
    boolean rivals = model.nestedComment().filter(NestedComment::hasRivals).isPresent();
    constant("bool", "has_identifiers", machine.ruleOf(ScannerRule.Kind.IDENTIFIER) >= 0);
    constant("bool", "has_strings", machine.ruleOf(ScannerRule.Kind.STRING) >= 0);
    constant("bool", "has_values", machine.hasValues());
    constant("bool", "has_nested_comments", model.nestedComment().isPresent());
    constant("bool", "has_character_actions", machine.hasCharacterActions());
    constant("bool", "has_byte_automaton", bytes);
    constant("bool", "actions_see_lines", machine.code.seesLines());
    constant("bool", "may_go_quadratic", model.quadratic() || rivals);
  }

  private void rules() {
    section("By code.");
    array("const char*", "code_names", model.codes().stream().map(CppText::literal).toList());
    section("In the order in which they win a tie.");
    int number = machine.ruleOf(ScannerRule.Kind.NUMBER) + 1;
    constant("unsigned", "number_rule", machine.kind(number) == Machine.Kind.VALUED ? number : 0);
    constant("unsigned", "identifier_rule", machine.ruleOf(ScannerRule.Kind.IDENTIFIER) + 1);
    constant("unsigned", "string_rule", machine.ruleOf(ScannerRule.Kind.STRING) + 1);
    open("Rule", "rules");
    out.append("      {Kind::unknown, 1, 0, 0, 0, false},\n");
    for (int i = 0; i < model.rules().size(); i++) {
      ScannerRule rule = model.rules().get(i);
      String entry =
          braces(
              machine.kind(i + 1).cpp(),
              machine.frame(i).code(),
              machine.section(i),
              machine.frame(i).first(),
              machine.frame(i).last(),
              machine.code.lastActionSeesBuffer(rule));
      String label = CppText.comment((i + 1) + ": " + rule.label());
      out.append("      ").append(entry).append(",  ").append(label).append('\n');
    }
    close();
  }

  private void classes() {
    TreeMap<Integer, Integer> starts = new TreeMap<>();
    for (int c = 0; c < alphabet.size(); c++) {
      for (int range = 0; range < alphabet.get(c).rangeCount(); range++) {
        starts.put(alphabet.get(c).from(range), c);
      }
    }
    int direct = Math.max(128, starts.headMap(MOST_DIRECT, true).lastKey());
    starts.put(direct, alphabet.classOf(direct));
    String type = unsigned(alphabet.size());
    section("The class of each of the first code points, then of the ranges of the others.");
    array(type, "classes", list(direct, alphabet::classOf));
    array("char32_t", "range_starts", List.copyOf(starts.tailMap(direct).keySet()));
    array(type, "range_classes", List.copyOf(starts.tailMap(direct).values()));
    CharSet quotes = model.stringStarts();
    array(
        "bool",
        "opens_string",
        list(alphabet.size(), c -> quotes.contains(alphabet.get(c).first()) ? 1 : 0));
  }

  private void states() {
    List<String> states = new ArrayList<>();
    int nonFinal = 0;
    for (int state = 0; state < rows.size(); state++) {
      int failure = rows.rule(state) == 0 ? nonFinal++ : 0;
      int certain = machine.certain(state) ? 1 : 0;
      states.add(braces(rows.rule(state), failure, machine.run(state), certain));
    }
    section("The automaton over code points: its states, then for each class their targets.");
    constant("std::size_t", "non_final_states", nonFinal);
    array("State", "states", states);
    byClass(unsigned(rows.size()), "targets", (state, c) -> rows.row(state)[c]);
  }

  private void effects() {
    section("The actions of each effect, and the effect of each transition.");
    constant("unsigned", "first_code_effect", machine.firstCodeEffect());
    array(
        "Effect",
        "effect_actions",
        machine.effects().stream().map(effect -> braces(braces(effect.toArray()))).toList());
    if (machine.hasCharacterActions()) {
      byClass(unsigned(machine.effects().size()), "effects", machine::effect);
    }
  }

  private void byClass(String type, String name, IntBinaryOperator entry) {
    open(type, name);
    for (int c = 0; c < alphabet.size(); c++) {
      int symbolClass = c;
      column(alphabet.get(c), list(rows.size(), state -> entry.applyAsInt(state, symbolClass)));
    }
    close();
  }

  private void column(CharSet symbols, List<?> entries) {
    Work.check();
    int[] label = Escapes.pattern(symbols).codePoints().limit(LONGEST_LABEL).toArray();
    String text = new String(label, 0, label.length) + (label.length < LONGEST_LABEL ? "" : "...");
    out.append("      ").append(CppText.comment(text)).append('\n');
    out.append(CppText.wrap(entries, 6));
  }

  private void nestedComment(NestedComment comment) {
    section("The nested comment.");
    array("char32_t", "comment_open", comment.open().codePoints().boxed().toList());
    array("char32_t", "comment_close", comment.close().codePoints().boxed().toList());
    constant("unsigned", "comment_run", machine.runs.upTo(comment.open(), comment.close()));
    constant("bool", "comment_has_rivals", comment.hasRivals());
  }

  private void byteAutomaton(ByteMachine bytes) {
    Map<List<Integer>, CharSet> columns = new LinkedHashMap<>();
    for (int b = 0; b < 256; b++) {
      columns.merge(Arrays.stream(bytes.column(b)).boxed().toList(), CharSet.of(b), CharSet::union);
    }
    section("The automaton over bytes: its states, their targets, and each byte's targets.");
    constant("std::uint16_t", "byte_start", bytes.start());
    constant(
        "State_ranges",
        "byte_ranges",
        braces(bytes.upTo(Mark.TOKEN_START), bytes.upTo(Mark.BLANK_START), bytes.upTo(Mark.BLANK)));
    array("Byte_state", "byte_states", list(bytes.size(), state -> byteState(bytes, state)));
    String type = unsigned(bytes.size());
    open(type, "byte_targets");
    columns.forEach((targets, set) -> column(set, targets));
    close();
    List<CharSet> sets = List.copyOf(columns.values());
    IntFunction<String> pointer =
        b ->
            "byte_targets + " + bytes.size() * sets.stream().takeWhile(s -> !s.contains(b)).count();
    array("const " + type + "*", "byte_columns", list(256, pointer));
    if (machine.hasCharacterActions()) {
      section("For each section, the action of the character that each state has just read.");
      open(unsigned(UserCode.WRITE + 1 + model.actions().size()), "byte_actions");
      for (int i = 0; i < machine.effects().get(0).size(); i++) {
        int section = i;
        out.append(
            CppText.wrap(
                list(bytes.size(), s -> machine.effects().get(bytes.effect(s)).get(section)), 6));
      }
      close();
    }
  }

  private String byteState(ByteMachine bytes, int state) {
    int rule = bytes.rule(state);
    Optional<Trails.Cut> cut = bytes.verbatim(state);
    boolean word =
        cut.isPresent() && machine.frame(rule - 1).isEmpty() && machine.frame(rule - 1).code() != 0;
    boolean string = machine.kind(rule) == Machine.Kind.STRING;
    return braces(
        rule,
        bytes.run(state),
        bit(cut.isPresent()),
        cut.map(Trails.Cut::lead).orElse(0),
        cut.map(Trails.Cut::trail).orElse(0),
        !word ? 0 : string ? 2 : 1);
  }

  private static int bit(boolean value) {
    return value ? 1 : 0;
  }

  private static String run(Run run) {
    Object[] stops =
        IntStream.range(0, Runs.MOST_STOPS)
            .mapToObj(i -> i < run.stops().size() ? run.stops().get(i) : Runs.NO_STOP)
            .map(stop -> braces(stop.character(), stop.follower()))
            .toArray();
    return braces(braces(stops), run.stopsAtControls(), run.stopsAtNonAscii(), run.effect());
  }

  private static <T> List<T> list(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }

  private static String braces(Object... items) {
    return Arrays.stream(items).map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
  }

  /** The narrowest type for the numbers below a count. */
  private static String unsigned(int count) {
    return "std::uint" + (count <= 1 << 8 ? 8 : count <= 1 << 16 ? 16 : 32) + "_t";
  }

  private void section(String comment) {
    out.append("\n  // ").append(comment).append('\n');
  }

  private void constant(String type, String name, Object value) {
    out.append("  static constexpr " + type + " " + name + " = " + value + ";\n");
  }

  private void array(String type, String name, List<?> items) {
    open(type, name);
    out.append(CppText.wrap(items, 6));
    close();
  }

  private void open(String type, String name) {
    out.append("  static constexpr " + type + " " + name + "[] = {\n");
  }

  private void close() {
    out.append("  };\n");
  }
}
