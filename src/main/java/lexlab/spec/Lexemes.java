package lexlab.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lexlab.automata.Language;
import lexlab.lexer.Lexer;
import lexlab.lexer.Mistakes;
import lexlab.lexer.Nesting;
import lexlab.lexer.Rule;
import lexlab.lexer.Token;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.spec.Description.Pair;
import lexlab.spec.Description.Section;
import lexlab.spec.ScannerRule.Kind;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.text.Pasted;
import lexlab.text.Source;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of a {@link Description}: its names resolved, and its sections turned into rules in
 * the order in which they win ties. Each rule is listed twice under one index, as what it matches
 * and as what a generated scanner does with it.
 */
final class Lexemes implements Lexer.Description {
  final Source source;
  final Description description;
  final Codes codes;
  final Actions actions;
  final List<Rule> rules = new ArrayList<>();
  final List<ScannerRule> scannerRules = new ArrayList<>();

  /** The automata of the rules that have expressions, by index. */
  final Map<Integer, SectionDfa> sections = new TreeMap<>();

  /** The codes that each rule's tokens may have, for the rules where that takes an action. */
  final Map<Integer, List<String>> possibleCodes = new TreeMap<>();

  private final Mistakes mistakes = new Mistakes();
  private final boolean newlines;
  private final CodeSetters setters;
  private @Nullable Nesting nesting;
  private CharSet stringStarts = CharSet.EMPTY;

  /** Reads a description, or throws all its mistakes. */
  Lexemes(Source source) {
    this.source = source;
    description = DescriptionParser.parse(source, mistakes);
    codes = new Codes(source, mistakes, description);
    actions = new Actions(source, mistakes, description);
    newlines = description.has(Directive.NEWLINE_IS_LEXEM);
    setters =
        new CodeSetters(
            codes.all(),
            Stream.of(Directive.CLASS_MEMBERS, Directive.IMPL_ADDITIONS)
                .flatMap(directive -> fragment(description.values.get(directive)).stream())
                .toList());
    comments();
    words(Directive.KEYWORDS, Kind.KEYWORD);
    words(Directive.DELIMITERS, Kind.DELIMITER);
    addedNewline();
    expression(Directive.NUMBERS, Kind.NUMBER);
    expression(Directive.STRINGS, Kind.STRING);
    expression(Directive.IDENTS, Kind.IDENTIFIER);
    Word nowhere = new Word(Word.Kind.END, "", 0, 0);
    add(Kind.SKIP, "blanks", Comments.blanks(newlines), "U+0000 to U+0020", nowhere);
    unclosedComment();
    ActionCodes.check(source, mistakes, description, codes);
    mistakes.throwIfAny();
  }

  @Override
  public Optional<Nesting> nesting() {
    return Optional.ofNullable(nesting);
  }

  @Override
  public CharSet stringStarts() {
    return stringStarts;
  }

  Optional<Fragment> fragment(@Nullable Word literal) {
    return literal == null || literal.value().isBlank()
        ? Optional.empty()
        : Optional.of(literal.fragment(source));
  }

  private void comments() {
    Pair pair = description.multilined;
    if (pair != null) {
      String open = pair.left().value();
      String close = pair.right().value();
      checkWord(pair.left());
      checkWord(pair.right());
      String text = Escapes.word(open) + " to " + Escapes.word(close);
      if (description.has(Directive.NESTED)) {
        add(Kind.NESTED_COMMENT, "%multilined", literal(open), text + ", nested", pair.left());
      } else {
        Language language = unlessBlank(open, Comments.multilined(open, close, true));
        add(Kind.COMMENT, "%multilined", language, text, pair.left());
      }
    }
    Word open = description.values.get(Directive.SINGLE_LINED);
    if (open != null) {
      checkWord(open);
      Language language = unlessBlank(open.value(), Comments.singleLined(open.value(), newlines));
      String text = Escapes.word(open.value()) + " to the line's end";
      add(Kind.COMMENT, "%single_lined", language, text, open);
    }
  }

  private void unclosedComment() {
    Pair pair = description.multilined;
    if (pair == null) {
      return;
    }
    String open = pair.left().value();
    String close = pair.right().value();
    Language language = new Regex(Node.EMPTY);
    if (description.has(Directive.NESTED)) {
      nesting = new Nesting(0, rules.size(), open, close);
    } else {
      language = unlessBlank(open, Comments.multilined(open, close, false));
    }
    String text = Escapes.word(open) + " to the text's end";
    add(Kind.UNCLOSED_COMMENT, "an unclosed comment", language, text, pair.left());
  }

