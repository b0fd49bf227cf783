// The base of every scanner: the lexeme-at-a-time interface, and the names that actions see.

#ifndef LEXLAB_ABSTRACT_SCANNER_H
#define LEXLAB_ABSTRACT_SCANNER_H

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "char_trie.h"
#include "error_count.h"
#include "errors_and_tries.h"
#include "location.h"

template <typename Lexem_type>
class Abstract_scanner {
 public:
  Abstract_scanner() = default;
  Abstract_scanner(Location_ptr location, const Errors_and_tries& et) {
    lexlab_attach(std::move(location), et);
  }
  Abstract_scanner(const Abstract_scanner&) = default;
  Abstract_scanner(Abstract_scanner&&) = default;
  Abstract_scanner& operator=(const Abstract_scanner&) = default;
  Abstract_scanner& operator=(Abstract_scanner&&) = default;
  virtual ~Abstract_scanner() = default;

  // Reads one lexeme at the location and moves the location past it.
  virtual Lexem_type current_lexem() = 0;

  // Moves the location back to the start of the last lexeme.
  void back() {
    if (!lexem_begin) return;
    loc->pcurrent_char = lexem_begin;
    loc->current_line = lexem_begin_line;
    loc->current_column = lexem_begin_column;
    lexlab_went_back = true;
  }

  // Where the last lexeme of current_lexem() starts. Both count from 1.
  std::size_t lexem_begin_line_number() const { return lexem_begin_line; }
  std::size_t lexem_begin_column_number() const { return lexem_begin_column; }

 protected:
  Location_ptr loc;
  char32_t* lexem_begin = nullptr;
  std::size_t lexem_begin_line = 1;
  std::size_t lexem_begin_column = 1;

  char32_t ch = 0;     // the character that the running action belongs to
  Lexem_type token{};  // the lexeme being built
  std::u32string buffer;

  std::shared_ptr<Error_count> en;
  std::shared_ptr<Char_trie> ids;
  std::shared_ptr<Char_trie> strs;
  std::shared_ptr<Char_trie> str;  // the same as strs

  // Free for actions and for scanners written by hand.
  int char_code = 0;
  int state = 0;
  std::uint64_t char_categories = 0;

  // Names that start with lexlab_ are not part of the interface.
  bool lexlab_went_back = false;

  void lexlab_attach(Location_ptr location, const Errors_and_tries& et) {
    struct Own {
      Location location;
      Error_count errors;
      Char_trie ids, strs;
    };
    const auto own = std::make_shared<Own>();
    loc = location ? std::move(location) : Location_ptr(own, &own->location);
    en = et.ec ? et.ec : std::shared_ptr<Error_count>(own, &own->errors);
    ids = et.ids_trie ? et.ids_trie : std::shared_ptr<Char_trie>(own, &own->ids);
    str = strs = et.strs_trie ? et.strs_trie : std::shared_ptr<Char_trie>(own, &own->strs);
  }
};

#endif  // LEXLAB_ABSTRACT_SCANNER_H
