// Crosses the body of a comment or a string without the automaton.

#ifndef LEXLAB_RUNS_H
#define LEXLAB_RUNS_H

#include <cstddef>
#include <iterator>
#include <utility>

#include "sse2.h"
#include "tables.h"
#include "text.h"

namespace lexlab::detail {

template <typename Tables>
class Runs {
 public:
  // Passes over whole, valid characters of the run with this number. It may stop early, and always
  // leaves the last byte before `end`.
  LEXLAB_NOINLINE static const char* skip(unsigned number, const char* p, const char* end) {
    return choose(number, p, end, std::make_index_sequence<std::size(Tables::runs)>());
  }

  // UTF-32 is read a character at a time.
  static const char32_t* skip(unsigned, const char32_t* p, const char32_t*) { return p; }

 private:
  template <std::size_t... k>
  LEXLAB_INLINE static const char* choose(unsigned number, const char* p, const char* end,
                                          std::index_sequence<k...>) {
    static_cast<void>(((k != 0 && number == k && (p = cross<k>(p, end))) || ...));
    return p;
  }

#ifdef LEXLAB_SSE2

  LEXLAB_INLINE static __m128i find(Stop stop, __m128i bytes, const char* p) {
    if (stop.character == kAny) return _mm_setzero_si128();
    const __m128i found = _mm_cmpeq_epi8(bytes, repeat(stop.character));
    if (stop.follower == kAny) return found;
    return _mm_and_si128(found, _mm_cmpeq_epi8(load(p + 1), repeat(stop.follower)));
  }

  template <std::size_t number>
  LEXLAB_INLINE static const char* cross(const char* p, const char* end) {
    constexpr Run run = Tables::runs[number];
    while (end - p > 17) {
      const __m128i v = load(p);
      __m128i stops = _mm_or_si128(find(run.stops[0], v, p), find(run.stops[1], v, p));
      stops = _mm_or_si128(stops, _mm_or_si128(find(run.stops[2], v, p), find(run.stops[3], v, p)));
      if (run.stops_at_controls) stops = _mm_or_si128(stops, between(v, 0, ' ' - 1));
      const unsigned special = high_bits(_mm_or_si128(stops, v));
      if (LEXLAB_LIKELY(special == 0)) {
        p += 16;
        continue;
      }
      const unsigned high = high_bits(v);
      if (high == 0 || run.stops_at_non_ascii) return p + lowest_bit(special);
      // Only the lead bytes that take every continuation are let through.
      const unsigned two = high_bits(between(v, 0xC2, 0xDF));
      const unsigned three = high_bits(between(v, 0xE1, 0xEC));
      const unsigned found = high_bits(between(v, 0x80, 0xBF));
      const unsigned expected = (two | three) << 1 | three << 2;
      const unsigned stop =
          high_bits(stops) | ((found ^ expected) & 0xFFFF) | (high & ~(two | three | found));
      unsigned size = lowest_bit(stop | 0x10000);
      size -= expected >> size & 1;
      size -= expected >> size & 1;
      p += size;
      if (stop) break;
    }
    return p;
  }

#else

  LEXLAB_INLINE static bool is(Stop stop, const char* p) {
    return unit_at(p) == stop.character &&
           (stop.follower == kAny || unit_at(p + 1) == stop.follower);
  }

  template <std::size_t number>
  static const char* cross(const char* p, const char* end) {
    constexpr Run run = Tables::runs[number];
    while (end - p > 4) {
      const Character c = Text<char>{end}.read(p);
      if (c.value >= 0x80 ? run.stops_at_non_ascii || !c.valid
                          : (run.stops_at_controls && c.value < ' ') || is(run.stops[0], p) ||
                                is(run.stops[1], p) || is(run.stops[2], p) || is(run.stops[3], p)) {
        break;
      }
      p += c.size;
    }
    return p;
  }

#endif
};

}  // namespace lexlab::detail

#endif  // LEXLAB_RUNS_H
