// Scans a file, or standard input, and prints one token a line with its position and its values.
// With --count it prints only their number. The exit status is 1 if the text has errors.

#include <cstdio>
#include <string>
#include <string_view>

#include "../include/file_contents.h"
#include "values.h"

int main(int argc, char** argv) {
  const bool count_only = argc > 1 && std::string_view(argv[1]) == "--count";
  const int files = argc - 1 - count_only;
  const char* name = files > 0 ? argv[argc - 1] : "standard input";
  if (files > 1 || name[0] == '-') {
    std::fprintf(stderr, "usage: %s [--count] [FILE]\n", argv[0]);
    return 2;
  }
  const Contents contents = files > 0 ? get_contents(name) : read_contents(stdin);
  if (contents.first != Get_contents_return_code::Normal) {
    std::perror(name);
    return 1;
  }

  lexlab::demo::Scanner scanner(contents.second);
  std::size_t count = 0;
  for (auto token = scanner.next(); token.code != NONE; token = scanner.next()) {
    ++count;
    if (count_only) continue;
    const lexlab::Position at = scanner.position(token);
    std::string line = lexlab::demo::quote(token.text, '\'');
    for (const lexlab::demo::Value& value : lexlab::demo::values_of(scanner, token)) {
      line += std::string(" ") + value.field + "=" + value.text;
      if (value.in_trie) line += " " + lexlab::demo::quote(*value.in_trie, '"');
    }
    std::printf("%zu:%zu %s %s\n", at.line, at.column, code_name(token.code), line.c_str());
  }
  if (count_only) std::printf("%zu\n", count);
  return scanner.errors_and_tries().ec->get_number_of_errors() == 0 ? 0 : 1;
}
