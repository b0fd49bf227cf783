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

constexpr unsigned char kAny = 255;

// An ASCII character that ends a run, perhaps only before a certain other one, as * does before /.
struct Stop {
  unsigned char character;  // kAny: this is no stop
  unsigned char follower;
};

// Characters on which a state stays as it is, described by the few on which it may not: the body
// of a comment or a string. Run 0 stands for none.
struct Run {
  Stop stops[4];
  bool stops_at_controls;  // everything below the space
  bool stops_at_non_ascii;
  std::uint16_t effect;  // of every character in the run; it never runs code
};

// A state of the automaton over bytes, which starts the next lexeme by itself when one ends.
struct Byte_state {
  std::uint16_t rule;  // 0: a lexeme that ends here needs a second look
  std::uint8_t run;
  bool verbatim;  // the trie gets the lexeme without `lead` and `trail`, and no character runs code
  std::uint8_t lead;
  std::uint8_t trail;
  std::uint8_t word;  // if verbatim, with no first or last action: 1 an identifier, 2 a string
};

// How the states over bytes are numbered. Each bound is at most 255.
struct State_ranges {
  unsigned token_starts;  // below this: after the first byte of a token
  unsigned starts;        // below this: after the first byte of a token or of blanks
  unsigned blanks;        // from token_starts to this: inside blanks

  constexpr bool is_blank(unsigned state) const { return state >= token_starts && state < blanks; }
};

}  // namespace lexlab::detail

#endif  // LEXLAB_TABLES_H
