package lexlab.spec;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lexlab.text.CharSet;
import lexlab.text.Spelling;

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

  /** The class that a misspelt name most likely means: of two twins, the one in its case. */
  static Optional<String> nearest(String name) {
    boolean upper = Character.isUpperCase(name.charAt(0));
    return Spelling.nearest(
        name,
        BY_NAME.keySet().stream()
            .sorted(Comparator.comparing(own -> Character.isUpperCase(own.charAt(0)) != upper))
            .toList());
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
