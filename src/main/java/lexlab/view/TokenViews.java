package lexlab.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexlab.lexer.Lexer;
import lexlab.lexer.Token;
import lexlab.lexer.Tokens;
import lexlab.spec.Spec;
import lexlab.text.Diagnostic;
import lexlab.view.Block.Coloured.Piece;

/**
 * Presents the tokens of a text. A notebook gets the text coloured by type and a table; a terminal
 * gets the printed form of each token, in its type's colour.
 */
final class TokenViews {
  private static final int ERRORS_SHOWN = 3;
  private static final int LONGEST_CELL = 200;
  private static final int LONGEST_PIECE = 4000;

  /** Types take their colours in order of appearance among this many tokens, and then in turn. */
  private static final int TOKENS_FOR_COLOURS = 1000;

  private final Tokens tokens;
  private final Lexer lexer;
  private final Map<String, Style> styles = new HashMap<>();

  TokenViews(Tokens tokens) {
    this.tokens = tokens;
    lexer = tokens.lexer();
    for (int i = 0; i < Math.min(tokens.size(), TOKENS_FOR_COLOURS); i++) {
      style(i);
    }
  }

  /** A sentence for each of some rules whose code only an action can decide. */
  static List<Block> undecided(Lexer lexer, IntPredicate wanted) {
    return Spec.of(lexer).stream()
        .flatMap(
            spec ->
                IntStream.range(0, lexer.rules().size())
                    .filter(wanted)
                    .boxed()
                    .flatMap(rule -> spec.undecided(rule).stream()))
        .map(why -> Block.paragraph(Text.muted("note: "), why))
        .toList();
  }

  Block show() {
    if (tokens.isEmpty()) {
      return Block.paragraph("No tokens.");
    }
    Block rich =
        Block.of(new Block.Coloured(new LazyList<>(2 * tokens.size() + 1, this::piece)), table());
    Block plain = new Block.Items(new LazyList<>(tokens.size(), this::printed));
    List<Block> blocks = new ArrayList<>(List.of(new Block.ByMedium(rich, plain)));
    List<Diagnostic> errors = tokens.diagnostics();
    errors.stream().limit(ERRORS_SHOWN).forEach(e -> blocks.add(new Block.Code(e.toString())));
    if (errors.size() > ERRORS_SHOWN) {
      String rest = Phrases.count(errors.size() - ERRORS_SHOWN, "more error");
      blocks.add(new Block.Cut(rest, "x.diagnostics() has them all"));
    }
    BitSet seen = new BitSet();
    IntStream.range(0, tokens.size()).forEach(i -> seen.set(tokens.rule(i) + 1));
    blocks.addAll(undecided(lexer, rule -> seen.get(rule + 1)));
    return Block.of(blocks);
  }

  Table table() {
    return Table.with()
        .right("#")
        .left("Type")
        .left("Text")
        .right("Start")
        .right("End")
        .right("Line")
        .right("Column")
        .build(tokens.size(), this::row);
  }

  /** The types and lexemes, one after another. */
  Text inLine() {
    List<Object> parts = new ArrayList<>();
    for (Token token : tokens) {
      parts.add(parts.isEmpty() ? "" : ", ");
      parts.add(Text.of(type(token), " ", Phrases.word(token.text())));
    }
    return parts.isEmpty() ? Text.muted("none") : Text.of(parts.toArray());
  }

  private Style style(int index) {
    int rule = tokens.rule(index);
    return lexer.isFault(rule)
        ? Style.BAD
        : styles.computeIfAbsent(lexer.type(rule), type -> Style.ofType(styles.size()));
  }

  private Text type(Token token) {
    return Text.styled(style(token.index()), token.type());
  }

  private List<Text> row(int index) {
    Token token = tokens.get(index);
    Text text = Text.code(Phrases.clip(token.text(), LONGEST_CELL));
    return Table.row(
        index, type(token), text, token.start(), token.end(), token.line(), token.column());
  }

  private Text printed(int index) {
    String line = tokens.get(index).toString();
    int type = line.lastIndexOf("',<");
    String shown = Phrases.clip(line.substring(0, type), LONGEST_PIECE) + line.substring(type);
    return Text.styled(style(index), shown);
  }

  /** Odd pieces are the tokens, and even ones what was skipped between them. */
  private Piece piece(int number) {
    int index = number / 2;
    if (number % 2 == 1) {
      Token token = tokens.get(index);
      String title = token.type() + " at " + token.line() + ":" + token.column();
      return new Piece(Phrases.clip(token.text(), LONGEST_PIECE), style(index), title);
    }
    int from = index == 0 ? 0 : tokens.charEnd(index - 1);
    int to = index == tokens.size() ? tokens.text().length() : tokens.charStart(index);
    return new Piece(
        Phrases.clip(tokens.text().substring(from, to), LONGEST_PIECE), Style.MUTED, "");
  }
}
