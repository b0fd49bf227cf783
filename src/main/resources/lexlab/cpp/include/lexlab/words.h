// Finds the trie indices of a batch's words: the identifiers and strings that run no action and
// stand in the text as they are. Looking into the cache and the trie changes nothing, so it is done
// ahead and for all words together, which hides the waits for memory. A word that the cache lacks
// is inserted only when next() gets there, because the caller may use the trie too.

#ifndef LEXLAB_WORDS_H
#define LEXLAB_WORDS_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "../char_trie.h"
#include "batch.h"
#include "lists.h"
#include "tables.h"
#include "word_cache.h"

namespace lexlab::detail {

// A scanner's way into one of its tries.
class Words {
 public:
  // `plain` says that the trie is not of a subclass, which would want to see every insertion.
  void open(bool plain, std::size_t text_size) {
    plain_ = plain;
    cached_ = plain && text_size >= kShortestCached;
  }

  // Whether insert can take a word that ends here.
  bool takes(const char* to, const char* text_end) const {
    return plain_ && text_end - to >= Word_cache::kReach;
  }

  // Inserts valid UTF-8.
  LEXLAB_INLINE std::size_t insert(Char_trie& trie, const char* from, const char* to) {
    if (!cached_) return trie.lexlab_insert({from, to});
    cache_.make_room();
    return insert(trie, from, {from, to});
  }

  // Inserts a word that look_up did not know, by the number that it gave it.
  LEXLAB_INLINE std::size_t resume(Char_trie& trie, const char* from, std::size_t number) {
    return insert(trie, from, searches_[number - 1]);
  }

  // Looks up those of the first `size` tokens whose `words` entry is `which` + 1. One that the
  // cache holds gets its index and `code`; any other the number, from 1, of a search that is under
  // way.
  template <unsigned which>
  LEXLAB_NOINLINE void look_up(const Char_trie& trie, Batch& batch, const std::uint8_t* words,
                               std::size_t size, const Byte_state* byte_states,
                               std::uint16_t code) {
    if (!cached_) return;
    std::uint16_t tokens[Block::kSize];
    const std::size_t count = list_flagged(words, size, which + 1, tokens);
    if (count == 0) return;
    cache_.make_room();
    Block& block = *batch.block;
    const auto word_of = [&block, byte_states, base = batch.base](std::size_t token) {
      const Byte_state& last = byte_states[block.states[block.ends[token]]];
      return Byte_trie::Search{base + block.begins[token] + last.lead,
                               base + block.ends[token] - last.trail};
    };
    std::uint8_t hits[Block::kSize];
    for (std::size_t from = 0; from < count; from += kGroup) {
      const std::size_t group = std::min(kGroup, count - from);
      Entry keys[kGroup];
      const Entry* entries[kGroup];
      for (std::size_t i = 0; i < group; ++i) {
        const Byte_trie::Search word = word_of(tokens[from + i]);
        entries[i] = &cache_.find(word.p, size_of(word.p, word.end), keys[i]);
        hits[from + i] = size_of(word.p, word.end) <= Word_cache::kLongest;
        LEXLAB_PREFETCH(entries[i]);
      }
      for (std::size_t i = 0; i < group; ++i) {
        const std::size_t token = tokens[from + i];
        const unsigned hit = hits[from + i] &= Word_cache::holds(*entries[i], keys[i]);
        block.indices[token][which] = entries[i]->index;
        block.codes[token] = static_cast<std::uint16_t>(code & (0 - hit));
      }
    }
    std::uint16_t missed[Block::kSize];
    const std::size_t misses = list_flagged(hits, count, 0, missed);
    searches_.clear();
    for (std::size_t i = 0; i < misses; ++i) {
      const std::size_t token = tokens[missed[i]];
      const Byte_trie::Search word = word_of(token);
      Entry key;
      Entry& entry = cache_.find(word.p, size_of(word.p, word.end), key);
      if (size_of(word.p, word.end) <= Word_cache::kLongest && cache_.recall(entry, key)) {
        block.indices[token][which] = entry.index;
        block.codes[token] = code;
      } else {
        searches_.push_back(word);
        block.indices[token][which] = static_cast<std::uint32_t>(searches_.size());
      }
    }
    trie.lexlab_bytes().pursue(searches_.data(), missed, searches_.size());
  }

 private:
  using Entry = Word_cache::Entry;

  static constexpr std::size_t kShortestCached = 2048;  // of a text
  static constexpr std::size_t kGroup = 64;             // words whose entries are fetched together

  static std::size_t size_of(const char* from, const char* to) {
    return static_cast<std::size_t>(to - from);
  }

  LEXLAB_INLINE std::size_t insert(Char_trie& trie, const char* from,
                                   const Byte_trie::Search& search) {
    if (size_of(from, search.end) > Word_cache::kLongest) return trie.lexlab_insert(search);
    Entry key;
    Entry& entry = cache_.find(from, size_of(from, search.end), key);
    if (!Word_cache::holds(entry, key)) cache_.put(entry, key, trie.lexlab_insert(search));
    return entry.index;
  }

  bool plain_ = false;
  bool cached_ = false;
  Word_cache cache_;
  std::vector<Byte_trie::Search> searches_;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_WORDS_H
