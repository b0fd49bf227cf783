// The entries of the tables that the generator writes for a description.

#ifndef LEXLAB_TABLES_H
#define LEXLAB_TABLES_H

#include <cstdint>

namespace lexlab::detail {

// What becomes of a lexeme.
enum class Kind : std::uint8_t {
  unknown,  // no rule matched
  plain,    // a token with nothing but a code
  skipped,
  unclosed_comment,
  valued,           // a token that actions build
  string,           // valued, and `buffer` goes into the string trie
  identifier,       // valued, and `buffer` goes into the identifier trie
  whole_identifier  // valued, and the lexeme goes into the identifier trie
};

// Rule 0 stands for no match, and action 0 for no action.
struct Rule {
  Kind kind;
  std::uint16_t code;
  std::uint8_t section;  // which of an Effect's actions is this rule's
  std::uint16_t first_action;
  std::uint16_t last_action;
  bool last_sees_buffer;  // if not, a buffer that repeats the text need not be filled
};

// What reading a character does for each section that has actions, should that section win. Effect
// 0 does nothing, and the effects that only write come before those that run code.
struct Effect {
  std::uint16_t action[4];
};

constexpr unsigned kWrite = 1;  // the built-in action

// A state of the automaton over code points. State 0 is the start, and as a target means "stop".
struct State {
  std::uint32_t rule;     // wins if the lexeme ends here
  std::uint32_t failure;  // the state's number among those that are not final
  std::uint8_t run;
  bool certain;  // `rule` wins whatever follows
};

// Characters on which a state stays as it is, described by the few on which it may not: the body
// of a comment or a string. Run 0 stands for none.
struct Run {
  unsigned char stops[4];  // ASCII; 255 fills the rest
  bool stops_at_controls;  // everything below the space
  bool stops_at_non_ascii;
  std::uint16_t effect;  // of every character in the run; it never runs code
};

// The blanks that may be passed over before a lexeme without asking the automaton.
enum class Blanks { none, all, within_line };

// What a lexeme's first byte says about it. Any other value is the code of a one-byte token.
constexpr unsigned kAnyStart = 0;
constexpr unsigned kWordStart = 1;

// A state of the automaton over bytes, which starts the next lexeme by itself when one ends.
struct Byte_state {
  std::uint32_t rule;  // 0: a lexeme that ends here needs a second look
  std::uint8_t run;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_TABLES_H
