// Turns the fields of a token into text, whatever their types.

#ifndef LEXLAB_DEMO_SHOW_H
#define LEXLAB_DEMO_SHOW_H

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "../include/char_conv.h"
#include "../include/errors_and_tries.h"

namespace lexlab::demo {

// The text between two marks, on one line.
inline std::string quote(std::string_view text, char mark) {
  std::string out(1, mark);
  for (const char c : text) {
    char escape[8];
    if (c == mark || c == '\\') {
      out += {'\\', c};
    } else if (c == '\n' || c == '\r' || c == '\t') {
      out += c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
    } else if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') {
      std::snprintf(escape, sizeof escape, "\\x%02X", static_cast<unsigned char>(c));
      out += escape;
    } else {
      out += c;
    }
  }
  return out + mark;
}

template <typename T, typename = void>
constexpr bool kIsRange = false;
template <typename T>
constexpr bool kIsRange<T, decltype(void(std::begin(std::declval<const T&>())))> = true;

// These two also hold for a compiler's own types, such as __int128 and __float128.
template <typename T, typename = void>
constexpr bool kIsInteger = false;
template <typename T>
constexpr bool kIsInteger<T, decltype(void(std::declval<T&>() %= 10))> = !std::is_class_v<T>;
template <typename T>
constexpr bool kIsReal = !std::is_class_v<T> && std::is_convertible_v<T, long double>;

template <typename T>
std::string show(const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::is_same_v<T, char32_t> || std::is_same_v<T, char>) {
    return quote(char32_to_utf8(static_cast<char32_t>(value)), '\'');
  } else if constexpr (std::is_same_v<T, std::u32string>) {
    return quote(u32string_to_utf8(value), '"');
  } else if constexpr (std::is_same_v<T, std::string> || std::is_same_v<T, std::string_view>) {
    return quote(value, '"');
  } else if constexpr (std::is_enum_v<T>) {
    return std::to_string(static_cast<long long>(value));
  } else if constexpr (kIsInteger<T>) {
    std::string digits;
    T rest = value;
    do {
      digits += static_cast<char>('0' + std::abs(static_cast<int>(rest % 10)));
      rest = static_cast<T>(rest / 10);
    } while (rest != 0);
    if (value < 1 && value != 0) digits += '-';
    return {digits.rbegin(), digits.rend()};
  } else if constexpr (kIsReal<T>) {
    char text[64];  // the fewest digits that read back as the value
    for (int digits = std::is_same_v<T, float> ? 6 : 15; digits <= 21; ++digits) {
      std::snprintf(text, sizeof text, "%.*Lg", digits, static_cast<long double>(value));
      if (static_cast<T>(std::strtold(text, nullptr)) == value) break;
    }
    return text;
  } else if constexpr (kIsRange<T>) {
    std::string out;
    for (const auto& element : value) out += (out.empty() ? "" : ", ") + show(element);
    return "{" + out + "}";
  } else {
    return "(not printable)";
  }
}

struct Value {
  const char* field;
  std::string text;
  std::optional<std::string> in_trie;  // the string that an index stands for
};

// Collects the fields that actions set in one token: those that are not as in a fresh token or,
// if there is none, those that the actions of this kind of token name.
template <typename Token>
class Values {
 public:
  using Codes = std::initializer_list<unsigned>;

  Values(const Token& token, Errors_and_tries tries) : token_(token), tries_(std::move(tries)) {}

  // `read` shows the field of a token. If it is no field after all, nothing is added.
  template <typename Read>
  void add([[maybe_unused]] const char* field, [[maybe_unused]] Codes codes,
           [[maybe_unused]] Read read) {
    if constexpr (std::is_invocable_v<Read, const Token&>) {
      std::string text = read(token_);
      const bool changed = text != read(Token());
      keep({field, std::move(text), {}}, changed, codes);
    }
  }

  void add_identifier(Codes codes) {
    add_index("ident_index", token_.ident_index, *tries_.ids_trie, codes);
  }

  void add_string(Codes codes) {
    add_index("string_index", token_.string_index, *tries_.strs_trie, codes);
  }

  std::vector<Value> take() { return std::move(changed_.empty() ? named_ : changed_); }

 private:
  void add_index(const char* field, std::size_t index, const Char_trie& trie, Codes codes) {
    keep({field, show(index), u32string_to_utf8(trie.get_string(index))}, index != 0, codes);
  }

  void keep(Value value, bool changed, Codes codes) {
    if (changed) {
      changed_.push_back(std::move(value));
    } else if (std::count(codes.begin(), codes.end(), unsigned{token_.code}) != 0) {
      named_.push_back(std::move(value));
    }
  }

  const Token& token_;
  Errors_and_tries tries_;
  std::vector<Value> changed_, named_;
};

}  // namespace lexlab::demo

// A function that shows this field of a token, and cannot be called if there is no such field.
#define LEXLAB_FIELD(name) [](const auto& of) -> decltype(show(of.name)) { return show(of.name); }

#endif  // LEXLAB_DEMO_SHOW_H
