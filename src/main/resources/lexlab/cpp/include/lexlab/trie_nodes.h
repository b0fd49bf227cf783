// The nodes of a Trie<T>, kept in a trie over bytes.

#ifndef LEXLAB_TRIE_NODES_H
#define LEXLAB_TRIE_NODES_H

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

#include "byte_trie.h"

namespace lexlab::detail {

template <typename T>
class Trie_nodes : public Byte_trie {
  static_assert(std::is_integral_v<T> || std::is_enum_v<T>, "a trie's labels are numbers");

 public:
  // Links are node numbers, and 0 stands for none.
  struct Node {
    std::size_t parent = 0, first_child = 0, next = 0, path_len = 0, degree = 0;
    T c = T();
  };

  // Follows the labels from the node `from`, adds the nodes that are missing, returns the last.
  std::size_t descend(std::size_t from, const T* p, const T* end) {
    const auto most = static_cast<std::size_t>(end - p) * (sizeof(T) <= 4 ? 7 : 12);
    scratch_.reserve(most + kSlack);
    char* out = scratch_.data();
    for (; p != end; ++p) out = encode(*p, out);
    std::memset(out, 0, kSlack);
    return insert(search_from(from, scratch_.data(), out));
  }

  // The labels from the root to `node`.
  std::basic_string<T> labels(std::size_t node) const {
    const std::string encoded = path(place_of(node));
    std::basic_string<T> result;
    for (const char* p = encoded.c_str(); p != encoded.c_str() + encoded.size();) {
      result += decode(p);
    }
    return result;
  }

  // A node with all its links. They are worked out on demand, for the nodes added since last time.
  const Node& operator[](std::size_t index) const {
    if (linked_.empty()) linked_.emplace_back();
    last_child_.resize(size());
    visit_from(linked_.size(), [this](std::size_t parent, const std::string& label) {
      const std::size_t i = linked_.size();
      const char* p = label.c_str();
      linked_.push_back({parent, 0, 0, linked_[parent].path_len + 1, 0, decode(p)});
      const bool eldest = linked_[parent].degree++ == 0;
      (eldest ? linked_[parent].first_child : linked_[last_child_[parent]].next) = i;
      last_child_[parent] = i;
    });
    return linked_[index];
  }

 private:
  // UTF-8, with the lead bytes F8 and FC for the numbers that it cannot hold.
  LEXLAB_INLINE static char* encode(T label, char* out) {
    constexpr std::uint64_t kMask = ~std::uint64_t{0} >> (64 - 8 * sizeof(T));
    const std::uint64_t value = static_cast<std::uint64_t>(label) & kMask;
    if (LEXLAB_LIKELY(value < 0x80)) {
      *out = static_cast<char>(value);
      return out + 1;
    }
    const auto put = [&](std::uint64_t lead, int more) {
      *out++ = static_cast<char>(lead);
      while (more-- > 0) *out++ = static_cast<char>(0x80 | (value >> 6 * more & 0x3F));
      return out;
    };
    if (value < 0x800) return put(0xC0 | value >> 6, 1);
    if (value < 0x10000) return put(0xE0 | value >> 12, 2);
    if (value < 0x200000) return put(0xF0 | value >> 18, 3);
    return value >> 32 == 0 ? put(0xF8, 6) : put(0xFC, 11);
  }

  // Moves `p` past the label, after which comes another or a NUL.
  static T decode(const char*& p) {
    const unsigned lead = unit_at(p++);
    std::uint64_t value = lead & (lead < 0x80 ? 0x7F : lead < 0xE0 ? 0x1F : lead < 0xF8 ? 0x0F : 0);
    while (is_continuation(*p)) value = value << 6 | (unit_at(p++) & 0x3F);
    return static_cast<T>(value);
  }

  Arena scratch_;
  mutable std::vector<Node> linked_;
  mutable std::vector<std::size_t> last_child_;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_TRIE_NODES_H
