// Runs both interfaces of a scanner over the files NAME.0, NAME.1 and so on, and writes all that
// can be observed to NAME.0.next, NAME.0.lexem and so on.

#include <cstdio>
#include <string>
#include <vector>

#include "include/file_contents.h"
#include "include/lexlab/basic_scanner.h"

// What a line shows of a token.
struct Seen {
  const char* code;
  bool last;
  std::size_t ident_index, string_index;
  std::string trace;
};

template <typename Scanner, typename Info>
auto see(Scanner& scanner, const Info& token, int) -> decltype(scanner.trace, Seen()) {
  return {code_name(token.code), token.code == 0, token.ident_index, token.string_index,
          std::exchange(scanner.trace, "")};
}

template <typename Scanner, typename Info>
Seen see(Scanner&, const Info& token, long) {
  return {code_name(token.code), token.code == 0, 0, 0, ""};
}

class Log {
 public:
  explicit Log(const std::string& name) : file_(std::fopen(name.c_str(), "w")) {}
  ~Log() { std::fclose(file_); }

  std::function<void(const lexlab::Scan_error&)> handler() {
    return [this](const lexlab::Scan_error& e) {
      ++errors_;
      std::fprintf(file_, "error %d %zu:%zu\n", e.kind, e.position.line, e.position.column);
    };
  }

  void token(const Seen& seen, std::size_t start, std::size_t end, lexlab::Position at,
             const Errors_and_tries& et) {
    std::fprintf(file_, "%s %zu-%zu %zu:%zu %s", seen.code, start, end, at.line, at.column,
                 seen.trace.c_str());
    index('i', seen.ident_index, *et.ids_trie);
    index('s', seen.string_index, *et.strs_trie);
    std::fputs("\n", file_);
  }

  void end(const Seen& seen, const Seen& again, const Errors_and_tries& et) {
    if (!seen.trace.empty()) std::fputs("actions ran after the last token\n", file_);
    if (!again.last) std::fputs("a token came after the end\n", file_);
    if (et.ec->get_number_of_errors() != errors_) std::fputs("errors were miscounted\n", file_);
  }

 private:
  void index(char mark, std::size_t number, const Char_trie& trie) {
    if (number == 0) return;
    std::fprintf(file_, " %c%zu", mark, number);
    for (const char32_t c : trie.get_string(number)) std::fprintf(file_, ",%u", unsigned{c});
  }

  std::FILE* file_;
  int errors_ = 0;
};

inline std::size_t code_points(const char* from, const char* to) {
  return utf8_to_u32string(std::string_view(from, static_cast<std::size_t>(to - from))).size();
}

// The texts lie in vectors of their exact size, so that the sanitizer sees a read past the end.
template <typename Scanner>
void scan_utf8(const std::string& bytes, bool marked, Log&& log) {
  const std::vector<char> text(bytes.begin(), bytes.end());
  Scanner scanner(std::string_view(text.data(), text.size()));
  scanner.on_error(log.handler());
  const char* done = text.data() + (marked ? 3 : 0);
  for (std::size_t end = 0;;) {
    const auto token = scanner.next();
    const Seen seen = see(scanner, token, 0);
    if (seen.last) return log.end(seen, see(scanner, scanner.next(), 0), scanner.errors_and_tries());
    const std::size_t start = end + code_points(done, token.text.data());
    done = token.text.data() + token.text.size();
    end = start + code_points(token.text.data(), done);
    log.token(seen, start, end, scanner.position(token), scanner.errors_and_tries());
  }
}

template <typename Scanner>
void scan_utf32(const std::string& bytes, bool marked, Log&& log) {
  const std::u32string wide = utf8_to_u32string(bytes);
  const bool has_nul = wide.find(U'\0') != wide.npos;
  std::vector<char32_t> text(wide.c_str(), wide.c_str() + wide.size() + !has_nul);
  const auto location = has_nul ? std::make_shared<Location>(text.data(), text.data() + text.size())
                                : std::make_shared<Location>(text.data());
  const auto offset = [&] {
    return static_cast<std::size_t>(location->pcurrent_char - text.data() - marked);
  };
  Scanner scanner(location, Errors_and_tries());
  scanner.on_error(log.handler());
  for (;;) {
    const Seen seen = see(scanner, scanner.current_lexem(), 0);
    if (seen.last) {
      return log.end(seen, see(scanner, scanner.current_lexem(), 0), scanner.errors_and_tries());
    }
    // Every lexeme is read twice. The second time must be like the first, but report no error.
    scanner.back();
    const std::size_t start = offset();
    const Seen again = see(scanner, scanner.current_lexem(), 0);
    log.token(again.trace == seen.trace && again.code == seen.code ? again : Seen{"?", 0, 0, 0, ""},
              start, offset(),
              {scanner.lexem_begin_line_number(), scanner.lexem_begin_column_number()},
              scanner.errors_and_tries());
  }
}

template <typename Scanner>
void scan_all(const std::string& scanner_name) {
  for (int i = 0;; ++i) {
    const std::string name = scanner_name + "." + std::to_string(i);
    const Contents contents = get_contents(name.c_str());
    if (contents.first != Get_contents_return_code::Normal) return;
    const bool marked = contents.second.compare(0, 3, "\xEF\xBB\xBF") == 0;
    scan_utf8<Scanner>(contents.second, marked, Log(name + ".next"));
    scan_utf32<Scanner>(contents.second, marked, Log(name + ".lexem"));
  }
}
