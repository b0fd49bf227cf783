// A prefix tree over the bytes of UTF-8, whose nodes are counted in characters.
//
// The bytes that one insertion adds lie in a row and form a chain, so a node costs only its label,
// and a search compares 16 bytes at a time. A hash table finds the chains that branch off a place.

#ifndef LEXLAB_BYTE_TRIE_H
#define LEXLAB_BYTE_TRIE_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string>
#include <utility>
#include <vector>

#include "sse2.h"
#include "text.h"

namespace lexlab::detail {

// Bytes that grow by realloc, which moves a large array without a second copy of it.
class Arena {
 public:
  Arena() = default;
  Arena(const Arena& other) {
    if (!other.bytes_) return;
    reserve(other.capacity_);
    std::memcpy(bytes_, other.bytes_, other.capacity_);
  }
  Arena(Arena&& other) noexcept { *this = std::move(other); }
  Arena& operator=(const Arena& other) { return *this = Arena(other); }
  Arena& operator=(Arena&& other) noexcept {
    std::swap(bytes_, other.bytes_);
    std::swap(capacity_, other.capacity_);
    return *this;
  }
  ~Arena() { std::free(bytes_); }

  char* data() const { return bytes_; }

  void reserve(std::size_t size) {
    if (LEXLAB_LIKELY(size <= capacity_)) return;
    size = std::max({size, 2 * capacity_, std::size_t{512}});
    void* grown = std::realloc(bytes_, size);
    if (!grown) give_up("no memory is left for the trie");
    bytes_ = static_cast<char*>(grown);
    capacity_ = size;
  }

 private:
  char* bytes_ = nullptr;
  std::size_t capacity_ = 0;
};

class Byte_trie {
 public:
  // This many bytes after a word must be readable.
  static constexpr std::size_t kSlack = 16;

  // Between two bytes of a chain, or after its last. Both are offsets in the arena, and the root is
  // {0, 0}. A place stays valid as the trie grows.
  struct Place {
    std::uint32_t at = 0;
    std::uint32_t chain = 0;
  };

  // A search that has followed a word as far as `p`, and can go on only into another chain.
  struct Search {
    const char* p;
    const char* end;
    Place place = {};
    std::uint32_t slot = 0, found = 0;  // for pursue: where to look next, and the chain there
  };

  // The number of nodes, the root included.
  std::size_t size() const { return chains_.empty() ? 1 : nodes_; }

  // Completes the search, adds the nodes that are missing, and returns the word's last.
  LEXLAB_INLINE std::size_t insert(Search search) {
    if (2 * chains_.size() >= branches_.size()) grow();
    while (search.p != search.end) {
      Branch& branch = branches_[find(search.place.at, *search.p)];
      if (branch.chain == 0) return add_chain(branch, search);
      enter(search, branch.chain);
    }
    return node_at(search.place);
  }

  // Takes the searches as far as the trie goes. One alone waits for memory at every step, so they
  // take turns, and each asks early for what it will read next. `active` is room for their numbers.
  LEXLAB_NOINLINE void pursue(Search* searches, std::uint16_t* active, std::size_t count) const {
    if (branches_.empty()) return;
    const Branch* const branches = branches_.data();
    const auto mask = static_cast<std::uint32_t>(branches_.size() - 1);
    for (std::size_t i = 0; i < count; ++i) {
      active[i] = static_cast<std::uint16_t>(i);
      searches[i].slot = static_cast<std::uint32_t>(home(0, *searches[i].p));
    }
    while (count > 1) {
      for (std::size_t i = 0; i < count; ++i) {
        Search& search = searches[active[i]];
        const Branch branch = branches[search.slot];
        search.found = branch.parent == search.place.at ? branch.chain : 0;
        search.slot = branch.chain == 0 ? kOver : (search.slot + 1) & mask;
        LEXLAB_PREFETCH(bytes(search.found));
      }
      for (std::size_t i = 0; i < count; ++i) follow_found(searches[active[i]]);
      std::size_t kept = 0;
      for (std::size_t i = 0; i < count; ++i) {
        const Search& search = searches[active[kept] = active[i]];
        kept += (search.slot != kOver) & (search.p != search.end);
      }
      count = kept;
    }
  }

