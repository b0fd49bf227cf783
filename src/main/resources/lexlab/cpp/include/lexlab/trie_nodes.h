// The storage behind Trie. The nodes that one insertion adds are consecutive and form a chain, so
// a node costs only its label, and a hash table finds the chains that branch off a node.

#ifndef LEXLAB_TRIE_NODES_H
#define LEXLAB_TRIE_NODES_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "platform.h"

namespace lexlab::detail {

template <typename T>
class Trie_nodes {
 public:
  // Links are node numbers, and 0 stands for none.
  struct Node {
    std::size_t parent = 0, first_child = 0, next = 0, path_len = 0, degree = 0;
    T c = T();
  };

  std::size_t size() const { return labels_.size() + 1; }

  // Follows the labels from the node `from`, adds the nodes that are missing, returns the last.
  std::size_t descend(std::size_t from, const T* p, const T* end) {
    std::size_t node = from;
    std::size_t last = from == 0 ? 0 : chain_of(from).last;
    for (;;) {
      while (p != end && node != last && labels_[node] == *p) ++node, ++p;
      if (p == end) return node;
      if (2 * chains_.size() >= branches_.size()) grow();
      Branch& branch = find(node, *p);
      if (branch.first == 0) return add_chain(branch, node, p, end);
      node = branch.first;
      last = branch.last;
      ++p;
    }
  }

  // The labels from the root to `node`.
  std::basic_string<T> path(std::size_t node) const {
    if (node >= size()) misuse("the trie has no such index");
    std::basic_string<T> reversed;
    while (node != 0) {
      const Branch& chain = chain_of(node);
      for (; node >= chain.first; --node) reversed += labels_[node - 1];
      node = chain.parent;
    }
    return {reversed.rbegin(), reversed.rend()};
  }

  // A node with all its links. They are worked out on demand, for the nodes added since last time.
  const Node& operator[](std::size_t index) const {
    if (linked_.empty()) linked_.emplace_back();
    last_child_.resize(size());
    for (std::size_t i = linked_.size(); i < size(); ++i) {
      const Branch& chain = chain_of(i);
      const std::size_t parent = i == chain.first ? chain.parent : i - 1;
      linked_.push_back({parent, 0, 0, linked_[parent].path_len + 1, 0, labels_[i - 1]});
      const bool eldest = linked_[parent].degree++ == 0;
      (eldest ? linked_[parent].first_child : linked_[last_child_[parent]].next) = i;
      last_child_[parent] = i;
    }
    return linked_[index];
  }

 private:
  // The chain of the nodes first to last, which hangs under `parent` and starts with `label`.
  struct Branch {
    std::uint32_t parent, first, last;
    T label;
  };

  const Branch& chain_of(std::size_t node) const {
    return *std::partition_point(chains_.begin(), chains_.end(),
                                 [node](const Branch& chain) { return chain.last < node; });
  }

  // The slot that holds this branch, or the empty one where it belongs.
  Branch& find(std::size_t parent, T label) {
    const std::uint64_t key = (std::uint64_t{parent} << 21) ^ std::hash<T>()(label);
    const std::size_t mask = branches_.size() - 1;
    for (auto i = static_cast<std::size_t>(key * 0x9E3779B97F4A7C15u >> shift_);; ++i) {
      Branch& slot = branches_[i & mask];
      if (slot.first == 0 || (slot.parent == parent && slot.label == label)) return slot;
    }
  }

  std::size_t add_chain(Branch& slot, std::size_t parent, const T* p, const T* end) {
    const std::size_t first = size();
    if (static_cast<std::size_t>(end - p) > UINT32_MAX - first) misuse("the trie is full");
    labels_.insert(labels_.end(), p, end);
    slot = {static_cast<std::uint32_t>(parent), static_cast<std::uint32_t>(first),
            static_cast<std::uint32_t>(labels_.size()), *p};
    chains_.push_back(slot);
    return slot.last;
  }

  void grow() {
    shift_ = branches_.empty() ? 60 : shift_ - 1;
    branches_.assign(std::size_t{1} << (64 - shift_), Branch());
    for (const Branch& chain : chains_) find(chain.parent, chain.label) = chain;
  }

  std::vector<T> labels_;         // of the nodes from 1 on
  std::vector<Branch> chains_;    // in the order of their nodes
  std::vector<Branch> branches_;  // the same, hashed by parent and label
  unsigned shift_ = 0;
  mutable std::vector<Node> linked_;
  mutable std::vector<std::size_t> last_child_;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_TRIE_NODES_H
