// Builds the token of one lexeme: runs its actions, and puts its string into a trie.

#ifndef LEXLAB_ACTIONS_H
#define LEXLAB_ACTIONS_H

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <type_traits>

#include "basic_scanner.h"
#include "tables.h"

namespace lexlab::detail {

template <typename Tables, typename Scanner>
class Actions {
 public:
  // Comes before the lexeme's first character.
  template <typename Unit>
  LEXLAB_INLINE static void start(Scanner& scanner, const Rule& rule,
                                  [[maybe_unused]] const Unit* begin) {
    if constexpr (Tables::actions_see_lines && std::is_same_v<Unit, char>) {
      const Position position = scanner.lexlab_state.lines.find(begin);
      scanner.loc->current_line = scanner.lexem_begin_line = position.line;
      scanner.loc->current_column = scanner.lexem_begin_column = position.column;
    }
    fresh_token(scanner, rule.code);
    scanner.buffer.clear();
    if (rule.first_action != 0) scanner.lexlab_on_lexeme(rule.first_action);
  }

  LEXLAB_INLINE static void fresh_token(Scanner& scanner, unsigned code) {
    scanner.token = decltype(scanner.token)();
    scanner.token.code = static_cast<decltype(scanner.token.code)>(code);
  }

  LEXLAB_INLINE static void run(Scanner& scanner, unsigned action, char32_t c) {
    scanner.ch = c;
    scanner.lexlab_on_character(action);
  }

  template <typename Unit>
  static void write(Scanner& scanner, const Unit* from, const Unit* to) {
    append(scanner.buffer, from, to);
  }

  // Comes after the last character, when the actions of all have run.
  template <typename Unit>
  LEXLAB_INLINE static void finish(Scanner& scanner, const Rule& rule, const Unit* begin,
                                   const Unit* end, bool valid) {
    const bool whole = rule.kind == Kind::whole_identifier;
    if (whole && rule.last_sees_buffer && scanner.buffer.empty()) write(scanner, begin, end);
    last_action(scanner, rule, end);
    if (whole) {
      intern(scanner, rule, begin, end, valid);
    } else if (rule.kind != Kind::valued) {
      set_index(scanner, rule, trie_of(scanner, rule).insert(scanner.buffer));
    }
  }

  // The same for a lexeme whose characters do nothing but write from `from` to `to`, which they
  // have not done yet. Unless an action may look at `buffer`, the trie gets them from the text.
  template <typename Unit>
  LEXLAB_INLINE static void finish_verbatim(Scanner& scanner, const Rule& rule, const Unit* from,
                                            const Unit* to, const Unit* end, bool valid) {
    if (rule.kind == Kind::whole_identifier) return finish(scanner, rule, from, end, valid);
    if (rule.last_sees_buffer || !scanner.buffer.empty()) {
      write(scanner, from, to);
      return finish(scanner, rule, from, end, valid);
    }
    last_action(scanner, rule, end);
    if (rule.kind != Kind::valued) intern(scanner, rule, from, to, valid);
  }

  // Runs the actions of a batch's token, as the walk has noted them in the states after its bytes.
  LEXLAB_INLINE static void follow(Scanner& scanner, const Rule& rule, const char* begin,
                                   const char* end, const std::uint16_t* after) {
    const auto* actions = Tables::byte_actions + rule.section * std::size(Tables::byte_states);
    const Text<char> text{end};
    for (const char* p = begin; p != end;) {
      Character c = text.read(p);
      const unsigned action = actions[after[p + c.size - 1 - begin]];
      if (action == kWrite) {
        const char* const from = p;
        do {
          p += c.size;
        } while (p != end && (c = text.read(p), actions[after[p + c.size - 1 - begin]] == kWrite));
        write(scanner, from, p);
      } else {
        run(scanner, action, c.value);
        p += c.size;
      }
    }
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
    const Position position =
        advance({scanner.lexem_begin_line, scanner.lexem_begin_column}, scanner.lexem_begin, end);
    scanner.loc->pcurrent_char = scanner.lexem_begin + (end - scanner.lexem_begin);
    scanner.loc->current_line = position.line;
    scanner.loc->current_column = position.column;
  }

  LEXLAB_INLINE static Char_trie& trie_of(Scanner& scanner, const Rule& rule) {
    return *(rule.kind == Kind::string ? scanner.strs : scanner.ids);
  }

  LEXLAB_INLINE static void set_index([[maybe_unused]] Scanner& scanner,
                                      [[maybe_unused]] const Rule& rule,
                                      [[maybe_unused]] std::size_t index) {
    if constexpr (Tables::has_strings) {
      if (rule.kind == Kind::string) scanner.token.string_index = index;
    }
    if constexpr (Tables::has_identifiers) {
      if (rule.kind != Kind::string) scanner.token.ident_index = index;
    }
  }

 private:
  template <typename Unit>
  LEXLAB_INLINE static void last_action(Scanner& scanner, const Rule& rule, const Unit* end) {
    arrive(scanner, end);
    if (rule.last_action != 0) scanner.lexlab_on_lexeme(rule.last_action);
  }

  template <typename Unit>
  LEXLAB_NOINLINE static void intern(Scanner& scanner, const Rule& rule, const Unit* from,
                                     const Unit* to, [[maybe_unused]] bool valid) {
    Scan_state& state = scanner.lexlab_state;
    Char_trie& trie = trie_of(scanner, rule);
    if constexpr (std::is_same_v<Unit, char>) {
      Words& words = state.words[rule.kind == Kind::string];
      if (valid && words.takes(to, state.end)) {
        return set_index(scanner, rule, words.insert(trie, from, to));
      }
    }
    state.scratch.clear();
    append(state.scratch, from, to);
    set_index(scanner, rule, trie.insert(state.scratch));
  }

  template <typename Unit>
  LEXLAB_NOINLINE static void append(std::u32string& out, const Unit* from, const Unit* to) {
    char32_t decoded[256];
    for (const Text<Unit> text{to}; from != to;) {
      std::size_t count = 0;
      while (count < std::size(decoded) && from != to) {
        const Character c = text.read(from);
        decoded[count++] = c.value;
        from += c.size;
      }
      out.append(decoded, count);
    }
  }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_ACTIONS_H
