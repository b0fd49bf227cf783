// A prefix tree. Nodes are numbered in the order of their creation, the root is 0, and a string's
// index is the number of its last node: get, her, him, his become 3, 6, 8, 9.

#ifndef LEXLAB_TRIE_H
#define LEXLAB_TRIE_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lexlab/trie_nodes.h"

template <typename T>
class Trie {
 public:
  Trie() = default;
  Trie(const Trie&) = default;
  Trie(Trie&&) = default;
  Trie& operator=(const Trie&) = default;
  Trie& operator=(Trie&&) = default;
  virtual ~Trie() = default;

  // Adds the string if it is new, and returns its index.
  std::size_t insert(const std::basic_string<T>& s) {
    const std::size_t index = note(node_buffer.descend(0, s.data(), s.data() + s.size()));
    post_action(s, index);
    return index;
  }

  // The greatest number of children of a node other than the root.
  std::size_t maximal_degree() const {
    std::size_t most = 0;
    for (std::size_t i = 1; i < node_buffer.size(); ++i) {
      most = std::max(most, node_buffer[i].degree);
    }
    return most;
  }

  // Names that start with lexlab_ are not part of the interface.
  const lexlab::detail::Byte_trie& lexlab_bytes() const { return node_buffer; }
  std::size_t lexlab_insert(const lexlab::detail::Byte_trie::Search& search) {
    return note(node_buffer.insert(search));
  }

 protected:
  using node = typename lexlab::detail::Trie_nodes<T>::Node;

  // Reads as an array of `node`: parent, first_child, next, path_len, degree, c.
  lexlab::detail::Trie_nodes<T> node_buffer;

  // The index of each distinct string, in the order of insertion.
  std::vector<std::size_t> nodes_indeces;

  // The child of `parent` labelled `x`, added if there is none.
  std::size_t add_child(std::size_t parent, T x) { return node_buffer.descend(parent, &x, &x + 1); }

  // Called after each insert, with the string and its index.
  virtual void post_action(const std::basic_string<T>&, std::size_t) {}

 private:
  std::size_t note(std::size_t index) {
    if (index / 64 >= inserted_.size()) inserted_.resize(index / 32 + 8);
    const std::uint64_t bit = std::uint64_t{1} << index % 64;
    if ((inserted_[index / 64] & bit) == 0) nodes_indeces.push_back(index);
    inserted_[index / 64] |= bit;
    return index;
  }

  std::vector<std::uint64_t> inserted_;  // a bit for each node
};

#endif  // LEXLAB_TRIE_H
