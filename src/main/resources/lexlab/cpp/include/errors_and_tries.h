// What scanners share besides the place in the text. A scanner makes its own for a null member.

#ifndef LEXLAB_ERRORS_AND_TRIES_H
#define LEXLAB_ERRORS_AND_TRIES_H

#include <memory>

#include "char_trie.h"
#include "error_count.h"

struct Errors_and_tries {
  std::shared_ptr<Error_count> ec;
  std::shared_ptr<Char_trie> ids_trie;
  std::shared_ptr<Char_trie> strs_trie;
};

#endif  // LEXLAB_ERRORS_AND_TRIES_H
