// The two interfaces of a generated scanner, given its tables and its actions.

#ifndef LEXLAB_ENGINE_H
#define LEXLAB_ENGINE_H

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <functional>
#include <string_view>
#include <type_traits>
#include <typeinfo>
#include <utility>

#include "basic_scanner.h"
#include "builder.h"
#include "matcher.h"
#include "walker.h"

namespace lexlab::detail {

template <typename Tables, typename Scanner>
class Engine {
  using Info = typename Tables::Info;

 public:
  static void open(Scanner& scanner, std::string_view text, const Errors_and_tries& et) {
    scanner.lexlab_open(text, et);
    Scan_state& state = scanner.lexlab_state;
    if (Tables::has_identifiers) state.words[0].open(is_plain(et.ids_trie.get()), text.size());
    if (Tables::has_strings) state.words[1].open(is_plain(et.strs_trie.get()), text.size());
  }

  // What next() cannot do inline. Builds scanner.token and returns its text, or returns null once
  // the batch may have a token that needs no building.
  LEXLAB_INLINE static std::string_view advance(Scanner& scanner) {
    if constexpr (Tables::has_byte_automaton) {
      Scan_state& state = scanner.lexlab_state;
      Batch& batch = state.batch;
      if (LEXLAB_LIKELY(batch.head < batch.ready)) {
        const std::size_t token = batch.head++;
        const Byte_state& last = Tables::byte_states[batch.state_of(token)];
        if constexpr (Tables::number_rule != 0) {
          // The commonest token to build, compiled for its rule.
          if (last.rule == Tables::number_rule) {
            return build(scanner, Tables::rules[Tables::number_rule], token, Byte_state());
          }
        }
        if constexpr (Tables::has_identifiers || Tables::has_strings) {
          if (last.word != 0) return build_word(scanner, token, last);
        }
        const Kind kind = Tables::rules[last.rule].kind;
        if (kind == Kind::skipped) return {};
        if constexpr (Tables::has_values) {
          if (kind != Kind::unknown) return build_any(scanner, token, last);
        }
        state.at = batch.begin_of(token);
      } else if (batch.ready != 0) {
        state.at = batch.end_of(batch.count - 1);
      }
      batch.ready = 0;
    }
    return match(scanner);
  }

  static Info current_lexem(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    if (state.at) give_up("current_lexem() needs a scanner that was made from a Location");
    if (!scanner.loc || !scanner.loc->pcurrent_char) return Info();
    Location& location = *scanner.loc;
    const Text<char32_t> text{location.text_end};
    char32_t*& p = location.pcurrent_char;
    // A location that has moved back further than back() can may be in another text.
    if (std::less<>()(p, scanner.lexem_begin)) state.failures.restart(nullptr);
    state.muted = std::exchange(scanner.lexlab_went_back, false) && p == scanner.lexem_begin;
    if (location.current_line == 1 && location.current_column == 1 && !text.ends_at(p) &&
        *p == kByteOrderMark) {
      ++p;
    }
    for (;; state.muted = false) {
      scanner.lexem_begin = p;
      scanner.lexem_begin_line = location.current_line;
      scanner.lexem_begin_column = location.current_column;
      if (text.ends_at(p)) {
        state.failures.restart(nullptr);
        return scanner.token = Info();
      }
      const Rule& rule = *read(scanner, text, static_cast<const char32_t*>(p)).rule;
      if (rule.kind == Kind::skipped) continue;
      if (rule.kind < Kind::valued) Do::fresh_token(scanner, rule.code);
      return scanner.token;
    }
  }

 private:
  using Automaton = Matcher<Tables>;
  using Do = Actions<Tables, Scanner>;

  // What the matcher loses against a batch on each lexeme and on each byte outside a run, counted
  // in the bytes of a run that make up for it; and the most that it may save up.
  static constexpr std::ptrdiff_t kLexemeLoss = 24, kByteLoss = 3, kMostCredit = 2048;

  // If the rule is a valued one, scanner.token has been built.
  template <typename Unit>
  struct Lexeme {
    const Rule* rule;
    const Unit* end;
    std::ptrdiff_t crossed;  // code units in runs
  };

  static bool is_plain(const Char_trie* given) {
#ifdef __cpp_rtti
    if (given) return typeid(*given) == typeid(Char_trie);
#endif
    return !given;
  }

  static std::string_view view(const char* begin, const char* end) {
    return {begin, static_cast<std::size_t>(end - begin)};
  }

