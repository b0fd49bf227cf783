// The table of identifiers or of strings: from a token's index back to its text.

#ifndef LEXLAB_CHAR_TRIE_H
#define LEXLAB_CHAR_TRIE_H

#include <cstddef>
#include <cstdio>
#include <map>
#include <memory>
#include <string>

#include "char_conv.h"
#include "trie.h"

// Every string of a trie by its index. The strings live as long as this object or a copy of it.
class Char_trie_as_map {
  struct Storage {
    std::map<std::size_t, std::u32string> strings;
    std::map<std::size_t, char32_t*> pointers;
  };
  friend class Char_trie;
  std::shared_ptr<Storage> storage_ = std::make_shared<Storage>();

 public:
  std::map<std::size_t, char32_t*>* m = &storage_->pointers;
};

class Char_trie : public Trie<char32_t> {
 public:
  std::u32string get_string(std::size_t index) const { return node_buffer.labels(index); }

  std::size_t get_length(std::size_t index) const { return get_string(index).size(); }

  // A NUL-terminated copy, which the caller frees with delete[].
  char32_t* get_cstring(std::size_t index) const {
    const std::u32string s = get_string(index);
    char32_t* copy = new char32_t[s.size() + 1]();
    s.copy(copy, s.size());
    return copy;
  }

  Char_trie_as_map as_map() const {
    Char_trie_as_map result;
    for (const std::size_t index : nodes_indeces) {
      std::u32string& kept = result.storage_->strings[index] = get_string(index);
      (*result.m)[index] = kept.data();
    }
    return result;
  }

  // Writes the string to standard output in UTF-8.
  void print(std::size_t index) const {
    const std::string bytes = u32string_to_utf8(get_string(index));
    std::fwrite(bytes.data(), 1, bytes.size(), stdout);
  }
};

#endif  // LEXLAB_CHAR_TRIE_H
