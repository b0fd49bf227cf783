// What every contestant of a C++ benchmark shares. Each defines scan(), and harness.cpp times it.

#ifndef HARNESS_H
#define HARNESS_H

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

// True in one scan that is not timed.
extern bool checking;

// Depends on every token's code, place and size, and on their order.
struct Answer {
  std::uint64_t count = 0, sum = 0;
  std::uint64_t indices = 0;  // keeps them in use; each contestant numbers its strings its own way

  // Returning the variable itself would keep it in memory, and slow every contestant down.
  Answer copy() const { return *this; }

  void add(std::uint64_t value) { sum = (sum << 1 | sum >> 63) + value; }

  void token(unsigned code, std::ptrdiff_t offset, std::size_t size) {
    ++count;
    add(code + static_cast<std::uint64_t>(offset) * 8 + (size << 32));
  }

  void integer(std::uint64_t value) { sum += value; }

  void real(double value) {
    std::uint64_t bits;
    std::memcpy(&bits, &value, sizeof bits);
    sum += bits;
  }

  // While checking: the string that an index stands for.
  void string(std::string_view text) {
    for (const char c : text) add(static_cast<unsigned char>(c));
  }
};

// The text holds no NUL, and two of them follow it.
Answer scan(char* text, std::size_t size);

#endif
