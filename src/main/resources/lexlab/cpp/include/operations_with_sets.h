// Set algebra on std::set. For use in actions.

#ifndef LEXLAB_OPERATIONS_WITH_SETS_H
#define LEXLAB_OPERATIONS_WITH_SETS_H

#include <algorithm>
#include <cstdio>
#include <iterator>
#include <set>

namespace operations_with_sets {

template <typename T>
std::set<T> single_elem(const T& x) {
  return {x};
}

template <typename T>
bool is_elem(const T& x, const std::set<T>& a) {
  return a.count(x) != 0;
}

template <typename T>
bool is_subseteq(const std::set<T>& a, const std::set<T>& b) {
  return std::includes(b.begin(), b.end(), a.begin(), a.end());
}

// Prints {x,y,z} to standard output.
template <typename T>
void print_set(const std::set<T>& a, void (*print_elem)(const T&)) {
  const char* separator = "";
  std::fputs("{", stdout);
  for (const T& x : a) {
    std::fputs(separator, stdout);
    print_elem(x);
    separator = ",";
  }
  std::fputs("}", stdout);
}

// Union.
template <typename T>
std::set<T> operator+(const std::set<T>& a, const std::set<T>& b) {
  std::set<T> out;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::inserter(out, out.end()));
  return out;
}

// Difference.
template <typename T>
std::set<T> operator-(const std::set<T>& a, const std::set<T>& b) {
  std::set<T> out;
  std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::inserter(out, out.end()));
  return out;
}

// Intersection.
template <typename T>
std::set<T> operator*(const std::set<T>& a, const std::set<T>& b) {
  std::set<T> out;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::inserter(out, out.end()));
  return out;
}

// Symmetric difference.
template <typename T>
std::set<T> operator^(const std::set<T>& a, const std::set<T>& b) {
  return (a + b) - (a * b);
}

}  // namespace operations_with_sets

#endif  // LEXLAB_OPERATIONS_WITH_SETS_H
