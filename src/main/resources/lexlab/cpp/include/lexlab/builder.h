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
#include <string>
#include <type_traits>

#include "basic_scanner.h"
#include "matcher.h"

namespace lexlab::detail {

template <typename Tables, typename Scanner, typename Unit>
class Lexeme_builder {
 public:
  Lexeme_builder(Scanner& scanner, Text<Unit> text, const Unit* begin)
      : scanner_(scanner), text_(text), begin_(begin) {}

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
    if (LEXLAB_LIKELY(count_ < scanner_.lexlab_state.waiting.size()) || make_room(step)) {
      queue()[count_++] = {step.begin, step.end, step.effect, c};
    }
  }

  // Completes scanner.token for a lexeme of `rule`. `arrive` moves the location to its end.
  template <typename Arrive>
  LEXLAB_INLINE void finish(const Rule& rule, const Unit* end, Arrive arrive) {
    if (!started_) start(rule);
    const Unit* from = begin_;  // the stretch of the text that the trie gets
    const Unit* to = end;
    const bool whole = rule.kind == Kind::whole_identifier;
    const bool verbatim = !whole && is_one_write(rule, end);
    if (verbatim) {
      from = static_cast<const Unit*>(queue()[0].begin);
      to = static_cast<const Unit*>(queue()[0].end);
    } else if constexpr (Tables::has_character_actions) {
      if (count_ > 0) run_waiting(rule, end);
      if (overflow_) read_again(rule, end);
    }
    if (whole && rule.last_sees_buffer && scanner_.buffer.empty()) {
      append(scanner_.buffer, from, to);
    }
    arrive();
    if (rule.last_action != 0) scanner_.lexlab_on_lexeme(rule.last_action);
    Scan_state& state = scanner_.lexlab_state;
    if constexpr (Tables::has_strings) {
      if (rule.kind == Kind::string) {
        scanner_.token.string_index = verbatim ? intern(*scanner_.strs, state.strings, from, to)
                                               : scanner_.strs->insert(scanner_.buffer);
      }
    }
    if constexpr (Tables::has_identifiers) {
      if (whole || rule.kind == Kind::identifier) {
        scanner_.token.ident_index = whole || verbatim
                                         ? intern(*scanner_.ids, state.identifiers, from, to)
                                         : scanner_.ids->insert(scanner_.buffer);
      }
    }
  }

 private:
  // The queue holds no more than this, so that one stray quote cannot use up the memory.
  static constexpr std::size_t kMostWaiting = 65536;

  Waiting* queue() { return scanner_.lexlab_state.waiting.data(); }

  LEXLAB_NOINLINE bool make_room(Step<Unit> step) {
    if (count_ < kMostWaiting) {
      scanner_.lexlab_state.waiting.resize(std::max<std::size_t>(8, 2 * count_));
      return true;
    }
    if (!overflow_) {
      overflow_ = step.begin;
      overflow_state_ = step.from;
    }
    return false;
  }

  LEXLAB_INLINE void start(const Rule& rule) {
    started_ = true;
    if constexpr (Tables::actions_see_lines && std::is_same_v<Unit, char>) {
      const Position position = scanner_.lexlab_state.lines.find(begin_);
      scanner_.loc->current_line = scanner_.lexem_begin_line = position.line;
      scanner_.loc->current_column = scanner_.lexem_begin_column = position.column;
    }
    scanner_.token = decltype(scanner_.token)();
    scanner_.token.code = static_cast<decltype(scanner_.token.code)>(rule.code);
    scanner_.buffer.clear();
    if (rule.first_action != 0) scanner_.lexlab_on_lexeme(rule.first_action);
  }

  LEXLAB_INLINE void run_code(unsigned action, char32_t c) {
    scanner_.ch = c;
    scanner_.lexlab_on_character(action);
  }

  // Whether all that `buffer` would hold is one stretch of the text, and no action would look.
  LEXLAB_INLINE bool is_one_write(const Rule& rule, const Unit* end) {
    if constexpr (Tables::has_character_actions) {
      return count_ == 1 && !rule.last_sees_buffer && scanner_.buffer.empty() &&
             static_cast<const Unit*>(queue()[0].end) <= end &&
             Tables::effect_actions[queue()[0].effect].action[rule.section] == kWrite;
    }
    return false;
  }

  // Runs what waits for the characters before `end`, and drops the rest.
  LEXLAB_NOINLINE void run_waiting(const Rule& rule, const Unit* end) {
    for (std::size_t i = 0; i < count_; ++i) {
      const Waiting waiting = queue()[i];
      const auto* from = static_cast<const Unit*>(waiting.begin);
      if (from >= end) break;
      const unsigned action = Tables::effect_actions[waiting.effect].action[rule.section];
      if (action == kWrite) {
        append(scanner_.buffer, from, std::min(static_cast<const Unit*>(waiting.end), end));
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

  static void append(std::u32string& out, const Unit* from, const Unit* to) {
    const std::size_t size = out.size();
    out.resize(size + static_cast<std::size_t>(to - from));
    char32_t* next = out.data() + size;
    for (const Text<Unit> text{to}; from != to;) {
      const Character c = text.read(from);
      *next++ = c.value;
      from += c.size;
    }
    out.erase(static_cast<std::size_t>(next - out.data()));
  }

  LEXLAB_INLINE std::size_t intern(Char_trie& trie, [[maybe_unused]] Word_cache& cache,
                                   const Unit* from, const Unit* to) {
    if constexpr (std::is_same_v<Unit, char>) {
      const auto size = static_cast<std::size_t>(to - from);
      if (size <= kLongestWord && cache.enabled() &&
          static_cast<std::size_t>(text_.end - from) >= kLongestWord) {
        const Word word = Word::at(from, size);
        Word_cache::Entry& entry = cache.entry_for(word);
        if (!entry.holds(word, size)) {
          entry = {word, static_cast<std::uint32_t>(insert(trie, from, to)), 0,
                   static_cast<std::uint8_t>(size)};
        }
        return entry.index;
      }
    }
    return insert(trie, from, to);
  }

  LEXLAB_NOINLINE std::size_t insert(Char_trie& trie, const Unit* from, const Unit* to) {
    std::u32string& scratch = scanner_.lexlab_state.scratch;
    scratch.clear();
    append(scratch, from, to);
    return trie.insert(scratch);
  }

  Scanner& scanner_;
  const Text<Unit> text_;
  const Unit* const begin_;
  bool started_ = false;
  std::size_t count_ = 0;           // in the queue
  const Unit* overflow_ = nullptr;  // the first character that did not fit into it
  unsigned overflow_state_ = 0;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_BUILDER_H