  private void words(Directive directive, Kind kind) {
    Section section = description.sections.get(directive);
    if (section == null) {
      return;
    }
    Map<String, Word> seen = new HashMap<>();
    for (Pair entry : section.entries) {
      Work.check();
      Word word = entry.left();
      boolean lineEnd = kind == Kind.DELIMITER && isLineEnd(word);
      String text = Escapes.word(lineEnd ? "\n" : word.value());
      String label = (kind == Kind.KEYWORD ? "the keyword " : "the delimiter ") + text;
      Word first = seen.putIfAbsent(text, word);
      if (first != null) {
        mistakes.add(word.twice(source, label, first));
      }
      checkWord(word);
      int code = codes.resolve(entry.right());
      ScannerRule rule =
          new ScannerRule(kind, label, code, Optional.empty(), fragment(section.finish), false);
      add(rule, List.of(), lineEnd ? Comments.lineEnd() : literal(word.value()), text, word);
    }
  }

  /** A literal has no escapes, but this one delimiter may be written with one. */
  private boolean isLineEnd(Word word) {
    return newlines && (word.value().equals("\n") || word.value().equals("\\n"));
  }

  private void addedNewline() {
    Word heading = description.headings.get(Directive.NEWLINE_IS_LEXEM);
    Section delimiters = description.sections.get(Directive.DELIMITERS);
    if (heading != null
        && (delimiters == null
            || delimiters.entries.stream().noneMatch(e -> isLineEnd(e.left())))) {
      ScannerRule rule = ScannerRule.plain(Kind.DELIMITER, "a line end", codes.add("Newline"));
      add(rule, List.of(), Comments.lineEnd(), "LF or CRLF", heading);
    }
  }

  private void checkWord(Word word) {
    String value = word.value();
    if (value.isEmpty()) {
      mistakes.add(
          word.error(source, "this literal is empty")
              .withHint("a quote inside a literal is written twice: \"\"\"\" is one quote"));
    } else if (value.equals("\\n") && !newlines) {
      Work.warn(
          source
              .warning(word.start(), word.end(), "this is a backslash and an n")
              .withHint("it means a line end under %newline_is_lexem"));
    } else if (!Pasted.plain(value).equals(value.replaceAll("[«»]", "\""))) {
      Work.warn(
          source
              .warning(word.start(), word.end(), "this literal has a typographic character")
              .withHint("if it was pasted, write " + Escapes.word(Pasted.plain(value))));
    } else {
      Pasted.warnOfMixedScripts(source, word.start(), word.end(), CharSet.of(value));
    }
  }

  private void expression(Directive directive, Kind kind) {
    Section section = description.sections.get(directive);
    if (section == null) {
      return;
    }
    Expression expression = ExpressionParser.parse(source, mistakes, actions, section);
    SectionDfa automaton = new SectionDfa(expression);
    sections.put(rules.size(), automaton);
    if (kind == Kind.STRING) {
      stringStarts = automaton.starts();
    }
    boolean identifier = kind == Kind.IDENTIFIER;
    ScannerRule rule =
        new ScannerRule(
            kind,
            directive.toString(),
            identifier ? codes.identifier() : Codes.UNKNOWN,
            fragment(section.init),
            fragment(section.finish),
            identifier && !expression.actions().contains(Actions.WRITE));
    List<Action> all = actions.all();
    List<Fragment> during =
        expression.actions().stream().flatMap(index -> all.get(index).code().stream()).toList();
    add(rule, during, automaton.dfa, expression.text(), section.heading);
  }

  private static Language literal(String word) {
    return unlessBlank(word, new Regex(Node.literal(word)));
  }

  /** Blanks separate lexemes, so none starts with one. */
  private static Language unlessBlank(String start, Language language) {
    return start.isEmpty() || CharClasses.BLANKS.contains(start.charAt(0))
        ? new Regex(Node.EMPTY)
        : language;
  }

  /** Adds a rule that has no code and no actions. */
  private void add(Kind kind, String label, Language language, String text, Word place) {
    Rule.Written written = new Rule.Written(label, text, source, place.start(), place.end(), true);
    scannerRules.add(ScannerRule.plain(kind, label, Codes.UNKNOWN));
    rules.add(
        switch (kind) {
          case SKIP -> new Rule("Blanks", language, Rule.Role.BLANKS, written);
          case UNCLOSED_COMMENT -> new Rule(Token.UNKNOWN, language, Rule.Role.UNCLOSED, written);
          default -> new Rule("Comment", language, Rule.Role.SKIPPED, written);
        });
  }

  private void add(
      ScannerRule rule, List<Fragment> during, Language language, String text, Word place) {
    List<String> possible =
        setters.possible(codes.name(rule.code()), rule.init(), during, rule.finish());
    String type = String.join("|", possible);
    if (possible.size() > 1 || type.equals(CodeSetters.COMPUTED) || type.equals(Token.UNKNOWN)) {
      possibleCodes.put(rules.size(), possible);
      boolean nameless = possible.size() == 1;
      type = nameless && sections.containsKey(rules.size()) ? rule.label() : type;
    }
    Rule.Written written =
        new Rule.Written(rule.label(), text, source, place.start(), place.end(), true);
    scannerRules.add(rule);
    rules.add(new Rule(type, language, Rule.Role.TOKEN, written));
  }
}
