package lexlab.format;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexlab.automata.Automaton;
import lexlab.automata.Dfa;
import lexlab.automata.Language;
import lexlab.automata.Minimization;
import lexlab.automata.Subsets;
import lexlab.grammar.Grammar;
import lexlab.lexer.Lexer;
import lexlab.lexer.Rule;
import lexlab.regex.Regex;
import lexlab.spec.Spec;
import lexlab.text.CharSet;
import lexlab.transducer.Label;
import lexlab.transducer.Transducer;
import org.jspecify.annotations.Nullable;

/** A value in, lexlab's JSON out: a state or a transition a line. See docs/formats.md. */
final class JsonWriter {
  static final int VERSION = 1;

  private final Output out = new Output();
  private final Map<CharSet, Integer> classes = new LinkedHashMap<>();
  private String indent = "  ";

  private JsonWriter() {}

  /** The document of a language, a transducer, a lexer or a description. */
  static String write(Object value) {
    JsonWriter writer = new JsonWriter();
    writer.out.add("{\n  \"format\": \"lexlab\"");
    writer.field("version", Integer.toString(VERSION));
    if (value instanceof Transducer transducer) {
      writer.field("kind", "\"transducer\"").transducer(transducer);
    } else if (value instanceof Spec spec) {
      writer.field("kind", "\"spec\"").field("description", Json.quote(spec.text()));
    } else if (value instanceof Lexer lexer) {
      writer.field("kind", "\"lexer\"").lexer(lexer);
    } else {
      writer.language((Language) value);
    }
    if (!writer.classes.isEmpty()) {
      writer.lines("classes", writer.classes.keySet().stream().map(JsonWriter::ranges));
    }
    return writer.out.add("\n}\n").toString();
  }

  private void language(Language language) {
    if (language instanceof Regex regex) {
      field("kind", "\"regex\"").field("pattern", Json.quote(regex.pattern()));
    } else if (language instanceof Grammar grammar) {
      field("kind", "\"grammar\"").field("text", Json.quote(grammar.text()));
    } else {
      Automaton automaton = Automaton.of(language);
      field("kind", kind(automaton)).automaton(automaton);
      List<Automaton> sources =
          Stream.iterate(automaton, made -> members(made) != null, JsonWriter::source)
              .map(JsonWriter::source)
              .toList();
      if (!sources.isEmpty()) {
        objects(
            "sources",
            sources.size(),
            i -> "\"kind\": " + kind(sources.get(i)),
            i -> automaton(sources.get(i)));
      }
    }
  }

  private static String kind(Automaton automaton) {
    return automaton instanceof Dfa ? "\"dfa\"" : "\"nfa\"";
  }

  private static Dfa.@Nullable Members members(Automaton automaton) {
    return automaton instanceof Dfa dfa ? dfa.members() : null;
  }

  private static Automaton source(Automaton automaton) {
    Dfa.Members members = members(automaton);
    return members == null ? automaton : members.source();
  }

  private void automaton(Automaton automaton) {
    if (automaton.origin() instanceof Minimization.Minimized minimized) {
      field("madeBy", Json.quote(minimized.algorithm().name()));
    } else if (automaton.origin() instanceof Subsets.Determinized) {
      field("madeBy", "\"SUBSETS\"");
    }
    field("alphabet", labels(automaton.alphabet().classes()));
    lines("states", each(automaton.stateCount(), state -> state(automaton, state)));
    lines(
        "transitions",
        each(automaton.stateCount(), automaton::transitionsFrom)
            .flatMap(List::stream)
            .map(
                move -> "[" + move.from() + ", " + label(move.symbols()) + ", " + move.to() + "]"));
  }

  private static String state(Automaton automaton, int state) {
    StringJoiner fields =
        state(automaton.name(state), automaton.isStart(state), automaton.isFinal(state));
    if (automaton.tag(state) > 0) {
      fields.add("\"tag\": " + automaton.tag(state));
    }
    Dfa.Members members = members(automaton);
    if (members != null) {
      fields.add("\"members\": " + Arrays.toString(members.of().apply(state)));
    }
    return fields.toString();
  }

  private static StringJoiner state(String name, boolean start, boolean isFinal) {
    StringJoiner fields = new StringJoiner(", ", "{", "}").add("\"name\": " + Json.quote(name));
    if (start) {
      fields.add("\"start\": true");
    }
    return isFinal ? fields.add("\"final\": true") : fields;
  }

  private void transducer(Transducer t) {
    int[] starts = t.starts();
    lines(
        "states",
        each(
            t.stateCount(),
            s -> state(t.name(s), Arrays.binarySearch(starts, s) >= 0, t.isFinal(s)).toString()));
    lines("transitions", t.transitions().stream().map(this::transition));
  }

  private String transition(Transducer.Transition move) {
    Label label = move.label();
    String copy = label.copy() == Label.NO_COPY ? "" : ", " + label.copy();
    String sides = labels(label.input()) + ", " + labels(label.output());
    return "[" + move.from() + ", " + sides + ", " + move.to() + copy + "]";
  }

  private void lexer(Lexer lexer) {
    Spec spec = Spec.of(lexer).orElse(null);
    List<Rule> rules = lexer.rules();
    if (spec != null) {
      field("description", Json.quote(spec.text()));
    } else if (rules.stream().allMatch(rule -> rule.language() instanceof Regex)) {
      field("table", Json.quote(lexer.toTable()));
    } else {
      objects(
          "rules",
          rules.size(),
          i -> "\"name\": " + Json.quote(rules.get(i).name()),
          i -> field("skip", "" + rules.get(i).skipped()).language(rules.get(i).language()));
    }
  }

  private String labels(List<CharSet> sets) {
    return sets.stream().map(this::label).collect(Collectors.joining(", ", "[", "]"));
  }

  /** One code point as a string, ε as the empty one, and any other set by its number. */
  private String label(CharSet set) {
    if (set.size() <= 1 && CharSet.ALL.containsAll(set)) {
      return Json.quote(set.isEmpty() ? "" : Character.toString(set.first()));
    }
    return classes.computeIfAbsent(set, unseen -> classes.size()).toString();
  }

  private static String ranges(CharSet set) {
    return each(set.rangeCount(), range -> "[" + set.from(range) + ", " + set.to(range) + "]")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static <T> Stream<T> each(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item);
  }

  private JsonWriter field(String key, String json) {
    out.add(",\n" + indent + "\"" + key + "\": ").add(json);
    return this;
  }

  private void lines(String key, Stream<String> items) {
    field(key, "[");
    String gap = "\n";
    for (Iterator<String> item = items.iterator(); item.hasNext(); gap = ",\n") {
      out.add(gap + indent + "  ").add(item.next());
    }
    out.add(gap.equals("\n") ? "]" : "\n" + indent + "]");
  }

  /** A list of objects, each from its first field and a writer of the others. */
  private void objects(String key, int count, IntFunction<String> first, IntConsumer rest) {
    field(key, "[");
    String outer = indent;
    indent += "    ";
    for (int i = 0; i < count; i++) {
      out.add((i > 0 ? ",\n" : "\n") + outer + "  {\n" + indent + first.apply(i));
      rest.accept(i);
      out.add("\n" + outer + "  }");
    }
    indent = outer;
    out.add("\n" + outer + "]");
  }
}
