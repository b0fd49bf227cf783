// Finds the tokens of a block of UTF-8 at once, for descriptions with no actions on characters.
//
// A scanner that branches on the text loses most of its time to mispredictions at the ends of
// lexemes, and a table walk waits for each load. So the block is cut into stretches, which the
// automaton over bytes walks in step, without branches, noting its state after every byte. Each
// stretch but the first starts in a guessed state, and is then walked again from the true one until
// the two walks meet. The states show where tokens begin and end. What this automaton cannot do
// (back up, count, report) it leaves to the matcher.

#ifndef LEXLAB_BATCH_H
#define LEXLAB_BATCH_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <utility>

#include "platform.h"
#include "tables.h"
#include "vectors.h"

namespace lexlab::detail {

constexpr unsigned kStretches = 8;

// Odd multiples of a cache line, so that the stretches do not compete for the same cache sets.
constexpr unsigned kLongStretch = 9 * 64;
constexpr unsigned kShortStretch = 64;

struct Block {
  static constexpr unsigned kSize = kStretches * kLongStretch;

  std::uint16_t states[kSize + 1];  // before each byte, and after the last
  std::uint16_t begins[kSize + 9];  // of the tokens
  std::uint16_t ends[kSize + 9];
  std::uint16_t guesses[256];  // a stretch's first state, by the bytes around its start
};

// The tokens found ahead, and where the walk stands.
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
  const char* base = nullptr;  // the block's first byte
  std::size_t head = 0;        // the next token
  std::size_t ready = 0;       // tokens below this may be handed out without more ado
  std::size_t count = 0;

  const char* walked = nullptr;  // the block's end
  const char* open = nullptr;    // the start of a token that goes on at `walked`, if any
  unsigned state = 0;            // at `walked`
  bool in_step = false;          // false while the matcher is in charge

  const char* begin_of(std::size_t token) const { return base + block->begins[token]; }
  const char* end_of(std::size_t token) const { return base + block->ends[token]; }
  unsigned state_of(std::size_t token) const { return block->states[block->ends[token]]; }
};

template <typename Tables>
class Walker {
 public:
  // A text shorter than this is left to the matcher.
  static constexpr std::ptrdiff_t kShortestText = 64;

  // Takes over at `p`, where a lexeme starts, if the walk agrees or has not come that far.
  static void rejoin(Batch& batch, const char* p, const char* end) {
    while (batch.head < batch.count && batch.begin_of(batch.head) < p) ++batch.head;
    if (p < batch.walked) {
      batch.in_step = p == (batch.head < batch.count ? batch.begin_of(batch.head) : batch.open);
    } else if (end - p >= kShortestText) {
      if (!batch.block) {
        batch.block.reset(new Block);
        std::fill_n(batch.block->guesses, std::size(batch.block->guesses), Tables::byte_start);
      }
      batch.walked = p;
      batch.open = nullptr;
      batch.state = Tables::byte_start;
      batch.in_step = true;
    }
  }

  // Walks the next block. Returns the start of its first token if that lies in an earlier block.
  LEXLAB_NOINLINE static const char* refill(Batch& batch, const char* end) {
    Block& block = *batch.block;
    const char* text = batch.walked;
    if (const unsigned run = Tables::byte_states[batch.state].run) {
      text = skip_run(Tables::runs[run], text, end);
    }
    block.states[0] = static_cast<std::uint16_t>(batch.state);
    const unsigned size = walk(block, text, end);

    const char* carried = batch.open;
    std::uint16_t* const new_begins = block.begins + (carried != nullptr);
    block.begins[0] = 0;
    const Edges edges =
        find_edges(block.states, size, Tables::byte_ranges, {new_begins, block.ends});
    batch.base = text;
    batch.walked = text + size;
    batch.state = block.states[size];
    batch.head = batch.ready = 0;
    batch.count = static_cast<std::size_t>(edges.ends - block.ends);
    if (edges.begins == block.begins + batch.count) {
      batch.open = nullptr;
    } else if (edges.begins != new_begins) {
      batch.open = text + edges.begins[-1];
    }
    return batch.count > 0 ? carried : nullptr;
  }

 private:
  // A repair of more steps than this was due to a bad guess, not to the middle of a lexeme.
  static constexpr unsigned kCheapRepair = 48;

  LEXLAB_INLINE static std::size_t step(std::size_t state, const char* p) {
    return Tables::byte_columns[unit_at(p)][state];
  }

  // Fills block.states from states[0] on, and returns the number of bytes walked.
  static unsigned walk(Block& block, const char* text, const char* end) {
    constexpr auto stretches = std::make_index_sequence<kStretches>();
    if (end - text >= Block::kSize) {
      const bool more = end - text >= 2 * Block::kSize;
      walk_stretches<kLongStretch>(block, text, more ? text + Block::kSize : text, stretches);
      return Block::kSize;
    }
    if (end - text >= kStretches * kShortStretch) {
      walk_stretches<kShortStretch>(block, text, text, stretches);
      return kStretches * kShortStretch;
    }
    const auto size = static_cast<unsigned>(end - text);
    std::size_t state = block.states[0];
    for (unsigned i = 0; i < size; ++i) {
      state = step(state, text + i);
      block.states[i + 1] = static_cast<std::uint16_t>(state);
    }
    return size;
  }

  static std::uint16_t& guess(Block& block, const char* p) {
    return block.guesses[(unit_at(p - 1) * 67 + unit_at(p)) % std::size(block.guesses)];
  }

  template <unsigned length, std::size_t... k>
  LEXLAB_NOINLINE static void walk_stretches(Block& block, const char* text, const char* upcoming,
                                             std::index_sequence<k...>) {
    std::size_t state[] = {(k == 0 ? block.states[0] : guess(block, text + k * length))...};
    std::uint16_t* const after = block.states + 1;
    for (std::size_t i = 0; i < length; i += 2) {
      LEXLAB_PREFETCH(upcoming + i * kStretches);
      ((state[k] = step(state[k], text + k * length + i),
        after[k * length + i] = static_cast<std::uint16_t>(state[k])),
       ...);
      ((state[k] = step(state[k], text + k * length + i + 1),
        after[k * length + i + 1] = static_cast<std::uint16_t>(state[k])),
       ...);
    }
    for (unsigned from = length; from < kStretches * length; from += length) {
      if (repair(block.states, text, from, from + length) > kCheapRepair) {
        guess(block, text + from) = block.states[from];
      }
    }
  }

  // Walks from the true states[from] until the states agree. Returns the number of steps.
  static unsigned repair(std::uint16_t* states, const char* text, unsigned from, unsigned to) {
    std::size_t state = states[from];
    unsigned steps = 0;
    for (unsigned i = from; i < to; ++steps) {
      state = step(state, text + i);
      if (states[++i] == state) break;
      states[i] = static_cast<std::uint16_t>(state);
      if (const unsigned run = Tables::byte_states[state].run) {
        const auto stop =
            static_cast<unsigned>(skip_run(Tables::runs[run], text + i, text + to) - text);
        fill_states(states + i + 1, states + stop + 1, static_cast<std::uint16_t>(state));
        i = stop;
      }
    }
    return steps;
  }

  static void fill_states(std::uint16_t* p, std::uint16_t* end, std::uint16_t state) {
    if (end - p < 8) return std::fill(p, end, state);
    for (; end - p > 8; p += 8) std::fill_n(p, 8, state);
    std::fill_n(end - 8, 8, state);
  }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_BATCH_H