  LEXLAB_NOINLINE static std::string_view build_word(Scanner& scanner, std::size_t token,
                                                     const Byte_state& last) {
    const Batch& batch = scanner.lexlab_state.batch;
    const bool string = last.word == 2;
    const std::size_t search = batch.block->indices[token][string];
    if (search == 0) return build_any(scanner, token, last);
    const Rule& rule = Tables::rules[last.rule];
    const char* const begin = batch.begin_of(token);
    Words& words = scanner.lexlab_state.words[string];
    Do::fresh_token(scanner, rule.code);
    Do::set_index(scanner, rule,
                  words.resume(Do::trie_of(scanner, rule), begin + last.lead, search));
    return view(begin, batch.end_of(token));
  }

  LEXLAB_NOINLINE static std::string_view build_any(Scanner& scanner, std::size_t token,
                                                    const Byte_state& last) {
    return build(scanner, Tables::rules[last.rule], token, last);
  }

  LEXLAB_INLINE static std::string_view build(Scanner& scanner, const Rule& rule, std::size_t token,
                                              const Byte_state& last) {
    const Batch& batch = scanner.lexlab_state.batch;
    const char* const begin = batch.begin_of(token);
    const char* const end = batch.end_of(token);
    Do::start(scanner, rule, begin);
    if (last.verbatim) {
      Do::finish_verbatim(scanner, rule, begin + last.lead, end - last.trail, end, true);
      return view(begin, end);
    }
    if constexpr (Tables::has_character_actions) {
      const std::uint16_t* after = batch.block->states + (begin - batch.base) + 1;
      if (rule.section != 0) Do::follow(scanner, rule, begin, end, after);
    }
    Do::finish(scanner, rule, begin, end, true);
    return view(begin, end);
  }

  // As advance, while the matcher is in charge.
  LEXLAB_NOINLINE static std::string_view match(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    if (!state.at) give_up("next() needs a scanner that was made from UTF-8");
    while (state.at != state.end) {
      if constexpr (Tables::has_byte_automaton) {
        if (rejoin(scanner)) return {};
      }
      const char* const begin = state.at;
      const Lexeme<char> lexeme = read(scanner, Text<char>{state.end}, begin);
      state.at = lexeme.end;
      const std::ptrdiff_t stepped = std::min(lexeme.end - begin - lexeme.crossed, kMostCredit);
      const std::ptrdiff_t gain = lexeme.crossed - kLexemeLoss - kByteLoss * stepped;
      state.credit = stepped < 0 ? 0 : std::clamp(state.credit + gain, {}, kMostCredit);
      if (lexeme.rule->kind == Kind::skipped) continue;
      if (lexeme.rule->kind < Kind::valued) Do::fresh_token(scanner, lexeme.rule->code);
      return view(begin, lexeme.end);
    }
    Do::fresh_token(scanner, 0);
    return view(state.end, state.end);
  }

  // Puts the batch in charge if it agrees with the matcher, or if it is time for a new one. No byte
  // is in two blocks.
  LEXLAB_INLINE static bool rejoin(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    Batch& batch = state.batch;
    if (state.at < batch.walked) {
      if (Walker<Tables>::agrees(batch, state.at)) batch.ready = batch.count;
    } else if (state.credit == 0 && state.end - state.at >= Walker<Tables>::kShortestText) {
      Walker<Tables>::refill(batch, state.at, state.end);
      if constexpr (Tables::has_identifiers || Tables::has_strings) look_up_words(scanner);
      batch.ready = batch.count;
    }
    return batch.ready != 0;
  }

  LEXLAB_NOINLINE static void look_up_words(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    Batch& batch = state.batch;
    Block& block = *batch.block;
    std::memset(block.indices, 0, batch.count * sizeof block.indices[0]);
    std::uint8_t words[Block::kSize];
    std::size_t count = batch.count;
    for (std::size_t token = 0; token < count; ++token) {
      const unsigned last = block.states[block.ends[token]];
      block.codes[token] = Scanner::lexlab_codes[last];
      words[token] = Tables::byte_states[last].word;
    }
    while (count > 0 && state.end - batch.end_of(count - 1) < Word_cache::kReach) --count;
    if constexpr (Tables::has_identifiers) {
      state.words[0].look_up<0>(*scanner.ids, batch, words, count, Tables::byte_states,
                                Tables::rules[Tables::identifier_rule].code);
    }
    if constexpr (Tables::has_strings) {
      state.words[1].look_up<1>(*scanner.strs, batch, words, count, Tables::byte_states,
                                Tables::rules[Tables::string_rule].code);
    }
  }

