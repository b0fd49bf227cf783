// The part of a generated scanner's interface that is the same for every description, and the
// state that the engine keeps between tokens.

#ifndef LEXLAB_BASIC_SCANNER_H
#define LEXLAB_BASIC_SCANNER_H

#include <cstddef>
#include <cstdio>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

#include "../abstract_scanner.h"
#include "batch.h"
#include "failures.h"
#include "text.h"
#include "words.h"

namespace lexlab {

// A mistake in the scanned text.
struct Scan_error {
  enum Kind { unknown_character, unclosed_string, unclosed_comment, invalid_utf8 };

  Kind kind;
  Position position;

  const char* message() const {
    return kind == unknown_character  ? "no token starts with this character"
           : kind == unclosed_string  ? "unclosed string"
           : kind == unclosed_comment ? "unclosed comment"
                                      : "invalid UTF-8";
  }
};

namespace detail {

template <typename Tables, typename Scanner>
class Actions;
template <typename Tables, typename Scanner>
class Engine;

// An effect that must wait until it is certain that its characters belong to the lexeme.
struct Waiting {
  const void* begin;
  const void* end;
  unsigned effect;
  char32_t ch;
};

struct Scan_state {
  const char* at = nullptr;  // where the matcher goes on; null in a scanner of a Location
  const char* end = nullptr;
  Batch batch;
  std::ptrdiff_t credit = 0;  // while this is above 0, the matcher is the faster of the two
  Failures failures;
  Words words[2];  // identifiers and strings
  std::vector<Waiting> waiting;
  std::u32string scratch;
  mutable Line_counter lines;
  std::function<void(const Scan_error&)> on_error;
  bool muted = false;  // the lexeme is being read again after back()
};

}  // namespace detail

template <typename Info>
class Basic_scanner : public Abstract_scanner<Info> {
 public:
  // What next() returns: the code, the values, and the lexeme's bytes in the caller's text.
  struct Token : Info {
    std::string_view text;
  };

  // Where a token of next() starts. Asking in the order of the text costs one pass in all.
  Position position(const Token& of) const { return lexlab_state.lines.find(of.text.data()); }
  std::size_t line(const Token& of) const { return position(of).line; }
  std::size_t column(const Token& of) const { return position(of).column; }

  // The error count and the tries that this scanner fills.
  Errors_and_tries errors_and_tries() const { return {this->en, this->ids, this->strs}; }

  // Sends errors to `handler` in place of standard error. They are counted either way.
  void on_error(std::function<void(const Scan_error&)> handler) {
    lexlab_state.on_error = std::move(handler);
  }

 protected:
  detail::Scan_state lexlab_state;

  void lexlab_open(std::string_view text, const Errors_and_tries& et) {
    this->lexlab_attach(nullptr, et);
    if (text.data() == nullptr) text = "";
    if (text.substr(0, 3) == "\xEF\xBB\xBF") text.remove_prefix(3);
    lexlab_state.at = lexlab_state.batch.walked = text.data();
    lexlab_state.end = text.data() + text.size();
    lexlab_state.lines = detail::Line_counter(text.data());
  }

  // Hands out the batch's next token if it needs nothing but its code and what `fill` adds. For the
  // others `advance` builds this->token and returns its text, or null to be asked again.
  template <bool has_words, typename Fill, typename Advance>
  LEXLAB_INLINE Token lexlab_next(const std::uint16_t* codes, Fill fill, Advance advance) {
    for (detail::Batch& batch = lexlab_state.batch;;) {
      if (const std::size_t head = batch.head; LEXLAB_LIKELY(head < batch.ready)) {
        const detail::Block& block = *batch.block;
        const unsigned code = has_words ? block.codes[head] : codes[batch.state_of(head)];
        if (LEXLAB_LIKELY(code != 0)) {
          batch.head = head + 1;
          Token result = Token();
          result.code = static_cast<decltype(result.code)>(code);
          result.text = {batch.begin_of(head), std::size_t{block.ends[head]} - block.begins[head]};
          fill(result, block.indices[head]);
          return result;
        }
      }
      if (const std::string_view text = advance(); text.data()) {
        return Token{std::move(this->token), text};
      }
    }
  }
};

}  // namespace lexlab

#endif  // LEXLAB_BASIC_SCANNER_H
