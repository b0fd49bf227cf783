// Finds the tokens of a block of UTF-8 at once.
//
// A scanner that branches on the text loses most of its time to mispredictions at the ends of
// lexemes, and a table walk waits for each load. So the block is cut into stretches, which the
// automaton over bytes walks in step, without branches, noting its state after every byte. Each
// stretch but the first starts in a guessed state, and is then walked again from the true one until
// the two walks meet. The states show where tokens begin and end, and which action each character
// has. What this automaton cannot do (back up, count, report, go on into the next block) it leaves
// to the matcher.

#ifndef LEXLAB_WALKER_H
#define LEXLAB_WALKER_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

#include "batch.h"
#include "edges.h"
#include "runs.h"

namespace lexlab::detail {

template <typename Tables>
class Walker {
 public:
  // A text shorter than this is left to the matcher.
  static constexpr std::ptrdiff_t kShortestText = 64;

  // Drops the tokens before `p`, where a lexeme starts, and says whether the walk agrees on that.
  static bool agrees(Batch& batch, const char* p) {
    while (batch.head < batch.count && batch.begin_of(batch.head) < p) ++batch.head;
    return batch.head < batch.count && batch.begin_of(batch.head) == p &&
           batch.block->states[p - batch.base + 1] == step(Tables::byte_start, p);
  }

  // Lists the tokens that end inside the block at `text`, where a lexeme starts.
  LEXLAB_NOINLINE static void refill(Batch& batch, const char* text, const char* end) {
    if (!batch.block) {
      batch.block.reset(new Block);
      std::fill_n(batch.block->guesses, std::size(batch.block->guesses), Tables::byte_start);
    }
    Block& block = *batch.block;
    block.states[0] = Tables::byte_start;
    const unsigned size = walk(block, text, end);
    const Edges edges =
        find_edges(block.states, size, Tables::byte_ranges, {block.begins, block.ends});
    batch.base = text;
    batch.walked = text + size;
    batch.head = 0;
    batch.count = static_cast<std::size_t>(edges.ends - block.ends);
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
            static_cast<unsigned>(Runs<Tables>::skip(run, text + i, text + to) - text);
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

#endif  // LEXLAB_WALKER_H
