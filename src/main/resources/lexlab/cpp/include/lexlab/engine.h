// The two interfaces of a generated scanner, given its tables and its actions.

#ifndef LEXLAB_ENGINE_H
#define LEXLAB_ENGINE_H

#include <cstddef>
#include <cstdio>
#include <functional>
#include <type_traits>
#include <utility>

#include "basic_scanner.h"
#include "batch.h"
#include "builder.h"
#include "matcher.h"

namespace lexlab::detail {

template <typename Tables, typename Scanner>
class Engine {
  using Token = typename Basic_scanner<typename Tables::Info>::Token;
  using Info = typename Tables::Info;

 public:
  static void open(Scanner& scanner, std::string_view text, const Errors_and_tries& et) {
    scanner.lexlab_open(text, et);
    Scan_state& state = scanner.lexlab_state;
    if (Tables::has_identifiers) scanner.lexlab_cache(state.identifiers, *scanner.ids);
    if (Tables::has_strings) scanner.lexlab_cache(state.strings, *scanner.strs);
  }

  LEXLAB_INLINE static Token next(Scanner& scanner) {
    if (!scanner.lexlab_state.at) misuse("next() needs a scanner that was made from UTF-8");
    if constexpr (Tables::has_byte_automaton) {
      return next_from_batch(scanner);
    } else {
      return next_lexeme(scanner);
    }
  }

  static Info current_lexem(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    if (state.at) misuse("current_lexem() needs a scanner that was made from a Location");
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
      if (rule.kind < Kind::valued) {
        scanner.token = Info();
        scanner.token.code = static_cast<decltype(scanner.token.code)>(rule.code);
      }
      return scanner.token;
    }
  }

 private:
  using Automaton = Matcher<Tables>;

  // If the rule is a valued one, scanner.token has been built.
  template <typename Unit>
  struct Lexeme {
    const Rule* rule;
    const Unit* end;
    unsigned state;  // at `end`; 0 if there was an error
  };

  // The header hands out the batch's plain tokens. This does the rest.
  static Token next_from_batch(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    Batch& batch = state.batch;
    for (;;) {
      if (!batch.in_step) {
        Walker<Tables>::rejoin(batch, state.at, state.end);
        if (!batch.in_step) {
          const char* begin = state.at;
          if (begin == state.end) return Scanner::lexlab_token(0, begin, begin);
          const Lexeme<char> lexeme = read_apart(scanner, begin);
          state.at = lexeme.end;
          if (lexeme.rule->kind == Kind::skipped) continue;
          return token_of(scanner, *lexeme.rule, begin, lexeme.end);
        }
      }
      const char* begin = nullptr;
      if (batch.head == batch.count) {
        if (batch.walked == state.end) {
          leave_batch(state, batch.open ? batch.open : state.end);
          batch.open = nullptr;
          continue;
        }
        begin = Walker<Tables>::refill(batch, state.end);
        if (batch.count == 0) continue;
      }
      const std::size_t index = batch.head++;
      batch.ready = batch.count;
      if (!begin) begin = batch.begin_of(index);
      const char* end = batch.end_of(index);
      const Rule& rule = Tables::rules[Tables::byte_states[batch.state_of(index)].rule];
      if (rule.kind == Kind::skipped) continue;
      if (rule.kind == Kind::unknown) {
        leave_batch(state, begin);
        continue;
      }
      if (rule.kind >= Kind::valued) {
        Lexeme_builder<Tables, Scanner, char>(scanner, {state.end}, begin).finish(rule, end, [&] {
          arrive(scanner, end);
        });
      }
      return token_of(scanner, rule, begin, end);
    }
  }

  static void leave_batch(Scan_state& state, const char* at) {
    state.at = at;
    state.batch.in_step = false;
    state.batch.ready = 0;
  }

  // One lexeme at a time, with short cuts for blanks, one-byte tokens and words seen before.
  LEXLAB_INLINE static Token next_lexeme(Scanner& scanner) {
    Scan_state& state = scanner.lexlab_state;
    const char* const end = state.end;
    for (const char* p = state.at;;) {
      if constexpr (Tables::blanks != Blanks::none) p = skip_blanks<Tables::blanks>(p, end);
      if (p == end) return Scanner::lexlab_token(0, state.at = p, p);
      const unsigned start = Tables::starts[unit_at(p)];
      if (start > kWordStart) return Scanner::lexlab_token(start, p, state.at = p + 1);
      if constexpr (Tables::caches_words) {
        if (start == kWordStart && static_cast<std::size_t>(end - p) > kLongestWord &&
            state.identifiers.enabled()) {
          const std::size_t size = word_size(p);
          const Word word = Word::at(p, size);
          const Word_cache::Entry& entry = state.identifiers.entry_for(word);
          if (LEXLAB_LIKELY(entry.holds(word, size) && ends_word(entry.state, p + size))) {
            const unsigned code = Tables::rules[Tables::states[entry.state].rule].code;
            Token token = Scanner::lexlab_token(code, p, state.at = p + size);
            token.ident_index = entry.index;
            return token;
          }
          const Lexeme<char> lexeme = read_word(scanner, p, size);
          if (lexeme.rule->kind != Kind::skipped) {
            return token_of(scanner, *lexeme.rule, p, state.at = lexeme.end);
          }
          p = lexeme.end;
          continue;
        }
      }
      const Lexeme<char> lexeme = read(scanner, Text<char>{end}, p);
      if (lexeme.rule->kind != Kind::skipped) {
        return token_of(scanner, *lexeme.rule, p, state.at = lexeme.end);
      }
      p = lexeme.end;
    }
  }

