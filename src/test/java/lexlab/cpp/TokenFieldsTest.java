package lexlab.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexlab.testing.Fuzz;
import org.junit.jupiter.api.Test;

/** The names in {@code %token_fields}. */
class TokenFieldsTest {
  private static final String DECLARATIONS =
      """
      unsigned long long a, *b = nullptr, c[3]{1, 2};  // int no;
      std::map<int, std::pair<int, char>> d; /* int no; */ long e = 1'000 < 2, f : 3;
      union { double g; struct { char h = ';'; }; };
      struct Point { int no; } i; enum class Sign : char { no } j;
      static int no; using no = int; int no(int x) const { return x; } bool число;
      """;

  @Test
  void findsFieldsAndNothingElse() {
    assertThat(TokenFields.names(DECLARATIONS))
        .containsExactly("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "число");
  }

  @Test
  void anyTextGivesOnlyNames() {
    Fuzz.parser(
        List.of(DECLARATIONS),
        text -> assertThat(TokenFields.names(text)).allMatch(n -> n.matches("(?U)[^\\W\\d]\\w*")));
  }
}
