// Short pieces of UTF-8 that were seen lately, each with its index in a trie. A hit spares the
// decoding and the walk down the trie; a miss costs no more than they do, whatever the text.

#ifndef LEXLAB_WORD_CACHE_H
#define LEXLAB_WORD_CACHE_H

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "platform.h"
#include "vectors.h"

namespace lexlab::detail {

// Up to kLongestWord bytes, and zeros after them.
struct Word {
  std::uint64_t part[4];

  // Reads kLongestWord bytes at `p`, and keeps `size` of them.
  LEXLAB_INLINE static Word at(const char* p, std::size_t size) {
    static constexpr std::uint64_t kAll = ~std::uint64_t{0};
    static constexpr std::uint64_t kWindow[8] = {kAll, kAll, kAll, kAll, 0, 0, 0, 0};
    const char* mask = reinterpret_cast<const char*>(kWindow) + kLongestWord - size;
    const auto eight = [p, mask](std::size_t offset) {
      std::uint64_t bytes, kept;
      std::memcpy(&bytes, p + offset, 8);
      std::memcpy(&kept, mask + offset, 8);
      return bytes & kept;
    };
    return {{eight(0), eight(8), eight(16), eight(24)}};
  }
};

class Word_cache {
 public:
  struct Entry {
    Word word;
    std::uint32_t index;
    std::uint16_t state;  // if not 0, the word is a whole lexeme that ends in this state
    std::uint8_t size;    // 0 in an empty entry

    LEXLAB_INLINE bool holds(const Word& other, std::size_t other_size) const {
      return ((word.part[0] ^ other.part[0]) | (word.part[1] ^ other.part[1]) |
              (word.part[2] ^ other.part[2]) | (word.part[3] ^ other.part[3]) |
              (size ^ other_size)) == 0;
    }
  };

  bool enabled() const { return !entries_.empty(); }

  // Takes a size that suits the text. A short text is not worth a cache.
  void enable(std::size_t text_size) {
    if (text_size < 1024) return;
    unsigned bits = 6;
    while (bits < 14 && (text_size >> bits) > 128) ++bits;
    entries_.resize(std::size_t{1} << bits);
    shift_ = 64 - bits;
  }

  // The one entry where the word may be.
  LEXLAB_INLINE Entry& entry_for(const Word& word) {
    const std::uint64_t hash =
        word.part[0] * 0x9E3779B97F4A7C15u + word.part[1] * 0xC2B2AE3D27D4EB4Fu +
        word.part[2] * 0x165667B19E3779F9u + word.part[3] * 0xD6E8FEB86659FD93u;
    return entries_[static_cast<std::size_t>(hash >> shift_)];
  }

 private:
  std::vector<Entry> entries_;
  unsigned shift_ = 0;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_WORD_CACHE_H