  LEXLAB_INLINE static bool ends_word(unsigned state, const char* next) {
    return state != 0 && unit_at(next) < 0x80 &&
           Tables::targets[Automaton::transition(state, unit_at(next))] == 0;
  }

  // Reads the lexeme, and remembers it if it is just the word and runs no action.
  LEXLAB_NOINLINE static Lexeme<char> read_word(Scanner& scanner, const char* p, std::size_t size) {
    const Lexeme<char> lexeme = read_apart(scanner, p);
    const Rule& rule = *lexeme.rule;
    const bool identifier =
        rule.kind == Kind::whole_identifier && rule.first_action == 0 && rule.last_action == 0;
    if (lexeme.end == p + size && lexeme.state != 0 && (identifier || rule.kind == Kind::plain)) {
      const Word word = Word::at(p, size);
      scanner.lexlab_state.identifiers.entry_for(word) = {
          word, static_cast<std::uint32_t>(identifier ? scanner.token.ident_index : 0),
          static_cast<std::uint16_t>(lexeme.state), static_cast<std::uint8_t>(size)};
    }
    return lexeme;
  }

  LEXLAB_INLINE static Token token_of(Scanner& scanner, const Rule& rule, const char* begin,
                                      const char* end) {
    if (rule.kind < Kind::valued) return Scanner::lexlab_token(rule.code, begin, end);
    return Token{std::move(scanner.token), {begin, static_cast<std::size_t>(end - begin)}};
  }

  LEXLAB_NOINLINE static Lexeme<char> read_apart(Scanner& scanner, const char* begin) {
    return read(scanner, Text<char>{scanner.lexlab_state.end}, begin);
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
    Lexeme_builder<Tables, Scanner, Unit> builder(scanner, text, begin);
    const Match<Unit> match =
        Automaton::longest(text, begin, scanner.lexlab_state.failures, builder);
    const Rule& rule = Tables::rules[Tables::states[match.state].rule];
    Lexeme<Unit> lexeme{&rule, match.end, match.state};
    if (!LEXLAB_LIKELY(!match.damaged && match.state != 0 && rule.kind != Kind::unclosed_comment)) {
      lexeme = {&rule, report_errors(scanner, text, begin, match.end, rule, match.damaged), 0};
    }
    if (rule.kind >= Kind::valued) {
      builder.finish(rule, lexeme.end, [&] { arrive(scanner, lexeme.end); });
    } else if constexpr (std::is_same_v<Unit, char32_t>) {
      arrive(scanner, lexeme.end);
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
      if (closed && Automaton::longest(text, begin, scanner.lexlab_state.failures, deaf).end > end) {
        return {nullptr, begin, 0};
      }
    }
    const Rule& rule = closed ? kClosed : kUnclosed;
    if (damaged || !closed) report_errors(scanner, text, begin, end, rule, damaged);
    if constexpr (std::is_same_v<Unit, char32_t>) arrive(scanner, end);
    return {&rule, end, 0};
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
      position = advance(position, p, p + c.size);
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

  // Moves `loc` to the end of the lexeme. Over UTF-8 only the actions would notice.
  static void arrive([[maybe_unused]] Scanner& scanner, [[maybe_unused]] const char* end) {
    if constexpr (Tables::actions_see_lines) {
      const Position position = scanner.lexlab_state.lines.find(end);
      scanner.loc->current_line = position.line;
      scanner.loc->current_column = position.column;
    }
  }
  static void arrive(Scanner& scanner, const char32_t* end) {
    const Position position = advance(position_of(scanner, end), scanner.lexem_begin, end);
    scanner.loc->pcurrent_char = scanner.lexem_begin + (end - scanner.lexem_begin);
    scanner.loc->current_line = position.line;
    scanner.loc->current_column = position.column;
  }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_ENGINE_H
