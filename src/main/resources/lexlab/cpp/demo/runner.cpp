// The program behind run(text): runner TEXT RECORDS SECONDS scans the file TEXT and writes what it
// finds to the file RECORDS, so that the actions keep standard output to themselves.
//
// A record is a row of items, and an item is a size, a colon and that many bytes:
//   T code offset size line column count, then count times: field value in-trie? string
//   E line column message
//   Z, after the last token

#include <cstdio>
#include <cstdlib>
#include <string>

#include "../include/file_contents.h"
#include "values.h"

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#define LEXLAB_HAS_LIMITS
#endif

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define LEXLAB_SANITIZED
#endif
#endif

namespace lexlab::demo {

// Stops a runaway action even if the caller is no longer there to do it.
void set_limits([[maybe_unused]] unsigned long seconds, [[maybe_unused]] std::size_t text_size) {
#ifdef LEXLAB_HAS_LIMITS
  const auto limit = [](auto resource, rlim_t most) {
    const rlimit both{most, most};
    setrlimit(resource, &both);
  };
  limit(RLIMIT_CPU, seconds);
  limit(RLIMIT_CORE, 0);
#if !defined(__SANITIZE_ADDRESS__) && !defined(LEXLAB_SANITIZED)
  limit(RLIMIT_DATA, (rlim_t{1} << 30) + 64 * rlim_t{text_size});
#endif
#endif
}

template <typename... Items>
void put(std::FILE* records, const Items&... items) {
  const auto one = [records](const auto& item) {
    std::string bytes;
    if constexpr (std::is_integral_v<std::decay_t<decltype(item)>>) {
      bytes = std::to_string(item);
    } else {
      bytes = item;
    }
    std::fprintf(records, "%zu:", bytes.size());
    std::fwrite(bytes.data(), 1, bytes.size(), records);
  };
  (one(items), ...);
}

}  // namespace lexlab::demo

int main(int argc, char** argv) {
  using lexlab::demo::put;
  if (argc != 4) return 2;
  const Contents contents = get_contents(argv[1]);
  std::FILE* records = std::fopen(argv[2], "wb");
  if (contents.first != Get_contents_return_code::Normal || !records) return 2;
  const std::string& text = contents.second;
  lexlab::demo::set_limits(std::strtoul(argv[3], nullptr, 10), text.size());
  std::setvbuf(stdout, nullptr, _IONBF, 0);

  lexlab::demo::Scanner scanner(text);
  scanner.on_error([records](const lexlab::Scan_error& error) {
    put(records, "E", error.position.line, error.position.column, error.message());
  });
  for (auto token = scanner.next(); token.code != NONE; token = scanner.next()) {
    const lexlab::Position at = scanner.position(token);
    const auto values = lexlab::demo::values_of(scanner, token);
    put(records, "T", code_name(token.code), token.text.data() - text.data(), token.text.size(),
        at.line, at.column, values.size());
    for (const lexlab::demo::Value& value : values) {
      put(records, value.field, value.text, value.in_trie.has_value(), value.in_trie.value_or(""));
    }
    std::fflush(records);  // so that a crash can be placed
  }
  put(records, "Z");
  return std::fclose(records) == 0 ? 0 : 2;
}
