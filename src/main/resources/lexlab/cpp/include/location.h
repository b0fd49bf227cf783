// A place in a UTF-32 text that the caller keeps alive. Scanners that share one take turns.

#ifndef LEXLAB_LOCATION_H
#define LEXLAB_LOCATION_H

#include <cstddef>
#include <memory>

struct Location {
  char32_t* pcurrent_char = nullptr;
  std::size_t current_line = 1;
  std::size_t current_column = 1;
  const char32_t* text_end = nullptr;  // null: the text ends at its first NUL

  Location() = default;
  Location(char32_t* text) : pcurrent_char(text) {}
  Location(char32_t* begin, const char32_t* end) : pcurrent_char(begin), text_end(end) {}
};

using Location_ptr = std::shared_ptr<Location>;

#endif  // LEXLAB_LOCATION_H