  // The search for a word that is to follow the node.
  Search search_from(std::size_t node, const char* p, const char* end) const {
    const Place place = place_of(node);
    const std::uint32_t size = node == 0 ? 0 : common(bytes(place.at), p, end);
    return {p + size, end, {place.at + size, place.chain}};
  }

  // The bytes from the root to a place.
  std::string path(Place place) const {
    std::string reversed;
    for (; place.at != 0; place = parent_of(place)) {
      reversed.append(std::make_reverse_iterator(bytes(place.at)),
                      std::make_reverse_iterator(bytes(place.chain)));
    }
    return {reversed.rbegin(), reversed.rend()};
  }

  Place place_of(std::size_t node) const {
    if (node >= size()) give_up("the trie has no such index");
    if (node == 0) return {};
    const auto after = std::partition_point(chains_.begin(), chains_.end(), [&](Branch branch) {
      return first_node(branch.chain) <= node;
    });
    Place place{after[-1].chain, after[-1].chain};
    for (std::size_t i = first_node(place.chain); i <= node; ++i) place.at = skip_label(place.at);
    return place;
  }

  // Calls visit(parent, label) for each node from `node` on, which is the first of its chain.
  template <typename Visit>
  void visit_from(std::size_t node, Visit visit) const {
    while (node < size()) {
      const std::uint32_t chain = place_of(node).chain;
      // The first label may have begun in the chains above.
      std::string label(bytes(chain), bytes(skip_label(chain)));
      Place above = parent_of({chain, chain});
      while (is_continuation(label[0])) {
        label.insert(0, 1, *bytes(--above.at));
        if (above.at == above.chain) above = parent_of(above);
      }
      visit(node_at(above), label);
      for (std::uint32_t at = skip_label(chain); ++node, *bytes(at) != kEnd; at = skip_label(at)) {
        visit(node - 1, std::string(bytes(at), bytes(skip_label(at))));
      }
    }
  }

 private:
  // In the arena a chain is the number of its first node, its bytes, and this, which no word has.
  static constexpr char kEnd = '\xFF';

  // In place of a slot: the search has met an empty one.
  static constexpr std::uint32_t kOver = UINT32_MAX;

  struct Branch {
    std::uint32_t parent;  // a place's `at`
    std::uint32_t chain;   // 0 in an empty slot
  };

  const char* bytes(std::uint32_t offset) const { return arena_.data() + offset; }

  std::uint32_t first_node(std::uint32_t chain) const {
    std::uint32_t node;
    std::memcpy(&node, bytes(chain) - sizeof node, sizeof node);
    return node;
  }

  std::uint32_t skip_label(std::uint32_t at) const {
    do ++at;
    while (is_continuation(*bytes(at)));
    return at;
  }

  std::size_t node_at(Place place) const {
    if (place.at == 0) return 0;
    return first_node(place.chain) + count_starts(bytes(place.chain + 1), bytes(place.at));
  }

  // The place that the place's chain branches off.
  Place parent_of(Place place) const {
    const auto around = [this](std::uint32_t at) {
      return std::partition_point(chains_.begin(), chains_.end(),
                                  [at](Branch branch) { return branch.chain <= at; })[-1];
    };
    const std::uint32_t at = around(place.chain).parent;
    return {at, at == 0 ? 0 : around(at).chain};
  }

  // How many bytes a chain and a word have in common.
  LEXLAB_INLINE static std::uint32_t common(const char* chain, const char* p, const char* end) {
    const auto most = static_cast<std::size_t>(end - p);
    std::size_t size = 0;
#ifdef LEXLAB_SSE2
    unsigned equal;
    while ((equal = high_bits(_mm_cmpeq_epi8(load(chain + size), load(p + size)))) == 0xFFFF &&
           size + 16 < most) {
      size += 16;
    }
    size = std::min(size + lowest_bit(~equal), most);
#else
    while (size < most && chain[size] == p[size]) ++size;
#endif
    return static_cast<std::uint32_t>(size);
  }

