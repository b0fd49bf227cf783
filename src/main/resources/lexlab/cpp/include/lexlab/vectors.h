// The loops that look at 16 bytes at a time, each with SSE2 and in standard C++. None reads at or
// past the end that it is given.

#ifndef LEXLAB_VECTORS_H
#define LEXLAB_VECTORS_H

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "platform.h"
#include "tables.h"
#include "text.h"

#ifdef LEXLAB_SSE2
#include <emmintrin.h>
#endif

namespace lexlab::detail {

// The longest word that word_size measures. A word is made of A-Z, a-z, 0-9, _ and non-ASCII bytes.
constexpr std::size_t kLongestWord = 32;

// How the states over bytes are numbered. Each bound is at most 128.
struct State_ranges {
  unsigned token_starts;  // below this: after the first byte of a token
  unsigned starts;        // below this: after the first byte of a token or of blanks
  unsigned blanks;        // from token_starts to this: inside blanks

  constexpr bool is_blank(unsigned state) const { return state >= token_starts && state < blanks; }
};

// Where find_edges appends. Each list needs room for 8 entries more than it gets.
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

template <Blanks blanks>
constexpr bool is_blank(unsigned byte) {
  return byte <= ' ' && (blanks == Blanks::all || (byte != '\n' && byte != '\r'));
}

#ifdef LEXLAB_SSE2

LEXLAB_INLINE __m128i load(const void* p) {
  return _mm_loadu_si128(static_cast<const __m128i*>(p));
}

LEXLAB_INLINE __m128i repeat(unsigned byte) { return _mm_set1_epi8(static_cast<char>(byte)); }

LEXLAB_INLINE unsigned high_bits(__m128i bytes) {
  return static_cast<unsigned>(_mm_movemask_epi8(bytes));
}

LEXLAB_INLINE __m128i between(__m128i bytes, unsigned low, unsigned high) {
  return _mm_cmplt_epi8(_mm_add_epi8(bytes, repeat(0x80 - low)), repeat(0x81 + high - low));
}

// Passes over whole, valid characters of the run. It may stop early, and does near the end.
LEXLAB_INLINE const char* skip_run(const Run& run, const char* p, const char* end) {
  int four;
  std::memcpy(&four, run.stops, sizeof four);
  __m128i stops = _mm_cvtsi32_si128(four);
  stops = _mm_unpacklo_epi8(stops, stops);
  stops = _mm_unpacklo_epi16(stops, stops);
  const unsigned controls = run.stops_at_controls ? 0xFFFF : 0;
  while (end - p >= 16) {
    const __m128i v = load(p);
    const auto equal = [v](__m128i a, __m128i b) {
      return _mm_or_si128(_mm_cmpeq_epi8(v, a), _mm_cmpeq_epi8(v, b));
    };
    unsigned stop = high_bits(
        _mm_or_si128(equal(_mm_shuffle_epi32(stops, 0x00), _mm_shuffle_epi32(stops, 0x55)),
                     equal(_mm_shuffle_epi32(stops, 0xAA), _mm_shuffle_epi32(stops, 0xFF))));
    stop |= high_bits(between(v, 0, ' ' - 1)) & controls;
    const unsigned high = high_bits(v);
    if (LEXLAB_LIKELY(high == 0) || run.stops_at_non_ascii) {
      if (stop | high) return p + __builtin_ctz(stop | high);
      p += 16;
      continue;
    }
    // Only the lead bytes that take every continuation are let through.
    const unsigned two = high_bits(between(v, 0xC2, 0xDF));
    const unsigned three = high_bits(between(v, 0xE1, 0xEC));
    const unsigned found = high_bits(between(v, 0x80, 0xBF));
    const unsigned expected = (two | three) << 1 | three << 2;
    stop |= ((found ^ expected) & 0xFFFF) | (high & ~(two | three | found));
    int size = __builtin_ctz(stop | 0x10000);
    size -= expected >> size & 1;
    size -= expected >> size & 1;
    p += size;
    if (stop) break;
  }
  return p;
}

template <Blanks blanks>
LEXLAB_INLINE const char* skip_blanks(const char* p, const char* end) {
  for (; end - p >= 16; p += 16) {
    const __m128i v = load(p);
    unsigned stop = high_bits(_mm_adds_epu8(v, repeat(0x7F - ' ')));
    if constexpr (blanks == Blanks::within_line) {
      stop |= high_bits(
          _mm_or_si128(_mm_cmpeq_epi8(v, repeat('\n')), _mm_cmpeq_epi8(v, repeat('\r'))));
    }
    if (LEXLAB_LIKELY(stop)) return p + __builtin_ctz(stop);
  }
  while (p != end && is_blank<blanks>(unit_at(p))) ++p;
  return p;
}

// Reads kLongestWord bytes.
LEXLAB_INLINE std::size_t word_size(const char* p) {
  const auto word_bytes = [](__m128i v) -> std::uint64_t {
    const __m128i letters = between(_mm_or_si128(v, repeat(0x20)), 'a', 'z');
    const __m128i others = _mm_or_si128(between(v, '0', '9'), _mm_cmpeq_epi8(v, repeat('_')));
    return high_bits(_mm_or_si128(_mm_or_si128(letters, others), v));
  };
  return static_cast<std::size_t>(
      __builtin_ctzll(~(word_bytes(load(p)) | word_bytes(load(p + 16)) << 16)));
}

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

// As find_edges_bytewise from 0, with no branch that depends on the text.
LEXLAB_INLINE Edges find_edges(const std::uint16_t* states, unsigned size, State_ranges ranges,
                               Edges out) {
  const auto append = [](std::uint16_t*& list, unsigned byte, __m128i offset) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(list),
                     _mm_add_epi16(load(kBitLists.bits[byte]), offset));
    list += kBitLists.count[byte];
  };
  const __m128i eight = _mm_set1_epi16(8);
  __m128i offset = _mm_setzero_si128();
  unsigned after_blank = ranges.is_blank(states[0]);
  unsigned i = 0;
  for (; i + 16 <= size; i += 16) {
    // Packing takes every state above 255 to 255, which is in none of the ranges.
    const __m128i v = _mm_packus_epi16(load(states + i + 1), load(states + i + 9));
    const auto below = [v](unsigned bound) {
      return high_bits(_mm_adds_epu8(v, repeat(128 - bound))) ^ 0xFFFF;
    };
    const unsigned begins = below(ranges.token_starts);
    const unsigned blanks = below(ranges.blanks) ^ begins;
    const unsigned ends = below(ranges.starts) & ~(blanks << 1 | after_blank);
    after_blank = blanks >> 15;
    append(out.begins, begins & 0xFF, offset);
    append(out.ends, ends & 0xFF, offset);
    offset = _mm_add_epi16(offset, eight);
    append(out.begins, begins >> 8, offset);
    append(out.ends, ends >> 8, offset);
    offset = _mm_add_epi16(offset, eight);
  }
  return find_edges_bytewise(states, i, size, ranges, out);
}

