// The longest match at one place of a text, by the automaton over code points. A listener hears of
// each character that has an effect, as it is read.

#ifndef LEXLAB_MATCHER_H
#define LEXLAB_MATCHER_H

#include <algorithm>
#include <cstddef>
#include <iterator>

#include "failures.h"
#include "runs.h"
#include "tables.h"
#include "text.h"

namespace lexlab::detail {

template <typename Unit>
struct Match {
  const Unit* end;         // of the lexeme; its start if there is none
  unsigned state;          // at `end`
  bool damaged;            // an invalid character was read, perhaps after `end`
  std::ptrdiff_t crossed;  // code units in runs
};

// One character read, or several of a run.
template <typename Unit>
struct Step {
  const Unit* begin;
  const Unit* end;
  unsigned from;  // the state before it
  unsigned effect;
};

// The listener for those who only want the match.
struct Deaf {
  template <typename Unit>
  void hear(const Step<Unit>&, char32_t, const State&) {}
};

template <typename Tables>
struct Matcher {
  LEXLAB_INLINE static std::size_t class_of(char32_t c) {
    if (LEXLAB_LIKELY(c < std::size(Tables::classes))) return Tables::classes[c];
    const auto* after =
        std::upper_bound(std::begin(Tables::range_starts), std::end(Tables::range_starts), c);
    return Tables::range_classes[after - Tables::range_starts - 1];
  }

  // The index of a transition in Tables::targets and Tables::effects.
  LEXLAB_INLINE static std::size_t transition(unsigned state, char32_t c) {
    return class_of(c) * std::size(Tables::states) + state;
  }

  template <typename Unit, typename Listener>
  LEXLAB_INLINE static Match<Unit> longest(Text<Unit> text, const Unit* begin, Failures& failures,
                                           Listener& listener) {
    if constexpr (Tables::may_go_quadratic) {
      if (failures.covers(begin)) return longest_warily(text, begin, failures, listener);
    }
    return scan<false>(text, begin, failures, listener);
  }

  // The place after `word` if the text has it at `p`, or else null.
  template <typename Unit, std::size_t size>
  static const Unit* after(const char32_t (&word)[size], Text<Unit> text, const Unit* p) {
    for (const char32_t expected : word) {
      if (text.ends_at(p)) return nullptr;
      const Character c = text.read(p);
      if (c.value != expected) return nullptr;
      p += c.size;
    }
    return p;
  }

  // Moves `p` from behind a nested comment's opener to behind its closer, or else to the end of
  // the text, and says which.
  template <typename Unit>
  static bool close_comment(Text<Unit> text, const Unit*& p, bool& damaged) {
    for (std::size_t depth = 1; depth > 0;) {
      p = Runs<Tables>::skip(Tables::comment_run, p, text.end);
      if (text.ends_at(p)) return false;
      if (const Unit* closed = after(Tables::comment_close, text, p)) {
        p = closed;
        --depth;
      } else if (const Unit* opened = after(Tables::comment_open, text, p)) {
        p = opened;
        ++depth;
      } else {
        const Character c = text.read(p);
        damaged |= !c.valid;
        p += c.size;
      }
    }
    return true;
  }

 private:
  // A cell is longer than a character, and long enough that its bits take a quarter of its size.
  template <typename Unit>
  static constexpr std::size_t cell() {
    std::size_t bytes = 4 * sizeof(Unit);
    while (2 * bytes < Tables::non_final_states) bytes *= 2;
    return bytes;
  }

  template <typename Unit, typename Listener>
  LEXLAB_NOINLINE static Match<Unit> longest_warily(Text<Unit> text, const Unit* begin,
                                                    Failures& failures, Listener& listener) {
    return scan<true>(text, begin, failures, listener);
  }

  template <bool wary, typename Unit, typename Listener>
  LEXLAB_INLINE static Match<Unit> scan(Text<Unit> text, const Unit* begin, Failures& failures,
                                        Listener& listener) {
    Match<Unit> match{begin, 0, false, 0};
    const Unit* p = begin;
    for (unsigned state = 0; !text.ends_at(p);) {
      const Character c = text.read(p);
      const std::size_t edge = transition(state, c.value);
      const unsigned target = Tables::targets[edge];
      match.damaged |= !c.valid;
      if (target == 0) break;
      const State& entered = Tables::states[target];
      const Unit* next = p + c.size;
      if constexpr (wary) {
        if (entered.rule == 0 &&
            failures.contains<cell<Unit>(), Tables::non_final_states>(p, next, entered.failure)) {
          break;
        }
      }
      if constexpr (Tables::has_character_actions) {
        if (const unsigned effect = Tables::effects[edge]) {
          listener.hear(Step<Unit>{p, next, state, effect}, c.value, entered);
        }
      }
      p = next;
      state = target;
      if (!wary && entered.run != 0) {
        const Run& run = Tables::runs[entered.run];
        p = Runs<Tables>::skip(entered.run, next, text.end);
        match.crossed += p - next;
        if (Tables::has_character_actions && run.effect != 0 && p != next) {
          listener.hear(Step<Unit>{next, p, state, run.effect}, 0, entered);
        }
      }
      if (entered.rule != 0) {
        match.end = p;
        match.state = state;
      }
    }
    if constexpr (Tables::may_go_quadratic) {
      if (p - match.end > (wary ? 0 : Failures::kShortWayBack)) {
        if (!wary) failures.restart(begin);
        remember_failure(text, match.end, match.state, p, failures);
      }
    }
    return match;
  }

  template <typename Unit>
  LEXLAB_NOINLINE static void remember_failure(Text<Unit> text, const Unit* p, unsigned state,
                                               const Unit* stop, Failures& failures) {
    while (p != stop) {
      const Character c = text.read(p);
      state = Tables::targets[transition(state, c.value)];
      failures.add<cell<Unit>(), Tables::non_final_states>(p, p + c.size,
                                                           Tables::states[state].failure);
      p += c.size;
    }
  }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_MATCHER_H
