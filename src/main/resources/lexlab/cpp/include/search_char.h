// The place of a character in a string. For use in actions.

#ifndef LEXLAB_SEARCH_CHAR_H
#define LEXLAB_SEARCH_CHAR_H

#define THERE_IS_NO_CHAR (-1)

// The index of the first `c` in the NUL-terminated `array`, or THERE_IS_NO_CHAR.
constexpr int search_char(char32_t c, const char32_t* array) {
  for (int i = 0; array[i] != 0; ++i) {
    if (array[i] == c) return i;
  }
  return THERE_IS_NO_CHAR;
}

#endif  // LEXLAB_SEARCH_CHAR_H
