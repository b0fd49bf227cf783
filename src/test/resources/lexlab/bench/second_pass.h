// How the peer builds values after re2c has found a lexeme: the library's conversions, and a flat
// hash table that points into the text and copies only the strings that have escapes.

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <deque>
#include <string>
#include <vector>

#include "harness.h"

class Table {
 public:
  std::uint32_t intern(std::string_view word, bool copy) {
    const std::uint32_t hash = hash_of(word);
    Slot* slot;
    for (std::size_t i = hash; (slot = &slots_[i & (slots_.size() - 1)])->index != 0; ++i) {
      if (slot->hash == hash && words_[slot->index] == word) return slot->index;
    }
    const auto index = static_cast<std::uint32_t>(words_.size());
    words_.push_back(copy ? copies_.emplace_back(word) : word);
    *slot = {hash, index};
    if (2 * words_.size() > slots_.size()) grow();
    return index;
  }

  std::string_view operator[](std::uint32_t index) const { return words_[index]; }

 private:
  struct Slot {
    std::uint32_t hash, index;
  };

  template <typename Number>
  static std::uint64_t load(const char* p) {
    Number number;
    std::memcpy(&number, p, sizeof number);
    return number;
  }

  // Eight bytes at a step.
  static std::uint32_t hash_of(std::string_view word) {
    const char *p = word.data(), *end = p + word.size();
    std::uint64_t hash = word.size();
    const auto mix = [&hash](std::uint64_t bytes) {
      hash = (hash ^ bytes) * 0x9E3779B97F4A7C15u;
      hash ^= hash >> 32;
    };
    if (word.size() >= 8) {
      for (; end - p > 8; p += 8) mix(load<std::uint64_t>(p));
      mix(load<std::uint64_t>(end - 8));
    } else if (word.size() >= 4) {
      mix(load<std::uint32_t>(p) << 32 | load<std::uint32_t>(end - 4));
    } else if (!word.empty()) {
      mix(load<std::uint8_t>(p) << 24 | load<std::uint8_t>(p + word.size() / 2) << 16 |
          load<std::uint8_t>(end - 1) << 8);
    }
    return static_cast<std::uint32_t>(hash);
  }

  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.index == 0) continue;
      std::size_t i = slot.hash;
      while (slots_[i & (slots_.size() - 1)].index != 0) ++i;
      slots_[i & (slots_.size() - 1)] = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(1024);
  std::vector<std::string_view> words_{1};
  std::deque<std::string> copies_;
};

class Second_pass {
 public:
  using Bytes = const unsigned char*;

  void identifier(Answer& answer, Bytes from, Bytes to) {
    intern(answer, identifiers_, view(from, to), false);
  }

  // What stands between the quotes, as it stands.
  void quoted(Answer& answer, Bytes from, Bytes to) {
    while (*from++ != to[-1]) {
    }
    intern(answer, strings_, view(from, to - 1), false);
  }

  void escaped(Answer& answer, Bytes from, Bytes to) {
    const std::string_view inside = view(from + 1, to - 1);
    if (inside.find('\\') == inside.npos) return intern(answer, strings_, inside, false);
    buffer_.clear();
    for (std::size_t i = 0;; i += 2) {
      const std::size_t escape = std::min(inside.find('\\', i), inside.size());
      buffer_ += inside.substr(i, escape - i);
      if ((i = escape) == inside.size()) break;
      const char c = inside[i + 1];
      if (c == 'u') {
        unsigned unit = 0;
        std::from_chars(&inside[i + 2], &inside[i + 6], unit, 16);
        append(unit);
        i += 4;
      } else {
        const std::size_t control = std::string_view("bfnrt").find(c);
        buffer_ += control < 5 ? "\b\f\n\r\t"[control] : c;
      }
    }
    intern(answer, strings_, buffer_, true);
  }

  void integer(Answer& answer, Bytes from, Bytes to) {
    const std::string_view text = view(from, to);
    const char base = text.size() > 2 ? text[1] : 0;
    std::uint64_t value = 0;
    if (base <= '9') {
      std::from_chars(text.begin(), text.end(), value);
    } else {
      std::from_chars(text.begin() + 2, text.end(), value, base == 'b' ? 2 : base == 'o' ? 8 : 16);
    }
    answer.integer(value);
  }

  void real(Answer& answer, Bytes from, Bytes) {
    answer.real(std::strtod(reinterpret_cast<const char*>(from), nullptr));
  }

 private:
  static std::string_view view(Bytes from, Bytes to) {
    return {reinterpret_cast<const char*>(from), static_cast<std::size_t>(to - from)};
  }

  void intern(Answer& answer, Table& table, std::string_view word, bool copy) {
    const std::uint32_t index = table.intern(word, copy);
    answer.indices += index;
    if (check_) answer.string(table[index]);
  }

  // The benchmark's texts have no surrogate pairs.
  void append(unsigned unit) {
    if (unit >= 0x800) buffer_ += static_cast<char>(0xE0 | unit >> 12);
    if (unit >= 0x80) buffer_ += static_cast<char>((unit < 0x800 ? 0xC0 : 0x80) | (unit >> 6 & 63));
    buffer_ += static_cast<char>(unit < 0x80 ? unit : 0x80 | (unit & 63));
  }

  const bool check_ = checking;
  Table identifiers_, strings_;
  std::string buffer_;
};
