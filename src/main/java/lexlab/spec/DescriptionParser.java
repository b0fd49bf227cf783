package lexlab.spec;

import java.util.Optional;
import lexlab.lexer.Mistakes;
import lexlab.spec.Description.Pair;
import lexlab.spec.Description.Section;
import lexlab.spec.Word.Kind;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Source;
import lexlab.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of section 2.1 of the Myauka manual: text in, a {@link Description} out. After a
 * mistake it goes on with the next entry of a list, or else with the next directive.
 */
final class DescriptionParser {
  private final Source source;
  private final Mistakes mistakes;
  private final Words words;
  private final Description description = new Description();
  private Word previous;
  private Word word;

  /** The directive that {@link #word} is, or most likely means. */
  private @Nullable Directive directive;

  private DescriptionParser(Source source, Mistakes mistakes) {
    this.source = source;
    this.mistakes = mistakes;
    words = new Words(source, mistakes);
    word = new Word(Kind.END, "", 0, 0);
    previous = word;
  }

  static Description parse(Source source, Mistakes mistakes) {
    DescriptionParser parser = new DescriptionParser(source, mistakes);
    parser.advance();
    while (!parser.at(Kind.END)) {
      parser.section();
    }
    return parser.description;
  }

  private void section() {
    Directive which = directive;
    if (which == null) {
      expected("a directive such as %codes");
      skipSection();
      return;
    }
    Word heading = heading(which);
    boolean whole =
        switch (which) {
          case SCANNER_NAME, CODES_TYPE, IDENT_NAME, LEXEM_INFO_NAME ->
              value(which, Kind.NAME, "a name");
          case TOKEN_FIELDS, CLASS_MEMBERS, HEADER_ADDITIONS, IMPL_ADDITIONS ->
              value(which, Kind.LITERAL, "C++ code in quotes");
          case NEWLINE_IS_LEXEM -> true;
          case CODES -> codes();
          case KEYWORDS, DELIMITERS -> entries(open(which, heading));
          case IDENTS, NUMBERS, STRINGS -> expressions(open(which, heading));
          case COMMENTS -> comments();
          case ACTION -> misplaced(heading, "%numbers, %strings or %idents, before the expression");
          case SINGLE_LINED, MULTILINED -> misplaced(heading, "%comments");
          case NESTED -> misplaced(heading, "%comments, right after %multilined");
        };
    if (!whole) {
      skipSection();
    }
  }

  private Word heading(Directive which) {
    Word heading = advance();
    Word first = description.headings.putIfAbsent(which, heading);
    if (first != null && which != Directive.ACTION && Directive.named(heading.value()) != null) {
      mistakes.add(heading.twice(source, which.toString(), first));
    }
    return heading;
  }

  private Section open(Directive which, Word heading) {
    return description.sections.computeIfAbsent(which, key -> new Section(key, heading));
  }

  private boolean misplaced(Word heading, String home) {
    if (Directive.named(heading.value()) != null) {
      mistakes.add(
          heading
              .error(source, heading.value() + " cannot stand here")
              .withHint("it belongs in " + home));
    }
    return false;
  }

  private boolean value(Directive which, Kind kind, String what) {
    if (!at(kind)) {
      return expected(what + " after " + which);
    }
    description.values.put(which, advance());
    return true;
  }

  private boolean codes() {
    if (!at(Kind.NAME)) {
      expected("the name of a code");
    }
    while (!atSectionEnd()) {
      if (at(Kind.NAME)) {
        description.codes.add(advance());
        separator(Kind.NAME);
      } else {
        expected("the name of a code");
        advance();
      }
    }
    return true;
  }

  private boolean entries(Section section) {
    int colon = words.skipBlanks(word.end());
    if (at(Kind.LITERAL) && words.peek(colon) == ':' && words.peek(colon + 1) == '"') {
      section.finish = advance();
      advance();
    } else {
      accept(Kind.COLON);
    }
    do {
      if (entry(section)) {
        separator(Kind.LITERAL);
      } else if (!atSectionEnd()) {
        skipLine(word.start());
      }
    } while (!atSectionEnd());
    return true;
  }

  private boolean entry(Section section) {
    Word text = oneLineLiteral("a word in quotes, as in \"if\" : If");
    if (text == null) {
      return false;
    }
    if (!accept(Kind.COLON)) {
      expected("a colon and a code after " + Escapes.word(text.value()));
      int after = words.peek(word.end());
      if (!at(Kind.NAME) || (after != ',' && after != '%' && after != 0)) {
        return false;
      }
    }
    if (!at(Kind.NAME)) {
      return expected("the code of " + Escapes.word(text.value()));
    }
    section.entries.add(new Pair(text, advance()));
    return true;
  }

  /** Takes the comma after an item. If only that is missing, the list goes on. */
  private void separator(Kind item) {
    if (!accept(Kind.COMMA) && at(item)) {
      mistakes.add(
          source
              .error(previous.end(), previous.end(), "a comma is missing here")
              .withHint("write , after " + previous.value()));
    }
  }

