// Finds where tokens begin and end, given the state after each byte. No branch depends on the text.

#ifndef LEXLAB_EDGES_H
#define LEXLAB_EDGES_H

#include <cstdint>

#include "lists.h"
#include "sse2.h"
#include "tables.h"

#ifdef LEXLAB_AVX512
#include <immintrin.h>
#endif

namespace lexlab::detail {

// The ends of two lists of offsets. Each needs room for 64 entries more than it gets.
struct Edges {
  std::uint16_t* begins;
  std::uint16_t* ends;
};

// Lists the offsets from `from` to `to` at which a token begins, and those before which one ends.
// states[i] is the state before byte i, and states[i + 1] the state after it.
inline Edges find_edges_bytewise(const std::uint16_t* states, unsigned from, unsigned to,
                                 State_ranges ranges, Edges out) {
  for (unsigned i = from; i < to; ++i) {
    *out.begins = *out.ends = static_cast<std::uint16_t>(i);
    out.begins += states[i + 1] < ranges.token_starts;
    out.ends += (states[i + 1] < ranges.starts) & !ranges.is_blank(states[i]);
  }
  return out;
}

#ifdef LEXLAB_SSE2

LEXLAB_INLINE Edges find_edges_sse2(const std::uint16_t* states, unsigned size, State_ranges ranges,
                                    Edges out) {
  const __m128i eight = _mm_set1_epi16(8);
  __m128i offset = _mm_setzero_si128();
  unsigned after_blank = ranges.is_blank(states[0]);
  unsigned i = 0;
  for (; i + 16 <= size; i += 16) {
    // Packing takes every state above 255 to 255, which is in none of the ranges.
    const __m128i packed = _mm_packus_epi16(load(states + i + 1), load(states + i + 9));
    const auto below = [v = _mm_xor_si128(packed, repeat(0x80))](unsigned bound) {
      return high_bits(_mm_cmplt_epi8(v, repeat(bound ^ 0x80)));
    };
    const unsigned begins = below(ranges.token_starts);
    const unsigned blanks = below(ranges.blanks) ^ begins;
    const unsigned ends = below(ranges.starts) & ~(blanks << 1 | after_blank);
    after_blank = blanks >> 15;
    append_bits(out.begins, begins & 0xFF, offset);
    append_bits(out.ends, ends & 0xFF, offset);
    offset = _mm_add_epi16(offset, eight);
    append_bits(out.begins, begins >> 8, offset);
    append_bits(out.ends, ends >> 8, offset);
    offset = _mm_add_epi16(offset, eight);
  }
  return find_edges_bytewise(states, i, size, ranges, out);
}

#endif
#ifdef LEXLAB_AVX512

#define LEXLAB_WIDE __attribute__((target("avx512f,avx512bw,avx512vbmi2,bmi,popcnt")))

inline bool has_avx512() {
  return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi2");
}

// Appends the offsets that `bits` selects from 32 in a row.
LEXLAB_WIDE LEXLAB_INLINE void append_wide(std::uint16_t*& list, std::uint32_t bits,
                                           __m512i offsets) {
  _mm512_storeu_si512(list, _mm512_maskz_compress_epi16(bits, offsets));
  list += __builtin_popcount(bits);
}

LEXLAB_WIDE inline Edges find_edges_avx512(const std::uint16_t* states, unsigned size,
                                           State_ranges ranges, Edges out) {
  static constexpr std::uint16_t kFirst[] = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                             11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,
                                             22, 23, 24, 25, 26, 27, 28, 29, 30, 31};
  const __m512i token_starts = _mm512_set1_epi16(static_cast<short>(ranges.token_starts));
  const __m512i starts = _mm512_set1_epi16(static_cast<short>(ranges.starts));
  const __m512i blank_bound = _mm512_set1_epi16(static_cast<short>(ranges.blanks));
  __m512i offsets = _mm512_loadu_si512(kFirst);
  std::uint32_t after_blank = ranges.is_blank(states[0]);
  unsigned i = 0;
  for (; i + 32 <= size; i += 32) {
    const __m512i v = _mm512_loadu_si512(states + i + 1);
    const std::uint32_t begins = _mm512_cmplt_epu16_mask(v, token_starts);
    const std::uint32_t blanks = _mm512_cmplt_epu16_mask(v, blank_bound) ^ begins;
    const std::uint32_t ends = _mm512_cmplt_epu16_mask(v, starts) & ~(blanks << 1 | after_blank);
    after_blank = blanks >> 31;
    append_wide(out.begins, begins, offsets);
    append_wide(out.ends, ends, offsets);
    offsets = _mm512_add_epi16(offsets, _mm512_set1_epi16(32));
  }
  return find_edges_bytewise(states, i, size, ranges, out);
}

#endif

// As find_edges_bytewise from 0, by the widest vectors that this processor has.
LEXLAB_INLINE Edges find_edges(const std::uint16_t* states, unsigned size, State_ranges ranges,
                               Edges out) {
#ifdef LEXLAB_AVX512
  if (has_avx512()) return find_edges_avx512(states, size, ranges, out);
#endif
#ifdef LEXLAB_SSE2
  return find_edges_sse2(states, size, ranges, out);
#else
  return find_edges_bytewise(states, 0, size, ranges, out);
#endif
}

}  // namespace lexlab::detail

#endif  // LEXLAB_EDGES_H
