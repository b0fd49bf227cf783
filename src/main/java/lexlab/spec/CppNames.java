package lexlab.spec;

import java.util.Optional;
import java.util.Set;
import lexlab.text.Internal;

/** The names that a generated scanner cannot give to a type or a code. */
@Internal
public final class CppNames {
  /** Those of C++20 too, since the output may be compiled as that. */
  private static final Set<String> KEYWORDS =
      words(
          """
          alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t
          char16_t char32_t class compl concept const consteval constexpr constinit const_cast
          continue co_await co_return co_yield decltype default delete do double dynamic_cast else
          enum explicit export extern false float for friend goto if inline int long mutable
          namespace new noexcept not not_eq nullptr operator or or_eq private protected public
          register reinterpret_cast requires return short signed sizeof static static_assert
          static_cast struct switch template this thread_local throw true try typedef typeid
          typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq""");

  private static final Set<String> LIBRARY =
      words(
          """
          NULL EOF WEOF FILE BUFSIZ EDOM ERANGE EILSEQ EXIT_SUCCESS EXIT_FAILURE SEEK_SET SEEK_CUR
          SEEK_END NAN INFINITY HUGE_VAL CHAR_BIT CHAR_MAX CHAR_MIN INT_MAX INT_MIN UINT_MAX
          LONG_MAX LONG_MIN SIZE_MAX RAND_MAX BIG_ENDIAN LITTLE_ENDIAN BYTE_ORDER
          assert errno offsetof stdin stdout stderr linux unix main size_t std""");

  private static final Set<String> GENERATED =
      words(
          """
          lexlab Location Location_ptr Errors_and_tries Error_count Trie Char_trie Char_trie_as_map
          Abstract_scanner Contents State_for_char code_name""");

  private CppNames() {}

  private static Set<String> words(String list) {
    return Set.of(list.split("\\s+"));
  }

  /** Whether a name is a keyword, or belongs to the standard library or the generated code. */
  public static boolean isReserved(String name) {
    return objection(name).isPresent();
  }

  /** Why a name cannot be used, as the rest of a sentence that starts with it. */
  static Optional<String> objection(String name) {
    if (KEYWORDS.contains(name)) {
      return Optional.of("is a keyword of C++");
    }
    if (LIBRARY.contains(name)) {
      return Optional.of("is taken by C++ or its library");
    }
    return GENERATED.contains(name)
        ? Optional.of("is taken by the generated code")
        : Optional.empty();
  }
}
