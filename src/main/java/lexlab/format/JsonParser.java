package lexlab.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.automata.Language;
import lexlab.grammar.Grammar;
import lexlab.lexer.Lexer;
import lexlab.lexer.Rule;
import lexlab.regex.PatternParser;
import lexlab.spec.Spec;
import lexlab.text.CharSet;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.transducer.Label;
import lexlab.transducer.Transducer;

/** Reads what {@link JsonWriter} writes, and trusts none of it. */
final class JsonParser {
  private final List<CharSet> classes;

  private JsonParser(Json document) {
    classes =
        document.optional("classes").map(Json::items).orElse(List.of()).stream()
            .map(JsonParser::ranges)
            .toList();
  }

  static Object read(Source source) {
    Json document = Json.parse(source);
    if (document
        .optional("format")
        .filter(Json::isString)
        .map(Json::string)
        .orElse("")
        .equals("lexlab")) {
      int version = document.get("version").below(Integer.MAX_VALUE);
      if (version != JsonWriter.VERSION) {
        throw document
            .get("version")
            .error("is " + version + ", and this lexlab reads version " + JsonWriter.VERSION);
      }
      return new JsonParser(document).value(document);
    }
    throw new LexlabException(
        Diagnostic.error(source.name() + " is JSON, but not lexlab's")
            .withHint("a file that save wrote starts with \"format\": \"lexlab\""));
  }

  private Object value(Json document) {
    return switch (document.get("kind").string()) {
      case "transducer" -> transducer(document);
      case "spec" -> Spec.parse(document.get("description").source());
      case "lexer" -> lexer(document);
      default -> language(document);
    };
  }

  private Language language(Json json) {
    return switch (json.get("kind").string()) {
      case "regex" -> {
        Source pattern = json.get("pattern").source();
        yield PatternParser.parse(pattern, 0, pattern.text().length(), Map.of());
      }
      case "grammar" -> Grammar.parse(json.get("text").source());
      case "dfa", "nfa" -> new JsonAutomata(this::label).read(json);
      default -> throw json.get("kind").error("is not a kind that lexlab knows");
    };
  }

  private Lexer lexer(Json json) {
    Optional<Json> description = json.optional("description");
    if (description.isPresent()) {
      return Spec.parse(description.get().source()).lexer();
    }
    if (json.optional("rules").isEmpty()) {
      return Lexer.parse(json.get("table").source());
    }
    List<Rule> rules = new ArrayList<>();
    for (Json rule : json.get("rules").items()) {
      rules.add(Rule.of(rule.get("name").string(), language(rule), rule.flag("skip")));
    }
    return Lexer.of(rules);
  }

  private Transducer transducer(Json json) {
    Transducer.Builder out = new Transducer.Builder();
    List<Json> states = json.get("states").items();
    for (String name : JsonAutomata.names(states)) {
      int number = out.addState(name);
      Json state = states.get(number).only("name", "start", "final");
      if (state.flag("start")) {
        out.addStart(number);
      }
      if (state.flag("final")) {
        out.addFinal(number);
      }
    }
    for (Json transition : json.get("transitions").items()) {
      List<Json> parts = transition.items(4, 5);
      List<CharSet> input = parts.get(1).items().stream().map(this::label).toList();
      List<CharSet> output = parts.get(2).items().stream().map(this::label).toList();
      int copy = parts.size() > 4 ? parts.get(4).below(output.size()) : Label.NO_COPY;
      Label label;
      try {
        label = new Label(input, output, copy);
      } catch (LexlabException wrong) {
        throw transition.error("is wrong: " + wrong.diagnostics().get(0).message());
      }
      out.addTransition(
          parts.get(0).below(states.size()), label, parts.get(3).below(states.size()));
    }
    return out.build();
  }

  private CharSet label(Json json) {
    if (!json.isString()) {
      return classes.get(json.below(classes.size()));
    }
    String text = json.string();
    if (text.codePointCount(0, text.length()) > 1) {
      throw json.error("must be one symbol, \"\" for ε, or the number of a class");
    }
    return CharSet.of(text);
  }

  private static CharSet ranges(Json json) {
    CharSet.Builder set = new CharSet.Builder();
    for (Json range : json.items()) {
      List<Json> ends = range.items(2, 2);
      int last = ends.get(1).below(CharSet.LAST_SYMBOL + 1);
      set.add(ends.get(0).below(last + 1), last);
    }
    if (json.items().isEmpty()) {
      throw json.error("has no symbols");
    }
    return set.build();
  }
}
