// UTF-8 and UTF-32 texts behind one way of reading characters, and lines and columns in them.

#ifndef LEXLAB_TEXT_H
#define LEXLAB_TEXT_H

#include <cstddef>
#include <cstring>

#include "platform.h"

namespace lexlab {

// Both count from 1. A line ends with LF, and a column is a code point.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;
};

namespace detail {

constexpr char32_t kReplacement = 0xFFFD;
constexpr char32_t kByteOrderMark = 0xFEFF;

constexpr bool is_scalar_value(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

constexpr unsigned unit_at(const char* p) { return static_cast<unsigned char>(*p); }

constexpr bool is_continuation(char byte) { return (byte & 0xC0) == 0x80; }

// An invalid one has the value U+FFFD.
struct Character {
  char32_t value;
  unsigned char size;  // in code units
  bool valid;
};

template <typename Unit>
struct Text;

template <>
struct Text<char32_t> {
  const char32_t* end;  // null: the first NUL

  bool ends_at(const char32_t* p) const { return end ? p >= end : *p == 0; }

  Character read(const char32_t* p) const {
    return is_scalar_value(*p) ? Character{*p, 1, true} : Character{kReplacement, 1, false};
  }
};

template <>
struct Text<char> {
  const char* end;

  bool ends_at(const char* p) const { return p == end; }

  LEXLAB_INLINE Character read(const char* p) const {
    const unsigned lead = unit_at(p);
    if (LEXLAB_LIKELY(lead < 0x80)) return {lead, 1, true};
    if (lead - 0xC2 < 30 && end - p > 1 && (unit_at(p + 1) & 0xC0) == 0x80) {
      return {(lead & 0x1F) << 6 | (unit_at(p + 1) & 0x3F), 2, true};
    }
    return read_long(p, end);
  }

 private:
  // An invalid sequence is the longest start of a valid one, or else one byte: the "maximal
  // subpart" of the Unicode standard.
  LEXLAB_NOINLINE static Character read_long(const char* p, const char* stop) {
    const unsigned lead = unit_at(p);
    if (lead < 0xE0 || lead > 0xF4) return {kReplacement, 1, false};
    const unsigned char size = lead < 0xF0 ? 3 : 4;
    unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    char32_t value = lead & 0x0F;
    for (unsigned char i = 1; i < size; ++i, low = 0x80, high = 0xBF) {
      if (p + i == stop || unit_at(p + i) < low || unit_at(p + i) > high) {
        return {kReplacement, i, false};
      }
      value = value << 6 | (unit_at(p + i) & 0x3F);
    }
    return {value, size, true};
  }
};

// The position of `to`, given that of `from`.
inline Position advance(Position position, const char32_t* from, const char32_t* to) {
  for (; from != to; ++from) {
    position = *from == '\n' ? Position{position.line + 1, 1}
                             : Position{position.line, position.column + 1};
  }
  return position;
}

inline Position advance(Position position, const char* from, const char* to) {
  while (to - from > 16) {
    const void* line_end = std::memchr(from, '\n', static_cast<std::size_t>(to - from));
    if (!line_end) break;
    position = {position.line + 1, 1};
    from = static_cast<const char*>(line_end) + 1;
  }
  for (const Text<char> text{to}; from != to; from += text.read(from).size) {
    position = *from == '\n' ? Position{position.line + 1, 1}
                             : Position{position.line, position.column + 1};
  }
  return position;
}

// Finds positions in a UTF-8 text, at the cost of the distance from the last one found.
class Line_counter {
 public:
  explicit Line_counter(const char* begin = nullptr) : begin_(begin), at_(begin) {}

  Position find(const char* p) {
    if (p >= at_) {
      position_ = advance(position_, at_, p);
    } else if (const Position span = advance({}, p, at_); span.line == 1) {
      position_.column -= span.column - 1;
    } else {
      const char* line = p;
      while (line != begin_ && line[-1] != '\n') --line;
      position_ = advance({position_.line - (span.line - 1), 1}, line, p);
    }
    at_ = p;
    return position_;
  }

 private:
  const char* begin_;
  const char* at_;
  Position position_;
};

}  // namespace detail
}  // namespace lexlab

#endif  // LEXLAB_TEXT_H
