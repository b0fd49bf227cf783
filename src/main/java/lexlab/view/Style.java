package lexlab.view;

import java.util.List;
import lexlab.text.Internal;

/** What a stretch of text means. Each renderer chooses how that looks. */
@Internal
public enum Style {
  PLAIN,
  STRONG,
  /** A pattern, a word or a command. */
  CODE,
  MUTED,
  GOOD,
  BAD,
  WARNING,
  /** The place to look at, such as the symbol being read. */
  MARK,
  TYPE_0,
  TYPE_1,
  TYPE_2,
  TYPE_3,
  TYPE_4,
  TYPE_5,
  TYPE_6,
  TYPE_7;

  static final List<Style> TYPES =
      List.of(TYPE_0, TYPE_1, TYPE_2, TYPE_3, TYPE_4, TYPE_5, TYPE_6, TYPE_7);

  /** Returns the colour of the token type with this number. Colours repeat after eight types. */
  public static Style ofType(int number) {
    return TYPES.get(Math.floorMod(number, TYPES.size()));
  }
}
