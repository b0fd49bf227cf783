// The number of errors, shared by the scanners and the parser of one text.

#ifndef LEXLAB_ERROR_COUNT_H
#define LEXLAB_ERROR_COUNT_H

#include <climits>
#include <cstdio>

class Error_count {
 public:
  int get_number_of_errors() const { return count_; }
  void increment_number_of_errors() { count_ += count_ < INT_MAX; }
  void print_number_of_errors() const { std::printf("Errors: %d\n", count_); }

 private:
  int count_ = 0;
};

#endif  // LEXLAB_ERROR_COUNT_H
