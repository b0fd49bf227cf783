// Short names for operations on 16 bytes at a time. Whatever uses them also has a way without.

#ifndef LEXLAB_SSE2_H
#define LEXLAB_SSE2_H

#include "platform.h"

#ifdef LEXLAB_SSE2

#include <emmintrin.h>

namespace lexlab::detail {

LEXLAB_INLINE __m128i load(const void* p) {
  return _mm_loadu_si128(static_cast<const __m128i*>(p));
}

LEXLAB_INLINE void store(void* p, __m128i bytes) {
  _mm_storeu_si128(static_cast<__m128i*>(p), bytes);
}

LEXLAB_INLINE __m128i repeat(unsigned byte) { return _mm_set1_epi8(static_cast<char>(byte)); }

LEXLAB_INLINE unsigned high_bits(__m128i bytes) {
  return static_cast<unsigned>(_mm_movemask_epi8(bytes));
}

LEXLAB_INLINE __m128i between(__m128i bytes, unsigned low, unsigned high) {
  return _mm_cmplt_epi8(_mm_add_epi8(bytes, repeat(0x80 - low)), repeat(0x81 + high - low));
}

LEXLAB_INLINE unsigned lowest_bit(unsigned bits) {
  return static_cast<unsigned>(__builtin_ctz(bits));
}

}  // namespace lexlab::detail

#endif
#endif  // LEXLAB_SSE2_H