  // The number of characters that start in a stretch.
  LEXLAB_INLINE static std::size_t count_starts(const char* p, const char* end) {
    auto count = static_cast<std::size_t>(end - p);
#ifdef LEXLAB_SSE2
    __m128i sums = _mm_setzero_si128();
    for (std::ptrdiff_t left = end - p;; left -= 16, p += 16) {
      const __m128i inside =
          _mm_cmplt_epi8(_mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
                         repeat(static_cast<unsigned>(std::min<std::ptrdiff_t>(left, 16))));
      const __m128i found = _mm_and_si128(_mm_cmplt_epi8(load(p), repeat(0xC0)), inside);
      sums = _mm_add_epi32(sums, _mm_sad_epu8(_mm_and_si128(found, repeat(1)), __m128i()));
      if (left <= 16) break;
    }
    sums = _mm_add_epi32(sums, _mm_srli_si128(sums, 8));
    count -= static_cast<std::uint32_t>(_mm_cvtsi128_si32(sums));
#else
    for (; p != end; ++p) count -= is_continuation(*p);
#endif
    return count;
  }

  LEXLAB_INLINE void enter(Search& search, std::uint32_t chain) const {
    const std::uint32_t size = common(bytes(chain), search.p, search.end);
    search.p += size;
    search.place = {chain + size, chain};
  }

  // Enters the chain that pursue has found, if it starts with the right byte. Has no branch.
  LEXLAB_INLINE void follow_found(Search& search) const {
    const std::uint32_t size = common(bytes(search.found), search.p, search.end);
    const auto choose = [hit = 0 - std::uint32_t{size != 0}](std::size_t yes, std::size_t no) {
      return static_cast<std::uint32_t>((yes & hit) | (no & ~hit));
    };
    search.p += size;
    search.place = {choose(search.found + size, search.place.at),
                    choose(search.found, search.place.chain)};
    search.slot = choose(home(search.place.at, *search.p), search.slot);
    LEXLAB_PREFETCH(branches_.data() + (search.slot & (branches_.size() - 1)));
  }

  LEXLAB_INLINE std::size_t home(std::uint32_t parent, char byte) const {
    const std::uint64_t key = std::uint64_t{parent} << 8 | static_cast<unsigned char>(byte);
    return static_cast<std::size_t>(key * 0x9E3779B97F4A7C15u >> shift_);
  }

  // The slot that holds this branch, or the empty one where it belongs.
  LEXLAB_INLINE std::size_t find(std::uint32_t parent, char byte) const {
    for (std::size_t i = home(parent, byte);; i = (i + 1) & (branches_.size() - 1)) {
      const Branch slot = branches_[i];
      if (slot.chain == 0 || (slot.parent == parent && *bytes(slot.chain) == byte)) return i;
    }
  }

  LEXLAB_INLINE std::size_t add_chain(Branch& slot, const Search& search) {
    const auto size = static_cast<std::size_t>(search.end - search.p);
    const std::uint64_t used = std::uint64_t{used_} + sizeof nodes_ + size + 1;
    if (used + kSlack > UINT32_MAX) give_up("the trie is full");
    arena_.reserve(static_cast<std::size_t>(used + kSlack));
    char* const chain = arena_.data() + used_ + sizeof nodes_;
    std::memcpy(chain - sizeof nodes_, &nodes_, sizeof nodes_);
    for (std::size_t i = 0; i < size; i += kSlack) std::memcpy(chain + i, search.p + i, kSlack);
    std::memset(chain + size, kEnd, kSlack);
    slot = {search.place.at, static_cast<std::uint32_t>(chain - arena_.data())};
    chains_.push_back(slot);
    used_ = static_cast<std::uint32_t>(used);
    nodes_ += static_cast<std::uint32_t>(1 + count_starts(search.p + 1, search.end));
    return nodes_ - 1;
  }

  LEXLAB_NOINLINE void grow() {
    if (branches_.empty()) {
      shift_ = 58;
      nodes_ = 1;
      used_ = 1;
      arena_.reserve(used_ + kSlack);
      std::memset(arena_.data(), kEnd, used_ + kSlack);  // the root, a chain of no bytes
    } else {
      shift_ -= shift_ > 48 ? 2 : 1;
    }
    branches_ = std::vector<Branch>();
    branches_.resize(std::size_t{1} << (64 - shift_));
    for (const Branch branch : chains_)
      branches_[find(branch.parent, *bytes(branch.chain))] = branch;
  }

  Arena arena_;
  std::uint32_t used_ = 0;
  std::uint32_t nodes_ = 0;
  std::vector<Branch> chains_;    // in the order of their nodes
  std::vector<Branch> branches_;  // the same, hashed by parent and first byte
  unsigned shift_ = 0;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_BYTE_TRIE_H
