// lexlab's contestant where tokens have no values. The suite includes the scanner's header.

#include "harness.h"

Answer scan(char* text, std::size_t size) {
  Answer answer;
  Scanner scanner(std::string_view(text, size));
  scanner.on_error([](const lexlab::Scan_error&) {});
  for (auto token = scanner.next(); token.code != NONE; token = scanner.next()) {
    answer.token(token.code, token.text.data() - text, token.text.size());
  }
  return answer.copy();
}
