package lexlab.format;

import java.util.Locale;
import java.util.Map;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.grammar.Grammar;
import lexlab.regex.Regex;
import lexlab.text.Escapes;
import lexlab.text.Source;

/** The .jff files of JFLAP 6 and 7: the frame that all their types share. */
final class Jflap {
  static final String AS_AUTOMATON = "save its automaton, dfa(x), or save it as .json";

  private static final Map<String, String> REFUSED =
      Map.of(
          "pda", "a pushdown automaton",
          "turing", "a Turing machine",
          "turingbb", "a Turing machine",
          "mealy", "a Mealy machine",
          "moore", "a Moore machine",
          "lsystem", "an L-system");

  private Jflap() {}

  static Language read(Source source) {
    Xml root = Xml.parse(source);
    if (!root.name().equals("structure")) {
      throw root.place().error("this is not a JFLAP file", "one starts with <structure>");
    }
    if (root.attribute("type").isPresent()) {
      throw root.place().error("this is a file of JFLAP 8", "lexlab reads those of JFLAP 6 and 7");
    }
    Xml type = root.child("type");
    String name = type.text().strip().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "fa" -> JflapAutomata.read(root.optional("automaton").orElse(root));
      case "re" -> JflapExpressions.read(root.child("expression"));
      case "grammar" -> JflapGrammars.read(root);
      default ->
          throw type.place()
              .error(
                  "this file holds " + REFUSED.getOrDefault(name, "a " + Escapes.word(name)),
                  "lexlab reads finite automata, regular expressions and regular grammars");
    };
  }

  static String write(Language language) {
    Output out = new Output();
    out.add("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n");
    if (language instanceof Regex regex) {
      JflapExpressions.write(regex, out.add("\t<type>re</type>\n"));
    } else if (language instanceof Grammar grammar) {
      JflapGrammars.write(grammar, out.add("\t<type>grammar</type>\n"));
    } else {
      JflapAutomata.write(Automaton.of(language), out.add("\t<type>fa</type>\n"));
    }
    return out.add("</structure>\n").toString();
  }

  /** An element with a text, on a line of its own. */
  static String element(int depth, String name, String text) {
    String rest = text.isEmpty() ? "/>" : ">" + Xml.escape(text) + "</" + name + ">";
    return "\t".repeat(depth) + "<" + name + rest + "\n";
  }
}
