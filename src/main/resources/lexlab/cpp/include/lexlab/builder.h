// Runs a lexeme's actions while the matcher reads it.
//
// An action may do anything, so it must not run for a character that the matcher will give back,
// nor for a section that will lose. It runs at once where neither can happen. Elsewhere it waits in
// a queue, with its character, until the automaton is certain or the lexeme has ended. Writes of
// neighbouring characters wait as one stretch of the text.

#ifndef LEXLAB_BUILDER_H
#define LEXLAB_BUILDER_H

#include <algorithm>
#include <cstddef>
#include <vector>

#include "actions.h"
#include "matcher.h"

namespace lexlab::detail {

template <typename Tables, typename Scanner, typename Unit>
class Lexeme_builder {
 public:
  Lexeme_builder(Scanner& scanner, Scan_state& state, Text<Unit> text, const Unit* begin)
      : scanner_(scanner), waiting_(state.waiting), text_(text), begin_(begin) {}

  LEXLAB_INLINE void hear(const Step<Unit>& step, char32_t c, const State& entered) {
    if (step.effect < Tables::first_code_effect) {
      if (count_ > 0) {
        Waiting& last = queue()[count_ - 1];
        if (last.end == step.begin && last.effect == step.effect) {
          last.end = step.end;
          return;
        }
      }
    } else if (entered.certain && !overflow_) {
      const Rule& rule = Tables::rules[entered.rule];
      if (!started_) start(rule);
      if (count_ > 0) run_waiting(rule, step.begin);
      return run_code(Tables::effect_actions[step.effect].action[rule.section], c);
    }
    if (LEXLAB_LIKELY(count_ < waiting_.size()) || make_room(step)) {
      queue()[count_++] = {step.begin, step.end, step.effect, c};
    }
  }

  // Completes scanner.token for a lexeme of `rule`. `valid` says that all its characters are.
  LEXLAB_INLINE void finish(const Rule& rule, const Unit* end, bool valid) {
    if (!started_) start(rule);
    if constexpr (Tables::has_character_actions) {
      if (is_one_write(rule, end)) {
        return Do::finish_verbatim(scanner_, rule, static_cast<const Unit*>(queue()[0].begin),
                                   static_cast<const Unit*>(queue()[0].end), end, valid);
      }
      if (count_ > 0) run_waiting(rule, end);
      if (overflow_) read_again(rule, end);
    }
    Do::finish(scanner_, rule, begin_, end, valid);
  }

 private:
  using Do = Actions<Tables, Scanner>;

  // The queue holds no more than this, so that one stray quote cannot use up the memory.
  static constexpr std::size_t kMostWaiting = 65536;

  Waiting* queue() { return waiting_.data(); }

  LEXLAB_NOINLINE bool make_room(Step<Unit> step) {
    if (count_ < kMostWaiting) {
      waiting_.resize(std::max<std::size_t>(8, 2 * count_));
      return true;
    }
    if (!overflow_) {
      overflow_ = step.begin;
      overflow_state_ = step.from;
    }
    return false;
  }

  LEXLAB_NOINLINE void start(const Rule& rule) {
    started_ = true;
    Do::start(scanner_, rule, begin_);
  }

  LEXLAB_NOINLINE void run_code(unsigned action, char32_t c) { Do::run(scanner_, action, c); }

  // Whether all that waits is to write one stretch of the lexeme.
  LEXLAB_INLINE bool is_one_write(const Rule& rule, const Unit* end) {
    return count_ == 1 && static_cast<const Unit*>(queue()[0].end) <= end &&
           Tables::effect_actions[queue()[0].effect].action[rule.section] == kWrite;
  }

  // Runs what waits for the characters before `end`, and drops the rest.
  LEXLAB_NOINLINE void run_waiting(const Rule& rule, const Unit* end) {
    for (std::size_t i = 0; i < count_; ++i) {
      const Waiting waiting = queue()[i];
      const auto* from = static_cast<const Unit*>(waiting.begin);
      if (from >= end) break;
      const unsigned action = Tables::effect_actions[waiting.effect].action[rule.section];
      if (action == kWrite) {
        Do::write(scanner_, from, std::min(static_cast<const Unit*>(waiting.end), end));
      } else if (action != 0) {
        run_code(action, waiting.ch);
      }
    }
    count_ = 0;
  }

  // Runs the actions that did not fit into the queue. Nothing else reads a lexeme twice.
  LEXLAB_NOINLINE void read_again(const Rule& rule, const Unit* end) {
    unsigned state = overflow_state_;
    for (const Unit* p = overflow_; p < end;) {
      const Character c = text_.read(p);
      const std::size_t edge = Matcher<Tables>::transition(state, c.value);
      run_code(Tables::effect_actions[Tables::effects[edge]].action[rule.section], c.value);
      state = Tables::targets[edge];
      p += c.size;
    }
  }

  Scanner& scanner_;
  std::vector<Waiting>& waiting_;
  const Text<Unit> text_;
  const Unit* const begin_;
  bool started_ = false;
  std::size_t count_ = 0;           // in the queue
  const Unit* overflow_ = nullptr;  // the first character that did not fit into it
  unsigned overflow_state_ = 0;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_BUILDER_H
