// Sets of the numbers 0 to 63, as the bits of one word. For use in actions.

#ifndef LEXLAB_BELONGS_H
#define LEXLAB_BELONGS_H

#include <cstdint>

// Not zero if bit `element` of `set` is 1.
constexpr std::uint64_t belongs(std::uint64_t element, std::uint64_t set) {
  return element < 64 ? set & (std::uint64_t{1} << element) : 0;
}

#endif  // LEXLAB_BELONGS_H
