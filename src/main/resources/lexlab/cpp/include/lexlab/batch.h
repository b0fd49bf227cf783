// The tokens that next() has found ahead of its caller, in one block of the text.

#ifndef LEXLAB_BATCH_H
#define LEXLAB_BATCH_H

#include <cstddef>
#include <cstdint>
#include <memory>

namespace lexlab::detail {

constexpr unsigned kStretches = 8;

// Odd multiples of a cache line, so that the stretches do not compete for the same cache sets.
constexpr unsigned kLongStretch = 9 * 64;
constexpr unsigned kShortStretch = 64;

struct Block {
  static constexpr unsigned kSize = kStretches * kLongStretch;

  std::uint16_t states[kSize + 1];  // before each byte, and after the last
  std::uint16_t guesses[256];       // a stretch's first state, by the bytes around its start

  // By token.
  std::uint16_t begins[kSize + 65];
  std::uint16_t ends[kSize + 65];

  // By token, in a scanner that has identifiers or strings.
  std::uint16_t codes[kSize];       // 0: the token has yet to be built
  std::uint32_t indices[kSize][2];  // in the trie of identifiers and in that of strings
};

struct Batch {
  // Copies its block with it.
  struct Owner : std::unique_ptr<Block> {
    Owner() = default;
    Owner(const Owner& other) : std::unique_ptr<Block>(other ? new Block(*other) : nullptr) {}
    Owner(Owner&&) = default;
    Owner& operator=(Owner other) {
      swap(other);
      return *this;
    }
  };

  Owner block;
  const char* base = nullptr;    // the block's first byte
  const char* walked = nullptr;  // its end
  std::size_t head = 0;          // the next token
  std::size_t count = 0;
  std::size_t ready = 0;  // `count`, or 0 while the matcher is in charge

  const char* begin_of(std::size_t token) const { return base + block->begins[token]; }
  const char* end_of(std::size_t token) const { return base + block->ends[token]; }
  unsigned state_of(std::size_t token) const { return block->states[block->ends[token]]; }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_BATCH_H