  private @Nullable Word oneLineLiteral(String what) {
    if (!at(Kind.LITERAL)) {
      expected(what);
      return null;
    }
    if (word.spansLines() && !word.value().equals("\n")) {
      words.reportUnclosedLiteral(word.start());
      return null;
    }
    return advance();
  }

  private boolean expressions(Section section) {
    if (at(Kind.LITERAL)) {
      section.init = advance();
      if (!at(Kind.COLON)) {
        return expected("a colon between the first action and the second");
      }
    }
    if (accept(Kind.COLON) && at(Kind.LITERAL)) {
      section.finish = advance();
      accept(Kind.COLON);
    }
    while (directive == Directive.ACTION) {
      advance();
      if (!action(section)) {
        skipSection();
        if (directive != Directive.ACTION) {
          return true;
        }
      }
    }
    if (!at(Kind.EXPRESSION)) {
      return expected("an expression in braces for " + section.directive);
    }
    do {
      section.expressions.add(advance());
    } while (section.directive == Directive.IDENTS && at(Kind.EXPRESSION));
    if (atSectionEnd()) {
      return true;
    }
    mistakes.add(
        source
            .error(
                previous.end() - 1, previous.end(), "this } ends the expression, but more follows")
            .withHint("write \\} for the character itself, and | between alternatives"));
    section.expressions.remove(section.expressions.size() - 1);
    return false;
  }

  private boolean action(Section section) {
    if (!at(Kind.NAME)) {
      return expected("the action's name");
    }
    Word name = advance();
    // Declared even if its code is broken, so that its uses are not reported as well.
    section.actions.add(new Pair(name, word));
    return accept(Kind.LITERAL) || expected("the C++ code of " + name.value() + " in quotes");
  }

  private boolean comments() {
    while (directive == Directive.SINGLE_LINED || directive == Directive.MULTILINED) {
      Directive which = directive;
      heading(which);
      if (which == Directive.MULTILINED && directive == Directive.NESTED) {
        heading(Directive.NESTED);
      }
      Word open = oneLineLiteral("the word that opens a comment, in quotes");
      if (open != null && which == Directive.SINGLE_LINED) {
        description.values.put(which, open);
      } else if (open == null || !closer(open)) {
        skipSection();
      }
    }
    return true;
  }

  private boolean closer(Word open) {
    if (!accept(Kind.COLON)) {
      return expected("a colon and the word that closes the comment");
    }
    Word close = oneLineLiteral("the word that closes the comment, in quotes");
    if (close != null) {
      description.multilined = new Pair(open, close);
    }
    return close != null;
  }

  /** Reports the word at hand, or the quote before it that is the likelier cause. */
  private boolean expected(String what) {
    if (at(Kind.BROKEN) || (at(Kind.DIRECTIVE) && directive == null)) {
      return false;
    }
    boolean afterLiteral = previous.kind() == Kind.LITERAL && !atSectionEnd();
    boolean touching = afterLiteral && previous.end() == word.start();
    Diagnostic mistake =
        atSectionEnd()
            ? source.error(previous.end(), previous.end(), "expected " + what)
            : word.error(source, "expected " + what);
    if (touching) {
      int line = source.line(previous.start());
      mistake =
          mistake.withHint(
              "the quote before this closes the literal that opens at "
                  + (line + ":" + source.column(previous.start()))
                  + "; if that is too late, close it earlier, and if too early, write \"\"");
    }
    mistakes.add(mistake);
    return false;
  }

  private boolean at(Kind kind) {
    return word.kind() == kind;
  }

  private boolean atSectionEnd() {
    return at(Kind.DIRECTIVE) || at(Kind.END);
  }

  private boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      advance();
    }
    return found;
  }

  private Word advance() {
    previous = word;
    word = words.next();
    directive = at(Kind.DIRECTIVE) ? Directive.named(word.value()) : null;
    if (at(Kind.DIRECTIVE) && directive == null) {
      Optional<String> near = Spelling.nearest(word.value(), Directive.SPELLINGS);
      mistakes.add(
          word.error(source, "there is no directive " + word.value())
              .withHint(
                  near.map(name -> "did you mean " + name + "?")
                      .orElse("there are " + String.join(" ", Directive.SPELLINGS))));
      directive = near.map(Directive::named).orElse(null);
    }
    return previous;
  }

  private void skipLine(int offset) {
    int end = at(Kind.BROKEN) ? word.end() : source.lineEnd(source.line(offset));
    resumeAt(Math.min(end, words.nextDirective(offset + 1)));
  }

  private void skipSection() {
    if (directive == null && !at(Kind.END)) {
      resumeAt(words.nextDirective(word.start() + 1));
    }
  }

  private void resumeAt(int offset) {
    description.incomplete = true;
    words.moveTo(offset);
    advance();
  }
}
