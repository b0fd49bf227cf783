// Turns flags into lists of the places where they are set, without a branch on any of them.

#ifndef LEXLAB_LISTS_H
#define LEXLAB_LISTS_H

#include <cstddef>
#include <cstdint>

#include "sse2.h"

namespace lexlab::detail {

#ifdef LEXLAB_SSE2

// For each byte, the numbers of its bits that are 1, and how many they are.
struct Bit_lists {
  alignas(16) std::uint16_t bits[256][8] = {};
  std::uint8_t count[256] = {};

  constexpr Bit_lists() {
    for (unsigned byte = 0; byte < 256; ++byte) {
      for (std::uint16_t bit = 0; bit < 8; ++bit) {
        if (byte >> bit & 1) bits[byte][count[byte]++] = bit;
      }
    }
  }
};

inline constexpr Bit_lists kBitLists;

// Appends the numbers of a byte's bits, each plus `offset`. Writes eight entries.
LEXLAB_INLINE void append_bits(std::uint16_t*& list, unsigned byte, __m128i offset) {
  store(list, _mm_add_epi16(load(kBitLists.bits[byte]), offset));
  list += kBitLists.count[byte];
}

#endif

// Lists each i for which flags[i] is `wanted`, and returns how many they are. `list` needs room for
// `size` entries. To fill the flags first is faster than to append as one goes: on many processors
// a load waits until the addresses of all earlier stores are known.
inline std::size_t list_flagged(const std::uint8_t* flags, std::size_t size, std::uint8_t wanted,
                                std::uint16_t* list) {
  std::uint16_t* end = list;
  std::size_t i = 0;
#ifdef LEXLAB_SSE2
  const __m128i eight = _mm_set1_epi16(8);
  for (__m128i offset = _mm_setzero_si128(); i + 16 <= size; i += 16) {
    const unsigned bits = high_bits(_mm_cmpeq_epi8(load(flags + i), repeat(wanted)));
    append_bits(end, bits & 0xFF, offset);
    offset = _mm_add_epi16(offset, eight);
    append_bits(end, bits >> 8, offset);
    offset = _mm_add_epi16(offset, eight);
  }
#endif
  for (; i < size; ++i) {
    *end = static_cast<std::uint16_t>(i);
    end += flags[i] == wanted;
  }
  return static_cast<std::size_t>(end - list);
}

}  // namespace lexlab::detail

#endif  // LEXLAB_LISTS_H
