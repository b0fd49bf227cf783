// Conversions between UTF-8 and UTF-32.

#ifndef LEXLAB_CHAR_CONV_H
#define LEXLAB_CHAR_CONV_H

#include <string>
#include <string_view>

#include "lexlab/text.h"

// What is not a Unicode scalar value becomes U+FFFD.
inline std::string char32_to_utf8(char32_t c) {
  if (c < 0x80) return std::string(1, static_cast<char>(c));
  if (!lexlab::detail::is_scalar_value(c)) c = lexlab::detail::kReplacement;
  const std::size_t size = c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  std::string bytes(size, '\0');
  for (std::size_t i = size - 1; i > 0; --i, c >>= 6) {
    bytes[i] = static_cast<char>(0x80 | (c & 0x3F));
  }
  bytes[0] = static_cast<char>(((0xF00u >> size) & 0xF0) | c);
  return bytes;
}

inline std::string u32string_to_utf8(const std::u32string& text) {
  std::string bytes;
  bytes.reserve(text.size());
  for (const char32_t c : text) {
    if (c < 0x80) {
      bytes += static_cast<char>(c);
    } else {
      bytes += char32_to_utf8(c);
    }
  }
  return bytes;
}

// Each invalid sequence becomes one lone surrogate, U+DC00 plus its first byte, which a scanner
// reports as invalid UTF-8.
inline std::u32string utf8_to_u32string(std::string_view bytes) {
  const lexlab::detail::Text<char> text{bytes.data() + bytes.size()};
  std::u32string out;
  out.reserve(bytes.size());
  for (const char* p = bytes.data(); p != text.end;) {
    const lexlab::detail::Character c = text.read(p);
    out += c.valid ? c.value : static_cast<char32_t>(0xDC00 + lexlab::detail::unit_at(p));
    p += c.size;
  }
  return out;
}

inline std::u32string utf8_to_u32string(const char* bytes) {
  return utf8_to_u32string(std::string_view(bytes));
}

#endif  // LEXLAB_CHAR_CONV_H
