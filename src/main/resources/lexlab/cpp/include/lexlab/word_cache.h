// The short words that were seen lately, each with its index in a trie. A hit spares the walk down
// the trie, and a miss costs a constant, whatever the text.

#ifndef LEXLAB_WORD_CACHE_H
#define LEXLAB_WORD_CACHE_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include "sse2.h"

namespace lexlab::detail {

class Word_cache {
 public:
  static constexpr std::size_t kLongest = 28;
  static constexpr std::ptrdiff_t kReach = 32;  // bytes are read at a word's start

  // A word's bytes, and then FF, which no word has.
  struct alignas(32) Entry {
    char bytes[kLongest];
    std::uint32_t index;
  };

  // Sets `key`, and returns the one entry where the word may be. A word that is too long gets the
  // key of its beginning.
  LEXLAB_INLINE Entry& find(const char* p, std::size_t size, Entry& key) {
    static constexpr std::uint64_t kAll = ~std::uint64_t{0};
    static constexpr std::uint64_t kWindow[8] = {0, 0, 0, 0, kAll, kAll, kAll, kAll};
    const char* pad = reinterpret_cast<const char*>(kWindow) + kReach - std::min(size, kLongest);
    std::uint64_t halves[2];
#ifdef LEXLAB_SSE2
    const __m128i low = _mm_or_si128(load(p), load(pad));
    const __m128i high = _mm_or_si128(load(p + 16), load(pad + 16));
    store(&key, low);
    store(key.bytes + 16, high);
    store(halves, _mm_add_epi64(_mm_add_epi64(low, high), _mm_slli_epi64(high, 21)));
#else
    std::uint64_t parts[4], pads[4];
    std::memcpy(parts, p, sizeof parts);
    std::memcpy(pads, pad, sizeof pads);
    for (int i = 0; i < 4; ++i) parts[i] |= pads[i];
    std::memcpy(&key, parts, sizeof parts);
    for (int i = 0; i < 2; ++i) halves[i] = parts[i] + parts[i + 2] + (parts[i + 2] << 21);
#endif
    const std::uint64_t hash = halves[0] * 0x9E3779B97F4A7C15u + halves[1] * 0xC2B2AE3D27D4EB4Fu;
    return entries_[static_cast<std::size_t>(hash >> shift_)];
  }

  LEXLAB_INLINE static bool holds(const Entry& entry, const Entry& key) {
#ifdef LEXLAB_SSE2
    return high_bits(_mm_and_si128(_mm_cmpeq_epi8(load(entry.bytes), load(key.bytes)),
                                   _mm_cmpeq_epi8(load(entry.bytes + 12), load(key.bytes + 12)))) ==
           0xFFFF;
#else
    return std::memcmp(entry.bytes, key.bytes, kLongest) == 0;
#endif
  }

  // Looks where `put` leaves the word that it displaces, and brings it back if it is there.
  LEXLAB_INLINE bool recall(Entry& entry, const Entry& key) {
    if (!holds(neighbour(entry), key)) return false;
    std::swap(entry, neighbour(entry));
    return true;
  }

  LEXLAB_INLINE void put(Entry& entry, const Entry& key, std::size_t index) {
    if (entry.bytes[0] != kUnused) neighbour(entry) = entry;
    entry = key;
    entry.index = static_cast<std::uint32_t>(index);
    ++puts_;
  }

  // Must come before the first use. The cache grows with the number of different words.
  LEXLAB_INLINE void make_room() {
    if (2 * puts_ >= entries_.size() && entries_.size() < kMostEntries) grow();
  }

 private:
  static constexpr std::size_t kMostEntries = 1 << 16;
  static constexpr char kUnused = '\xFE';  // no word has this byte either

  LEXLAB_INLINE Entry& neighbour(Entry& entry) {
    return entries_[static_cast<std::size_t>(&entry - entries_.data()) ^ 1];
  }

  LEXLAB_NOINLINE void grow() {
    shift_ = entries_.empty() ? 56 : shift_ - 2;
    Entry unused;
    std::memset(&unused, kUnused, sizeof unused);
    std::vector<Entry> old(std::size_t{1} << (64 - shift_), unused);
    entries_.swap(old);
    puts_ = 0;
    for (const Entry& entry : old) {
      Entry key;
      if (entry.bytes[0] != kUnused) put(find(entry.bytes, kLongest, key), key, entry.index);
    }
  }

  std::vector<Entry> entries_;
  std::size_t puts_ = 0;
  unsigned shift_ = 0;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_WORD_CACHE_H
