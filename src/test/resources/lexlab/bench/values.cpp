// lexlab's contestant where tokens have values. The suite puts its header and macros above this:
// SCANNER is the class, NUMBERS passes a token's numbers to `answer`, and IDENT is its identifier's
// index or 0.

#include "harness.h"

Answer scan(char* text, std::size_t size) {
  Answer answer;
  SCANNER scanner(std::string_view(text, size));
  scanner.on_error([](const lexlab::Scan_error&) {});
  const Errors_and_tries tries = scanner.errors_and_tries();
  const bool check = checking;
  for (auto token = scanner.next(); token.code != NONE; token = scanner.next()) {
    answer.token(token.code, token.text.data() - text, token.text.size());
    NUMBERS;
    const std::size_t ident = IDENT;
    answer.indices += ident + token.string_index;
    if (check) {
      answer.string(u32string_to_utf8(tries.ids_trie->get_string(ident)));
      answer.string(u32string_to_utf8(tries.strs_trie->get_string(token.string_index)));
    }
  }
  return answer.copy();
}
