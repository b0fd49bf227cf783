// Keeps the longest match linear: remembers the pairs of state and place from which no lexeme can
// be completed, as in Reps, "Maximal-munch" tokenization in linear time (1998). Only one place in
// each cell of the text is kept, so the memory is a fraction of the text's.

#ifndef LEXLAB_FAILURES_H
#define LEXLAB_FAILURES_H

#include <cstddef>
#include <cstdint>
#include <vector>

namespace lexlab::detail {

class Failures {
 public:
  // Backing up by no more than this many code units costs a constant, and is not remembered.
  static constexpr std::ptrdiff_t kShortWayBack = 32;

  // Whether a lexeme that starts here may run into a known failure.
  bool covers(const void* p) const { return offset(p) < size_; }

  // Forgets everything, and keeps failures at or after `p` from now on.
  void restart(const void* p) {
    begin_ = reinterpret_cast<std::uintptr_t>(p);
    size_ = 0;
    bits_.clear();
  }

  // Notes that the step from `from` to `to` led to `state`, one of `states`, and came to nothing.
  template <std::size_t cell, std::size_t states>
  void add(const void* from, const void* to, std::size_t state) {
    if (offset(from) / cell == offset(to) / cell) return;
    const std::size_t bit = offset(to) / cell * states + state;
    while (bit / 64 >= bits_.size()) bits_.push_back(0);
    bits_[bit / 64] |= std::uint64_t{1} << bit % 64;
    if (offset(to) > size_) size_ = offset(to);
  }

  template <std::size_t cell, std::size_t states>
  bool contains(const void* from, const void* to, std::size_t state) const {
    if (offset(from) / cell == offset(to) / cell) return false;
    const std::size_t bit = offset(to) / cell * states + state;
    return bit / 64 < bits_.size() && (bits_[bit / 64] >> bit % 64 & 1);
  }

 private:
  std::size_t offset(const void* p) const { return reinterpret_cast<std::uintptr_t>(p) - begin_; }

  std::uintptr_t begin_ = 0;
  std::size_t size_ = 0;
  std::vector<std::uint64_t> bits_;
};

}  // namespace lexlab::detail

#endif  // LEXLAB_FAILURES_H
