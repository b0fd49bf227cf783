package lexlab.transducer;

import lexlab.text.CharSet;

/** The symbols that constructions put into a text. They lie past Unicode, so no text has them. */
final class Markers {
  /** An occurrence starts here. */
  static final int CARET = Character.MAX_CODE_POINT + 1;

  /** A chosen occurrence starts. */
  static final int OPEN = CARET + 1;

  /** A chosen occurrence ends. */
  static final int CLOSE = CARET + 2;

  /** A lexeme starts. */
  static final int LEXEME = CARET + 3;

  /** The three markers of leftmost-longest replacement. */
  static final CharSet REWRITING = CharSet.range(CARET, CLOSE);

  private Markers() {}

  /** A lexeme of this rule ends. */
  static int end(int rule) {
    return LEXEME + 1 + rule;
  }

  /** The rule of an {@link #end} marker. */
  static int rule(int end) {
    return end - LEXEME - 1;
  }
}
