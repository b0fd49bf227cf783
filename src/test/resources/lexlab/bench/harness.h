// What every contestant of a C++ benchmark shares. Each defines scan(), and harness.cpp times it.

#ifndef HARNESS_H
#define HARNESS_H

#include <cstddef>
#include <cstdint>

// Depends on every token's code, place and size, and on their order.
struct Answer {
  std::uint64_t count = 0, sum = 0;

  void add(std::uint64_t value) { sum = (sum << 1 | sum >> 63) + value; }

  void token(unsigned code, std::ptrdiff_t offset, std::size_t size) {
    ++count;
    add(code + static_cast<std::uint64_t>(offset) * 8 + (size << 32));
  }
};

// The text holds no NUL, and two of them follow it.
Answer scan(char* text, std::size_t size);

#endif