#else

inline const char* skip_run(const Run& run, const char* p, const char* end) {
  const unsigned lowest = run.stops_at_controls ? ' ' : 0;
  while (p != end) {
    const Character c = Text<char>{end}.read(p);
    if (c.value >= 0x80 ? run.stops_at_non_ascii || !c.valid
                        : c.value < lowest || c.value == run.stops[0] || c.value == run.stops[1] ||
                              c.value == run.stops[2] || c.value == run.stops[3]) {
      break;
    }
    p += c.size;
  }
  return p;
}

template <Blanks blanks>
const char* skip_blanks(const char* p, const char* end) {
  while (p != end && is_blank<blanks>(unit_at(p))) ++p;
  return p;
}

inline std::size_t word_size(const char* p) {
  std::size_t size = 0;
  for (; size < kLongestWord; ++size) {
    const unsigned byte = unit_at(p + size);
    if ((byte | 0x20) - 'a' >= 26 && byte - '0' >= 10 && byte != '_' && byte < 0x80) break;
  }
  return size;
}

inline Edges find_edges(const std::uint16_t* states, unsigned size, State_ranges ranges,
                        Edges out) {
  return find_edges_bytewise(states, 0, size, ranges, out);
}

#endif

// UTF-32 is read a character at a time.
inline const char32_t* skip_run(const Run&, const char32_t* p, const char32_t*) { return p; }

}  // namespace lexlab::detail

#endif  // LEXLAB_VECTORS_H