  // Recognizes one lexeme, runs its actions and reports its errors.
  template <typename Unit>
  LEXLAB_INLINE static Lexeme<Unit> read(Scanner& scanner, Text<Unit> text, const Unit* begin) {
    if constexpr (Tables::has_nested_comments) {
      if (const Unit* inside = Automaton::after(Tables::comment_open, text, begin)) {
        const Lexeme<Unit> comment = read_nested_comment(scanner, text, begin, inside);
        if (comment.rule) return comment;
      }
    }
    Lexeme_builder<Tables, Scanner, Unit> builder(scanner, scanner.lexlab_state, text, begin);
    const Match<Unit> match =
        Automaton::longest(text, begin, scanner.lexlab_state.failures, builder);
    const Rule& rule = Tables::rules[Tables::states[match.state].rule];
    Lexeme<Unit> lexeme{&rule, match.end, match.crossed};
    if (!LEXLAB_LIKELY(!match.damaged && match.state != 0 && rule.kind != Kind::unclosed_comment)) {
      lexeme = {&rule, report_errors(scanner, text, begin, match.end, rule, match.damaged), 0};
    }
    if (rule.kind >= Kind::valued) {
      if constexpr (Tables::has_values) builder.finish(rule, lexeme.end, !match.damaged);
    } else if constexpr (std::is_same_v<Unit, char32_t>) {
      Do::arrive(scanner, lexeme.end);
    }
    return lexeme;
  }

  // Has no rule if another lexeme that starts like the comment is longer.
  template <typename Unit>
  LEXLAB_NOINLINE static Lexeme<Unit> read_nested_comment(Scanner& scanner, Text<Unit> text,
                                                          const Unit* begin, const Unit* end) {
    static constexpr Rule kClosed{Kind::skipped, 0, 0, 0, 0, false};
    static constexpr Rule kUnclosed{Kind::unclosed_comment, 1, 0, 0, 0, false};
    bool damaged = false;
    const bool closed = Automaton::close_comment(text, end, damaged);
    if constexpr (Tables::comment_has_rivals) {
      Deaf deaf;
      if (closed &&
          Automaton::longest(text, begin, scanner.lexlab_state.failures, deaf).end > end) {
        return {nullptr, begin, 0};
      }
    }
    const Rule& rule = closed ? kClosed : kUnclosed;
    if (damaged || !closed) report_errors(scanner, text, begin, end, rule, damaged);
    if constexpr (std::is_same_v<Unit, char32_t>) Do::arrive(scanner, end);
    return {&rule, end, end - begin};
  }

  // Returns the lexeme's end: where no rule matched, it is one character long.
  template <typename Unit>
  LEXLAB_NOINLINE static const Unit* report_errors(Scanner& scanner, Text<Unit> text,
                                                   const Unit* begin, const Unit* end,
                                                   const Rule& rule, bool damaged) {
    Position position = position_of(scanner, begin);
    if (rule.kind == Kind::unknown) {
      const Character c = text.read(begin);
      const bool quote = Tables::opens_string[Automaton::class_of(c.value)];
      report(scanner, {!c.valid ? Scan_error::invalid_utf8
                       : quote  ? Scan_error::unclosed_string
                                : Scan_error::unknown_character,
                       position});
      return begin + c.size;
    }
    if (rule.kind == Kind::unclosed_comment) {
      report(scanner, {Scan_error::unclosed_comment, position});
    }
    for (const Unit* p = begin; damaged && p != end;) {
      const Character c = text.read(p);
      if (!c.valid) report(scanner, {Scan_error::invalid_utf8, position});
      position = detail::advance(position, p, p + c.size);
      p += c.size;
    }
    return end;
  }

  static void report(Scanner& scanner, const Scan_error& error) {
    if (scanner.lexlab_state.muted) return;
    scanner.en->increment_number_of_errors();
    if (scanner.lexlab_state.on_error) return scanner.lexlab_state.on_error(error);
    std::fprintf(stderr, "%zu:%zu: error: %s\n", error.position.line, error.position.column,
                 error.message());
  }

  // The position of the lexeme that is being read.
  static Position position_of(Scanner& scanner, const char* begin) {
    return scanner.lexlab_state.lines.find(begin);
  }
  static Position position_of(Scanner& scanner, const char32_t*) {
    return {scanner.lexem_begin_line, scanner.lexem_begin_column};
  }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_ENGINE_H
