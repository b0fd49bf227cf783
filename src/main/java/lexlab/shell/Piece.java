package lexlab.shell;

import org.jspecify.annotations.Nullable;

/** One thing to evaluate: a stretch of the input, as {@link Splitter} finds it. */
sealed interface Piece {
  int start();

  int end();

  /** False if the input ended where more was expected. */
  boolean complete();

  /** What a stretch of Java is. */
  enum Form {
    EXPRESSION,
    STATEMENT,
    VARIABLE,
    /** An import, a method or a type. */
    DECLARATION
  }

  /**
   * One Java statement, declaration or expression.
   *
   * @param name the first name that a variable declaration declares
   * @param terminated whether it ends in a semicolon or in a block's brace
   * @param unclosed the bracket, text block or comment that the input leaves open
   */
  record Code(
      int start,
      int end,
      boolean complete,
      Form form,
      @Nullable JavaToken name,
      boolean terminated,
      @Nullable JavaToken unclosed)
      implements Piece {}

  /**
   * Raw text for a command: {@code %regex a+} or a {@code %%lexer} block.
   *
   * @param variable the variable to hold the value; empty for none
   */
  record Magic(
      int start,
      int end,
      boolean complete,
      boolean block,
      String command,
      String variable,
      int textStart,
      int textEnd)
      implements Piece {}

  /** A line for the shell itself, such as {@code /vars} or {@code help nfa}. */
  record Directive(int start, int end, String name, String argument) implements Piece {
    @Override
    public boolean complete() {
      return true;
    }
  }
}
