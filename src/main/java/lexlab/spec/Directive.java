package lexlab.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lexlab.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The words that start with {@code %}. */
enum Directive {
  SCANNER_NAME,
  CODES_TYPE,
  IDENT_NAME,
  LEXEM_INFO_NAME,
  TOKEN_FIELDS,
  CLASS_MEMBERS,
  HEADER_ADDITIONS,
  IMPL_ADDITIONS,
  NEWLINE_IS_LEXEM,
  CODES,
  KEYWORDS,
  DELIMITERS,
  IDENTS,
  NUMBERS,
  STRINGS,
  COMMENTS,
  ACTION,
  SINGLE_LINED,
  MULTILINED,
  NESTED;

  static final List<String> SPELLINGS = Arrays.stream(values()).map(Directive::toString).toList();

  /** The directive of a word with its percent sign, in any spelling that real files use. */
  static @Nullable Directive named(String word) {
    return switch (word) {
      case "%scaner_name" -> SCANNER_NAME;
      case "%multiline" -> MULTILINED;
      default -> SPELLINGS.contains(word) ? values()[SPELLINGS.indexOf(word)] : null;
    };
  }

  /** Whether a word with its percent sign is a directive, or a slip away from one. */
  static boolean resembles(String word) {
    return named(word) != null || Spelling.nearest(word, SPELLINGS).isPresent();
  }

  @Override
  public String toString() {
    return "%" + name().toLowerCase(Locale.ROOT);
  }
}
