package lexlab.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lexlab.text.CharSet;

/** The classes of table 2.1.1 of the Myauka manual. */
final class CharClasses {
  /** The code points that separate lexemes. */
  static final CharSet BLANKS = CharSet.range(0, ' ');

  static final Map<String, CharSet> BY_NAME = table();

  private CharClasses() {}

  /** Whether a class is allowed in {@code %strings} alone. */
  static boolean isForStrings(String name) {
    return name.equals("nsq") || name.equals("ndq");
  }

  private static Map<String, CharSet> table() {
    CharSet upperLatin = CharSet.range('A', 'Z');
    CharSet lowerLatin = CharSet.range('a', 'z');
    CharSet upperRussian = CharSet.range('А', 'Я').union(CharSet.of('Ё'));
    CharSet lowerRussian = CharSet.range('а', 'я').union(CharSet.of('ё'));
    Map<String, CharSet> classes = new LinkedHashMap<>();
    classes.put("letter", lowerLatin.union(lowerRussian));
    classes.put("Letter", upperLatin.union(upperRussian));
    classes.put("latin", lowerLatin);
    classes.put("Latin", upperLatin);
    classes.put("russian", lowerRussian);
    classes.put("Russian", upperRussian);
    classes.put("digits", CharSet.range('0', '9'));
    classes.put("bdigits", CharSet.range('0', '1'));
    classes.put("odigits", CharSet.range('0', '7'));
    classes.put("xdigits", CharSet.of("0123456789ABCDEFabcdef"));
    classes.put("nsq", CharSet.of('\'').complement());
    classes.put("ndq", CharSet.of('"').complement());
    return Collections.unmodifiableMap(classes);
  }
}
