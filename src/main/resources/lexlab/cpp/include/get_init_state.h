// A map from characters to states, as a sorted array. For use in actions.

#ifndef LEXLAB_GET_INIT_STATE_H
#define LEXLAB_GET_INIT_STATE_H

#include <algorithm>

struct State_for_char {
  unsigned st;
  char32_t c;
};

// The state paired with `sym` among the `n` entries, which are sorted by character; or -1.
inline int get_init_state(char32_t sym, const State_for_char entries[], int n) {
  const State_for_char* end = entries + std::max(n, 0);
  const State_for_char* found = std::partition_point(
      entries, end, [sym](const State_for_char& entry) { return entry.c < sym; });
  return found != end && found->c == sym ? static_cast<int>(found->st) : -1;
}

#endif  // LEXLAB_GET_INIT_STATE_H
