// Finds the trie indices of a batch's words: the identifiers and strings that run no action and
// stand in the text as they are. A cache holds the short words that were seen lately. Looking into
// it changes nothing, so that is done for the whole batch ahead, without a branch. A word that it
// lacks goes into the trie only when next() gets there, because the caller may use the trie too.

#ifndef LEXLAB_WORDS_H
#define LEXLAB_WORDS_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "../char_trie.h"
#include "batch.h"
#include "sse2.h"
#include "tables.h"

namespace lexlab::detail {

class Word_cache {
 public:
  static constexpr std::size_t kLongest = 28;
  static constexpr std::ptrdiff_t kReach = 32;  // bytes are read at a word's start

  // The word's bytes, then FF, which no word has; and in the last four bytes its index.
  struct alignas(32) Entry {
    std::uint64_t part[4];
  };

  // A word that is too long gets the key of its beginning.
  LEXLAB_INLINE static Entry key(const char* p, std::size_t size) {
    static constexpr std::uint64_t kAll = ~std::uint64_t{0};
    static constexpr std::uint64_t kWindow[8] = {0, 0, 0, 0, kAll, kAll, kAll, kAll};
    const char* pad = reinterpret_cast<const char*>(kWindow) + kReach - std::min(size, kLongest);
    return {{eight(p) | eight(pad), eight(p + 8) | eight(pad + 8), eight(p + 16) | eight(pad + 16),
             eight(p + 24) | eight(pad + 24)}};
  }

  LEXLAB_INLINE static bool holds(const Entry& entry, const Entry& key) {
    return ((entry.part[0] ^ key.part[0]) | (entry.part[1] ^ key.part[1]) |
            (entry.part[2] ^ key.part[2]) | (four(entry, 24) ^ four(key, 24))) == 0;
  }

  LEXLAB_INLINE static std::uint32_t index(const Entry& entry) { return four(entry, kLongest); }

  bool enabled() const { return !entries_.empty(); }

  // Takes a size that suits the text. A short text is not worth a cache.
  void enable(std::size_t text_size) {
    if (text_size < 8192) return;
    unsigned bits = 6;
    while (bits < 14 && (text_size >> bits) > 128) ++bits;
    Entry empty;  // that of the empty word, whose index is 0
    std::memset(&empty, 0xFE, sizeof empty);
    entries_.assign(std::size_t{1} << bits, empty);
    shift_ = 64 - bits;
  }

  // The one entry where the word may be.
  LEXLAB_INLINE Entry& entry_for(const Entry& key) {
    const std::uint64_t hash = (key.part[0] + 5 * key.part[2]) * 0x9E3779B97F4A7C15u +
                               (key.part[1] + 9 * key.part[3]) * 0xC2B2AE3D27D4EB4Fu;
    return entries_[static_cast<std::size_t>(hash >> shift_)];
  }

  LEXLAB_INLINE static void put(Entry& entry, const Entry& key, std::size_t index) {
    const auto narrow = static_cast<std::uint32_t>(index);
    entry = key;
    std::memcpy(reinterpret_cast<char*>(&entry) + kLongest, &narrow, sizeof narrow);
  }

 private:
  LEXLAB_INLINE static std::uint64_t eight(const char* p) {
    std::uint64_t bytes;
    std::memcpy(&bytes, p, sizeof bytes);
    return bytes;
  }

  LEXLAB_INLINE static std::uint32_t four(const Entry& entry, std::size_t offset) {
    std::uint32_t bytes;
    std::memcpy(&bytes, reinterpret_cast<const char*>(&entry) + offset, sizeof bytes);
    return bytes;
  }

  std::vector<Entry> entries_;
  unsigned shift_ = 0;
};

// A scanner's way into one of its tries.
class Words {
 public:
  // `plain` says that the trie is not of a subclass, which would want to see every insertion.
  void open(bool plain, std::size_t text_size) {
    plain_ = plain;
    if (plain) cache_.enable(text_size);
  }

  // Whether insert can take a word that ends here.
  bool takes(const char* to, const char* text_end) const {
    return plain_ && text_end - to >= Word_cache::kReach;
  }

  // Inserts valid UTF-8.
  LEXLAB_INLINE std::size_t insert(Char_trie& trie, const char* from, const char* to) {
    const auto size = static_cast<std::size_t>(to - from);
    if (size > Word_cache::kLongest || !cache_.enabled()) return trie.lexlab_insert({from, to, {}});
    const Word_cache::Entry key = Word_cache::key(from, size);
    Word_cache::Entry& entry = cache_.entry_for(key);
    if (!Word_cache::holds(entry, key)) {
      Word_cache::put(entry, key, trie.lexlab_insert({from, to, {}}));
    }
    return Word_cache::index(entry);
  }

  // Gives each of these tokens that the cache holds its index, and `known` as its last state.
  template <unsigned trie>
  LEXLAB_NOINLINE void look_up(Batch& batch, const std::uint16_t* tokens, std::size_t count,
                               const Byte_state* byte_states, unsigned known) {
    if (!cache_.enabled()) return;
    Block& block = *batch.block;
    const char* const base = batch.base;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t token = tokens[i];
      const std::size_t end = block.ends[token];
      const unsigned state = block.states[end];
      const std::size_t from = block.begins[token] + byte_states[state].lead;
      const std::size_t size = end - byte_states[state].trail - from;
      const Word_cache::Entry key = Word_cache::key(base + from, size);
      const Word_cache::Entry& entry = cache_.entry_for(key);
      const unsigned hit = Word_cache::holds(entry, key) & (size <= Word_cache::kLongest);
      block.indices[token][trie] = Word_cache::index(entry);
      block.states[end] = static_cast<std::uint16_t>(state + ((known - state) & (0 - hit)));
    }
  }

 private:
  bool plain_ = false;
  Word_cache cache_;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_WORDS_H
